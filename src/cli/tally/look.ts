// How the command shows a tally. What is only for a person to read is done only on a terminal.
import type { ColumnSettings } from "../../columns/column.ts";
import { prettyValue } from "../../options/pretty.ts";
import { canRedraw } from "../../stream/environment.ts";
import { NO_KEY } from "../../tally/groups.ts";
import type { ResultColumn, TallyResult } from "../../tally/result.ts";
import type { TrendCounts } from "../../tally/time/trend.ts";
import { NumberLiteral } from "../../values/number/numerals.ts";
import { withoutNoise } from "../../values/number/rounding.ts";
import { textOf } from "../../values/objects/text_of.ts";
import { parseQuantity } from "../../values/quantity/quantity_value.ts";
import { tallyFormatOf } from "../column_flags.ts";
import type { Request } from "../request.ts";
import type { SummedTable } from "./stage.ts";

export function lookOf(
  { columns, othersLabel }: TallyResult,
  rows: readonly (readonly unknown[])[],
  { options }: Request,
  roundsTotals: boolean,
): Pick<SummedTable, "rows" | "settings" | "caption"> {
  const isOnTerminal = canRedraw();
  const namesMissingKeys = isOnTerminal && options.missing === undefined;
  const withNames = (row: readonly unknown[]): readonly unknown[] =>
    row.map((value, at) => value ?? (columns[at].role === "key" ? NO_KEY : value));
  const isOthers = (at: number): boolean => othersLabel !== undefined && at === rows.length - 1;
  const trend = columns.flatMap((column) => column.role === "trend" ? column.trend : [])[0];
  return {
    rows: namesMissingKeys ? rows.map((row, at) => isOthers(at) ? row : withNames(row)) : rows,
    settings: columns.map((column, at) => ({
      ...settingsOf(column, options.header !== false && Object(options.header).titleCase),
      ...isOnTerminal && roundsTotals && isAmount(column) &&
        briefFormatOf(rows.map((row) => row[at])),
    })),
    caption: isOnTerminal && trend ? captionOf(trend) : undefined,
  };
}

function settingsOf(column: ResultColumn, isTitleCase: boolean): ColumnSettings {
  if (column.role === "trend") {
    const title = `${isTitleCase ? "Trend" : "trend"} per ${column.trend.calendar.period.name}`;
    return { ...tallyFormatOf("sparkline"), title };
  }
  // A condition and a value of a pivot are data, which title case would change.
  const isData = column.isPivoted || (column.role === "figure" && column.wanted.key === column.key);
  return { ...isShare(column) && tallyFormatOf("percent:1"), ...isData && { title: column.key } };
}

/** Only a rate brings a key of its own, which is its condition. */
function isShare(column: ResultColumn): boolean {
  if (column.role !== "figure") return column.role === "share";
  return column.wanted.figure === "share" || column.wanted.key !== undefined;
}

function isAmount(column: ResultColumn): boolean {
  return column.role === "figure" && !isShare(column) && column.wanted.figure !== "distinct";
}

/** Gives a format for figures that are times with a unit, or floats with all their digits. */
function briefFormatOf(figures: readonly unknown[]): ColumnSettings | undefined {
  const texts = figures.flatMap((figure) => figure === null ? [] : textOf(figure));
  const isTime = (text: string): boolean =>
    parseQuantity(text, undefined)?.unit?.family === "time" && !/:| ago$/.test(text);
  if (texts.some(isTime) && texts.every((text) => isTime(text) || text === "0")) {
    return tallyFormatOf("short-duration");
  }
  const areFloats = texts.every((text) => Number.isFinite(Number(text))) &&
    texts.some((text) => briefNumber(text) !== text);
  return areFloats ? { numberWriter: briefNumber } : undefined;
}

export function briefNumber(digits: string): string {
  const clean = String(withoutNoise(digits) ?? digits);
  return prettyValue(new NumberLiteral(clean)) ?? clean;
}

/** A sparkline has no axis, so the caption says where it starts and ends. */
function captionOf({ calendar, starts }: TrendCounts): string | undefined {
  if (starts.length < 2) return undefined;
  const [first, last] = [starts[0], starts[starts.length - 1]].map((start) =>
    calendar.labelOf(start)
  );
  const [day] = first.split(" ");
  return `Trend of ${starts.length} periods, from ${first} to ${
    last.startsWith(`${day} `) ? last.slice(day.length + 1) : last
  }`;
}
