import type { Failure } from "../table.ts";
import type { Outlet } from "./outlet.ts";
import { isClosedPipe, type Write } from "./stdout.ts";

/** Code units to gather for one write. A write for each line would be several times slower. */
const GATHER_LENGTH = 32_768;

/** Gathers lines into large writes, and writes what it has as soon as the source keeps it waiting. */
export class WriteOutlet implements Outlet {
  isFull = false;
  readonly #closed = Promise.withResolvers<unknown>();
  readonly closed = this.#closed.promise;
  readonly #write: Write;
  #lines: string[] = [];
  #length = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #writing = Promise.resolve();
  #failure: Failure | undefined;

  constructor(write: Write) {
    this.#write = write;
  }

  get hasClosed(): boolean {
    return this.#failure !== undefined;
  }

  write(line: string): void {
    // A timer fires only once the pump is waiting for something.
    this.#timer ??= setTimeout(() => this.#flushWhenFree());
    this.#lines.push(line);
    this.#length += line.length;
    this.isFull = this.#length >= GATHER_LENGTH;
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

  /** Lines stay here while a write is stuck, so that they count toward `isFull`. */
  #flushWhenFree(): void {
    this.#writing.then(() => this.#flush());
  }

  #flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const lines = this.#lines;
    this.#lines = [];
    this.#length = 0;
    this.isFull = false;
    if (lines.length === 0) return;
    const text = lines.join("");
    this.#writing = this.#writing.then(() => this.#failure ? undefined : this.#write(text)).catch(
      (error) => {
        this.#failure = { error };
        this.#closed.resolve(error);
      },
    );
  }
}
