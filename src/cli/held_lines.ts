import type { Decoded } from "../input/bytes/lenient_utf8.ts";
import { copyBytes, SPARE_BYTES } from "../text/bytes.ts";

const BLOCK_BYTES = 2 ** 20;
const SIZE_BYTES = 4;
const LINE_FEED = 0x0a;

/**
 * Lines as UTF-8, each after its size and known by its place. Outside the heap they take half the
 * memory of strings, and none of the collector's time.
 */
export class HeldLines {
  static readonly MAX_LINE_BYTES = BLOCK_BYTES / 8;
  readonly #blocks: DataView[] = [];
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  #end = BLOCK_BYTES;
  #gathered = new DataView(new ArrayBuffer(0));

  get size(): number {
    return this.#blocks.length * BLOCK_BYTES;
  }

  /** Takes a line without its line feed, and gives its place. */
  add(bytes: DataView, start: number, end: number): number {
    const size = end - start;
    if (this.#end + SIZE_BYTES + size + SPARE_BYTES > BLOCK_BYTES) {
      this.#blocks.push(new DataView(new ArrayBuffer(BLOCK_BYTES)));
      this.#end = 0;
    }
    const last = this.#blocks.length - 1;
    const at = this.#end;
    this.#blocks[last].setInt32(at, size, true);
    copyBytes(bytes, start, this.#blocks[last], at + SIZE_BYTES, size);
    this.#end += SIZE_BYTES + size;
    return last * BLOCK_BYTES + at;
  }

  /** The lines at these places, each with a line feed. */
  linesAt(places: readonly number[]): Decoded {
    // Asking for all sizes first also lets the processor fetch the lines side by side.
    let room = SPARE_BYTES;
    for (let at = 0; at < places.length; at++) room += this.#sizeAt(places[at]) + 1;
    if (room > this.#gathered.byteLength) this.#gathered = new DataView(new ArrayBuffer(2 * room));
    const gathered = this.#gathered;
    let end = 0;
    for (let at = 0; at < places.length; at++) {
      const place = places[at];
      const size = this.#sizeAt(place);
      copyBytes(this.#blockAt(place), place % BLOCK_BYTES + SIZE_BYTES, gathered, end, size);
      gathered.setUint8(end + size, LINE_FEED);
      end += size + 1;
    }
    const utf8 = new Uint8Array(gathered.buffer, 0, end);
    return { text: this.#decoder.decode(utf8), utf8 };
  }

  #blockAt(place: number): DataView {
    return this.#blocks[Math.floor(place / BLOCK_BYTES)];
  }

  #sizeAt(place: number): number {
    return this.#blockAt(place).getInt32(place % BLOCK_BYTES, true);
  }
}
