import { fit, type WidthNeed } from "./fit.ts";
import { cellRoom, columnNeed, type LayoutSettings, recordNeeds } from "./needs.ts";
import { type Layout, planLayout } from "./plan.ts";
import type { TableMeasure } from "./table_measure.ts";

/**
 * The layout for a table that is already being drawn, after a row brought a new key or a wider
 * value. Columns do not shrink, unless a new column or a number has no room otherwise.
 */
export function growLayout(current: Layout, table: TableMeasure, settings: LayoutSettings): Layout {
  const { kind, widths } = current;
  const omitted = kind === "records" ? 0 : table.measures.length - widths.length;
  if (kind === "stacked" || hasNewColumns(current, table)) return replan(current, table, settings);

  const needs = kind === "records"
    ? recordNeeds(table, settings)
    : widths.map((_, index) => columnNeed(table.measures[index], settings));
  const room = cellRoom(widths.length, settings);
  const floors = needs.map(({ minimum }, index) => Math.max(minimum, widths[index]));
  const needed = fit(floors, needs.map(({ natural }) => natural), room);
  if (!needed) return replan(current, table, settings);

  const wishes = needed.map((width, index) =>
    width > widths[index] ? withSlack(width, needs[index]) : width
  );
  const grown = { ...current, widths: fit(needed, wishes, room)!, omitted };
  if (isSameFrame(current, grown)) return grown;
  return { ...grown, aligns: current.aligns.map((_, index) => table.measures[index].align) };
}

/** Whether a grid that showed every column no longer does. */
export function hasNewColumns({ kind, widths, omitted }: Layout, table: TableMeasure): boolean {
  return kind === "grid" && omitted === 0 && table.measures.length > widths.length;
}

/** Whether rows drawn in the two layouts line up, so that no new section is needed. */
export function isSameFrame(a: Layout, b: Layout): boolean {
  return a.kind === b.kind && a.widths.length === b.widths.length &&
    a.widths.every((width, index) => width === b.widths[index]);
}

/** Growth by a share keeps the sections few, however steadily the values widen. */
function withSlack(width: number, { cap }: WidthNeed): number {
  return Math.min(cap, width + Math.max(2, Math.ceil(width / 4)));
}

/** A fresh plan, in which columns keep the width they had as far as there is room. */
export function replan(current: Layout, table: TableMeasure, settings: LayoutSettings): Layout {
  const planned = planLayout(table, settings);
  if (planned.kind !== current.kind || planned.kind === "stacked") return planned;
  const { widths } = planned;
  const wishes = widths.map((_, index) => current.widths[index] ?? 0);
  return { ...planned, widths: fit(widths, wishes, cellRoom(widths.length, settings))! };
}
