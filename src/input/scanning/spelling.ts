// Tells short stretches of bytes apart without making strings of them. The bytes must be followed
// by four more.

/** The bytes with which a text is written, kept so that they can be recognised. */
export class Spelling {
  /** The bytes in 32-bit words. The last word counts only as far as its mask says. */
  readonly #words: number[] = [];
  readonly #lastMask: number;

  constructor(bytes: DataView, offset: number, readonly size: number) {
    this.#lastMask = maskOf(size);
    for (let at = 0; at <= size; at += 4) {
      this.#words.push(bytes.getInt32(offset + at, true) & (at + 4 > size ? this.#lastMask : -1));
    }
  }

  standsAt(bytes: DataView, offset: number): boolean {
    const words = this.#words;
    const last = words.length - 1;
    for (let word = 0; word < last; word++, offset += 4) {
      if (bytes.getInt32(offset, true) !== words[word]) return false;
    }
    return (bytes.getInt32(offset, true) & this.#lastMask) === words[last];
  }
}

/** How many different hashes there are. */
export const HASH_COUNT = 4096;
const HASH_SHIFT = 20;

export function hashOf(bytes: DataView, offset: number, size: number, seed = 0): number {
  let hash = seed;
  for (const end = offset + size - 3; offset < end; offset += 4) {
    hash = Math.imul(hash ^ hash >>> 15 ^ bytes.getInt32(offset, true), 0x9e3779b1);
  }
  const last = bytes.getInt32(offset, true) & maskOf(size);
  return Math.imul(hash ^ hash >>> 15 ^ last, 0x9e3779b1) >>> HASH_SHIFT;
}

/** Keeps the bytes that a text of this size has in its last word. */
function maskOf(size: number): number {
  return (1 << 8 * (size & 3)) - 1;
}
