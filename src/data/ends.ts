import type { ChosenRows, Selection } from "./selection.ts";

/** How many rows to show at each end. */
export interface Ends {
  readonly first: number;
  readonly last: number;
}

/** The first and the last rows, with a gap for those between. */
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
    const skipped = this.#count - first.count - last.count;
    const count = first.count + last.count + Math.min(0, skipped);
    const inLast = (place: number): number => place - count + last.count;
    return {
      count,
      gap: skipped > 0 ? { place: first.count, count: skipped } : undefined,
      packedAt: (place) =>
        place < first.count ? first.packedAt(place) : last.packedAt(inLast(place)),
      numberAt: (place) =>
        place < first.count ? first.numberAt(place) : last.numberAt(inLast(place)),
      *inSourceOrder() {
        yield* first.inSourceOrder();
        yield* last.inSourceOrder();
      },
    };
  }
}
