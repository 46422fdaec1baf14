import { HeapGuard, HELD_ROWS_SHARE } from "../../stream/heap.ts";
import { detachedValue, type InputRow, type InputValues, valuesOf } from "./columns.ts";
import { InputError } from "./errors.ts";
import { RAISE_HEAP_LIMIT } from "./limits.ts";
import { phrase } from "./wording.ts";

/** Holds back the rows that `--skip-last` leaves out. */
export class LastRows {
  readonly #count: number;
  readonly #held: InputValues[] = [];
  readonly #heap = new HeapGuard(HELD_ROWS_SHARE);

  constructor(count: number) {
    this.#count = count;
  }

  /** Gives the rows that are now known not to be among the last. */
  pass(rows: InputRow[]): InputRow[] {
    if (this.#count === 0) return rows;
    const held = this.#held;
    const kept = rows.splice(-this.#count).map((row) => valuesOf(row).map(detachedValue));
    const released: InputRow[] = held.splice(
      0,
      Math.max(0, held.length + kept.length - this.#count),
    );
    for (const row of kept) held.push(row);
    return released.concat(rows);
  }

  /** Throws if more rows are still to be held, and the heap has no room for them. */
  checkRoom(): void {
    const { length } = this.#held;
    if (length === 0 || length >= this.#count || !this.#heap.isFull()) return;
    throw new InputError(
      phrase(`Too much to hold in memory after ${length} rows: give a smaller `, {
        flags: "--skip-last",
        options: "skipLast",
      }, `, ${RAISE_HEAP_LIMIT}`),
    );
  }

  endTable(): void {
    this.#held.length = 0;
  }
}
