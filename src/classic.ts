/**
 * The documented functions of io_ansi_table 0.1 and 0.2, for porting code.
 *
 * Lines here have no filler outside the outer borders, and colours are the 16 ANSI ones.
 *
 * @example
 * ```ts
 * import { printTable } from "@x/ansi-table/classic";
 *
 * await printTable({ rows: [["Tern", "12"]], headers: ["vessel", "tonnes"], style: "dashed" });
 * ```
 *
 * @module
 */
import { keyReaderOf } from "./columns/rows.ts";
import * as line from "./line.ts";
import {
  classicHeading,
  DEFAULT_STYLE,
  type HeaderFixes,
  type Helper,
  HELPER_FIELDS,
  helperSettings,
  pairsAsMap,
} from "./options/classic_helper.ts";
import { expectChoice, expectFields, expectList } from "./options/expect.ts";
import { lineOfType, type LineType, type RowType } from "./options/line_types.ts";
import { type AlignAttr, cellSpreads, itemLine } from "./options/loose_cells.ts";
import { resolveStyle, type StyleChoice } from "./options/style_choice.ts";
import type { LineRole } from "./output/sink.ts";
import { interleave } from "./output/terminal/items.ts";
import { drawToString } from "./stream/draw_to_string.ts";
import { anySurroundings, stdoutSurroundings } from "./stream/environment.ts";
import { printRows } from "./stream/write_sink.ts";
import { toAnsiAttribute } from "./styles/attributes.ts";
import type { Attribute, Borders } from "./styles/style.ts";
import { invalid } from "./text/messages.ts";
import { textOf } from "./values/objects/text_of.ts";

export type { HeaderFixes, Helper } from "./options/classic_helper.ts";
export { format } from "./line.ts";

/**
 * What goes before, between and after some elements: one value each, or a list.
 *
 * @typeParam T The type of an element.
 */
export type Delimiters<T> = readonly [
  left: T | readonly T[],
  inner: T | readonly T[],
  right: T | readonly T[],
];

/**
 * Puts delimiters around and between elements.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { expand } from "@x/ansi-table/classic";
 *
 * deepStrictEqual(expand(["a", "b"], ["<", "~", ">"]), ["<", "a", "~", "b", ">"]);
 * ```
 *
 * @typeParam T The type of an element.
 * @param elements Any values. Lists among them, or among the delimiters, are flattened.
 * @param delimiters The left, inner and right delimiter.
 * @returns One flat list.
 */
export function expand<T>(elements: Iterable<T | readonly T[]>, delimiters: Delimiters<T>): T[] {
  if (expectList("delimiters", delimiters).length !== 3) {
    throw new RangeError(invalid("delimiters", delimiters, "three: left, inner and right"));
  }
  const flat = (part: unknown): T[] => ([part] as unknown[]).flat(Infinity) as T[];
  return interleave(Array.from(elements, flat), delimiters.map(flat));
}

/**
 * The items of a line: cells and borders, with fillers between them.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { items } from "@x/ansi-table/classic";
 *
 * deepStrictEqual(items(["a"], ["<", "|", ">"]), ["<", "", "", "a", "", "", ">"]);
 * ```
 *
 * @param cells The text of each cell.
 * @param borders The left, inner and right border.
 * @returns The items, from left to right.
 */
export function items(cells: readonly string[], borders: Borders): string[] {
  return line.items(cells, borders).slice(1, -1);
}

/**
 * The attribute of each item in a line of one type.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { itemAttrs } from "@x/ansi-table/classic";
 *
 * deepStrictEqual(itemAttrs(["key"], "medium", "row")[0], "light_yellow");
 * ```
 *
 * @param kinds Whether each column is a key column.
 * @param style A style, or its name.
 * @param type A type of line that the style has.
 * @returns The attributes, in the order of `items`.
 */
export function itemAttrs(
  kinds: readonly ("key" | "non_key")[],
  style: StyleChoice,
  type: LineType,
): Attribute[] {
  const sortAttrs = kinds.map((kind, index) =>
    expectChoice(`kinds[${index}]`, kind, ["key", "non_key"]) === "key" ? "asc" : null
  );
  return line.itemAttrs(type, { style, sortAttrs }).slice(1, -1).map(toAnsiAttribute);
}

/**
 * The width of each item in a line, in terminal cells.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { itemWidths } from "@x/ansi-table/classic";
 *
 * deepStrictEqual(
 *   itemWidths([5], ["ab"], ["right"], [[1, 1], [1, 1, 1], [1, 1]]),
 *   [1, 1, 3, 2, 0, 1, 1],
 * );
 * ```
 *
 * @param columnWidths The width of each column.
 * @param cells The text of each cell.
 * @param alignAttrs The alignment of each column.
 * @param borderWidths The widths of the left, inner and right border with their fillers.
 * @returns The widths, in the order of `items`.
 */
export function itemWidths(
  columnWidths: readonly number[],
  cells: readonly string[],
  alignAttrs: readonly AlignAttr[],
  borderWidths: readonly [readonly number[], readonly number[], readonly number[]],
): number[] {
  return interleave(cellSpreads(cells, columnWidths, alignAttrs), borderWidths);
}

/**
 * The text of some fields, row by row.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { rows } from "@x/ansi-table/classic";
 *
 * deepStrictEqual(rows([{ a: 1, b: 2 }, { a: 3, b: 4 }], ["b", "a"]), [["2", "1"], ["4", "3"]]);
 * ```
 *
 * @param maps Objects, `Map`s or lists of pairs.
 * @param keys The fields to take.
 * @returns A list for each map.
 */
export function rows(maps: Iterable<object>, keys: readonly unknown[]): string[][] {
  const readers = keys.map(keyReaderOf);
  return Array.from(maps, (map) => {
    const fields = pairsAsMap(map);
    // A list of pairs is still a list, whose items have positions.
    return readers.map((read) => textOf(read(fields) ?? read(map) ?? ""));
  });
}

/**
 * The text of some fields, column by column.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { columns } from "@x/ansi-table/classic";
 *
 * deepStrictEqual(columns([{ a: 1, b: 2 }, { a: 3, b: 4 }], ["b", "a"]), [["2", "4"], ["1", "3"]]);
 * ```
 *
 * @param maps Objects, `Map`s or lists of pairs.
 * @param keys The fields to take.
 * @returns A list for each key.
 */
export function columns(maps: Iterable<object>, keys: readonly unknown[]): string[][] {
  const all = rows(maps, keys);
  return keys.map((_, index) => all.map((row) => row[index]));
}

/**
 * The text of some fields of one map, joined as a sort key.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { keyFor } from "@x/ansi-table/classic";
 *
 * deepStrictEqual(keyFor({ a: "x", b: 2 }, ["b", "a"]), "2x");
 * ```
 *
 * @param map An object, a `Map` or a list of pairs.
 * @param keys The fields to take.
 * @returns Their texts with nothing between them.
 */
export function keyFor(map: object, keys: readonly unknown[]): string {
  return rows([map], keys)[0].join("");
}

/**
 * Makes a heading from a key.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { titlecase } from "@x/ansi-table/classic";
 *
 * deepStrictEqual(titlecase("port_of_call", [" of "]), "Port of Call");
 * ```
 *
 * @param text The key, of any type.
 * @param fixes Texts that replace themselves in any letter case, or replacements by what they replace.
 * @returns The heading.
 */
export function titlecase(text: unknown, fixes: HeaderFixes = []): string {
  return classicHeading(text, fixes);
}

/**
 * The width of each column's widest cell, in terminal cells.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { widths } from "@x/ansi-table/classic";
 *
 * deepStrictEqual(widths([["tern", "petrel"], ["東京"]]), [6, 4]);
 * ```
 *
 * @param columns The cells of each column.
 * @returns A width for each column.
 */
export function widths(columns: readonly (readonly string[])[]): number[] {
  return columns.map((cells) =>
    cells.reduce((widest, cell) => Math.max(widest, itemLine(cell, Infinity).width), 0)
  );
}

/**
 * The text of one part of a table, with the left margin.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { write } from "@x/ansi-table/classic";
 *
 * deepStrictEqual(
 *   write({ rows: [["Tern"]], headers: ["ship"], style: "dashed" }, "top"),
 *   "+------+\n",
 * );
 * ```
 *
 * @param helper The table.
 * @param type A type of line, row types for the rows to take in turn, or `"data"` for all rows.
 * @returns The lines, each with its `\n`.
 */
export function write(helper: Helper, type: LineType | readonly RowType[] | "data"): string {
  const { margins } = expectFields("helper", helper, HELPER_FIELDS) as Helper;
  const draw = (isWanted: (role: LineRole) => boolean, style = helper.style): string => {
    const restyled = { ...helper, style, margins: { ...margins, top: 0 } };
    return drawToString(helper.rows, helperSettings(restyled, anySurroundings().color), isWanted);
  };
  const isRow = (role: LineRole): boolean => role === "row" || role === "more";
  if (type === "data") return draw(isRow);

  const style = resolveStyle("style", helper.style ?? DEFAULT_STYLE);
  const rows = [type].flat().map((name) => lineOfType(style, name));
  if (rows.length === 0) throw new RangeError(invalid("line type", type, "at least one"));
  if (typeof type === "string" && !type.includes("row")) return draw((role) => role === type);
  return draw(isRow, { ...style, rows });
}

/**
 * The text of a whole table, with its margins and bell.
 *
 * @example
 * ```ts
 * import { formatTable } from "@x/ansi-table/classic";
 *
 * console.log(formatTable({ rows: [["Tern", "12"]], headers: ["vessel", "tonnes"] }));
 * ```
 *
 * @param helper The table.
 * @returns Its lines, in colour unless `NO_COLOR` is set.
 */
export function formatTable(helper: Helper): string {
  const settings = helperSettings(helper, anySurroundings().color);
  return drawToString(helper.rows, settings);
}

/**
 * Writes a whole table to standard output, in colour on a terminal.
 *
 * @example
 * ```ts
 * import { printTable } from "@x/ansi-table/classic";
 *
 * await printTable({ rows: [["Tern", "12"]], headers: ["vessel", "tonnes"], bell: false });
 * ```
 *
 * @param helper The table.
 * @returns Resolves when it is written.
 */
export function printTable(helper: Helper): Promise<void> {
  const settings = helperSettings(helper, stdoutSurroundings().color);
  return printRows(helper.rows, settings);
}
