// Finds a table of lined-up columns among the first lines of a text.

import { FIRST_LINE_NOTICES, isFigure, judgeFirstLine } from "../common/first_line.ts";
import type { Description, FormatOptions } from "../common/format.ts";
import { MAX_COLUMNS } from "../common/limits.ts";
import { isPadded, shareOf, withoutBlankLines } from "../common/sample.ts";
import { type TextTable, TextTables } from "../common/text_tables.ts";
import { fieldsAt, layoutOf, layoutUnder, type LinedUp, splitAtSpaces } from "./layout.ts";
import { type FoundTable, isSentence, MAX_LINE_LENGTH, textTableOf, UNDERLINE } from "./reader.ts";
import { wordsOf } from "./words.ts";

const MAX_PREAMBLE_LINES = 12;
/** A banner, or the titles that `vmstat` prints above its header: `---swap-- -----io----`. */
const GROUP_TITLES = /--[a-z]+-+ +-+[a-z]+--|^[-*=#]{3,} .* [-*=#]{3,}\s*$/i;

/** Describes the lines as a table. The `fit` is 1 if every line is a row that lines up. */
export function describeColumns(
  lines: readonly string[],
  isWhole: boolean,
  options: FormatOptions,
): Description | undefined {
  const found = findTable(lines, isWhole, options);
  if (!found && !options.format) return undefined;
  const table = found ??
    {
      titles: [],
      layout: undefined,
      verdict: options.hasHeader ? "header" : "data",
      first: [],
      rows: [],
    };
  const filled = withoutBlankLines(lines);
  const share = (table.titles.length + 1 + table.rows.length) / filled.length;
  // Padding after a delimiter lines up too, and a tab is no padding at all.
  const isDelimited = shareOf(filled, (line) => line.includes("\t")) > 0.5 ||
    shareOf(
        table.rows,
        (fields) => shareOf(fields.slice(0, -1), (field) => /^[,;|]|[,;|]$/.test(field)) > 0.5,
      ) > 0.5;
  const quality = isDelimited ? 0.25 : table.layout ? 0.7 + 0.3 * table.layout.fit : 0.7;
  const findNext = (block: readonly string[]): TextTable | undefined => {
    if (!block.some(isPadded)) return undefined;
    const next = findTable(block, true, { ...options, hasHeader: true, skip: undefined });
    const isSure = next?.verdict === "header" && next.layout && next.first.every(isHeading);
    return isSure ? textTableOf(next, options) : undefined;
  };
  return {
    format: "columns",
    fit: quality * (0.6 + 0.4 * Math.min(1, share)),
    notices: options.hasHeader ? FIRST_LINE_NOTICES[table.verdict] : [],
    createParser: (context) =>
      new TextTables(textTableOf(table, options), findNext, options, context),
  };
}

function isHeading(field: string): boolean {
  return field.split(" ").length <= 4 && !/^=|[.,]$/.test(field.replace(/^\w{1,4}\.$/, ""));
}

function findTable(
  lines: readonly string[],
  isWhole: boolean,
  options: FormatOptions,
): FoundTable | undefined {
  const starts = [...lines.keys()].filter((at) => lines[at].trim() !== "");
  const maxTitleCount = options.skip === undefined ? MAX_PREAMBLE_LINES : 0;
  for (const [titleCount, start] of starts.slice(0, maxTitleCount + 1).entries()) {
    const titles = starts.slice(0, titleCount).map((at) => lines[at]);
    for (const extent of extentsFrom(lines.slice(start))) {
      const isLast = isWhole || extent.length < starts.length - titleCount;
      const table = tableIn(extent, titles, isLast, options);
      if (table) return table;
    }
  }
}

/** The lines that a table may take: up to a blank line or a sentence, or else all of them. */
function extentsFrom(lines: readonly string[]): (readonly string[])[] {
  const all = withoutBlankLines(lines);
  const blank = lines.findIndex((line) => line.trim() === "");
  const block = blank < 0 ? lines : lines.slice(0, blank);
  const sentence = isPadded(block[0])
    ? block.findIndex((line, at) => at > 0 && isSentence(line))
    : -1;
  const hasRows = ({ length }: readonly string[]): boolean =>
    length > 1 + Number(UNDERLINE.test(block[1] ?? ""));
  // A line that stands alone heads the rows below it only if they have no header of their own.
  const standsAlone = block.length === 1 && all.length > 2 && !isPadded(block[0]) &&
    !wordsIn(all[1]).some(isFigure) && isPadded(all[1]);
  if (standsAlone) return [];
  const extents = [block.slice(0, Math.max(0, sentence)), block].filter(hasRows);
  return extents.at(-1)?.length === all.length ? extents : [...extents, all];
}

function tableIn(
  lines: readonly string[],
  titles: readonly string[],
  isLast: boolean,
  options: FormatOptions,
): FoundTable | undefined {
  const [first, ...rest] = lines;
  const top = titles.length;
  const isUnderlined = options.hasHeader && UNDERLINE.test(rest[0] ?? "");
  const body = rest.slice(Number(isUnderlined));
  if (lines.some((line) => line.length > MAX_LINE_LENGTH)) return undefined;
  if (first.includes("\t") || UNDERLINE.test(first) || GROUP_TITLES.test(first)) return undefined;
  // Labels with a value each line up too, and have no header.
  if (body.length > 0 && isLabelled(first) && shareOf(body.slice(0, 4), isLabelled) >= 0.5) {
    return undefined;
  }
  if (body.length === 0 && !isUnderlined) {
    return isLast && top <= 1 ? tableOfOneLine(first, titles, options) : undefined;
  }
  // Below a long preamble, a table must be most of what there is.
  if (top > 5 && body.length < top) return undefined;

  const [header, ...rows] = [first, ...body].map(wordsOf);
  const hasDashes = isUnderlined && wordsOf(rest[0]).length > 1;
  const headed = layoutUnder(hasDashes ? wordsOf(rest[0]) : header, rows, hasDashes);
  const headless = layoutOf([header, ...rows]);
  const tableBy = (layout: LinedUp | undefined): FoundTable => {
    const count = header.length;
    const cut = (line: string): string[] =>
      layout ? fieldsAt(line, layout) : splitAtSpaces(line, count);
    const found = { titles, layout, first: cut(first), rows: body.map(cut) };
    const isTold = options.skip !== undefined || isUnderlined;
    const verdict = !options.hasHeader
      ? "data"
      : isTold
      ? "header"
      : judgeFirstLine(found.first, found.rows, true);
    return { ...found, verdict };
  };
  const [asHeaded, asHeadless] = [tableBy(headed), tableBy(headless)];
  const isData = asHeaded.verdict === "data" ||
    (asHeadless.verdict === "data" && headless.places.length >= headed.places.length);
  const { places, fit } = isData ? headless : headed;
  const paddedCount = [first, ...body].filter((line) => /\S {2,}\S|^ +\S+ +\S/.test(line)).length;
  const hasPadding = hasDashes || paddedCount >= (1 + body.length) / (places.length > 3 ? 10 : 3) ||
    (isData && places.length > 5 && rows.length > 1);
  const isGuessed = isData && options.hasHeader && top > 0;
  const leastColumns = rows.length === 0
    ? 3
    : 2 + Number(isGuessed || (top > 0 && rows.length === 1));
  const leastFit = isGuessed ? 1 : places.length > 4 ? 0.5 : 0.8;
  // A title of two words lines up with anything.
  const isAsWide = body.length === 0 ||
    places.length >= 0.6 * Math.min(...body.map((line) => line.trim().split(/ {2,}/).length));
  if (hasPadding && places.length >= leastColumns && fit >= leastFit && isAsWide) {
    return isData ? { ...asHeadless, verdict: "data" } : asHeaded;
  }

  // Lines that do not line up may still have a word for each column.
  if (rows.length < (header.length > 5 ? 1 : 2) || header.length < 3) return undefined;
  if (shareOf(rows, ({ length }) => length === header.length) < 0.9) return undefined;
  const counted = tableBy(undefined);
  const rowsLineUp = hasPadding && layoutOf(rows).places.length === header.length;
  return rowsLineUp || (counted.verdict === "data" && header.length > 3 && top === 0)
    ? counted
    : undefined;
}

/** One line is a header without rows or, if it has a figure, a listing of one row. */
function tableOfOneLine(
  line: string,
  titles: readonly string[],
  options: FormatOptions,
): FoundTable | undefined {
  const words = wordsIn(line);
  const isData = !options.hasHeader ||
    (options.skip === undefined && judgeFirstLine(words, []) === "data");
  if (isData && words.length > (titles.length > 0 ? 5 : 1) && !isSentence(line)) {
    return { titles, layout: undefined, verdict: "data", first: words, rows: [] };
  }
  const layout = layoutUnder(wordsOf(line), [], false);
  const isHeader = !isData && layout.places.length > 2 && !isLabelled(line);
  return isHeader
    ? { titles, layout, verdict: "header", first: fieldsAt(line, layout), rows: [] }
    : undefined;
}

function wordsIn(line: string): string[] {
  return splitAtSpaces(line.slice(0, MAX_LINE_LENGTH), MAX_COLUMNS);
}

function isLabelled(line: string): boolean {
  return /^ *[^\s:]+( [^\s:]+){0,3} *: /.test(line);
}
