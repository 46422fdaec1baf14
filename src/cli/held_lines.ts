import type { Decoded } from "../input/bytes/lenient_utf8.ts";
import { LINE_FEED } from "../text/ascii.ts";
import { copyBytes, SPARE_BYTES } from "../text/bytes.ts";

const BLOCK_BYTES = 2 ** 20;
const SIZE_BYTES = 4;

/**
 * Stores lines as UTF-8 in large blocks, each line after its size in bytes. A line is found again
 * by the address that `add` gave. Outside the heap, lines take half the memory of strings, and none
 * of the garbage collector's time.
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

  /** Takes a line without its line feed, and gives its address. */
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

  /** The lines at these addresses, each with a line feed. */
  linesAt(addresses: readonly number[]): Decoded {
    // Reading all the sizes first also lets the processor fetch the scattered lines in parallel.
    let room = SPARE_BYTES;
    for (let at = 0; at < addresses.length; at++) room += this.#sizeAt(addresses[at]) + 1;
    if (room > this.#gathered.byteLength) this.#gathered = new DataView(new ArrayBuffer(2 * room));
    const gathered = this.#gathered;
    let end = 0;
    for (let at = 0; at < addresses.length; at++) {
      const address = addresses[at];
      const size = this.#sizeAt(address);
      copyBytes(this.#blockAt(address), address % BLOCK_BYTES + SIZE_BYTES, gathered, end, size);
      gathered.setUint8(end + size, LINE_FEED);
      end += size + 1;
    }
    const utf8 = new Uint8Array(gathered.buffer, 0, end);
    return { text: this.#decoder.decode(utf8), utf8 };
  }

  #blockAt(address: number): DataView {
    return this.#blocks[Math.floor(address / BLOCK_BYTES)];
  }

  #sizeAt(address: number): number {
    return this.#blockAt(address).getInt32(address % BLOCK_BYTES, true);
  }
}
