import { ROW_NUMBERS } from "../cells/row_look.ts";
import type { Align } from "../columns/column.ts";
import { fit, MIN_TEXT_WIDTH, sum, widenEvenly, type WidthNeed } from "./fit.ts";
import type { ColumnMeasure } from "./measure.ts";
import {
  cellRoom,
  columnNeed,
  cutsLines,
  gridNeeds,
  type LayoutSettings,
  recordNeeds,
  valueNeed,
} from "./needs.ts";
import type { TableMeasure } from "./table_measure.ts";

/** The most that `expand` will fill. A few lines of this width still fit in a small heap. */
const MAX_FILLED_WIDTH = 10_000_000;

/** Under `keepGrid`, long words are broken before a bar gets shorter than this. */
export const SHORT_BAR_WIDTH = 5;
/** Text is narrowed to make room for bars only down to this width. The bars then give way. */
export const SHORT_WORD_WIDTH = 12;

/** How a section of a table is laid out. */
export interface Layout {
  /** `stacked` is for a width with no room for a frame: each heading is drawn above its value. */
  readonly kind: "grid" | "records" | "stacked";
  /**
   * The indices of the columns that a grid shows. A stacked layout lists its columns only if it
   * leaves some out.
   */
  readonly columns: readonly number[];
  /**
   * In a grid, the width of each column. In records, the widths of the headings and of the values.
   */
  readonly widths: readonly number[];
  /** The alignment of each column of a grid. */
  readonly aligns: readonly Align[];
  /** For each column of a grid, whether it cuts text, unless it has an `overflow` of its own. */
  readonly cuts?: readonly boolean[];
  /** How many columns are left out. */
  readonly omitted: number;
  /**
   * The scale of each column's bars, by the column's index. It is absent if no column has a bar.
   */
  readonly bars?: readonly (BarScale | undefined)[];
}

/** The scale of a column's bars: the numbers at its two ends, and the widths of bar and value. */
export interface BarScale {
  readonly low: number;
  readonly high: number;
  readonly width: number;
  readonly valueWidth: number;
  /** What fills the room beside a bar. */
  readonly blank: string;
  /** What fills the room of a bar while all the numbers are zero. */
  readonly empty: string;
  /** How often a value that came after drawing started has made the scale grow. */
  readonly growths: number;
  /** The reading's count of reversals when the scale was set. A new reversal discards the scale. */
  readonly reversals: number;
}

export function gridOf(
  table: TableMeasure,
  columns: readonly number[],
  widths: readonly number[],
  omitted = 0,
): Layout {
  const aligns = columns.map((index) => table.at(index).align);
  return { kind: "grid", columns, widths, aligns, omitted };
}

export function recordsOf(widths: readonly number[]): Layout {
  return { kind: "records", columns: [], widths, aligns: [], omitted: 0 };
}

/** The best layout of one section for what has been measured. There must be at least one column. */
export function planLayout(table: TableMeasure, settings: LayoutSettings): Layout {
  if (settings.layout === "records") return planRecords(table, settings);
  const all = table.shown;
  const needsOf = (columns: readonly number[]): WidthNeed[] =>
    gridNeeds(table, columns, settings, ownNeeds(table, columns, settings));
  const widths = fitGrid(needsOf(all), all.map((index) => table.at(index)), settings);
  if (widths) return gridOf(table, all, widths);
  if (settings.layout !== "table") return planRecords(table, settings);

  const ranked = byPriority(table);
  for (let count = countFitting(table, ranked, settings); count > 0; count--) {
    const columns = ranked.slice(0, count).sort((a, b) => a - b);
    const squeezed = squeeze(needsOf(columns), settings);
    if (squeezed) return gridOf(table, columns, squeezed, all.length - count);
  }
  return stacked([ranked[0]], all.length - 1);
}

/**
 * Gives the widths of a grid of all these columns, if they fit. Text gives way in three steps: it
 * wraps at its words, then lines that are meant to be cut are cut, and then, to keep the grid,
 * words are broken.
 */
function fitGrid(
  needs: readonly WidthNeed[],
  measures: readonly ColumnMeasure[],
  settings: LayoutSettings,
): number[] | undefined {
  const room = cellRoom(needs.length, settings);
  const [floors, naturals] = [needs.map(({ floor }) => floor), needs.map(({ natural }) => natural)];
  const barless = measures.map(({ bar }, at) => bar ? floors[at] : naturals[at]);
  const leasts = needs.map(({ minimum }, at) =>
    Math.max(minimum, Math.min(barless[at], MIN_TEXT_WIDTH))
  );
  const withLinesCut = measures.map(({ column, label }, at) =>
    column.ellipsis || cutsLines(column, settings)
      ? Math.max(leasts[at], label.need(floors[at]).floor)
      : floors[at]
  );
  const widths = fit(floors, naturals, room) ?? fit(withLinesCut, floors, room);
  if (!settings.keepsGrid) return widths;
  // A figure keeps its unit, since `127m` above `s` reads as minutes.
  const withUnits = measures.map((measure, at) =>
    measure.holdsQuantities ? Math.max(leasts[at], valueNeed(measure, settings).floor) : leasts[at]
  );
  const withBars = measures.some(({ bar }) => bar)
    ? fitWithShortBars(needs, withUnits, measures, settings)
    : undefined;
  return withBars ?? widths ?? fit(withUnits, barless, room);
}

/** Breaks long words, such as paths, before the bars are given up. */
function fitWithShortBars(
  needs: readonly WidthNeed[],
  leasts: readonly number[],
  measures: readonly ColumnMeasure[],
  settings: LayoutSettings,
): number[] | undefined {
  const room = cellRoom(needs.length, settings);
  const floors = needs.map(({ floor, natural }, at) => {
    const withBar = valueNeed(measures[at], settings).natural + 1 + SHORT_BAR_WIDTH;
    return measures[at].bar ? Math.max(floor, Math.min(natural, withBar)) : floor;
  });
  const narrowed = floors.map((floor, at) =>
    measures[at].bar ? floor : Math.max(leasts[at], Math.min(floor, SHORT_WORD_WIDTH))
  );
  return fit(floors, needs.map(({ natural }) => natural), room) ?? fit(narrowed, floors, room);
}

/** What each column needs by itself. The first column of text may have a higher floor. */
function ownNeeds(
  table: TableMeasure,
  columns: readonly number[],
  settings: LayoutSettings,
): WidthNeed[] {
  const { firstTextWidth = 0 } = settings;
  const firstText = firstTextWidth && table.shown.find((index) => table.at(index).holdsText);
  return columns.map((index) => {
    const need = columnNeed(table.at(index), settings);
    const wanted = index === firstText ? Math.min(need.natural, firstTextWidth) : 0;
    return wanted > need.floor ? { ...need, floor: wanted } : need;
  });
}

function planRecords(table: TableMeasure, settings: LayoutSettings): Layout {
  const widths = squeeze(recordNeeds(table, settings), settings);
  return widths ? recordsOf(widths) : stacked([], 0);
}

/** Gives widths that fit, if need be by breaking words, or nothing if even that is not enough. */
export function squeeze(
  needs: readonly WidthNeed[],
  settings: LayoutSettings,
): number[] | undefined {
  return fitNeeds(needs, "floor", settings) ?? fitNeeds(needs, "minimum", settings);
}

/** Under `expand`, shares out the spare room among the columns whose width was not set. */
export function expanded(layout: Layout, table: TableMeasure, settings: LayoutSettings): Layout {
  const { kind, columns, widths } = layout;
  if (!settings.expand || settings.lineRoom === Infinity) return layout;
  const limits = widths.map((width, at) => {
    if (kind === "records") return at === widths.length - 1 ? Infinity : width;
    const { column } = table.at(columns[at]);
    return columns[at] === ROW_NUMBERS ? width : column.width ?? column.maxWidth ?? Infinity;
  });
  if (limits.includes(Infinity) && settings.lineRoom > MAX_FILLED_WIDTH) {
    throw new RangeError(
      `Cannot expand to a width of ${settings.lineRoom}: the limit is 10,000,000; give a smaller width`,
    );
  }
  return { ...layout, widths: widenEvenly(widths, limits, cellRoom(widths.length, settings)) };
}

/** Whether a reader needs the column to tell which group a row or a total belongs to. */
export function identifiesGroup(
  table: TableMeasure,
  index: number,
  showsAllNames = false,
): boolean {
  const isNameShown = table.nameColumns.get(index);
  return table.at(index).column.groupLevel !== undefined ||
    (isNameShown !== undefined && (isNameShown || showsAllNames));
}

/**
 * The indices of the columns, most important first. Those at the end are the first to be left out.
 */
export function byPriority(table: TableMeasure): number[] {
  const priorityAt = (index: number): number => table.at(index).column.priority ?? 0;
  const summaryAt = (index: number): number => Number(table.at(index).isSummarized);
  return table.shown.sort((a, b) =>
    Number(identifiesGroup(table, b)) - Number(identifiesGroup(table, a)) ||
    priorityAt(b) - priorityAt(a) ||
    summaryAt(b) - summaryAt(a) || a - b
  );
}

export function stacked(columns: readonly number[], omitted: number): Layout {
  return { kind: "stacked", columns, widths: [], aligns: [], omitted };
}

function fitNeeds(
  needs: readonly WidthNeed[],
  least: "floor" | "minimum",
  settings: LayoutSettings,
): number[] | undefined {
  const naturals = needs.map(({ natural }) => natural);
  return fit(needs.map((need) => need[least]), naturals, cellRoom(needs.length, settings));
}

/** How many of these columns fit at their floors; the first always counts. */
function countFitting(
  table: TableMeasure,
  columns: readonly number[],
  settings: LayoutSettings,
): number {
  let used = 0;
  const firstOut = ownNeeds(table, columns, settings).findIndex(({ floor }, index) =>
    (used += floor) > cellRoom(index + 1, settings)
  );
  return firstOut < 0 ? columns.length : Math.max(1, firstOut);
}

/**
 * Gives the widest padding, up to `asked`, that breaks no word. If the padding must shrink, one
 * that fits all columns into one grid is preferred. Gives 0 if every padding breaks words.
 */
export function paddingThatFits(
  table: TableMeasure,
  asked: number,
  roomWith: (padding: number) => LayoutSettings,
): number {
  const room = roomWith(asked);
  if (table.measures.length === 0 || keepsWords(table, room)) return asked;
  const paddings = Array.from({ length: Math.min(asked, room.lineRoom) }, (_, padding) => padding);
  const all = table.shown;
  const fitsWhole = (settings: LayoutSettings): boolean =>
    !["records", "transposed"].includes(room.layout) &&
    holdsFloors(gridNeeds(table, all, settings), settings);
  return paddings.findLast((padding) => fitsWhole(roomWith(padding))) ??
    paddings.findLast((padding) => keepsWords(table, roomWith(padding))) ?? 0;
}

function keepsWords(table: TableMeasure, settings: LayoutSettings): boolean {
  const { kind, columns } = planLayout(table, settings);
  const isGrid = kind === "grid" && settings.layout !== "transposed";
  return holdsFloors(
    isGrid ? gridNeeds(table, columns, settings) : recordNeeds(table, settings),
    settings,
  );
}

function holdsFloors(needs: readonly WidthNeed[], settings: LayoutSettings): boolean {
  return sum(needs.map(({ floor }) => floor)) <= cellRoom(needs.length, settings);
}
