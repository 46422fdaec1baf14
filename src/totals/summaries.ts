// The rows that the `summary` option adds, and the figure that each of them has in a column.
import type { TableColumn } from "../columns/column.ts";
import { placesOf, roundedResult } from "../values/number/rounding.ts";
import { type Aggregate, type Aggregator, aggregatorOf, formatForTotals } from "./footers.ts";

export type RowsFunction = (rows: unknown[]) => unknown;

/** One row of `summary`, once checked. */
export interface SummarySettings {
  readonly label: string;
  /** An aggregate by itself, such as `"sum"`, applies to every column of numbers or quantities. */
  readonly values: Aggregate | ReadonlyMap<string, Aggregate | RowsFunction>;
  readonly align?: "left" | "center" | "right";
  readonly paint?: unknown;
  /** Whether it also stands below each group. If it is not set, the groups' `subtotal` decides. */
  readonly perGroup?: boolean;
}

/** Gives a summary row's aggregator for a column. `rows` gives the rows that it covers. */
export function summaryAggregatorOf(
  { values }: SummarySettings,
  column: TableColumn,
  rows: () => unknown[],
): Aggregator | undefined {
  if (column.countsRows || column.holdsOnlyNames) return undefined;
  if (typeof values === "string") return aggregatorIfNumeric(values, column);
  const value = valueFor(values, column);
  if (typeof value !== "function") return aggregatorOf(column, value);
  return functionAggregator(() => value(rows()), column);
}

/** Looks up a column in a summary row's values, by its key or else by its heading. */
export function valueFor<Value>(
  values: ReadonlyMap<string, Value>,
  column: TableColumn,
): Value | undefined {
  return values.get(column.name) ?? values.get(column.heading);
}

/** The keys and headings that some rows of a summary name, each once. */
export function namesIn(summary: readonly SummarySettings[]): string[] {
  const names = summary.flatMap(({ values }) =>
    typeof values === "string" ? [] : [...values.keys()]
  );
  return [...new Set(names)];
}

export function hasFunction({ values }: SummarySettings): boolean {
  return typeof values !== "string" &&
    [...values.values()].some((value) => typeof value === "function");
}

/** A figure that is shown only if the column turns out to hold numbers or quantities. */
function aggregatorIfNumeric(aggregate: Aggregate, column: TableColumn): Aggregator | undefined {
  if (column.groupLevel !== undefined) return undefined;
  const aggregator = aggregatorOf(column, aggregate, false)!;
  return {
    add(value, row) {
      column.reading.read(value);
      aggregator.add(value, row);
    },
    result: () => aggregator.result(),
    caveats: () => aggregator.caveats(),
    applies: () => column.reading.holdsFigures,
  };
}

/** The figure that a summary's function gives. A number is formatted or rounded as a mean is. */
function functionAggregator(call: () => unknown, column: TableColumn): Aggregator {
  const { numberWriter, reading: { roundsTotals } } = column;
  const format = formatForTotals(column);
  let places = 0;
  return {
    add(value) {
      if (!roundsTotals || (typeof value !== "number" && typeof value !== "string")) return;
      places = Math.max(places, placesOf(String(value)));
    },
    result() {
      const result = call();
      if (typeof result !== "number" && typeof result !== "bigint") return result;
      if (format) return format(result, undefined);
      const written = Number.isFinite(Number(result)) ? numberWriter?.(String(result)) : undefined;
      return written ??
        (roundsTotals && typeof result === "number" ? roundedResult(result, places) : result);
    },
    caveats: () => [],
  };
}
