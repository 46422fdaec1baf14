// The rows that the `summary` option adds. Each is a set of footers, one for each column.
import type { Column } from "../columns/column.ts";
import type { RowStore } from "../columns/row_store.ts";
import { ownRowOf } from "../columns/rows.ts";
import type { Caveat } from "../values/caveat.ts";
import { type Aggregate, createFooter, type Footer, Totals } from "./footers.ts";

export type RowsFunction = (rows: unknown[]) => unknown;

/** One row of `summary`, once checked. */
export interface SummarySettings {
  readonly label: string;
  /** An aggregate by itself, such as `"sum"`, applies to every column of numbers or quantities. */
  readonly values: Aggregate | ReadonlyMap<string, Aggregate | RowsFunction>;
  readonly align?: "left" | "center" | "right";
  readonly paint?: unknown;
  readonly perGroup?: boolean;
}

/** Follows some rows to give the figures of the summary rows. */
export class Summaries {
  readonly all: readonly { readonly settings: SummarySettings; readonly totals: Totals }[];
  readonly #store: RowStore;
  /** The rows are held only if a function will ask for them. */
  readonly #held: unknown[] | undefined;

  constructor(columns: readonly Column[], summary: readonly SummarySettings[], store: RowStore) {
    this.#store = store;
    this.#held = summary.some(hasFunction) ? [] : undefined;
    this.all = summary.map((settings) => ({
      settings,
      totals: new Totals(columns, (column) => {
        // The first column holds the row's label, so it gets no figure even if it is numeric.
        return column === columns[0] ? undefined : this.#footerOf(settings, column);
      }),
    }));
  }

  add(values: readonly unknown[], row: unknown, number: number): void {
    for (const { totals } of this.all) totals.add(values, row, number);
    this.#held?.push(this.#store.pack(ownRowOf(row)));
  }

  caveatsAt(index: number): Caveat[] {
    return this.all.flatMap(({ totals }) =>
      totals.hasFigureAt(index) ? totals.caveatsAt(index) : []
    );
  }

  #footerOf({ values }: SummarySettings, column: Column): Footer | undefined {
    if (column.countsRows || column.holdsOnlyNames) return undefined;
    if (typeof values === "string") return footerIfNumeric(values, column);
    const value = valueFor(values, column);
    if (typeof value !== "function") return value && createFooter(column, value);
    const result = (): unknown =>
      formattedResult(value(this.#held!.map((row) => this.#store.unpack(row))), column);
    return { add() {}, result, caveats: () => [] };
  }
}

/** Looks up a column in a summary row's values, by its key or else by its heading. */
export function valueFor<Value>(
  values: ReadonlyMap<string, Value>,
  column: Column,
): Value | undefined {
  return values.get(column.name) ?? values.get(column.heading);
}

function hasFunction({ values }: SummarySettings): boolean {
  return typeof values !== "string" &&
    [...values.values()].some((value) => typeof value === "function");
}

/** A footer that is shown only if the column turns out to hold numbers or quantities. */
function footerIfNumeric(aggregate: Aggregate, column: Column): Footer | undefined {
  if (column.groupLevel !== undefined) return undefined;
  const footer = createFooter(column, aggregate)!;
  return {
    add(value, row) {
      column.reading.read(value);
      footer.add(value, row);
    },
    result: () => footer.result(),
    caveats: () => footer.caveats(),
    applies: () => column.reading.holdsFigures,
  };
}

/**
 * Applies the column's format to a number that a summary's function gave. That number belongs to no
 * row, so a `format` that takes the row as a parameter cannot be used.
 */
function formattedResult(result: unknown, column: Column): unknown {
  if (typeof result !== "number" && typeof result !== "bigint") return result;
  const { format, numberWriter } = column;
  if (format) return format.length < 2 ? format(result, undefined) : result;
  return Number.isFinite(Number(result)) ? numberWriter?.(String(result)) ?? result : result;
}
