// Tells whether some lines, from the first to the last, are one table of lined-up columns.
import { judgeFirstLine, type Verdict } from "../common/first_line.ts";
import type { FormatOptions } from "../common/format.ts";
import { shareOf } from "../common/sample.ts";
import { fieldsAt, layoutOf, layoutUnder, type LinedUp, splitAtSpaces } from "./layout.ts";
import { isLabelled, isUnderline, MAX_LINE_LENGTH, mayStartTable } from "./lines.ts";
import type { FoundTable } from "./reader.ts";
import { type Word, wordsOf } from "./words.ts";

/** Below more lines of title than this, a table must be at least as long as its title. */
const MAX_SHORT_TITLE_LINES = 5;

/** The lines that may be a table. */
interface Lines {
  readonly titles: readonly string[];
  readonly first: string;
  readonly underline: string | undefined;
  readonly body: readonly string[];
  readonly firstWords: readonly Word[];
  readonly bodyWords: readonly (readonly Word[])[];
  readonly options: FormatOptions;
}

/** There must be two lines or more. */
export function tableIn(
  all: readonly string[],
  titles: readonly string[],
  options: FormatOptions,
): FoundTable | undefined {
  const [first, ...rest] = all;
  if (!mayStartTable(first) || all.some((line) => line.length > MAX_LINE_LENGTH)) return undefined;
  // Single strokes underline only single letters. Under longer headings they are missing values.
  const hasUnderline = options.hasHeader && isUnderline(rest[0], /\S\S/.test(first) ? 2 : 1);
  const [underline, body] = hasUnderline ? [rest[0], rest.slice(1)] : [undefined, rest];
  if (isLabelled(first) && shareOf(body.slice(0, 4), isLabelled) >= 0.5) return undefined;
  if (titles.length > MAX_SHORT_TITLE_LINES && body.length < titles.length) return undefined;
  const bodyWords = body.filter((line) => !isUnderline(line)).map(wordsOf).filter(({ length }) =>
    length > 0
  );
  const lines = { titles, first, underline, body, firstWords: wordsOf(first), bodyWords, options };
  const table = withOrWithoutHeader(lines);
  return linesUp(table, lines) ? table : byCountingWords(table, lines);
}

/** Cuts under the headings, unless the first line turns out to be data, as that of `ls -l` is. */
function withOrWithoutHeader(lines: Lines): FoundTable {
  const { firstWords, bodyWords } = lines;
  const dashes = dashesOf(lines);
  const headed = tableBy(layoutUnder(dashes ?? firstWords, bodyWords, dashes !== undefined), lines);
  const headless = tableBy(layoutOf([firstWords, ...bodyWords]), lines);
  const isData = headed.verdict === "data" ||
    (headless.verdict === "data" && headless.layout!.places.length >= headed.layout!.places.length);
  return isData ? { ...headless, verdict: "data" } : headed;
}

/** The strokes under the headings, if each column has its own: `----  -----`. */
function dashesOf({ underline }: Lines): Word[] | undefined {
  const dashes = wordsOf(underline ?? "");
  return dashes.length > 1 ? dashes : undefined;
}

function tableBy(layout: LinedUp | undefined, lines: Lines): FoundTable {
  const { titles, underline, options } = lines;
  const cut = (line: string): string[] =>
    layout ? fieldsAt(line, layout) : splitAtSpaces(line, lines.firstWords.length);
  const [first, rows] = [
    cut(lines.first),
    lines.body.filter((line) => !isUnderline(line)).map(cut),
  ];
  const isUnderlined = underline !== undefined;
  let verdict: Verdict = options.hasHeader ? "header" : "data";
  if (options.hasHeader && options.skip === undefined && !isUnderlined) {
    verdict = judgeFirstLine(first, rows, true);
  }
  return { titles, layout, first, rows, verdict, isUnderlined };
}

/** Whether the lines are padded to their columns, and too many are so for that to be chance. */
function linesUp(table: FoundTable, lines: Lines): boolean {
  const { titles, body, options } = lines;
  const { places, flushShare } = table.layout!;
  // Any two lines of a preamble may line up, so data below a title needs more proof.
  const isDataBelowTitle = table.verdict === "data" && options.hasHeader && titles.length > 0;
  const isThin = isDataBelowTitle || body.length <= Number(titles.length > 0);
  const leastFlushShare = isDataBelowTitle ? 1 : places.length > 4 ? 0.5 : 0.8;
  // A title of two words lines up with anything, but the rows then have more cells than it.
  const cellCounts = body.map((line) => line.trim().split(/ {2,}/).length);
  const isAsWideAsRows = body.length === 0 || places.length >= 0.6 * Math.min(...cellCounts);
  // `Ada  Lovelace` above a list of names has a gap that no row bears out.
  const splitShare = shareOf(table.rows, (fields) => fields.filter(Boolean).length > 1);
  const isBorneOut = body.length === 0 || table.isUnderlined === true ||
    (titles.length > 0 ? splitShare >= 0.5 : splitShare > 0);
  return isBorneOut && hasPadding(table, lines) && places.length >= (isThin ? 3 : 2) &&
    flushShare >= leastFlushShare && isAsWideAsRows;
}

/** Padding tells columns from a list of names such as `New York`. A wide table needs less of it. */
function hasPadding({ layout, verdict }: FoundTable, lines: Lines): boolean {
  const { places, hasWideGaps } = layout!;
  const share = shareOf([lines.first, ...lines.body], (line) => /\S {2,}\S|^ +\S+ +\S/.test(line));
  const isWideListing = verdict === "data" && places.length > 5 && lines.body.length > 1;
  const leastShare = places.length > 3 ? 0.1 : hasWideGaps ? 0.2 : 1 / 3;
  return dashesOf(lines) !== undefined || isWideListing || share >= leastShare;
}

/** Lines that do not line up may still have a word for each column, as those of `mount` have. */
function byCountingWords(linedUp: FoundTable, lines: Lines): FoundTable | undefined {
  const { firstWords: { length: count }, bodyWords, titles } = lines;
  if (count < 3 || bodyWords.length < (count > 5 ? 1 : 2)) return undefined;
  if (shareOf(bodyWords, ({ length }) => length === count) < 0.9) return undefined;
  const counted = tableBy(undefined, lines);
  const onlyHeaderIsOff = hasPadding(linedUp, lines) && layoutOf(bodyWords).places.length === count;
  const isListing = counted.verdict === "data" && count > 3 && titles.length === 0;
  return onlyHeaderIsOff || isListing ? counted : undefined;
}
