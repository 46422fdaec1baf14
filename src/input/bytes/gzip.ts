// Unpacks gzip as `gzip -d` does: several archives in a row, with zeros between or after them.
//
// `node:zlib` would be shorter, but it stops at such zeros without an error, which loses the later
// archives. In Deno 2.5 it cannot be asked where it stopped, either.
import { InputError } from "../common/errors.ts";
import { concat } from "./lenient_utf8.ts";

/**
 * The input is unpacked in slices this small, since one may grow a thousandfold, and since damage
 * loses the output of the slice that holds it.
 */
const SLICE_BYTES = 2048;
const CHUNK_BYTES = 65_536;
const [MAGIC_1, MAGIC_2] = [0x1f, 0x8b];

function isGzip(start: Uint8Array): boolean {
  return start[0] === MAGIC_1 && start[1] === MAGIC_2;
}

/** One of the archives that `cat a.gz b.gz` joins. Each needs its own `DecompressionStream`. */
class Member {
  readonly #writer: WritableStreamDefaultWriter<BufferSource>;
  readonly #reading: Promise<unknown>;
  readonly #output: Uint8Array[] = [];
  #outputBytes = 0;
  /** The last four bytes of the input, which at the end give the size of the output. */
  #trailer = 0;

  constructor() {
    const { writable, readable } = new DecompressionStream("gzip");
    this.#writer = writable.getWriter();
    // A failure to read can be ignored here, since it also rejects the write that caused it.
    this.#reading = this.#read(readable).catch(() => {});
  }

  get mayBeWhole(): boolean {
    return this.#trailer === (this.#outputBytes | 0);
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (const byte of bytes.subarray(-4)) this.#trailer = (this.#trailer >>> 8) | (byte << 24);
    await this.#writer.write(bytes.slice()).catch(throwDamaged);
  }

  /**
   * Zeros at the end may be part of the archive or padding. This writes those that the archive
   * still needs, at most `count`, and says how many it wrote.
   */
  async complete(count: number): Promise<number> {
    // An empty archive needs the most zeros: eight for its trailer, and one for the end of its last
    // block. A stored block ends in 0xff and does without that one.
    const emptyCount = this.#trailer >>> 24 === 0xff ? 8 : 9;
    let written = 0;
    while (written < Math.min(count, emptyCount) && !(this.mayBeWhole && this.#outputBytes > 0)) {
      await this.write(new Uint8Array(1));
      written++;
    }
    return written;
  }

  async close(): Promise<void> {
    await this.#writer.close().catch(throwDamaged);
    await this.#reading;
  }

  *takeOutput(): Generator<Uint8Array> {
    for (const bytes of this.#output.splice(0)) {
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
        yield bytes.subarray(at, at + CHUNK_BYTES);
      }
    }
  }

  async #read(readable: ReadableStream<Uint8Array>): Promise<void> {
    const reader = readable.getReader();
    for (let step; !(step = await reader.read()).done;) {
      this.#output.push(step.value);
      this.#outputBytes += step.value.length;
    }
  }
}

export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let member: Member | undefined;
  // Zeros wait for what follows them, which tells whether they are data or padding, as on a tape.
  let zeroCount = 0;
  for await (const slice of slicesOf(chunks)) {
    const length = slice.findLastIndex(Boolean) + 1;
    if (length > 0) {
      if (member && isGzip(slice)) zeroCount -= await member.complete(zeroCount);
      if (member?.mayBeWhole && isGzip(slice)) {
        await member.close();
        yield* member.takeOutput();
        [member, zeroCount] = [undefined, 0];
      }
      for (member ??= new Member(); zeroCount > 0; zeroCount -= SLICE_BYTES) {
        await member.write(new Uint8Array(Math.min(zeroCount, SLICE_BYTES)));
        yield* member.takeOutput();
      }
      zeroCount = 0;
      await member.write(slice.subarray(0, length));
      yield* member.takeOutput();
    }
    zeroCount += slice.length - length;
  }
  await member?.complete(zeroCount);
  yield* member?.takeOutput() ?? [];
  await member?.close();
  yield* member?.takeOutput() ?? [];
}

/** Cuts the input into small slices, and also wherever another archive might start. */
async function* slicesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let held: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes = held.length === 0 ? chunk : concat([held, chunk]);
    const length = bytes.length - Number(bytes.at(-1) === MAGIC_1);
    held = bytes.slice(length);
    for (let start = 0, end; start < length; start = end) {
      const limit = Math.min(length, start + SLICE_BYTES);
      for (
        end = start + 1;
        end < limit && !(bytes[end] === MAGIC_1 && bytes[end + 1] === MAGIC_2);
      ) end++;
      yield bytes.subarray(start, end);
    }
  }
  if (held.length > 0) yield held;
}

function throwDamaged(): never {
  throw new InputError("the gzip archive is damaged or cut short; check it with gzip -t");
}
