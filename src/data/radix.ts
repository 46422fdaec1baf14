const DIGIT_COUNT = 2 ** 16;
const IS_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Sorts indices in place by their keys, none of them `NaN`, without comparing. Equals keep their order. */
export function sortByKey(indices: Uint32Array, keys: Float64Array): void {
  const digits = new Uint16Array(keys.buffer);
  const { length } = indices;
  const top = IS_LITTLE_ENDIAN ? 3 : 0;
  const digitAt = new Uint16Array(length);
  let from = indices;
  let to: Uint32Array = new Uint32Array(length);
  // After four passes the result is back where it started.
  for (let pass = 0; pass < 4; pass++) {
    const place = IS_LITTLE_ENDIAN ? pass : 3 - pass;
    const signFlip = pass === 3 ? 0x8000 : 0;
    const starts = new Uint32Array(DIGIT_COUNT + 1);
    for (let at = 0; at < length; at++) {
      // The bits of doubles are in order once a negative one's are all flipped, and else the sign.
      const flips = digits[4 * from[at] + top] & 0x8000 ? 0xffff : signFlip;
      starts[(digitAt[at] = digits[4 * from[at] + place] ^ flips) + 1]++;
    }
    for (let digit = 1; digit < DIGIT_COUNT; digit++) starts[digit] += starts[digit - 1];
    for (let at = 0; at < length; at++) to[starts[digitAt[at]]++] = from[at];
    [from, to] = [to, from];
  }
}
