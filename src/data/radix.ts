const DIGIT_BITS = 16;
const MAX_DIGIT = (1 << DIGIT_BITS) - 1;
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Indices, and beside each half of its key, which is then read in order and not at random. */
interface Keyed {
  readonly indices: Uint32Array;
  readonly words: Int32Array;
}

/** Sorts indices in place by their keys, none of them `NaN`, without comparing. Equals keep their order. */
export function sortByKey(indices: Uint32Array, keys: Float64Array): void {
  const { length } = indices;
  const halves = new Int32Array(keys.buffer);
  const high = IS_LITTLE_ENDIAN ? 1 : 0;
  const words = new Int32Array(length);
  const spare = { indices: new Uint32Array(length), words: new Int32Array(length) };
  for (const half of [1 - high, high]) {
    gather(indices, halves, half, high, words);
    distribute({ indices, words }, spare, 0);
    distribute(spare, { indices, words }, DIGIT_BITS);
  }
}

/** The bits of doubles are in order once a negative one's are all flipped, and else its sign. */
function gather(
  indices: Uint32Array,
  halves: Int32Array,
  half: number,
  high: number,
  words: Int32Array,
): void {
  const sign = half === high ? 1 << 31 : 0;
  for (let at = 0; at < indices.length; at++) {
    words[at] = halves[2 * indices[at] + half] ^ (halves[2 * indices[at] + high] >> 31 | sign);
  }
}

function distribute({ indices, words }: Keyed, to: Keyed, shift: number): void {
  const starts = startsOf(words, shift);
  for (let at = 0; at < words.length; at++) {
    const place = starts[words[at] >>> shift & MAX_DIGIT]++;
    to.indices[place] = indices[at];
    to.words[place] = words[at];
  }
}

function startsOf(words: Int32Array, shift: number): Uint32Array {
  const starts = new Uint32Array(MAX_DIGIT + 2);
  for (let at = 0; at < words.length; at++) starts[(words[at] >>> shift & MAX_DIGIT) + 1]++;
  for (let digit = 1; digit <= MAX_DIGIT; digit++) starts[digit] += starts[digit - 1];
  return starts;
}
