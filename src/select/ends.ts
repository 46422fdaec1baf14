import type { ChosenRows, Selection } from "./selection.ts";

/** How many rows to show at each end. */
export interface Ends {
  readonly first: number;
  readonly last: number;
}

/** The first and the last rows, with a mark for those between. */
export class EndRows implements Selection {
  readonly #ends: readonly [Selection, Selection];
  #count = 0;

  constructor(first: Selection, last: Selection) {
    this.#ends = [first, last];
  }

  add(row: unknown, number: number): void {
    this.#count++;
    for (const end of this.#ends) end.add(row, number);
  }

  take(): ChosenRows {
    const [first, last] = this.#ends.map((end) => end.take());
    const { length } = first.rows;
    const skipped = this.#count - length - last.rows.length;
    const overlap = Math.max(0, -skipped);
    return {
      rows: first.rows.concat(last.rows.slice(overlap)),
      skipped: skipped > 0 ? { place: length, count: skipped } : undefined,
      numberAt: (place) =>
        place < length ? first.numberAt(place) : last.numberAt(place - length + overlap),
      inSourceOrder: () => first.inSourceOrder().concat(last.inSourceOrder()),
    };
  }
}
