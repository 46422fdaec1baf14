import type { LineWriter } from "../draw/sink.ts";
import type { Gap } from "../draw/template.ts";

const INITIAL_BYTES = 4096;
/** The most bytes that one code unit takes in UTF-8. */
const MAX_UNIT_BYTES = 3;

const encoder = new TextEncoder();

/**
 * Gathers lines as UTF-8.
 *
 * Taking a line piece by piece is twice as fast as joining the pieces and encoding the result,
 * because a gap is encoded only once and no string is made.
 */
export class ByteBuffer implements LineWriter {
  /** Of the whole lines. */
  length = 0;
  #bytes = new Uint8Array(INITIAL_BYTES);
  #view = new DataView(this.#bytes.buffer);
  /** Of the line in progress. */
  #end = 0;
  readonly #onFirstLine: () => void;

  /** `onFirstLine` is called whenever the buffer stops being empty. */
  constructor(onFirstLine: () => void) {
    this.#onFirstLine = onFirstLine;
  }

  add(gap: Gap, text: string): void {
    const { words, length } = gap.utf8 ??= packed(gap.text);
    const bytes = this.#reserve(4 * words.length + text.length * MAX_UNIT_BYTES);
    const view = this.#view;
    let end = this.#end;
    for (let at = 0; at < words.length; at++) view.setInt32(end + 4 * at, words[at], true);
    end += length;

    let index = 0;
    for (let code; index < text.length && (code = text.charCodeAt(index)) < 0x80; index++) {
      bytes[end++] = code;
    }
    this.#end = end;
    if (index < text.length) this.#encode(text.slice(index));
  }

  commit(): void {
    if (this.length === 0) this.#onFirstLine();
    this.length = this.#end;
  }

  discard(): void {
    this.#end = this.length;
  }

  addLine(line: string): void {
    this.#reserve(line.length * MAX_UNIT_BYTES);
    this.#encode(line);
    this.commit();
  }

  /** Gives the lines so far, and starts afresh. */
  take(): Uint8Array {
    const taken = this.#bytes.slice(0, this.length);
    this.length = this.#end = 0;
    return taken;
  }

  #encode(text: string): void {
    this.#end += encoder.encodeInto(text, this.#bytes.subarray(this.#end)).written;
  }

  #reserve(count: number): Uint8Array {
    if (this.#end + count <= this.#bytes.length) return this.#bytes;
    const larger = new Uint8Array(2 * this.#end + count);
    larger.set(this.#bytes.subarray(0, this.#end));
    this.#view = new DataView(larger.buffer);
    return this.#bytes = larger;
  }
}

/** UTF-8 in little-endian words, so that it can be copied four bytes at a time. */
function packed(text: string): NonNullable<Gap["utf8"]> {
  const bytes = encoder.encode(text);
  const words = new Array<number>(Math.ceil(bytes.length / 4)).fill(0);
  bytes.forEach((byte, index) => words[index >> 2] |= byte << 8 * (index % 4));
  return { words, length: bytes.length };
}
