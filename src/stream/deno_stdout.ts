import { LINE_FEED } from "../text/ascii.ts";
import { runtime } from "./environment.ts";

const RETRY_MS = 2;
/**
 * The size of the line buffer in Rust's standard output, which Deno uses. Longer pieces bypass it.
 */
const BUFFER_BYTES = 1024;
/** `PIPE_BUF`: a pipe takes a write of up to this size whole or not at all. */
const LINUX_ATOMIC_BYTES = 4096;
const POSIX_ATOMIC_BYTES = 512;
const NOTHING = new Uint8Array();

/**
 * Cuts bytes into pieces for Deno's standard output, so that each byte goes out exactly once.
 *
 * Another process may have made the output non-blocking. Deno then throws `WouldBlock` without
 * telling how much went out, since it writes through a line buffer and then flushes that. So the
 * pieces are chosen such that what a failed write did can be told from the piece alone:
 *
 *     piece                                               after `WouldBlock`
 *     whole lines, few enough for an atomic pipe write    nothing was written: write it again
 *     part of a line, too long for the buffer             nothing was written: write it again
 *     part of a line that fits the buffer                 all is in the buffer: only flush
 *
 * An empty piece flushes the buffer.
 */
class Pieces {
  readonly #bytes: Uint8Array;
  readonly #atomicBytes: number;
  #start = 0;
  #needsFlush = true;

  constructor(bytes: Uint8Array, isTerminal: boolean) {
    const { os } = runtime.Deno!.build;
    const pipeBytes = os === "linux" ? LINUX_ATOMIC_BYTES : POSIX_ATOMIC_BYTES;
    this.#bytes = bytes;
    // Windows has no non-blocking standard output, and a terminal may take any part of a write.
    this.#atomicBytes = os === "windows" ? Infinity : isTerminal ? 1 : pipeBytes;
  }

  next(): Uint8Array | undefined {
    if (this.#needsFlush) return NOTHING;
    const rest = this.#bytes.subarray(this.#start);
    if (rest.length === 0) return undefined;
    const end = rest.lastIndexOf(LINE_FEED, this.#atomicBytes - 1) + 1 || rest.indexOf(LINE_FEED);
    return end < 0 ? rest : rest.subarray(0, end);
  }

  wrote(count: number): void {
    this.#start += count;
    this.#needsFlush = false;
  }

  /**
   * Handles a failed write. A full output is noted for the retry, and any other error is rethrown.
   */
  failed(piece: Uint8Array, error: unknown): void {
    const { name, code } = Object(error);
    if (name !== "WouldBlock" && code !== "EAGAIN") throw error;
    if (piece.length >= BUFFER_BYTES || piece.at(-1) === LINE_FEED) return;
    this.#start += piece.length;
    this.#needsFlush = true;
  }
}

export async function writeToDeno(bytes: Uint8Array): Promise<void> {
  const { stdout } = runtime.Deno!;
  const isTerminal = stdout.isTerminal();
  const pieces = new Pieces(bytes, isTerminal);
  for (let piece; (piece = pieces.next());) {
    try {
      // A terminal gets many small pieces, so they are written synchronously. Awaiting each would
      // cost a trip through the event loop, and let other output come between them.
      const writesAtOnce = isTerminal && piece.length > 0;
      pieces.wrote(writesAtOnce ? stdout.writeSync(piece) : await stdout.write(piece));
    } catch (error) {
      pieces.failed(piece, error);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

export function writeToDenoNow(bytes: Uint8Array): void {
  const { stdout } = runtime.Deno!;
  const pieces = new Pieces(bytes, stdout.isTerminal());
  for (let piece; (piece = pieces.next());) {
    try {
      pieces.wrote(stdout.writeSync(piece));
    } catch (error) {
      pieces.failed(piece, error);
      sleepBeforeRetry();
    }
  }
}

/** Blocks briefly, without running the event loop, to give the reader of a full pipe some time. */
export function sleepBeforeRetry(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
}
