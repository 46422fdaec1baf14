// Finds a table of lined-up columns among the first lines of a text.
import { stripEscapes } from "../../text/escapes.ts";
import { hasNameAboveValues } from "../common/fields.ts";
import { isFigure, judgeFirstLine, verdictByFlags } from "../common/first_line.ts";
import type { Description, FormatOptions } from "../common/format.ts";
import { MAX_COLUMNS } from "../common/limits.ts";
import { judgeListStart } from "../common/list_start.ts";
import { rowCountIn } from "../common/record_rows.ts";
import { isPadded, withoutBlankLines } from "../common/sample.ts";
import { type TextTable, TextTables } from "../common/text_tables.ts";
import { noticesOn } from "./doubts.ts";
import { placesByWideGaps } from "./gaps.ts";
import { fieldsAt, layoutUnder, splitAtSpaces } from "./layout.ts";
import { isLabelled, isSentence, isUnderline, MAX_LINE_LENGTH, mayStartTable } from "./lines.ts";
import { type FoundTable, textTableOf } from "./reader.ts";
import { tableIn } from "./table.ts";
import { isFlush, overlaps, type Word, wordsOf } from "./words.ts";

const MAX_PREAMBLE_LINES = 12;
/** A field of more words than this is prose, and does not head a later table. */
const MAX_HEADING_WORDS = 4;
/** Below a title, a single line of data needs more words than this, as one of `ls -l` has. */
const MAX_PREAMBLE_WORDS = 5;
/** A header without any row needs this many headings, since two words may be anything. */
const MIN_LONE_HEADINGS = 3;
/** A title may share one word with a row by chance. */
const MIN_SHARED_WORDS = 2;

export function describeColumns(
  lines: readonly string[],
  isWhole: boolean,
  options: FormatOptions,
): Description | undefined {
  const table = findTable(lines, isWhole, options) ??
    (options.format ? tableSplitAtSpaces(lines, options) : undefined);
  if (!table) return undefined;
  const findNext = (block: readonly string[]): TextTable | undefined => {
    if (!block.some(isPadded)) return undefined;
    const next = findTable(block, true, { ...options, hasHeader: true, skip: undefined });
    const isSure = next?.verdict === "header" && next.layout && next.first.every(isHeading);
    return isSure ? textTableOf(next, options) : undefined;
  };
  return {
    format: "columns",
    notices: noticesOn(table, options),
    createParser: (context) =>
      new TextTables(textTableOf(table, options), findNext, options, context),
  };
}

/** The table for `--from columns` where nothing lines up. */
function tableSplitAtSpaces(lines: readonly string[], options: FormatOptions): FoundTable {
  const [first = [], ...rows] = withoutBlankLines(lines).map(wordsIn);
  const verdict = verdictByFlags(options) ?? judgeFirstLine(first, rows);
  return { titles: [], layout: undefined, verdict, first: [], rows: [] };
}

function isHeading(field: string): boolean {
  if (/^(\d{1,3}|n\/a|null)$/i.test(field)) return false;
  return field.split(" ").length <= MAX_HEADING_WORDS &&
    !/^=|[.,]$/.test(field.replace(/^\w{1,4}\.$/, ""));
}

/** Tries each of the first lines as the top of the table, with those above it as its title. */
function findTable(
  given: readonly string[],
  isWhole: boolean,
  options: FormatOptions,
): FoundTable | undefined {
  const lines = given.map(stripEscapes);
  const starts = [...given.keys()].filter((at) => given[at].trim() !== "");
  const maxTitleCount = options.skip === undefined ? MAX_PREAMBLE_LINES : 0;
  for (const [titleCount, start] of starts.slice(0, maxTitleCount + 1).entries()) {
    const titles = starts.slice(0, titleCount).map((at) => given[at]);
    if (maxTitleCount > 0 && isTitle(lines.slice(start), options)) continue;
    for (const tableLines of possibleTablesFrom(lines.slice(start))) {
      const isLast = isWhole || tableLines.length < starts.length - titleCount;
      const table = tableLines.length > 1
        ? tableIn(tableLines, titles, options)
        : isLast && titleCount <= 1 && tableOfOneLine(tableLines[0] ?? "", titles, options);
      if (table) return table;
    }
  }
}

/**
 * Whether the first line is a title, though its words happen to stand above columns. The lines
 * below it must make a table with a header of their own, which this line does not fit:
 *
 *     Fleet report
 *     ship  home port  kg
 */
function isTitle([first, ...below]: readonly string[], options: FormatOptions): boolean {
  if (isPadded(first) || !isPadded(below[0] ?? "") || !options.hasHeader) return false;
  const [tableLines] = possibleTablesFrom(below);
  const table = tableLines?.length > 1 ? tableIn(tableLines, [first], options) : undefined;
  const isWide = table?.layout?.hasWideGaps || table?.isUnderlined;
  if (!isWide || table?.verdict !== "header") return false;
  const words = wordsOf(first);
  const standsAboveColumns = table.layout?.places.every((place, at) =>
    words[at] && overlaps(words[at], place)
  );
  return words.length !== table.first.length ||
    (!standsAboveColumns && hasNameAboveValues(table.first, table.rows));
}

/**
 * The runs of lines that may be a table, in the order to try them: up to the first prose, up to the
 * first blank line or row count, and then all the lines.
 */
function possibleTablesFrom(lines: readonly string[]): (readonly string[])[] {
  const all = withoutBlankLines(lines);
  const end = lines.findIndex((line) => line.trim() === "" || rowCountIn(line) !== undefined);
  const block = end < 0 ? lines : lines.slice(0, end);
  if (block.length === 0) return [];
  // A line above a blank one is a title, and no header, if a header of their own heads the rest.
  const standsAlone = block.length === 1 && all.length > 2 && !isPadded(block[0]) &&
    !wordsIn(all[1]).some(isFigure) && isPadded(all[1]);
  if (standsAlone) return [];
  const leastLength = 2 + Number(isUnderline(block[1] ?? "", 1));
  const tables = [block.slice(0, proseStartIn(block)), block]
    .filter(({ length }) => length >= leastLength);
  return tables.at(-1)?.length === all.length ? tables : [...tables, all];
}

/**
 * The index of the prose that ends a table, or 0 if there is none. Prose is a sentence, or last
 * lines without padding that run across the gaps between the columns, as `Total hosts: 2` may.
 */
function proseStartIn(block: readonly string[]): number {
  if (!isPadded(block[0])) return 0;
  const sentence = block.findIndex((line, at) => at > 0 && isSentence(line));
  if (sentence > 0) return sentence;
  const end = block.findLastIndex(isPadded) + 1;
  if (end === block.length || block.some((line) => line.length > MAX_LINE_LENGTH)) return 0;
  const [header, ...rows] = block.filter((line) => !isUnderline(line)).map(wordsOf);
  const above = rows.slice(0, end - block.length);
  // The longest row of a tool's table may have no padding, yet has a word below each heading.
  const isRow = (words: readonly Word[]): boolean =>
    words.length === header.length && words.every((word, at) => isFlush(word, header[at]));
  if (rows.slice(end - block.length).every(isRow)) return 0;
  return header && placesByWideGaps(header, above) && !placesByWideGaps(header, rows) ? end : 0;
}

/** Reads a single line as a header without rows or, if it has a figure, as one row of data. */
function tableOfOneLine(
  line: string,
  titles: readonly string[],
  options: FormatOptions,
): FoundTable | undefined {
  if (line.length > MAX_LINE_LENGTH || !mayStartTable(line)) return undefined;
  if (titles.some((title) => isOfOneList(title, line))) return undefined;
  const words = wordsIn(line);
  const isData = (verdictByFlags(options) ?? judgeFirstLine(words, [])) === "data";
  if (isData && words.length > (titles.length > 0 ? MAX_PREAMBLE_WORDS : 1) && !isSentence(line)) {
    return { titles, layout: undefined, verdict: "data", first: words, rows: [] };
  }
  const layout = layoutUnder(wordsOf(line), [], false);
  const isHeader = !isData && layout.places.length >= MIN_LONE_HEADINGS && !isLabelled(line);
  return isHeader
    ? { titles, layout, verdict: "header", first: fieldsAt(line, layout), rows: [] }
    : undefined;
}

/** Whether a title is rather a line of the same list, as two routes on `dev eth0` are. */
function isOfOneList(title: string, line: string): boolean {
  const words = wordsIn(line);
  const sharedCount = wordsIn(title).filter((word) => words.includes(word)).length;
  return sharedCount >= MIN_SHARED_WORDS || judgeListStart(title, [line]) === "data";
}

function wordsIn(line: string): string[] {
  return splitAtSpaces(line.slice(0, MAX_LINE_LENGTH), MAX_COLUMNS);
}
