import type { Align } from "../data/columns.ts";
import { fit, type WidthNeed } from "./fit.ts";
import { cellRoom, columnNeed, type LayoutSettings, recordNeeds } from "./needs.ts";
import type { TableMeasure } from "./table_measure.ts";

/** How a section of a table is laid out. */
export interface Layout {
  /** `stacked` is for widths that leave no room for a frame: headings and values take turns. */
  readonly kind: "grid" | "records" | "stacked";
  /** Of the columns in a grid; of the headings and the values in records. */
  readonly widths: readonly number[];
  /** Of the columns in a grid. */
  readonly aligns: readonly Align[];
  /** How many columns are left out on the right. */
  readonly omitted: number;
}

/** The best layout for what has been measured. There must be at least one column. */
export function planLayout(table: TableMeasure, settings: LayoutSettings): Layout {
  if (settings.layout === "records") return planRecords(table, settings);
  const needs = table.measures.map((measure) => columnNeed(measure, settings));
  const grid = (widths: readonly number[]): Layout => ({
    kind: "grid",
    widths,
    aligns: widths.map((_, index) => table.measures[index].align),
    omitted: needs.length - widths.length,
  });

  const widths = fitNeeds(needs, "floor", settings);
  if (widths) return grid(widths);
  if (settings.layout === "auto") return planRecords(table, settings);

  const fewer = needs.slice(0, countFitting(needs, settings));
  const squeezed = fitNeeds(fewer, "floor", settings) ?? fitNeeds(fewer, "minimum", settings);
  return squeezed ? grid(squeezed) : stacked(needs.length - 1);
}

function planRecords(table: TableMeasure, settings: LayoutSettings): Layout {
  const needs = recordNeeds(table, settings);
  const widths = fitNeeds(needs, "floor", settings) ?? fitNeeds(needs, "minimum", settings);
  return widths ? { kind: "records", widths, aligns: [], omitted: 0 } : stacked(0);
}

function stacked(omitted: number): Layout {
  return { kind: "stacked", widths: [], aligns: [], omitted };
}

function fitNeeds(
  needs: readonly WidthNeed[],
  least: "floor" | "minimum",
  settings: LayoutSettings,
): number[] | undefined {
  const naturals = needs.map(({ natural }) => natural);
  return fit(needs.map((need) => need[least]), naturals, cellRoom(needs.length, settings));
}

/** How many columns from the left fit at their floors; the first always counts. */
function countFitting(needs: readonly WidthNeed[], settings: LayoutSettings): number {
  let used = 0;
  const firstOut = needs.findIndex(({ floor }, index) =>
    (used += floor) > cellRoom(index + 1, settings)
  );
  return Math.max(1, firstOut);
}
