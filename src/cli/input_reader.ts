import { InputColumns, type InputRow } from "../input/common/columns.ts";
import type { Batch } from "../input/read.ts";
import type { RowReader, Step } from "../stream/readers.ts";

/**
 * The heap is checked after about this many cells. A batch is too coarse for that, since a few
 * bytes of input can make many cells.
 */
const CELLS_PER_CHECK = 8192;

export interface ReaderHooks {
  /** Is called after each batch of rows has been parsed, and every so many rows within one. */
  onProgress(rowCount: number): void;
  onEnd(rowCount: number): void;
  columnCount(): number;
}

/** Hands out batches of rows one row at a time, with a promise only between batches. */
export class InputReader implements RowReader {
  readonly neverStalls: boolean;
  /** Set when a table has ended and another follows. Reading on gives the rows of that one. */
  nextColumns: InputColumns | undefined;
  readonly #batches: AsyncGenerator<Batch>;
  readonly #hooks: ReaderHooks;
  #batch: readonly InputRow[] = [];
  #index = 0;
  #rowCount = 0;
  #nextCheck = 0;

  constructor(batches: AsyncGenerator<Batch>, neverStalls: boolean, hooks: ReaderHooks) {
    this.neverStalls = neverStalls;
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
      if (step.value instanceof InputColumns) {
        this.nextColumns = step.value;
        this.#rowCount = this.#nextCheck = 0;
        return { done: true };
      }
      this.#hooks.onProgress(this.#rowCount);
      this.#batch = step.value;
      this.#index = 0;
    } while (this.#batch.length === 0);
    return this.next();
  }
}
