import type { TableColumn } from "../columns/column.ts";
import type { HeaderOptions } from "../columns/headings.ts";
import type { BorderWidths } from "../styles/compile.ts";
import type { Overflow } from "../text/breaks.ts";
import { widenEvenly, type WidthNeed } from "./fit.ts";
import type { ColumnMeasure } from "./measure.ts";
import type { TableMeasure } from "./table_measure.ts";

/**
 * How a table is arranged, and what happens if it is too wide.
 *
 * `table` leaves out the columns that do not fit. `records` has one field a line. `auto` is a table
 * if that fits, and records otherwise. `bands` is a table if that fits, and otherwise several
 * tables that each have some of the columns. `transposed` has a line for each field and a column
 * for each row.
 */
export type LayoutMode = "auto" | "table" | "records" | "bands" | "transposed";

export const LAYOUT_MODES: readonly LayoutMode[] = [
  "auto",
  "table",
  "records",
  "bands",
  "transposed",
];

const SIZES = ["minimum", "floor", "natural"] as const;

/** What the layout needs to know about an output: its width, its borders and its column limits. */
export interface LayoutSettings {
  readonly layout: LayoutMode;
  readonly header: HeaderOptions | false;
  /** The width left for text once the margin is taken. */
  readonly lineRoom: number;
  readonly frameWidths: BorderWidths;
  /** Whether the table is widened to fill `lineRoom`. */
  readonly expand: boolean;
  readonly overflow: Overflow;
  /** Whether text is narrowed, and its words broken, before the grid is given up. */
  readonly keepsGrid: boolean;
  /** Other columns are left out before the first column of text is made narrower than this. */
  readonly firstTextWidth?: number;
  /** Whether a cell may be wider than its column, as in a document. */
  readonly allowsOverhang?: boolean;
  /** What fills the room beside a bar. Default: spaces. */
  readonly barBlank?: string;
  /** Takes the place of `barBlank`, and also shows a bar whose scale has no length. */
  readonly barTrack?: string;
  /**
   * The most that a column may take. Without a column, it is the limit for other text, such as the
   * headings of records.
   */
  limitOf(column?: TableColumn): number;
  /** The width that a column takes even if its cells need less. */
  leastOf(column?: TableColumn): number | undefined;
  /** The least widths of the headings and of the values in the records layout. */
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
    withBarRoom(valueNeed(measure, settings), measure),
  ]);
  const floor = Math.min(need.floor, Math.max(need.minimum, measure.column.maxFloor ?? Infinity));
  return atLeast({ ...need, floor }, settings.leastOf(measure.column));
}

/**
 * Gives what each of these columns needs in a grid. A title or a cell that spans several columns
 * widens them evenly if together they are too narrow for it. Shorter spans are handled first, since
 * the room that they add may be enough for the longer ones.
 */
export function gridNeeds(
  table: TableMeasure,
  columns: readonly number[],
  settings: LayoutSettings,
  own = columns.map((index) => columnNeed(table.at(index), settings)),
): WidthNeed[] {
  if (table.spans.size === 0) return own;
  const needs = own.map((need) => ({ ...need }));
  const narrowFirst = [...table.spans.values()].sort((a, b) => a.end - a.start - (b.end - b.start));
  for (const { start, end, texts } of narrowFirst) {
    const covered = needs.filter((_, at) => columns[at] >= start && columns[at] < end);
    const borders = settings.frameWidths[1] * (covered.length - 1);
    const wanted = texts.need(settings.limitOf());
    for (const size of covered.length > 0 ? SIZES : []) {
      const limits = covered.map(({ cap }) => size === "minimum" ? Infinity : cap);
      const widths = widenEvenly(covered.map((need) => need[size]), limits, wanted[size] - borders);
      covered.forEach((need, at) => {
        for (const larger of SIZES.slice(SIZES.indexOf(size))) {
          need[larger] = Math.max(need[larger], widths[at]);
        }
        need.cap = Math.max(need.cap, widths[at]);
      });
    }
  }
  return needs;
}

/** What the values of a column need in the records layout. */
export function fieldNeed(measure: ColumnMeasure, settings: LayoutSettings): WidthNeed {
  const { column, values } = measure;
  if (measure.bar) return withBarRoom(valueNeed(measure, settings), measure);
  return values.need(settings.limitOf(column), 0, cutsLines(column, settings));
}

/** What the values of a column need in a grid, where their decimal marks line up. */
export function valueNeed(measure: ColumnMeasure, settings: LayoutSettings): WidthNeed {
  const { column, values, alignedWidth } = measure;
  return values.need(settings.limitOf(column), alignedWidth, cutsLines(column, settings));
}

/** Whether a column's lines must not wrap, but may be cut once the other columns have given way. */
export function cutsLines({ wrap, overflow }: TableColumn, settings: LayoutSettings): boolean {
  return wrap === false && (overflow ?? settings.overflow) !== "wrap";
}

/** The width of a column's bar and of the space before it. */
export function barRoom({ bar }: ColumnMeasure): number {
  return bar ? 1 + bar.width : 0;
}

/**
 * Adds a bar's room to the natural width but not to the floor, so bars narrow before words break.
 */
function withBarRoom(need: WidthNeed, measure: ColumnMeasure): WidthNeed {
  const { width, maxWidth } = measure.column;
  if (!measure.bar) return need;
  const cap = (width ?? maxWidth) === undefined ? need.cap + barRoom(measure) : need.cap;
  return { ...need, natural: Math.min(cap, need.natural + barRoom(measure)), cap };
}

/** What the records layout needs for its headings, if it has any, and for its values. */
export function recordNeeds(table: TableMeasure, settings: LayoutSettings): WidthNeed[] {
  const { recordLabels } = table;
  const measures = table.shown.map((index) => table.at(index));
  const labels = [recordLabels, ...measures.map(({ label }) => label)];
  const needs = [
    widest(labels.map((label) => label.need(settings.limitOf()))),
    widest([
      ...measures.map((measure) => fieldNeed(measure, settings)),
      ...[...table.nameColumns.keys()].map((at) => table.at(at).names.need(settings.limitOf())),
      ...[...table.spans.values()].flatMap(({ texts, isTitle }) =>
        isTitle ? [] : texts.need(settings.limitOf())
      ),
    ]),
  ].map((need, index) => atLeast(need, settings.recordWidths?.[index]));
  return settings.header ? needs : needs.slice(1);
}

export function atLeast(need: WidthNeed, width: number | undefined): WidthNeed {
  if (width === undefined) return need;
  return widest([need, { natural: width, floor: width, minimum: 0, cap: width }]);
}

/** Combines needs into one that meets them all. */
export function widest(needs: readonly WidthNeed[]): WidthNeed {
  return needs.reduce((a, b) => ({
    natural: Math.max(a.natural, b.natural),
    floor: Math.max(a.floor, b.floor),
    minimum: Math.max(a.minimum, b.minimum),
    cap: Math.max(a.cap, b.cap),
  }));
}
