import { ROW_NUMBERS } from "../cells/row_look.ts";
import { wordWidthOf } from "../text/breaks.ts";
import { plainOf, widthOf } from "../text/text.ts";
import { hasFigure } from "../totals/footers.ts";
import { fit, sum, type WidthNeed } from "./fit.ts";
import type { ColumnMeasure } from "./measure.ts";
import { cellRoom, columnNeed, gridNeeds, type LayoutSettings, widest } from "./needs.ts";
import { expanded, gridOf, identifiesGroup, type Layout } from "./plan.ts";
import type { TableMeasure } from "./table_measure.ts";

/**
 * How many rows form a block. A block is drawn once for each band, and then the next one starts.
 */
export const BAND_ROWS = 50;

/** The percentile that counts as a column's usual width. Wider values and words are rare. */
const USUAL_SHARE = 0.9;
/** A word up to this width never counts as rare, however narrow the rest of its column is. */
const ORDINARY_WORD_WIDTH = 12;
/** How many sampled rows are used to estimate the height of a band. */
const ESTIMATE_ROWS = 24;
/** What each band costs besides its text, in lines: its rules, and the trouble of reading it. */
const BAND_COST = 6;
/** A single grid is preferred unless it would be more than this many times as tall as the bands. */
const ONE_TABLE_BONUS = 1.3;
/** The key column is repeated only if this many of it would fit a line, so that data has room. */
const MIN_KEYS_PER_LINE = 3;
/** Only this much of a sampled text is searched for its widest word, to bound the time. */
const SAMPLED_TEXT_LENGTH = 200;
/** Wrapping at words leaves some of each line unused, so a text takes this many times its width. */
const WRAPPING_OVERHEAD = 1.15;

/** What a column needs if its rare values are ignored. Its `floor` may break a rare word. */
interface UsualNeed extends WidthNeed {
  /** The width at which the usual values do not wrap. */
  readonly typical: number;
  /** The column's ordinary floor, which keeps rare words whole too. */
  readonly wholeFloor: number;
  readonly headingWidth: number;
  readonly sampleWidths: readonly number[];
}

interface Band {
  readonly layout: Layout;
  readonly cost: number;
}

/**
 * Finds the columns in which these bands break more than rare words, and gives the lowest of their
 * floors. Gives nothing if there is no such column.
 */
export function brokenWordWidth(
  bands: readonly Layout[],
  table: TableMeasure,
  settings: LayoutSettings,
): number | undefined {
  const lacking = bands.flatMap(({ columns, widths }) => {
    const own = columns.map((index) => {
      const usual = usualNeedOf(table, index, settings);
      return bands.length > 1 ? widest([usual, namesNeed(table.at(index), settings)]) : usual;
    });
    return gridNeeds(table, columns, settings, own).map(({ floor }) => floor)
      .filter((floor, at) => widths[at] < floor);
  });
  return lacking.length > 0 ? lacking.reduce((a, b) => Math.min(a, b)) : undefined;
}

/** The columns that every band repeats, so that a reader can tell its rows and their groups. */
export interface RepeatedColumns {
  /** The column that identifies the rows, such as a name. It is repeated only if it is narrow. */
  readonly key: number | undefined;
  readonly hasNumbers: boolean;
}

/**
 * Lays out a table that is too wide. The result is one grid if breaking rare words is enough and
 * does not make it much taller, or else the split into bands that takes the fewest lines. A band is
 * a grid of some of the columns, beside the repeated ones:
 *
 *     │ Ship │ Port   │                the first band
 *     │ Tern │ Bergen │
 *
 *     │ Ship │ Tonnes │ Flag   │       the second, which repeats the key column
 *     │ Tern │   5120 │ Norway │
 *
 * Gives nothing if a column does not fit beside the repeated ones. Without `repeated`, the table is
 * never split.
 */
export function planBands(
  table: TableMeasure,
  settings: LayoutSettings,
  repeated: RepeatedColumns | undefined,
): Layout[] | undefined {
  const all = table.shown;
  const usuals = new Map([ROW_NUMBERS, ...all].map((at) => [at, usualNeedOf(table, at, settings)]));
  const bandOf = (columns: number[], least: "floor" | "minimum"): Band | undefined =>
    fitBand(table, columns, columns.map((index) => usuals.get(index)!), least, settings);
  const whole = bandOf(all, "floor");
  if (!repeated) return whole && [whole.layout];

  for (const [index, usual] of usuals) {
    usuals.set(index, withNames(usual, table.at(index), settings));
  }
  const isNarrow = repeated.key !== undefined &&
    usuals.get(repeated.key)!.natural <= settings.lineRoom / MIN_KEYS_PER_LINE;
  const key = isNarrow ? repeated.key : undefined;
  // The key column identifies the rows, so it is kept from wrapping and is as wide in every band.
  if (key !== undefined) usuals.set(key, { ...usuals.get(key)!, floor: usuals.get(key)!.natural });
  const hasNumbers = repeated.hasNumbers || !isNarrow || table.nameColumns.has(ROW_NUMBERS);
  const common = all.filter((index) => index === key || identifiesGroup(table, index, true));
  const rest = all.filter((index) => !common.includes(index));
  if (hasNumbers) common.unshift(ROW_NUMBERS);

  // `best[n]` is the cheapest split of the first `n` columns of `rest`. It holds only its last
  // band; the earlier ones are found through `best[start]`.
  const best: ({ band?: Band; start: number; cost: number } | undefined)[] = [{
    start: 0,
    cost: 0,
  }];
  for (let start = 0; start < rest.length && best[start]; start++) {
    for (let end = start + 1; end <= rest.length; end++) {
      const columns = [...common, ...rest.slice(start, end)];
      const band = bandOf(columns, "floor") ?? (end === start + 1 && bandOf(columns, "minimum"));
      if (!band) break;
      // Half a line is enough to choose among splits that are equally tall.
      const cost = best[start]!.cost + band.cost +
        (table.at(rest[end - 1]).column.goesWithNext ? 0.5 : 0);
      if (cost < (best[end]?.cost ?? Infinity)) best[end] = { band, start, cost };
    }
  }
  const split = rest.length > 0 ? best[rest.length] : undefined;
  if (whole && whole.cost <= ONE_TABLE_BONUS * (split?.cost ?? Infinity)) return [whole.layout];
  const layouts: Layout[] = [];
  for (let step = split; step?.band; step = best[step.start]) layouts.unshift(step.band.layout);
  return split && layouts;
}

/**
 * Widens a need to hold the names of totals. Bands always show those names, since in a split table
 * a rule no longer ties a total to its group.
 */
function withNames(usual: UsualNeed, measure: ColumnMeasure, settings: LayoutSettings): UsualNeed {
  const need = namesNeed(measure, settings);
  // A figure and its aggregate, as in `5120 (max)`, stay on one line.
  const floor = hasFigure(measure.column) ? need.natural : need.floor;
  return {
    ...usual,
    ...widest([usual, { ...need, floor }]),
    typical: Math.max(usual.typical, need.natural),
  };
}

function namesNeed({ names, column }: ColumnMeasure, settings: LayoutSettings): WidthNeed {
  return names.need(settings.limitOf(column));
}

function usualNeedOf(table: TableMeasure, index: number, settings: LayoutSettings): UsualNeed {
  const measure = table.at(index);
  const need = columnNeed(measure, settings);
  const texts = table.sample.map((cells) => cells.textAt(index) ?? "");
  const filled = texts.filter((text) => text !== "");
  const usual = (widths: number[]): number =>
    widths.sort((a, b) => a - b)[Math.floor(USUAL_SHARE * (widths.length - 1))] ?? Infinity;
  const word = Math.max(
    usual(filled.map((text) => wordWidthOf(plainOf(text).slice(0, SAMPLED_TEXT_LENGTH)))),
    ORDINARY_WORD_WIDTH,
    measure.label.need(need.cap).floor,
    measure.alignedWidth,
    need.minimum,
    settings.leastOf(measure.column) ?? 0,
  );
  return {
    ...need,
    floor: Math.min(need.floor, word),
    typical: Math.min(need.natural, usual(filled.map(widthOf))),
    wholeFloor: need.floor,
    headingWidth: measure.label.width,
    sampleWidths: texts.slice(0, ESTIMATE_ROWS).map(widthOf),
  };
}

function fitBand(
  table: TableMeasure,
  columns: readonly number[],
  usuals: UsualNeed[],
  least: "floor" | "minimum",
  settings: LayoutSettings,
): Band | undefined {
  const needs = gridNeeds(table, columns, settings, usuals);
  const room = cellRoom(columns.length, settings);
  const floors = needs.map((need) => need[least]);
  if (sum(floors) > room) return undefined;
  // Spare room goes to the usual values first, then to rare words, and last to all that is left.
  const widths = [
    usuals.map(({ typical }) => typical),
    usuals.map(({ wholeFloor }) => wholeFloor),
    needs.map(({ natural }) => natural),
  ].reduce((soFar, wishes) => fit(soFar, wishes, room)!, floors);

  const heightOf = (widthIn: (usual: UsualNeed) => number): number =>
    usuals.reduce((most, usual, at) => Math.max(most, lineCount(widthIn(usual), widths[at])), 1);
  const heights = usuals[0].sampleWidths
    .map((_, row) => heightOf(({ sampleWidths }) => sampleWidths[row]));
  const rowLines = Math.min(BAND_ROWS, table.rowCount) * sum(heights) / (heights.length || 1);
  // This small cost makes the most even split win among those that are equally tall.
  const unevenness = (1 - (room - sum(widths)) / settings.lineRoom) ** 2;
  return {
    layout: expanded(gridOf(table, columns, widths), table, settings),
    cost: BAND_COST + heightOf(({ headingWidth }) => headingWidth) + rowLines + unevenness,
  };
}

/** Estimates how many lines a text takes when it is wrapped to `width`. */
function lineCount(textWidth: number, width: number): number {
  return textWidth <= width ? 1 : Math.ceil(WRAPPING_OVERHEAD * textWidth / Math.max(1, width));
}
