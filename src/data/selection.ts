/** A row and its place in the source, counted from 1. */
export interface NumberedRow {
  row: unknown;
  readonly number: number;
}

/** The rows that were chosen. */
export interface Selected {
  readonly inOrder: readonly NumberedRow[];
  readonly inSourceOrder: readonly NumberedRow[];
}

/** Picks and orders rows in a way that needs the whole source before the first is known. */
export interface Selection {
  add(row: unknown, number: number): void;
  take(): Selected;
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

  take(): Selected {
    const ring = this.#ring.splice(0);
    const rows = ring.slice(this.#next).concat(ring.slice(0, this.#next));
    return { inOrder: rows, inSourceOrder: rows };
  }
}
