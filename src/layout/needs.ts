import type { CompiledStyle } from "../styles/compile.ts";
import type { Need } from "./fit.ts";
import type { ColumnMeasure } from "./measure.ts";
import type { Survey } from "./survey.ts";

/** `table` never switches to records, `records` always does, `auto` does if the table is too wide. */
export type LayoutMode = "auto" | "table" | "records";

export const LAYOUT_MODES: readonly LayoutMode[] = ["auto", "table", "records"];

export interface LayoutSettings {
  /** The most that a line may take, the left margin included. */
  readonly width: number;
  readonly maxColumnWidth: number | undefined;
  readonly layout: LayoutMode;
  readonly header: object | false;
  readonly margins: { readonly left: number };
  readonly style: CompiledStyle;
}

const DEFAULT_MAX_COLUMN_WIDTH = 99;
/** Room for an alignment row's `:-:`. */
const MIN_MARKDOWN_WIDTH = 3;
/** A wider Markdown cell juts out, rather than having every other row padded to it. */
const MAX_MARKDOWN_WIDTH = 1000;

/** The headings of the records layout in Markdown, where a table must have some. */
export const MARKDOWN_RECORD_HEADINGS: readonly string[] = ["Field", "Value"];

/** The width left for text once the margin is taken. */
export function lineRoom({ width, margins, style }: LayoutSettings): number {
  return style.isMarkdown ? Infinity : Math.max(1, width - margins.left);
}

/** The width left for cells once the margin and the borders are taken. */
export function cellRoom(columnCount: number, settings: LayoutSettings): number {
  const [left, inner, right] = settings.style.frameWidths;
  return lineRoom(settings) - left - inner * (columnCount - 1) - right;
}

/** What a column needs for its heading and its values, one above the other. */
export function columnNeed(measure: ColumnMeasure, settings: LayoutSettings): Need {
  const limit = limitOf(measure, settings);
  const need = widest([
    measure.label.need(limit),
    measure.values.need(limit, measure.alignedWidth),
  ]);
  const least = settings.style.isMarkdown ? MIN_MARKDOWN_WIDTH : measure.column.width;
  return least === undefined ? need : atLeast(need, least);
}

/** What the values of a column need in the records layout. */
export function fieldNeed(measure: ColumnMeasure, settings: LayoutSettings): Need {
  return measure.values.need(limitOf(measure, settings));
}

/** What the records layout needs for its headings, if it has any, and for its values. */
export function recordNeeds(survey: Survey, settings: LayoutSettings): Need[] {
  const { measures, footerLabels } = survey;
  const labels = [footerLabels, ...measures.map(({ label }) => label)];
  const needs = [
    widest(labels.map((label) => label.need(limitOf(undefined, settings)))),
    widest(measures.map((measure) => fieldNeed(measure, settings))),
  ].map((need, index) =>
    settings.style.isMarkdown ? atLeast(need, MARKDOWN_RECORD_HEADINGS[index].length) : need
  );
  return settings.header ? needs : needs.slice(1);
}

function limitOf(measure: ColumnMeasure | undefined, settings: LayoutSettings): number {
  if (settings.style.isMarkdown) return MAX_MARKDOWN_WIDTH;
  return measure?.column.width ?? measure?.column.maxWidth ?? settings.maxColumnWidth ??
    DEFAULT_MAX_COLUMN_WIDTH;
}

function atLeast(need: Need, width: number): Need {
  return widest([need, { natural: width, floor: width, minimum: 0, cap: width }]);
}

function widest(needs: readonly Need[]): Need {
  return needs.reduce((a, b) => ({
    natural: Math.max(a.natural, b.natural),
    floor: Math.max(a.floor, b.floor),
    minimum: Math.max(a.minimum, b.minimum),
    cap: Math.max(a.cap, b.cap),
  }));
}
