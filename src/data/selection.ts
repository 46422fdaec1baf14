/** How rows are held while they wait to be chosen. */
export interface RowStore {
  /** Whether a row can be read twice with no effect, so that its cells need not be held. */
  readonly allowsRereading: boolean;
  /** A form of the row that its source cannot change, and that holds on to nothing else. */
  pack(row: unknown): unknown;
  unpack(packed: unknown): unknown;
}

/** Rows that were chosen, by their place among those. */
export interface ChosenRows {
  readonly count: number;
  rowAt(place: number): unknown;
  /** Its place in the source, counted from 1. */
  numberAt(place: number): number;
  inSourceOrder(): Iterable<unknown>;
}

/** Picks and orders rows in a way that needs the whole source before the first is known. */
export interface Selection {
  add(row: unknown, number: number): void;
  take(): ChosenRows;
}

/** The last rows of a source, held in a ring. */
export class LastRows implements Selection {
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
    this.#ring[this.#next] = this.#store.pack(row);
    this.#next = (this.#next + 1) % this.#count;
    this.#lastNumber = number;
  }

  take(): ChosenRows {
    const ring = this.#ring;
    const count = ring.length;
    const rowAt = (place: number): unknown =>
      this.#store.unpack(ring[(this.#next + place) % count]);
    return {
      count,
      rowAt,
      numberAt: (place) => this.#lastNumber - count + 1 + place,
      *inSourceOrder() {
        for (let place = 0; place < count; place++) yield rowAt(place);
      },
    };
  }
}
