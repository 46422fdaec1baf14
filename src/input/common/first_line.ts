// Tells whether the first line of tab-separated or lined-up text is a header. Tools such as `du`
// and `ls` print none.

import { countsFromZero, isValue, isYear } from "./fields.ts";
import { isPlaceholder } from "./placeholders.ts";
import { shareOf } from "./sample.ts";

/** In `doubt`, the line is taken for a header, but that is said and its text is left as it is. */
export type Verdict = "header" | "data" | "doubt";

export const FIRST_LINE_NOTICES: Readonly<Record<Verdict, readonly string[]>> = {
  header: [],
  data: [
    "the first row looks like data, so the columns are numbered as with --no-header; --skip N says where a header is",
  ],
  doubt: [
    "took the first line as the header, though it looks like data; if it is, give --no-header",
  ],
};

type Fields = readonly string[];

/**
 * The line is data if it has a figure in every column of figures, unless those are a series such as
 * years. Without such columns, `comparesCase` takes a line in the letter case of the rows for doubtful.
 */
export function judgeFirstLine(
  first: Fields,
  below: readonly Fields[],
  comparesCase = false,
): Verdict {
  const rows = below.filter((fields) => String(fields) !== String(first));
  const filled = [...first.keys()].filter((at) => !isPlaceholder(first[at]));
  const shareIn = (at: number, test: (field: string) => unknown): number =>
    shareOf(rows.map((fields) => fields[at] ?? "").filter((field) => !isPlaceholder(field)), test);
  const ofFigures = filled.filter((at) =>
    rows.length === 0 ? isFigure(first[at]) : shareIn(at, isFigure) > 0.5
  );
  const isAlike = (at: number): boolean =>
    isFigure(first[at]) && (rows.length === 0 || !isDate(first[at]) || shareIn(at, isDate) > 0);
  const alike = ofFigures.filter(isAlike);
  const repeats = filled.some((at) =>
    !isFigure(first[at]) && shareIn(at, (field) => field === first[at]) > 0.5
  );
  if (alike.length > 0) {
    const areYears = alike.every((at) => at > 0 && isYear(first[at]) && shareIn(at, isYear) <= 0.5);
    if (areYears) return "header";
    const steps = seriesIn(alike.map((at) => first[at]));
    const rowsRiseToo = shareOf(rows, (fields) =>
      seriesIn(alike.map((at) => fields[at] ?? ""))) > 0.5;
    const isCounted = steps && countsFromZero(first);
    if (isCounted || (steps && !rowsRiseToo && !repeats)) {
      return steps === "even" ? "header" : "doubt";
    }
    if (alike.length === ofFigures.length) return "data";
    return alike.length <= ofFigures.length / 2 ? "header" : repeats ? "data" : "doubt";
  }
  if (ofFigures.length > 0) return "header";
  if (repeats && filled.some((at) => !isName(first[at]))) return "data";
  const isLikeRows = comparesCase &&
    shareOf(rows, (fields) => caseOf(fields) === caseOf(first)) > 0.5;
  return isLikeRows ||
      filled.some((at) => !isName(first[at]) && shareIn(at, isName) < 0.5 && rows.length > 0)
    ? "doubt"
    : "header";
}

/** Whether a field is a number, a size, a date or a time. */
export function isFigure(field: string): boolean {
  return isValue(field) || isDate(field) ||
    /^\s*[-+]?\d+([.,]\d+)? ?([kKMGTPE]i?B?|Bi?|%)\s*$/.test(field);
}

function isDate(field: string): boolean {
  return /^\s*(\d+[-/.]\d+[-/.]\d+|\d{4}-\d\d\s*$|\d+:\d\d)/.test(field);
}

/** A path, an address, a hash and the like are no names of columns. */
function isName(field: string): boolean {
  return !/^\s*([/~(.]|(?=[a-f]*\d)[\da-f]{7,}\s*$)|[\da-f]{16}|\S@\S|\/\S*\/|\w\.\w{1,4}$/.test(
    field,
  );
}

function caseOf(fields: Fields): string {
  return fields.map((field) => /^\p{Ll}/u.test(field) ? "a" : /\p{Ll}/u.test(field) ? "Aa" : "A")
    .join();
}

/** Whether three numbers or more rise, and if so whether by even steps or by one factor. */
function seriesIn(fields: Fields): "even" | "rising" | undefined {
  const numbers = fields.map(Number);
  const steps = numbers.slice(1).map((number, at) => number - numbers[at]);
  if (numbers.length < 3 || !steps.every((step) => step > 0)) return undefined;
  const areEqual = (values: number[]): boolean =>
    values.every((value) => Math.abs(value - values[0]) < 1e-9);
  return areEqual(steps) || areEqual(steps.map((step, at) => step / numbers[at]))
    ? "even"
    : "rising";
}
