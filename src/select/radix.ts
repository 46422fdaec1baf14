// Sorts indices by keys that are doubles, in four passes and without a comparison.
//
// The 64 bits of a key are four digits of 16 bits. Each pass deals the indices out by one digit,
// from the lowest digit up, and keeps the order of those that have the same. After the pass over
// the highest digit they are all in order. With decimal digits it looks like this:
//
//     given        21  13  12  23
//     by ones      21  12  13  23
//     by tens      12  13  21  23

const DIGIT_BITS = 16;
const MAX_DIGIT = (1 << DIGIT_BITS) - 1;
/** The index of the 32-bit half of a double that holds its sign, which depends on byte order. */
const HIGH_HALF = new Int32Array(Float64Array.of(-0).buffer).findIndex(Boolean);

/**
 * Row indices, each with 32 bits of its key at the same place in `words`. A pass can then read the
 * keys in sequence, which is faster than looking each up by its index.
 */
interface KeyedIndices {
  readonly indices: Uint32Array;
  readonly words: Int32Array;
}

/** Sorts indices in place by their keys, none of which may be `NaN`. The sort is stable. */
export class RadixSort {
  // The buffers are reused for every sort, since the memory of a typed array is freed late.
  readonly #words: Int32Array;
  readonly #spare: KeyedIndices;
  readonly #starts = new Uint32Array(MAX_DIGIT + 2);

  constructor(maxLength: number) {
    this.#words = new Int32Array(maxLength);
    this.#spare = { indices: new Uint32Array(maxLength), words: new Int32Array(maxLength) };
  }

  sort(indices: Uint32Array, keys: Float64Array): void {
    const halves = new Int32Array(keys.buffer);
    const given = { indices, words: this.#words };
    for (const half of [1 - HIGH_HALF, HIGH_HALF]) {
      gather(given, halves, half);
      this.#distribute(given, this.#spare, indices.length, 0);
      this.#distribute(this.#spare, given, indices.length, DIGIT_BITS);
    }
  }

  #distribute(
    { indices, words }: KeyedIndices,
    to: KeyedIndices,
    length: number,
    shift: number,
  ): void {
    const starts = this.#startsOf(words, length, shift);
    for (let at = 0; at < length; at++) {
      const place = starts[words[at] >>> shift & MAX_DIGIT]++;
      to.indices[place] = indices[at];
      to.words[place] = words[at];
    }
  }

  #startsOf(words: Int32Array, length: number, shift: number): Uint32Array {
    const starts = this.#starts.fill(0);
    for (let at = 0; at < length; at++) starts[(words[at] >>> shift & MAX_DIGIT) + 1]++;
    for (let digit = 1; digit <= MAX_DIGIT; digit++) starts[digit] += starts[digit - 1];
    return starts;
  }
}

/**
 * Copies one half of each key into `words`, changed so that unsigned order is numeric order: a
 * negative double has all its bits flipped, and any other only its sign bit.
 */
function gather({ indices, words }: KeyedIndices, halves: Int32Array, half: number): void {
  const sign = half === HIGH_HALF ? 1 << 31 : 0;
  for (let at = 0; at < indices.length; at++) {
    const key = 2 * indices[at];
    words[at] = halves[key + half] ^ (halves[key + HIGH_HALF] >> 31 | sign);
  }
}
