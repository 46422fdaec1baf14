import { runtime } from "./environment.ts";

const LINE_FEED = 0x0a;
const RETRY_MS = 2;
/** The size of the buffer in Rust's standard output. A longer piece goes past it. */
const BUFFER_BYTES = 1024;
/** `PIPE_BUF`: a pipe takes a write of up to this size whole or not at all. */
const LINUX_ATOMIC_BYTES = 4096;
const POSIX_ATOMIC_BYTES = 512;
const NOTHING = new Uint8Array();

/**
 * Cuts bytes into pieces for Deno's standard output, so that each byte goes out exactly once.
 *
 * Another process may have made the output non-blocking. Deno then throws `WouldBlock` without
 * telling how much went out, since it writes through a line buffer and then flushes that. So each
 * piece is one whose fate is known all the same:
 *
 *     whole lines, as many as a pipe takes all or none of    none went
 *     a stretch of a line, too long for the buffer           none went
 *     a shorter stretch                                      all is in the buffer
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
    // Windows has no such outputs, and a terminal may take any part of a write.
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

  /** Throws any error but that of an output that is full. */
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
      // A terminal's many pieces would each cost a trip through the event loop, and could be parted.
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

/** Gives the reader of a full pipe some time, without a turn of the event loop. */
export function sleepBeforeRetry(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
}
