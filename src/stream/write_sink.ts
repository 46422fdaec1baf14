import type { Failure } from "../table/pass.ts";
import { ByteBuffer, GATHER_BYTES } from "./byte_buffer.ts";
import { isClosedPipe, type Write } from "./stdout.ts";
import { closedSignal, type StreamSink } from "./stream_sink.ts";

/** Gathers lines into large writes, and writes what it has as soon as the source keeps it waiting. */
export class WriteSink implements StreamSink {
  readonly rowWriter = new ByteBuffer();
  readonly #closed = closedSignal();
  readonly closed = this.#closed.promise;
  readonly #write: Write;
  readonly #spares: ArrayBufferLike[] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #writing = Promise.resolve();
  #failure: Failure | undefined;

  /** `reusesBytes` only if `write` is ours: a stand-in for standard output may keep what it is given. */
  constructor(write: Write, reusesBytes = false) {
    this.#write = write;
    this.#spares = reusesBytes ? [] : undefined;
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

  /** Waits for the write before this one, so that drawing and writing overlap. */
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
   * A timer fires only if the wait is a real one. While a write is stuck the lines
   * stay in the buffer, so that they count toward `isFull`.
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
