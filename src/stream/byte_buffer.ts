import type { Sheet } from "../data/sheet.ts";
import type { Gap, LineWriter } from "../output/sink.ts";

/** Bytes to gather before writing. A write for each line would be several times slower. */
export const GATHER_BYTES = 65_536;
const INITIAL_BYTES = 4096;
/** The most bytes that one code unit takes in UTF-8. */
const MAX_UNIT_BYTES = 3;

/**
 * Bytes are copied as two doubles at a time, and what goes too far is written over. A loop that
 * seldom turns twice is quick. No eight bytes of UTF-8 are a NaN, whose bits might change.
 */
const STEP_BYTES = 16;

const encoder = new TextEncoder();

/**
 * Gathers lines as UTF-8.
 *
 * Taking a line piece by piece is twice as fast as joining the pieces and encoding the result,
 * because a gap is encoded only once and no string is made. A cell is too short for `TextEncoder`
 * to repay its call.
 */
export class ByteBuffer implements LineWriter {
  /** Of the whole lines. */
  length = 0;
  #bytes = new Uint8Array(INITIAL_BYTES);
  #view = new DataView(this.#bytes.buffer);
  /** Of the line in progress. */
  #end = 0;

  addField(gap: Gap, { bytes, offsets, sizes }: Sheet, field: number): void {
    const offset = offsets[field];
    const size = sizes[field];
    const end = this.#addGap(gap, size + STEP_BYTES);
    const view = this.#view;
    for (let at = 0; at < size; at += STEP_BYTES) {
      view.setFloat64(end + at, bytes.getFloat64(offset + at, true), true);
      view.setFloat64(end + at + 8, bytes.getFloat64(offset + at + 8, true), true);
    }
    this.#end = end + size;
  }

  /** Gives the new end, after which there is so much room. */
  #addGap(gap: Gap, room: number): number {
    const words = gap.words ?? pack(gap);
    const end = this.#end;
    if (end + 8 * words.length + room > this.#bytes.length) this.#grow(8 * words.length + room);
    const view = this.#view;
    for (let at = 0; at < words.length; at += 2) {
      view.setFloat64(end + 8 * at, words[at], true);
      view.setFloat64(end + 8 * at + 8, words[at + 1], true);
    }
    return end + gap.byteLength;
  }

  add(gap: Gap, text: string): void {
    const { length } = text;
    let end = this.#addGap(gap, length * MAX_UNIT_BYTES);
    const bytes = this.#bytes;
    let index = 0;
    for (let code; index < length && (code = text.charCodeAt(index)) < 0x80; index++) {
      bytes[end++] = code;
    }
    this.#end = index < length ? this.#addRest(text, index, end) : end;
  }

  /** Apart, so that the loop for ASCII stays small enough to be inlined. Gives the new end. */
  #addRest(text: string, index: number, end: number): number {
    const bytes = this.#bytes;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x80) bytes[end++] = code;
      else if (code < 0x800) {
        bytes[end++] = 0xc0 | code >> 6;
        bytes[end++] = 0x80 | code & 0x3f;
      } else {
        // The text is well formed, so a surrogate is the first of a pair.
        const isPair = code >= 0xd800 && code < 0xe000;
        const point = isPair ? text.codePointAt(index++)! : code;
        if (isPair) bytes[end++] = 0xf0 | point >> 18;
        bytes[end++] = isPair ? 0x80 | point >> 12 & 0x3f : 0xe0 | point >> 12;
        bytes[end++] = 0x80 | point >> 6 & 0x3f;
        bytes[end++] = 0x80 | point & 0x3f;
      }
    }
    return end;
  }

  commit(): void {
    this.length = this.#end;
  }

  discard(): void {
    this.#end = this.length;
  }

  addLine(line: string): void {
    const room = line.length * MAX_UNIT_BYTES;
    if (this.#end + room > this.#bytes.length) this.#grow(room);
    this.#end += encoder.encodeInto(line, this.#bytes.subarray(this.#end)).written;
    this.commit();
  }

  /** Gives the lines so far, and starts afresh. */
  take(): Uint8Array {
    const taken = this.#bytes.slice(0, this.length);
    this.length = this.#end = 0;
    return taken;
  }

  #grow(room: number): void {
    const larger = new Uint8Array(2 * this.#end + room);
    larger.set(this.#bytes.subarray(0, this.#end));
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }
}

const scratch = new DataView(new ArrayBuffer(1024));

/** Gives a gap its UTF-8, as the doubles in which it is copied. */
function pack(gap: Gap): readonly number[] {
  const room = gap.text.length * MAX_UNIT_BYTES + STEP_BYTES;
  const view = room <= scratch.byteLength ? scratch : new DataView(new ArrayBuffer(room));
  const bytes = new Uint8Array(view.buffer);
  const { written } = encoder.encodeInto(gap.text, bytes);
  bytes.fill(0, written, written + STEP_BYTES);
  const words: number[] = [];
  for (let at = 0; at < written; at += STEP_BYTES) {
    words.push(view.getFloat64(at, true), view.getFloat64(at + 8, true));
  }
  gap.byteLength = written;
  return gap.words = words;
}
