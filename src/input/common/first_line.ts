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

/** The first line, and what can be asked about its columns. */
interface Top {
  readonly first: Fields;
  readonly rows: readonly Fields[];
  /** The columns in which the first line has something. */
  readonly filled: readonly number[];
  /** The share of a column's values that pass a test. */
  shareIn(column: number, test: (field: string) => unknown): number;
}

/** `comparesCase` says that a line in the letter case of the rows is doubtful, as `ann  admin` is. */
export function judgeFirstLine(
  first: Fields,
  below: readonly Fields[],
  comparesCase = false,
): Verdict {
  const rows = below.filter((fields) => String(fields) !== String(first));
  const filled = [...first.keys()].filter((at) => !isPlaceholder(first[at]));
  const shareIn: Top["shareIn"] = (at, test) =>
    shareOf(rows.map((fields) => fields[at] ?? "").filter((field) => !isPlaceholder(field)), test);
  const top = { first, rows, filled, shareIn };
  const ofFigures = filled.filter((at) =>
    rows.length === 0 ? isFigure(first[at]) : shareIn(at, isFigure) > 0.5
  );
  return ofFigures.length > 0 ? judgeByFigures(top, ofFigures) : judgeByWords(top, comparesCase);
}

/** A name above figures is a heading, and a figure above figures is data: `2.1G  My Videos`. */
function judgeByFigures(top: Top, ofFigures: readonly number[]): Verdict {
  const { first, rows, shareIn } = top;
  // `sar` puts a time above times, but a date above numbers heads them.
  const alike = ofFigures.filter((at) =>
    isFigure(first[at]) && (rows.length === 0 || !isDate(first[at]) || shareIn(at, isDate) > 0)
  );
  if (alike.length === 0) return "header";
  const asSeries = judgeAsSeries(top, alike);
  if (asSeries) return asSeries;
  if (alike.length === ofFigures.length) return "data";
  if (alike.length <= ofFigures.length / 2) return "header";
  return isRepeatedBelow(top) ? "data" : "doubt";
}

/** Figures are headings if they are years or another series: `land 2020 2021`, `gene 0 6 12`. */
function judgeAsSeries(top: Top, columns: readonly number[]): Verdict | undefined {
  const { first, rows, shareIn } = top;
  if (columns.every((at) => at > 0 && isYear(first[at]) && shareIn(at, isYear) <= 0.5)) {
    return "header";
  }
  const seriesOf = (fields: Fields) => seriesIn(columns.map((at) => fields[at] ?? ""));
  const steps = seriesOf(first);
  const standsOut = shareOf(rows, seriesOf) <= 0.5 && !isRepeatedBelow(top);
  if (!steps || !(standsOut || countsFromZero(first))) return undefined;
  return steps === "even" ? "header" : "doubt";
}

/** Without figures, a path or a hash gives data away: `proc on /proc type proc (rw)`. */
function judgeByWords(top: Top, comparesCase: boolean): Verdict {
  const { first, rows, filled, shareIn } = top;
  const notNames = filled.filter((at) => !isName(first[at]));
  if (notNames.length > 0 && isRepeatedBelow(top)) return "data";
  const isLikeItsColumn = rows.length > 0 && notNames.some((at) => shareIn(at, isName) < 0.5);
  const isInRowsCase = comparesCase &&
    shareOf(rows, (fields) => caseOf(fields) === caseOf(first)) > 0.5;
  return isLikeItsColumn || isInRowsCase ? "doubt" : "header";
}

/** Whether a word of the first line fills most of its column, as `root` does in `ls -l`. */
function isRepeatedBelow({ first, filled, shareIn }: Top): boolean {
  return filled.some((at) =>
    !isFigure(first[at]) && shareIn(at, (field) => field === first[at]) > 0.5
  );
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
