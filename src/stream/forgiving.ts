// A table must not bring down the server that logs it, whatever the day's rows hold.
import {
  attempt,
  CallbackFaults,
  checkAttribute,
  printable,
  withForgivenKeyedRows,
} from "../columns/failed_values.ts";
import { ForgivingSchema } from "../columns/forgiving_schema.ts";
import type { SummarySettings } from "../totals/summaries.ts";
import type { Settings } from "./prepare.ts";

/** Gives the rows of any source, and lets a function among those give an object of rows. */
export function forgivenSource(source: unknown): unknown {
  if (typeof source !== "function") return withForgivenKeyedRows(source);
  return () => {
    const rows = source();
    return rows instanceof Promise ? rows.then(withForgivenKeyedRows) : withForgivenKeyedRows(rows);
  };
}

/**
 * Changes the settings so that no row and no callback can end the table. A callback's failure stands
 * in its cell, or below the table if it has none.
 */
export function forgivingSettings(given: Settings, source: unknown): Settings {
  const faults = new CallbackFaults();
  const { paint, rowRules, sort, groupBy, summary } = given;
  const settings: Settings = {
    ...given,
    paint: paint && faults.noting("paint", paint, checkAttribute),
    rowRules: typeof rowRules === "function" ? faults.noting("rowRules", rowRules) : rowRules,
    sort: sort.map((key) => {
      const compare = key.compare && faults.noting("compare", key.compare);
      return { ...key, compare: compare && ((a, b) => compare(a, b) ?? 0) };
    }),
    groupBy: groupBy.map(({ subtotal, ...key }) => (
      { ...key, subtotal: typeof subtotal === "function" ? showing(subtotal) : subtotal }
    )),
    summary: summary.map(forgivingSummary),
  };
  return { ...settings, schema: new ForgivingSchema(settings, source, faults) };
}

function forgivingSummary(summary: SummarySettings): SummarySettings {
  if (typeof summary.values === "string") return summary;
  const values = new Map(summary.values);
  for (const [key, value] of values) {
    if (typeof value === "function") values.set(key, showing(value));
  }
  return { ...summary, values };
}

/** Wraps a callback whose result is shown, so that its failure is shown instead. */
function showing<Given>(call: (given: Given) => unknown): (given: Given) => unknown {
  return (given) => attempt(() => printable(call(given)));
}
