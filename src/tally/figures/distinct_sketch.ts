/** With 2^17 registers, the standard error is 0.29%, so 1% is three and a half times that. */
const INDEX_BITS = 17;
export const SKETCH_BYTES = 2 ** INDEX_BITS;
/** One more than the most leading zeros that a hash can have. */
const MAX_RANK = 33;

/**
 * Estimates how many different texts it was given, by HyperLogLog: one hash of a text picks a
 * register, which keeps the most leading zeros that another hash has had.
 */
export class DistinctSketch {
  readonly #registers = new Uint8Array(SKETCH_BYTES);

  add(text: string): void {
    let [first, second] = [0x811c9dc5, text.length];
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      first = Math.imul(first ^ code, 0x01000193);
      second = Math.imul(second ^ code, 0x5bd1e995);
      second ^= second >>> 15;
    }
    const index = mixed(first ^ mixed(second)) >>> (32 - INDEX_BITS);
    this.#registers[index] = Math.max(this.#registers[index], Math.clz32(mixed(second)) + 1);
  }

  merge(other: DistinctSketch): void {
    const registers = this.#registers;
    other.#registers.forEach((rank, index) => registers[index] = Math.max(registers[index], rank));
  }

  /** Uses Otmar Ertl's estimator of 2017, which has no bias at small counts either. */
  estimate(): number {
    const counts = new Array<number>(MAX_RANK + 1).fill(0);
    for (const rank of this.#registers) counts[rank]++;
    let sum = 0;
    for (let rank = MAX_RANK; rank > 0; rank--) sum = (sum + counts[rank]) / 2;
    sum += SKETCH_BYTES * weightOfEmpty(counts[0] / SKETCH_BYTES);
    return Math.round(SKETCH_BYTES ** 2 / (2 * Math.LN2 * sum));
  }
}

/** Spreads each bit over all others, so that texts that are alike get unrelated hashes. */
function mixed(hash: number): number {
  hash = Math.imul(hash ^ hash >>> 16, 0x85ebca6b);
  hash = Math.imul(hash ^ hash >>> 13, 0xc2b2ae35);
  return hash ^ hash >>> 16;
}

/** The series x + x² + 2x⁴ + 4x⁸ + …, where x is the share of the registers that are empty. */
function weightOfEmpty(share: number): number {
  if (share === 1) return Infinity;
  let sum = share;
  for (let power = share ** 2, factor = 1; power > 0; power **= 2, factor *= 2) {
    sum += power * factor;
  }
  return sum;
}
