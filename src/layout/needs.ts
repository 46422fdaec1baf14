import type { Column } from "../data/columns.ts";
import type { BorderWidths } from "../styles/compile.ts";
import type { WidthNeed } from "./fit.ts";
import type { ColumnMeasure } from "./measure.ts";
import type { TableMeasure } from "./table_measure.ts";

/** `table` never switches to records, `records` always does, `auto` does if the table is too wide. */
export type LayoutMode = "auto" | "table" | "records";

export const LAYOUT_MODES: readonly LayoutMode[] = ["auto", "table", "records"];

/** The room that an output has. */
export interface LayoutSettings {
  readonly layout: LayoutMode;
  readonly header: object | false;
  /** The width left for text once the margin is taken. */
  readonly lineRoom: number;
  readonly frameWidths: BorderWidths;
  /** The cap on a column, or on the headings of records. */
  limitOf(column?: Column): number;
  /** The width that a column takes even if its cells need less. */
  leastOf(column: Column): number | undefined;
  /** The same for the headings and the values of records. */
  readonly recordWidths?: readonly number[];
}

/** The width left for cells once the margin and the borders are taken. */
export function cellRoom(columnCount: number, { lineRoom, frameWidths }: LayoutSettings): number {
  const [left, inner, right] = frameWidths;
  return lineRoom - left - inner * (columnCount - 1) - right;
}

/** What a column needs for its heading and its values, one above the other. */
export function columnNeed(measure: ColumnMeasure, settings: LayoutSettings): WidthNeed {
  const limit = settings.limitOf(measure.column);
  const need = widest([
    measure.label.need(limit),
    measure.values.need(limit, measure.alignedWidth),
  ]);
  return atLeast(need, settings.leastOf(measure.column));
}

/** What the values of a column need in the records layout. */
export function fieldNeed(measure: ColumnMeasure, settings: LayoutSettings): WidthNeed {
  return measure.values.need(settings.limitOf(measure.column));
}

/** What the records layout needs for its headings, if it has any, and for its values. */
export function recordNeeds(table: TableMeasure, settings: LayoutSettings): WidthNeed[] {
  const { measures, footerLabels } = table;
  const labels = [footerLabels, ...measures.map(({ label }) => label)];
  const needs = [
    widest(labels.map((label) => label.need(settings.limitOf()))),
    widest(measures.map((measure) => fieldNeed(measure, settings))),
  ].map((need, index) => atLeast(need, settings.recordWidths?.[index]));
  return settings.header ? needs : needs.slice(1);
}

function atLeast(need: WidthNeed, width: number | undefined): WidthNeed {
  if (width === undefined) return need;
  return widest([need, { natural: width, floor: width, minimum: 0, cap: width }]);
}

function widest(needs: readonly WidthNeed[]): WidthNeed {
  return needs.reduce((a, b) => ({
    natural: Math.max(a.natural, b.natural),
    floor: Math.max(a.floor, b.floor),
    minimum: Math.max(a.minimum, b.minimum),
    cap: Math.max(a.cap, b.cap),
  }));
}
