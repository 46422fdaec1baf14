import { cellError, type TableColumn } from "../columns/column.ts";
import type { RowStore } from "../columns/row_store.ts";
import { ownRowOf } from "../columns/rows.ts";
import type { Caveat } from "../values/caveat.ts";
import { type Aggregator, aggregatorOf, hasFigure } from "./footers.ts";
import { hasFunction, summaryAggregatorOf, type SummarySettings } from "./summaries.ts";

/** The figures of one row of totals. */
export interface Figures {
  /** The row of `summary` that asks for them. Without one, they are the columns' footers. */
  readonly summary: SummarySettings | undefined;
  /** For each column, what works out its figure, if it has one. */
  readonly aggregators: (Aggregator | undefined)[];
}

/** Follows the rows of a table or of a group, to give the figures of all its rows of totals. */
export class Totals {
  readonly #columns: readonly TableColumn[];
  readonly #store: RowStore;
  readonly #figures: readonly Figures[];
  /** Every aggregator of every row, with the index of its column. */
  readonly #all: { readonly index: number; readonly aggregator: Aggregator }[] = [];
  /** The rows are held only if a function will ask for them. */
  readonly #held: unknown[] | undefined;
  #columnCount = 0;

  constructor(
    columns: readonly TableColumn[],
    summary: readonly SummarySettings[],
    store: RowStore,
  ) {
    this.#columns = columns;
    this.#store = store;
    this.#figures = [undefined, ...summary].map((summary) => ({ summary, aggregators: [] }));
    this.#held = summary.some(hasFunction) ? [] : undefined;
  }

  /** The footers, and then each row of the summary. */
  get figures(): readonly Figures[] {
    this.#followColumns();
    return this.#figures;
  }

  get isEmpty(): boolean {
    return this.figures.length === 1 && this.#all.length === 0;
  }

  /** Has a digit for each column of each row, which says whether a figure stands there. */
  get figurePlaces(): string {
    let places = "";
    for (const each of this.isEmpty ? [] : this.#figures) {
      for (let at = 0; at < this.#columnCount; at++) places += aggregatorAt(each, at) ? "1" : "0";
    }
    return places;
  }

  add(values: readonly unknown[], row: unknown, number: number): void {
    if (this.#columnCount < this.#columns.length) this.#followColumns();
    const all = this.#all;
    let at = 0;
    try {
      for (; at < all.length; at++) all[at].aggregator.add(values[all[at].index], row);
    } catch (cause) {
      throw cellError(cause, `row ${number}`, this.#columns[all[at].index]);
    }
    this.#held?.push(this.#store.pack(ownRowOf(row)));
  }

  caveatsAt(index: number): Caveat[] {
    return this.#figures.filter(({ summary }) => summary || hasFigure(this.#columns[index]))
      .flatMap((each) => aggregatorAt(each, index)?.caveats() ?? []);
  }

  /** Creates the aggregators of any columns that have been added since the last call. */
  #followColumns(): void {
    for (; this.#columnCount < this.#columns.length; this.#columnCount++) {
      const index = this.#columnCount;
      for (const { summary, aggregators } of this.#figures) {
        const aggregator = this.#aggregatorOf(summary, index);
        aggregators.push(aggregator);
        if (aggregator) this.#all.push({ index, aggregator });
      }
    }
  }

  #aggregatorOf(summary: SummarySettings | undefined, index: number): Aggregator | undefined {
    const column = this.#columns[index];
    if (!summary) return aggregatorOf(column, column.footer);
    const rows = (): unknown[] => this.#held!.map((row) => this.#store.unpack(row));
    // The first column holds the row's label, so it gets no figure even if it is numeric.
    return index === 0 ? undefined : summaryAggregatorOf(summary, column, rows);
  }
}

/** Gives a column's aggregator, unless the values so far have shown that it does not apply. */
export function aggregatorAt({ aggregators }: Figures, index: number): Aggregator | undefined {
  return aggregators[index]?.applies?.() === false ? undefined : aggregators[index];
}
