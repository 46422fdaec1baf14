import type { RowReader, Step } from "../stream/readers.ts";
import type { InputRow } from "./input/columns.ts";

/** How many rows may pass between two looks at the heap, however small they are in the input. */
const ROWS_PER_CHECK = 256;

export interface ReaderHooks {
  /** After each batch of rows has been parsed, and every so many rows within one. */
  onProgress(rowCount: number): void;
  onEnd(rowCount: number): void;
}

/** Hands out batches of rows one row at a time, with a promise only between batches. */
export class InputReader implements RowReader {
  readonly isPrompt: boolean;
  readonly #batches: AsyncGenerator<InputRow[]>;
  readonly #hooks: ReaderHooks;
  #batch: readonly InputRow[] = [];
  #index = 0;
  #rowCount = 0;

  constructor(batches: AsyncGenerator<InputRow[]>, isPrompt: boolean, hooks: ReaderHooks) {
    this.isPrompt = isPrompt;
    this.#batches = batches;
    this.#hooks = hooks;
  }

  next(): Step | Promise<Step> {
    if (this.#index === this.#batch.length) return this.#nextBatch();
    if (++this.#rowCount % ROWS_PER_CHECK === 0) this.#hooks.onProgress(this.#rowCount);
    return { done: false, value: this.#batch[this.#index++] };
  }

  cancel(): unknown {
    return this.#batches.return(undefined);
  }

  async #nextBatch(): Promise<Step> {
    do {
      const step = await this.#batches.next();
      if (step.done) {
        this.#hooks.onEnd(this.#rowCount);
        return step;
      }
      this.#hooks.onProgress(this.#rowCount);
      this.#batch = step.value;
      this.#index = 0;
    } while (this.#batch.length === 0);
    return this.next();
  }
}
