import { cellError, type Column } from "../columns/column.ts";
import type { Caveat } from "../values/caveat.ts";
import { createFooter, type Footer } from "./footers.ts";

/** The footers of all columns, over one set of rows. */
export class Totals {
  readonly #columns: readonly Column[];
  readonly #footers: (Footer | undefined)[] = [];
  /** The columns that have one. */
  readonly #indices: number[] = [];

  constructor(columns: readonly Column[]) {
    this.#columns = columns;
  }

  get isEmpty(): boolean {
    this.#follow();
    return this.#indices.length === 0;
  }

  add(values: readonly unknown[], row: unknown, number: number): void {
    if (this.#footers.length < this.#columns.length) this.#follow();
    const indices = this.#indices;
    let at = 0;
    try {
      for (; at < indices.length; at++) this.#footers[indices[at]]!.add(values[indices[at]], row);
    } catch (cause) {
      throw cellError(cause, `row ${number}`, this.#columns[indices[at]]);
    }
  }

  resultAt(index: number): unknown {
    this.#follow();
    return this.#footers[index]?.result();
  }

  caveatsAt(index: number): readonly Caveat[] {
    return this.#footers[index]?.caveats() ?? [];
  }

  #follow(): void {
    for (let index = this.#footers.length; index < this.#columns.length; index++) {
      if ((this.#footers[index] = createFooter(this.#columns[index]))) this.#indices.push(index);
    }
  }
}
