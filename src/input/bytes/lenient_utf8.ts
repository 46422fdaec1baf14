/**
 * The UTF-8 lead bytes of accented letters, punctuation and emoji. In Windows-1252 they are letters
 * such as `Ã` and `â`, which real text hardly ever follows with what would make them valid UTF-8.
 */
const CONVINCING_LEADS = [0xc2, 0xc3, 0xc4, 0xc5, 0xe2, 0xf0];
/** A run of non-ASCII bytes that ends a chunk waits for the next chunk, up to this length. */
const MAX_HELD_BYTES = 4096;

export interface Decoded {
  readonly text: string;
  readonly utf8: Uint8Array;
}

/**
 * Decodes UTF-8, and what is not valid UTF-8 as Windows-1252.
 *
 * It decides for each run of non-ASCII bytes, so a file that mixes the two comes out right, and the
 * result does not depend on where the chunks end.
 */
export class LenientUtf8 {
  /** The text that `decode` last gave, with its bytes, if those were all valid UTF-8. */
  lastValid: Decoded | undefined;
  readonly #utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  readonly #legacy = new TextDecoder("windows-1252");
  readonly #onFallback: () => void;
  #held = new Uint8Array();
  #hasFallenBack = false;
  #hasSeenUtf8 = false;

  constructor(onFallback: () => void) {
    this.#onFallback = onFallback;
  }

  decode(chunk: Uint8Array = new Uint8Array(), { stream = false } = {}): string {
    const all = this.#held.length === 0 ? chunk : concat([this.#held, chunk]);
    const end = stream ? heldBackStart(all) : all.length;
    this.#held = all.slice(end);
    const bytes = all.subarray(0, end);
    this.lastValid = undefined;
    if (this.#hasFallenBack) return this.#decodeRuns(bytes);
    const text = this.#utf8.decode(bytes);
    if (text.includes("\ufffd")) return this.#decodeRuns(bytes);
    this.#hasSeenUtf8 ||= text.length < bytes.length;
    this.lastValid = { text, utf8: bytes };
    return text;
  }

  #decodeRuns(bytes: Uint8Array): string {
    let text = "";
    let legacyStart = 0;
    for (let start = 0; start < bytes.length; start++) {
      if (bytes[start] < 0x80) continue;
      let end = start + 1;
      while (end < bytes.length && bytes[end] >= 0x80) end++;
      const run = end - start > 1 ? this.#asUtf8(bytes.subarray(start, end)) : undefined;
      if (run !== undefined) {
        text += this.#legacy.decode(bytes.subarray(legacyStart, start)) + run;
        legacyStart = end;
        this.#hasSeenUtf8 = true;
      } else if (!this.#hasFallenBack) {
        this.#hasFallenBack = true;
        this.#onFallback();
      }
      start = end;
    }
    return text + this.#legacy.decode(bytes.subarray(legacyStart));
  }

  #asUtf8(run: Uint8Array): string | undefined {
    const text = this.#utf8.decode(run);
    const isValid = !text.includes("\ufffd") ||
      new TextEncoder().encode(text).join() === run.join();
    // In Windows-1252, a pair such as ß“ is valid UTF-8 by accident.
    const mayBeAccident = this.#hasFallenBack && !this.#hasSeenUtf8 && text.length === 1 &&
      !CONVINCING_LEADS.includes(run[0]);
    return isValid && !mayBeAccident ? text : undefined;
  }
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    all.set(chunk, offset);
    offset += chunk.length;
  }
  return all;
}

/**
 * Gives the offset from which a chunk's bytes must wait for the next chunk: the start of the run of
 * non-ASCII bytes that ends it or, if that run is very long, the start of its last character.
 */
function heldBackStart(bytes: Uint8Array): number {
  const runStart = bytes.findLastIndex((byte) => byte < 0x80) + 1;
  if (bytes.length - runStart <= MAX_HELD_BYTES) return runStart;
  return Math.max(bytes.findLastIndex((byte) => byte >= 0xc0), bytes.length - 4);
}
