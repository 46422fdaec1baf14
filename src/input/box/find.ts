import { stripEscapes } from "../../text/escapes.ts";
import { extentOf } from "../../text/width.ts";
import { FIRST_LINE_NOTICES } from "../common/first_line.ts";
import type { FormatOptions, Parser, ParserContext } from "../common/format.ts";
import { shareOf } from "../common/sample.ts";
import { type TextTable, TextTables } from "../common/text_tables.ts";
import { cutLine, gridUnder } from "./grid.ts";
import { BoxReader, type BoxShape, ROW_COUNT, textIn } from "./reader.ts";
import { BARS, isDash, isRule, RECORD_RULE } from "./rules.ts";

/** The types that DuckDB prints below its headings. */
const TYPE_NAME =
  /^(u?int\d+|varchar|double|float|boolean|date|time|timestamp|interval|blob|uuid|json|bit|decimal|struct|map|enum|union|geometry|"null")\b/;

/** A drawn table that was found among some lines. */
export interface FoundBox extends TextTable {
  /** How well the lines fit a drawn table, from 0 to 1. */
  readonly fit: number;
  readonly notices: readonly string[];
  /** Reads this table and whatever follows it. */
  parser(context: ParserContext): Parser;
}

/**
 * Looks for the first rule that has a line of headings above it, or else for a frame without any.
 */
export function findBox(given: readonly string[], options: FormatOptions): FoundBox | undefined {
  const lines = given.map(stripEscapes);
  const rules = [...lines.keys()].filter((at) => isRule(lines[at]));
  const firstShape = (shapeAt: typeof headedAt): BoxShape | undefined => {
    for (const at of rules) {
      const shape = shapeAt(lines, at);
      if (shape) return shape;
    }
  };
  const shape = firstShape(headedAt) ?? firstShape(headlessAt);
  if (!shape) return undefined;
  const { grid, top, headLength, headings } = shape;
  const below = lines.slice(top + headLength);
  const end = below.findIndex((line) => !isRule(line) && !cutLine(line, grid));
  const rows = below.slice(0, end < 0 ? undefined : end).filter((line) => !isRule(line));
  const table: FoundBox = {
    titles: given.slice(0, top),
    header: headings?.join("\n") ?? "",
    // A rule below a long preamble, or with uneven rows below it, may be a decoration in other text.
    fit: (1 -
      0.5 *
        shareOf(
          rows.slice(0, -1),
          (line) => !grid.isMarkdown && cutLine(line, grid)!.kind === "uneven",
        )) *
      (top > 2 * rows.length + 12 ? 0.7 : 1),
    notices: headings || !options.hasHeader ? [] : FIRST_LINE_NOTICES.data,
    read: (context) =>
      new BoxReader(
        shape,
        [...table.titles.map((title) => title.trim()), ...shape.titles],
        options,
        context,
      ),
    parser: (context) =>
      new TextTables(table, (block) => findBox(block, options), options, context),
  };
  return table;
}

function headedAt(lines: readonly string[], at: number): BoxShape | undefined {
  if (RECORD_RULE.test(lines[at])) return recordsAt(lines, at);
  const grid = gridUnder(lines[at]);
  const above = lines[at - 1];
  if (!grid || above === undefined || isRule(above) || /^\s*[┌╭╔┏└╰╚┗]/.test(lines[at])) {
    return undefined;
  }
  // A rule that starts inside the frame parts a title from the headings below it.
  const [edge, next] = lines[at].trimStart();
  if (!grid.isMarkdown && BARS.includes(edge) && !isDash(next)) return undefined;
  const isWhole = (line: string): boolean =>
    ["lined up", "counted"].includes(cutLine(line, grid)?.kind ?? "");
  if (!isWhole(above) || (grid.borders.length === 0 && !isOneColumn(lines, at))) return undefined;
  // In a frame, the headings may take several lines, and have titles above them.
  let start = at - 1;
  let top = start;
  if (grid.hasLeft && !grid.isMarkdown) {
    while (start > 0 && !isRule(lines[start - 1]) && isWhole(lines[start - 1])) start--;
    for (top = start; top > 0 && (isRule(lines[top - 1]) || cutLine(lines[top - 1], grid));) top--;
    // Several lines and then the end are rows, whose bottom rule looks like any other.
    if (at - start > 1 && at === lines.length - 1 && lines[at].includes("+")) return undefined;
  }
  const cellsOf = (line: string): string[] =>
    cutLine(line, grid)!.cells.map((cell) => textIn(cell, grid));
  const heads = lines.slice(start, at).map(cellsOf);
  const hasTypes = heads.length > 1 &&
    heads.at(-1)!.every((cell) => TYPE_NAME.test(cell) || cell === "…");
  if (hasTypes) heads.pop();
  const titles = lines.slice(top, start).filter((line) => !isRule(line))
    .map((line) => cellsOf(line).filter(Boolean).join("  "));
  const headings = heads[0].map((_, column) =>
    heads.map((cells) => cells[column]).filter(Boolean).join(" ")
  );
  // Only psql's kind of table pads every cell, and so has room to mark one that goes on.
  const mayGoOn = !grid.isMarkdown && above.length >= grid.width &&
    [above, ...lines.slice(at + 1)].every((line) => {
      const { cells, kind } = cutLine(line, grid) ?? {};
      return kind !== "lined up" || isRule(line) || ROW_COUNT.test(line) ||
        cells!.every((cell) => /^([ .…]|$)/.test(cell));
    });
  return { grid, top, headLength: at + 1 - top, headings, titles, mayGoOn, hasTypes };
}

/** An underlined title looks much the same, but psql pads its heading to the width of the rule. */
function isOneColumn(lines: readonly string[], at: number): boolean {
  return at === 1 && /^ .* $/.test(lines[0]) && extentOf(lines[0]).width === lines[1].length;
}

/** Records of one field a line are read as they stand, in two columns. */
function recordsAt(lines: readonly string[], top: number): BoxShape | undefined {
  const bar = lines[top + 1]?.indexOf("|") ?? -1;
  if (bar < 1) return undefined;
  const grid = gridUnder(
    `${"-".repeat(bar)}+`.padEnd(Math.max(bar + 2, lines[top].length + 1), "-"),
  )!;
  return {
    grid,
    top,
    headLength: 1,
    headings: ["field", "value"],
    titles: [],
    mayGoOn: true,
    hasTypes: false,
  };
}

function headlessAt(lines: readonly string[], top: number): BoxShape | undefined {
  const grid = gridUnder(lines[top]);
  if (
    !grid?.hasLeft || grid.isMarkdown || cutLine(lines[top + 1] ?? "", grid)?.kind !== "lined up"
  ) return undefined;
  return {
    grid,
    top,
    headLength: 1,
    headings: undefined,
    titles: [],
    mayGoOn: false,
    hasTypes: false,
  };
}
