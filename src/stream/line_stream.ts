import type { Pump } from "./pump.ts";
import type { StreamSink } from "./stream_sink.ts";
import { closedSignal } from "./waiting.ts";

/** How far the lines may run ahead of their reader. Fewer pulls make each line cheaper. */
const LINES_PER_PULL = 256;
const LENGTH_PER_PULL = 2 ** 20;

/** A stream of a pump's lines. Nothing is read until the first line is asked for. */
export function lineStream(createPump: (sink: StreamSink) => Pump): ReadableStream<string> {
  const sink = new QueueSink();
  const pump = createPump(sink);
  let isStarted = false;
  return new ReadableStream<string>({
    pull(controller) {
      sink.pull(controller);
      if (isStarted) return;
      isStarted = true;
      pump.run().then(() => sink.end(), (error) => sink.fail(error));
    },
    cancel(reason) {
      sink.cancel(reason);
      return pump.stopped;
    },
  }, { highWaterMark: 0 });
}

class QueueSink implements StreamSink {
  readonly #closed = closedSignal();
  readonly closed = this.#closed.promise;
  /** There is no controller before the first pull, or after cancellation. */
  #controller: ReadableStreamDefaultController<string> | undefined;
  #linesSincePull = 0;
  #lengthSincePull = 0;
  #wake: (() => void) | undefined;

  get isFull(): boolean {
    return this.#linesSincePull >= LINES_PER_PULL || this.#lengthSincePull >= LENGTH_PER_PULL;
  }

  write(line: string): void {
    // Counted first, since enqueueing may itself cause a pull.
    this.#linesSincePull++;
    this.#lengthSincePull += line.length;
    this.#controller?.enqueue(line);
  }

  drain(): Promise<void> {
    if (!this.#controller || this.#linesSincePull === 0) return Promise.resolve();
    return new Promise((resolve) => this.#wake = resolve);
  }

  /**
   * Lets more lines through. With no high-water mark, a pull means that the queue is empty and a
   * read waits.
   */
  pull(controller: ReadableStreamDefaultController<string>): void {
    this.#controller = controller;
    this.#linesSincePull = this.#lengthSincePull = 0;
    this.#wake?.();
  }

  cancel(reason: unknown): void {
    this.#controller = undefined;
    this.#closed.resolve(reason);
    this.#wake?.();
  }

  end(): void {
    this.#controller?.close();
  }

  /**
   * Fails the stream once every line has been read, since an error discards what is still queued.
   */
  async fail(error: unknown): Promise<void> {
    await this.drain();
    this.#controller?.error(error);
  }
}
