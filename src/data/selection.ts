/** A row and its place in the source, counted from 1. */
export interface NumberedRow {
  readonly row: unknown;
  readonly number: number;
}

/** Picks and orders rows in a way that needs the whole source before the first is known. */
export interface Selection {
  add(row: unknown, number: number): void;
  /** The chosen rows, in the order to show them. */
  take(): readonly NumberedRow[];
}

/** The last rows of a source, held in a ring. */
export class LastRows implements Selection {
  readonly #count: number;
  readonly #ring: NumberedRow[] = [];
  #next = 0;

  constructor(count: number) {
    this.#count = count;
  }

  add(row: unknown, number: number): void {
    this.#ring[this.#next] = { row, number };
    this.#next = (this.#next + 1) % this.#count;
  }

  take(): readonly NumberedRow[] {
    const ring = this.#ring.splice(0);
    return ring.slice(this.#next).concat(ring.slice(0, this.#next));
  }
}
