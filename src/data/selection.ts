/** How rows are held while they wait to be chosen. */
export interface RowStore {
  /** Whether a row can be read twice with no effect, so that its cells need not be held. */
  readonly allowsRereading: boolean;
  /** A form of the row that its source cannot change, and that holds on to nothing else. */
  pack(row: unknown): unknown;
  unpack(packed: unknown): unknown;
  /** A quicker way for many, if each row is needed only until the next is asked for. */
  unpackInTurn?(packedRows: Iterable<unknown>): Iterable<unknown>;
  /** A text of a row, as a view of the packed row and not of all that the row came in. */
  textIn?(packed: unknown, text: string): string;
}

/** So many rows are left out before the row at this place. */
export interface Gap {
  readonly place: number;
  readonly count: number;
}

/** Rows that were chosen, by their place among those. */
export interface ChosenRows {
  readonly count: number;
  readonly gap?: Gap;
  packedAt(place: number): unknown;
  /** Its place in the source, counted from 1. */
  numberAt(place: number): number;
  /** Packed, too. */
  inSourceOrder(): Iterable<unknown>;
}

export function* packedIn(
  { count, packedAt }: Pick<ChosenRows, "count" | "packedAt">,
): Generator<unknown> {
  for (let place = 0; place < count; place++) yield packedAt(place);
}

/** Each row holds only until the next is asked for. */
export function unpacked(store: RowStore, packedRows: Iterable<unknown>): Iterable<unknown> {
  return store.unpackInTurn?.(packedRows) ?? (function* () {
    for (const packed of packedRows) yield store.unpack(packed);
  })();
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
    this.#ring[this.#next] = this.#store.pack(row);
    if (++this.#next === -this.#count) this.#next = 0;
    this.#lastNumber = number;
  }

  take(): ChosenRows {
    const ring = this.#ring;
    const count = ring.length;
    const packedAt = (place: number): unknown => ring[(this.#next + place) % count];
    return {
      count,
      packedAt,
      numberAt: (place) => this.#lastNumber - count + 1 + place,
      inSourceOrder: () => packedIn({ count, packedAt }),
    };
  }
}
