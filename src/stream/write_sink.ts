import type { Sink } from "../output/sink.ts";
import type { Failure } from "../table/pass.ts";
import { ByteBuffer, GATHER_BYTES } from "./byte_buffer.ts";
import { drawingOf, pumpFor, type Settings } from "./prepare.ts";
import { isClosedPipe, type Write, writeStdout, writeStdoutNow } from "./stdout.ts";
import type { StreamSink } from "./stream_sink.ts";
import { closedSignal } from "./waiting.ts";

/**
 * Gathers lines into large writes, and writes what it has as soon as the source keeps it waiting.
 */
export class WriteSink implements StreamSink {
  readonly rowWriter = new ByteBuffer();
  #closed = closedSignal();
  readonly #write: Write;
  readonly #spares: ArrayBufferLike[] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #writing = Promise.resolve();
  #failure: Failure | undefined;

  /**
   * Set `reusesBytes` only if `write` is known not to keep the bytes that it is given. A
   * replacement for standard output that a test or a program has installed may keep them.
   */
  constructor(write: Write, reusesBytes = false) {
    this.#write = write;
    this.#spares = reusesBytes ? [] : undefined;
  }

  get closed(): Promise<unknown> {
    return this.#closed.promise;
  }

  /**
   * Replaces `closed` with a new promise. Each table's pump waits on it, so one promise that never
   * settles would keep every finished table in memory.
   */
  startNextTable(): void {
    if (!this.hasClosed) this.#closed = closedSignal();
  }

  get isFull(): boolean {
    return this.rowWriter.length >= GATHER_BYTES;
  }

  get hasClosed(): boolean {
    return this.#failure !== undefined;
  }

  write(line: string): void {
    this.rowWriter.addLine(line);
  }

  /** Starts a write, but waits only for the previous one, so that drawing and writing overlap. */
  drain(): Promise<void> {
    const previous = this.#writing;
    this.#flush();
    return previous;
  }

  /** Writes the rest. A closed pipe is no error; any other failure to write is. */
  async end(): Promise<void> {
    this.#flush();
    await this.#writing;
    if (this.#failure && !isClosedPipe(this.#failure.error)) throw this.#failure.error;
  }

  /**
   * Schedules a flush on a zero-delay timer, which fires only if the source really has to wait.
   * While an earlier write is stuck, the lines stay in the buffer, so that they count toward
   * `isFull`.
   */
  expectWait(): void {
    if (this.rowWriter.length === 0) return;
    this.#timer ??= setTimeout(() => this.#writing.then(() => this.#flush()));
  }

  #flush(): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.rowWriter.length === 0) return;
    const bytes = this.rowWriter.take(this.#spares?.pop());
    this.#writing = this.#writing.then(() => this.#failure ? undefined : this.#write(bytes)).then(
      () => void this.#spares?.push(bytes.buffer),
      (error) => {
        this.#failure = { error };
        this.#closed.resolve(error);
      },
    );
  }
}

/**
 * Runs a drawing to its end and writes it to standard output synchronously. The promise only
 * reports a failure, and a closed pipe does not count as one.
 */
async function printNow(draw: (sink: Sink) => Iterable<void>): Promise<void> {
  const buffer = new ByteBuffer();
  const sink: Sink = {
    rowWriter: buffer,
    write: (line) => buffer.addLine(line),
    get isFull() {
      return buffer.length >= GATHER_BYTES;
    },
  };
  const writes: unknown[] = [];
  const flush = (): unknown => buffer.length > 0 && writes.push(writeStdoutNow(buffer.take()));
  try {
    try {
      for (const _ of draw(sink)) if (sink.isFull) flush();
    } finally {
      flush();
      await Promise.all(writes);
    }
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  }
}

export function printRows(rows: unknown, settings: Settings): Promise<void> {
  if (Array.isArray(rows)) return printNow(drawingOf(rows, settings));
  const sink = new WriteSink(writeStdout);
  return pumpFor(rows, settings, sink).run().finally(() => sink.end());
}
