import type { InputRow } from "../input/columns.ts";
import type { RowReader, Step } from "../stream/readers.ts";

/** How many cells may be made between two looks at the heap, however small they are in the input. */
const CELLS_PER_CHECK = 8192;

export interface ReaderHooks {
  /** After each batch of rows has been parsed, and every so many rows within one. */
  onProgress(rowCount: number): void;
  onEnd(rowCount: number): void;
  columnCount(): number;
}

/** Hands out batches of rows one row at a time, with a promise only between batches. */
export class InputReader implements RowReader {
  readonly isPrompt: boolean;
  readonly #batches: AsyncGenerator<InputRow[]>;
  readonly #hooks: ReaderHooks;
  #batch: readonly InputRow[] = [];
  #index = 0;
  #rowCount = 0;
  #nextCheck = 0;

  constructor(batches: AsyncGenerator<InputRow[]>, isPrompt: boolean, hooks: ReaderHooks) {
    this.isPrompt = isPrompt;
    this.#batches = batches;
    this.#hooks = hooks;
  }

  next(): Step | Promise<Step> {
    if (this.#index === this.#batch.length) return this.#nextBatch();
    if (++this.#rowCount >= this.#nextCheck) {
      this.#nextCheck = this.#rowCount + CELLS_PER_CHECK / Math.max(16, this.#hooks.columnCount());
      this.#hooks.onProgress(this.#rowCount);
    }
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
