import type { RowStore } from "../columns/row_store.ts";

/** So many rows are left out before the row at this place. */
export interface SkippedRows {
  readonly place: number;
  readonly count: number;
}

/** Rows that were chosen, by their place among those. */
export interface ChosenRows {
  /** As the store packed them. */
  readonly rows: readonly unknown[];
  readonly skipped?: SkippedRows;
  /** Its place in the source, counted from 1. */
  numberAt(place: number): number;
  inSourceOrder(): readonly unknown[];
}

/** Picks and orders rows in a way that needs the whole source before the first is known. */
export interface Selection {
  /** Whether it only orders them. */
  readonly keepsAll?: boolean;
  add(row: unknown, number: number): void;
  take(): ChosenRows;
}

/** The first rows of a source or, for a negative count, the last, which are held in a ring. */
export class HeldRows implements Selection {
  readonly #count: number;
  readonly #store: RowStore;
  readonly #ring: unknown[] = [];
  #next = 0;
  #lastNumber = 0;

  constructor(count: number, store: RowStore) {
    this.#count = count;
    this.#store = store;
  }

  add(row: unknown, number: number): void {
    if (this.#ring.length === this.#count) return;
    this.#ring[this.#next] = this.#store.pack(row, this.#count === Infinity);
    if (++this.#next === -this.#count) this.#next = 0;
    this.#lastNumber = number;
  }

  take(): ChosenRows {
    const rows = this.#ring.slice(this.#next).concat(this.#ring.slice(0, this.#next));
    return {
      rows,
      numberAt: (place) => this.#lastNumber - rows.length + 1 + place,
      inSourceOrder: () => rows,
    };
  }
}
