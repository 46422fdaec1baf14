// Finds where a run of ordinary ASCII ends, four bytes at a time.
//
// Taking `n` from each byte of a word sets the top bit of the bytes below `n`. An exclusive or
// first makes the byte that is sought the smallest. A borrow can mark a later byte by mistake but
// never an earlier one, so the first mark is always right.
//
// The bytes must end in a zero, with three more after it.

const TOP_BITS = 0x80808080 | 0;
const ONES = 0x01010101;
/** Taking this away marks the controls and the space. */
const PAST_SPACES = 0x21212121;
/** An exclusive or with this swaps the quote and the space, and leaves the controls below both. */
const QUOTES_FOR_SPACES = 0x02020202;
const BACKSLASHES = 0x5c5c5c5c;
const EQUALS_SIGNS = 0x3d3d3d3d;

/** Gives the offset of the next quote, backslash, control or byte beyond ASCII. */
export function quotedRunEnd(bytes: DataView, at: number): number {
  for (;; at += 4) {
    const word = bytes.getInt32(at, true);
    const marks = (word ^ QUOTES_FOR_SPACES) - PAST_SPACES | (word ^ BACKSLASHES) - ONES | word;
    if (marks & TOP_BITS) return at + firstMarked(marks & TOP_BITS);
  }
}

/** Gives the offset of the next space, control or byte beyond ASCII. */
export function wordRunEnd(bytes: DataView, at: number): number {
  for (;; at += 4) {
    const word = bytes.getInt32(at, true);
    const marks = word - PAST_SPACES | word;
    if (marks & TOP_BITS) return at + firstMarked(marks & TOP_BITS);
  }
}

/** Gives the offset of the next equals sign, space, control or byte beyond ASCII. */
export function keyRunEnd(bytes: DataView, at: number): number {
  for (;; at += 4) {
    const word = bytes.getInt32(at, true);
    const marks = word - PAST_SPACES | (word ^ EQUALS_SIGNS) - ONES | word;
    if (marks & TOP_BITS) return at + firstMarked(marks & TOP_BITS);
  }
}

function firstMarked(marks: number): number {
  return 31 - Math.clz32(marks & ~marks + 1) >> 3;
}
