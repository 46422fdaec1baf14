// Tells whether the first line of tab-separated or lined-up text is a header. Tools such as `du`
// and `ls` print none.

import { countsFromZero, isNumberOrDate, isYear } from "./fields.ts";
import type { FormatOptions } from "./format.ts";
import { isPlaceholder } from "./placeholders.ts";
import { MAJORITY, shareOf } from "./sample.ts";
import { option, phrase, SKIP_SOME, SOME_NAMES, type Wording } from "./wording.ts";

/**
 * What the first line is taken for. With `doubt` it is used as the header, but a notice says so,
 * and its text is not put into title case, since it may be data.
 */
export type Verdict = "header" | "data" | "doubt";

/** Any two numbers are evenly spaced, so a series takes more. */
const MIN_SERIES_LENGTH = 3;

type Fields = readonly string[];

/** Gives nothing if the flags leave it to the first line itself. */
export function verdictByFlags({ hasHeader, skip }: FormatOptions): Verdict | undefined {
  if (!hasHeader) return "data";
  return skip === undefined ? undefined : "header";
}

/**
 * Says what the reader cannot see in the table. Numbered columns show that the first line was taken
 * for data, so that is said only if it is a name and rising figures, as `route 50 90` and
 * `block 4K 1M` are.
 */
export function firstLineNotices(verdict: Verdict, [name = "", ...others]: Fields): Wording[] {
  if (verdict === "doubt") {
    return [
      phrase(
        "took the first line as the header, though it looks like data; if it is, give ",
        option("noHeader", true),
        " or ",
        SOME_NAMES,
      ),
    ];
  }
  const sizes = others.map(roughSizeOf);
  const mayBeHeadings = /^\p{L}+$/u.test(name) && sizes.length > 1 &&
    sizes.every((size, at) => size > (sizes[at - 1] ?? -1));
  return verdict === "data" && mayBeHeadings
    ? [phrase("took the first line as data; if it is the header, give ", option("skip", 0))]
    : [];
}

/**
 * Says that lines were set aside above columns without a header. They may as well be rows that do
 * not line up, as the first of `last -w` is, or the header.
 */
export function titleNotices(verdict: Verdict, titleCount: number): Wording[] {
  if (verdict !== "data" || titleCount === 0) return [];
  return [
    phrase(
      `took the first ${titleCount > 1 ? "lines" : "line"} as a title above numbered columns; `,
      SOME_NAMES,
      " keeps every line as a row, and ",
      SKIP_SOME,
      " says where a header is",
    ),
  ];
}

/** Gives `NaN` for anything but a whole number, a size or a percentage. */
function roughSizeOf(field: string): number {
  const [, digits, prefix = " "] = /^(\d+) ?([kKMGT])?(?:i?B|%)?$/.exec(field) ?? [];
  return Number(digits) * 1000 ** " KMGT".indexOf(prefix.toUpperCase());
}

/** The first line, and what can be asked about its columns. */
interface FirstLine {
  readonly first: Fields;
  readonly rows: readonly Fields[];
  /** The columns in which the first line has something. */
  readonly filled: readonly number[];
  /** The share of a column's values that pass a test. */
  shareIn(column: number, test: (field: string) => unknown): number;
}

/**
 * Judges the first line by comparing each of its fields with the column below it. With
 * `comparesCase`, a line of words is doubted if most rows have the same letter case as it has, as
 * with `ann  admin` above `bob  guest`.
 */
export function judgeFirstLine(
  first: Fields,
  below: readonly Fields[],
  comparesCase = false,
): Verdict {
  // pandas leaves the corner above its index empty, and numbers the columns that have no names.
  if (first.length > 2 && first[0] === "" && countsFromZero(first.slice(1))) return "header";
  const rows = below.filter((fields) => String(fields) !== String(first));
  const filled = [...first.keys()].filter((at) => !isPlaceholder(first[at]));
  const shareIn: FirstLine["shareIn"] = (at, test) =>
    shareOf(rows.map((fields) => fields[at] ?? "").filter((field) => !isPlaceholder(field)), test);
  const line = { first, rows, filled, shareIn };
  const ofFigures = filled.filter((at) =>
    rows.length === 0 ? isFigure(first[at]) : shareIn(at, isFigure) > MAJORITY
  );
  return ofFigures.length > 0 ? judgeByFigures(line, ofFigures) : judgeByWords(line, comparesCase);
}

/**
 * Judges by the columns that hold figures, which are numbers, sizes, dates and times. A name above
 * figures is a heading, and a figure above figures is data, as in `2.1G  My Videos` from `du`.
 */
function judgeByFigures(line: FirstLine, ofFigures: readonly number[]): Verdict {
  const { first, rows, shareIn } = line;
  // A date or time above others of its kind counts as data, though `sar` has one in its header.
  // Above plain numbers it is a heading, as `2024-01` is above that month's sales. So is a size or a
  // percentage, as `128GB` is above prices, except in the first column, where `du -h` has its sizes.
  const standsApart = (at: number, test: (field: string) => boolean): boolean =>
    rows.length > 0 && test(first[at]) && shareIn(at, test) === 0;
  const alike = ofFigures.filter((at) =>
    isFigure(first[at]) && !standsApart(at, isDate) && !(at > 0 && standsApart(at, hasUnit))
  );
  if (alike.length === 0) return "header";
  const asSeries = judgeAsSeries(line, alike);
  if (asSeries) return asSeries;
  if (alike.length === ofFigures.length) return "data";
  if (alike.length <= ofFigures.length / 2) return "header";
  const hasName = ofFigures.some((at) => !alike.includes(at) && !/^\d\P{L}*$/u.test(first[at]));
  return hasName && !isRepeatedBelow(line) ? "doubt" : "data";
}

/**
 * Figures in the first line are headings if they are years or an even series: `land 2020 2021`,
 * `gene 0 6 12`. If they only rise, the line is doubted. Gives nothing if they form no series.
 */
function judgeAsSeries(line: FirstLine, columns: readonly number[]): Verdict | undefined {
  const { first, rows, shareIn } = line;
  if (columns.every((at) => at > 0 && isYear(first[at]) && shareIn(at, isYear) <= MAJORITY)) {
    return "header";
  }
  const seriesOf = (fields: Fields) => seriesIn(columns.map((at) => fields[at] ?? ""));
  const steps = seriesOf(first);
  const standsOut = shareOf(rows, seriesOf) <= MAJORITY && !isRepeatedBelow(line);
  if (!steps || !(standsOut || countsFromZero(first))) return undefined;
  return steps === "even" ? "header" : "doubt";
}

/**
 * Judges a table that has no column of figures. A path or a hash is no heading, so a first line
 * that has one, and that repeats a word of the rows, is data: `proc on /proc type proc (rw)`.
 */
function judgeByWords(line: FirstLine, comparesCase: boolean): Verdict {
  const { first, rows, filled, shareIn } = line;
  const notNames = filled.filter((at) => !isName(first[at]));
  if (notNames.length > 0 && isRepeatedBelow(line)) return "data";
  const isLikeItsColumn = rows.length > 0 && notNames.some((at) => shareIn(at, isName) < MAJORITY);
  const isInRowsCase = comparesCase &&
    shareOf(rows, (fields) => caseOf(fields) === caseOf(first)) > MAJORITY;
  return isLikeItsColumn || isInRowsCase ? "doubt" : "header";
}

/** Whether a word of the first line fills most of its column, as `root` does in `ls -l`. */
function isRepeatedBelow({ first, filled, shareIn }: FirstLine): boolean {
  return filled.some((at) =>
    !isFigure(first[at]) && shareIn(at, (field) => field === first[at]) > MAJORITY
  );
}

/** Whether a field is a number, a size, a date or a time. */
export function isFigure(field: string): boolean {
  return isNumberOrDate(field) || isDate(field) || hasUnit(field);
}

function hasUnit(field: string): boolean {
  return /^\s*[-+]?\d+([.,]\d+)? ?([kKMGTPE]i?B?|Bi?|%)\s*$/.test(field);
}

function isDate(field: string): boolean {
  return /^\s*(\d+[-/.]\d+[-/.]\d+|\d{4}-\d\d\s*$|\d+:\d\d)/.test(field);
}

/** Whether a field could be a heading, which a path, an email address, a hash or `a.txt` cannot. */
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
  if (numbers.length < MIN_SERIES_LENGTH || !steps.every((step) => step > 0)) return undefined;
  const areEqual = (values: number[]): boolean =>
    values.every((value) => Math.abs(value - values[0]) < 1e-9);
  return areEqual(steps) || areEqual(steps.map((step, at) => step / numbers[at]))
    ? "even"
    : "rising";
}
