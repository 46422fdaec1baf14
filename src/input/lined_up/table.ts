// Tells whether some lines, from the first to the last, are one table of lined-up columns.
import { judgeFirstLine, verdictByFlags } from "../common/first_line.ts";
import type { FormatOptions } from "../common/format.ts";
import { MAJORITY, shareOf } from "../common/sample.ts";
import { fieldsAt, layoutOf, layoutUnder, type LinedUp, splitAtSpaces } from "./layout.ts";
import { isLabelled, isUnderline, MAX_LINE_LENGTH, mayStartTable } from "./lines.ts";
import type { FoundTable } from "./reader.ts";
import { type Word, wordsOf } from "./words.ts";

/** Below more lines of title than this, a table must be at least as long as its title. */
const MAX_SHORT_TITLE_LINES = 5;
/** This many rows are looked at to tell a list of `Label: value` lines from a table. */
const LABEL_SAMPLE_ROWS = 4;
/** The share of the rows that must be flush with the columns. */
const MIN_FLUSH_ROW_SHARE = 0.8;
/** From this many columns on fewer rows need be flush, since chance is less likely: `ps aux`. */
const MANY_COLUMNS = 5;
const MIN_FLUSH_ROW_SHARE_IF_MANY = 0.5;
/** The header must have at least this many headings for each cell of the shortest row. */
const MIN_HEADINGS_PER_CELL = 0.6;
/** Lines of this many words are unlikely to be names such as `Rio de Janeiro`. */
const MORE_WORDS_THAN_A_NAME = 4;
/** Lines of this many words, like those of `ls -l` or `mount`, need the least proof of all. */
const LONG_LISTING_WORDS = 6;
/** The share of the lines that must have padding, by what else speaks for a table. */
const MIN_PADDED_SHARES = { manyWords: 0.1, wideGaps: 0.2, otherwise: 1 / 3 } as const;
/** Where little else speaks for a table, it needs this many columns. */
const MIN_DOUBTFUL_COLUMNS = 3;
/** To be split by counting, this share of the rows must have as many words as the first line. */
const MIN_SAME_COUNT_SHARE = 0.9;

/** The lines that may be a table. */
interface TableLines {
  readonly titles: readonly string[];
  readonly first: string;
  readonly underline: string | undefined;
  readonly body: readonly string[];
  readonly firstWords: readonly Word[];
  readonly bodyWords: readonly (readonly Word[])[];
  readonly options: FormatOptions;
}

/** A table whose lines are cut at the places of its columns, and not split at their spaces. */
type LaidOutTable = FoundTable & { readonly layout: LinedUp };

/** Gives the table that these lines make, if they make one. There must be two lines or more. */
export function tableIn(
  all: readonly string[],
  titles: readonly string[],
  options: FormatOptions,
): FoundTable | undefined {
  const [first, ...rest] = all;
  if (!mayStartTable(first) || all.some((line) => line.length > MAX_LINE_LENGTH)) return undefined;
  // A single dash underlines only a heading of one letter. Below a longer one it is a missing
  // value.
  const hasUnderline = options.hasHeader && isUnderline(rest[0], /\S\S/.test(first) ? 2 : 1);
  const [underline, body] = hasUnderline ? [rest[0], rest.slice(1)] : [undefined, rest];
  if (isLabelled(first) && shareOf(body.slice(0, LABEL_SAMPLE_ROWS), isLabelled) >= MAJORITY) {
    return undefined;
  }
  if (titles.length > MAX_SHORT_TITLE_LINES && body.length < titles.length) return undefined;
  const bodyWords = body.filter((line) => !isUnderline(line)).map(wordsOf).filter(({ length }) =>
    length > 0
  );
  const lines = { titles, first, underline, body, firstWords: wordsOf(first), bodyWords, options };
  const table = withOrWithoutHeader(lines);
  if (options.format && linesUpByChance(table, lines)) return undefined;
  return linesUp(table, lines) ? table : byCountingWords(table, lines);
}

/**
 * Whether a layout keeps words together for no good reason, when `--from columns` has asked for a
 * split at every run of spaces. A good reason is padding on both sides of them, or that they end a
 * line that has more words than others.
 */
function linesUpByChance(table: LaidOutTable, { firstWords, bodyWords }: TableLines): boolean {
  const { places, hasWideGaps } = table.layout;
  const areApart = places.every((place, at) => at === 0 || place.left - places[at - 1].right > 1);
  if (hasWideGaps || areApart || table.isUnderlined) return false;
  const areEquallyMany = bodyWords.every(({ length }) => length === firstWords.length);
  return (areEquallyMany && firstWords.length > places.length) || (table.verdict === "data" &&
    table.rows.every((fields) => fields.slice(0, -1).some((field) => field.includes(" "))));
}

/** Cuts under the headings, unless the first line turns out to be data, as that of `ls -l` is. */
function withOrWithoutHeader(lines: TableLines): LaidOutTable {
  const { firstWords, bodyWords } = lines;
  const dashes = dashesOf(lines);
  const headed = tableBy(layoutUnder(dashes ?? firstWords, bodyWords, dashes !== undefined), lines);
  const headless = tableBy(layoutOf([firstWords, ...bodyWords]), lines);
  // Below a title, prose among rows of figures may hide their gaps. The first line's still hold.
  const areGapsHidden = lines.titles.length > 0 && headless.layout.places.length === 1 &&
    headed.first.every((field) => /^\d/.test(field));
  if (areGapsHidden && headed.verdict === "data" && lines.options.hasHeader) {
    return { ...headed, verdict: "doubt" };
  }
  const isData = headed.verdict === "data" ||
    (headless.verdict === "data" && headless.layout.places.length >= headed.layout.places.length);
  return isData ? { ...headless, verdict: "data" } : headed;
}

/** The strokes under the headings, if each column has its own: `----  -----`. */
function dashesOf({ underline }: TableLines): Word[] | undefined {
  const dashes = wordsOf(underline ?? "");
  return dashes.length > 1 ? dashes : undefined;
}

function tableBy<Layout extends LinedUp | undefined>(
  layout: Layout,
  lines: TableLines,
): FoundTable & { readonly layout: Layout } {
  const { titles, underline, options } = lines;
  const cut = (line: string): string[] =>
    layout ? fieldsAt(line, layout) : splitAtSpaces(line, lines.firstWords.length);
  const [first, rows] = [
    cut(lines.first),
    lines.body.filter((line) => !isUnderline(line)).map(cut),
  ];
  const isUnderlined = underline !== undefined;
  const verdict = verdictByFlags(options) ??
    (isUnderlined ? "header" : judgeFirstLine(first, rows, true));
  return { titles, layout, first, rows, verdict, isUnderlined };
}

/** Whether so many of the lines are padded to the columns that it cannot be chance. */
function linesUp(table: LaidOutTable, lines: TableLines): boolean {
  const { titles, body, options } = lines;
  const { places, flushShare } = table.layout;
  // Any two lines of a preamble may line up, so data below a title needs more proof.
  const isDataBelowTitle = table.verdict === "data" && options.hasHeader && titles.length > 0;
  const isThin = isDataBelowTitle || body.length <= Number(titles.length > 0);
  const leastFlushShare = isDataBelowTitle
    ? 1
    : places.length >= MANY_COLUMNS
    ? MIN_FLUSH_ROW_SHARE_IF_MANY
    : MIN_FLUSH_ROW_SHARE;
  // A title such as `Fleet  report` lines up with anything, but has far fewer cells than the rows.
  const cellCounts = body.map((line) => line.trim().split(/ {2,}/).length);
  const isAsWideAsRows = body.length === 0 ||
    places.length >= MIN_HEADINGS_PER_CELL * Math.min(...cellCounts);
  // `Ada  Lovelace` above a list of names is no header, because no row has a second field.
  const splitShare = shareOf(table.rows, (fields) => fields.filter(Boolean).length > 1);
  const isBorneOut = body.length === 0 || table.isUnderlined === true ||
    (titles.length > 0 ? splitShare >= MAJORITY : splitShare > 0);
  return isBorneOut && hasPadding(table, lines) &&
    places.length >= (isThin ? MIN_DOUBTFUL_COLUMNS : 2) &&
    flushShare >= leastFlushShare && isAsWideAsRows;
}

/**
 * Whether enough lines have padding, which is what tells columns from a list of names such as
 * `New York`. The more columns there are, the fewer lines need it.
 */
function hasPadding({ layout, verdict }: LaidOutTable, lines: TableLines): boolean {
  const { places, hasWideGaps } = layout;
  const share = shareOf([lines.first, ...lines.body], (line) => /\S {2,}\S|^ +\S+ +\S/.test(line));
  const isWideListing = verdict === "data" && places.length >= LONG_LISTING_WORDS &&
    lines.body.length > 1;
  const leastShare = places.length >= MORE_WORDS_THAN_A_NAME
    ? MIN_PADDED_SHARES.manyWords
    : hasWideGaps
    ? MIN_PADDED_SHARES.wideGaps
    : MIN_PADDED_SHARES.otherwise;
  return dashesOf(lines) !== undefined || isWideListing || share >= leastShare;
}

/** Lines that do not line up may still have a word for each column, as those of `mount` have. */
function byCountingWords(linedUp: LaidOutTable, lines: TableLines): FoundTable | undefined {
  const { firstWords: { length: count }, bodyWords, titles } = lines;
  if (count < MIN_DOUBTFUL_COLUMNS || bodyWords.length < (count >= LONG_LISTING_WORDS ? 1 : 2)) {
    return undefined;
  }
  if (shareOf(bodyWords, ({ length }) => length === count) < MIN_SAME_COUNT_SHARE) return undefined;
  const counted = tableBy(undefined, lines);
  const onlyHeaderIsOff = hasPadding(linedUp, lines) && layoutOf(bodyWords).places.length === count;
  const isListing = counted.verdict === "data" && count >= MORE_WORDS_THAN_A_NAME &&
    titles.length === 0;
  return onlyHeaderIsOff || isListing ? counted : undefined;
}
