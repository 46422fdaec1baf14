/**
 * The line-building functions of io_ansi_table 1.0, for those who build lines themselves.
 *
 * A line is a list of items: each border and each cell, with a filler on both sides. The
 * functions give the items, their attributes and their widths, and put them together.
 *
 * @example
 * ```ts
 * import { fill, format, itemAttrs, items, itemWidths } from "@x/ansi-table/line";
 *
 * const spec = { style: "medium", columnWidths: [8, 6], sortAttrs: ["asc", null] } as const;
 * const cells = ["Tern", "12"];
 * const template = format(itemWidths(cells, "row", spec), itemAttrs("row", spec));
 * console.log(fill(template, items(cells, ["║", "│", "║"])));
 * ```
 *
 * @module
 */
import type { SortOrder } from "./columns/headings.ts";
import { expectInteger, expectList } from "./options/expect.ts";
import { lineOfType, type LineType } from "./options/line_types.ts";
import { type AlignAttr, cellSpreads, itemLine } from "./options/loose_cells.ts";
import { resolveStyle, type StyleChoice } from "./options/style_choice.ts";
import { borderSpreads, interleave, withCodes } from "./output/terminal/items.ts";
import { codesOf } from "./styles/attributes.ts";
import { compileLine, compileStyle } from "./styles/compile.ts";
import type { Attribute, Borders } from "./styles/style.ts";
import { RESET } from "./text/escapes.ts";
import { invalid } from "./text/messages.ts";

export type { AlignAttr } from "./options/loose_cells.ts";
export type { LineType, RowType } from "./options/line_types.ts";

/** What `itemAttrs` needs to know of a table. */
export interface AttrSpec {
  /** A style, or its name. */
  readonly style: StyleChoice;
  /** For each column its order if it is sorted, which makes it a key column. */
  readonly sortAttrs: readonly (SortOrder | null)[];
}

/** What `itemWidths` needs to know of a table. */
export interface WidthSpec {
  /** A style, or its name. */
  readonly style: StyleChoice;
  /** In terminal cells. */
  readonly columnWidths: readonly number[];
  /** Default: all left. */
  readonly alignAttrs?: readonly AlignAttr[];
}

/**
 * The items of a line: cells and borders, each between two fillers.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { items } from "@x/ansi-table/line";
 *
 * deepStrictEqual(items(["a"], ["<", "|", ">"]), ["", "<", "", "", "a", "", "", ">", ""]);
 * ```
 *
 * @param cells The text of each cell.
 * @param borders The left, inner and right border.
 * @param filler The item on both sides of each.
 * @returns The items, from left to right.
 */
export function items(cells: readonly string[], borders: Borders, filler = ""): string[] {
  const padded = (item: string): string[] => [filler, item, filler];
  return interleave(cells.map(padded), borders.map(padded));
}

/**
 * The attribute of each item in a line of one type.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { itemAttrs } from "@x/ansi-table/line";
 *
 * deepStrictEqual(itemAttrs("row", { style: "medium", sortAttrs: ["asc"] })[4], "aqua");
 * ```
 *
 * @param type A type of line that the style has.
 * @param spec The style and the sorted columns.
 * @returns The attributes, in the order of `items`.
 */
export function itemAttrs(type: LineType, spec: AttrSpec): Attribute[] {
  const { border, filler, key, nonKey } = lineOfType(resolveStyle("style", spec.style), type);
  const padded = (attribute: Attribute): Attribute[] => [filler, attribute, filler];
  const cells = expectList("sortAttrs", spec.sortAttrs)
    .map((order) => order === "asc" || order === "desc" ? key : nonKey);
  return interleave(cells.map(padded), [border, border, border].map(padded));
}

/**
 * The width of each item in a line, in terminal cells. Padding is the width of the fillers.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { itemWidths } from "@x/ansi-table/line";
 *
 * deepStrictEqual(
 *   itemWidths(["ab"], "row", { style: "plain", columnWidths: [5], alignAttrs: ["right"] }),
 *   [0, 1, 1, 3, 2, 0, 1, 1, 0],
 * );
 * ```
 *
 * @param cells The text of each cell.
 * @param type A type of line that the style has.
 * @param spec The style, and the width and alignment of each column.
 * @returns The widths, in the order of `items`.
 */
export function itemWidths(cells: readonly string[], type: LineType, spec: WidthSpec): number[] {
  const style = resolveStyle("style", spec.style);
  const { borderWidths } = compileLine(lineOfType(style, type), false);
  return interleave(
    cellSpreads(cells, spec.columnWidths, spec.alignAttrs ?? []),
    borderSpreads(borderWidths, compileStyle(style, false).frameWidths),
  );
}

/**
 * An Erlang I/O format for a line: `~-Nts` for each item, within its codes, and `~n`.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { format } from "@x/ansi-table/line";
 *
 * deepStrictEqual(format([2, 6], ["normal", "light_cyan"]), "~-2ts\x1b[96m~-6ts\x1b[0m~n");
 * ```
 *
 * @param widths The width of each item.
 * @param attributes The attribute of each item.
 * @param color `false` leaves out the codes. The environment has no say.
 * @returns A format for `fill`.
 */
export function format(
  widths: readonly number[],
  attributes: readonly Attribute[],
  color = true,
): string {
  if (attributes.length !== widths.length) {
    throw new RangeError(invalid("attributes", attributes, `${widths.length}, one for each width`));
  }
  return widths.map((width, index) => {
    const codes = codesOf(attributes[index], color, `attributes[${index}]`);
    return withCodes(codes, `~-${expectInteger(`widths[${index}]`, width, 0)}ts`);
  }).join("") + "~n";
}

/**
 * Applies a format: each item is padded or clipped to its width. As in a table, its colours stay
 * inside it and other controls show as text.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { fill } from "@x/ansi-table/line";
 *
 * deepStrictEqual(fill("~-4ts~-2ts~n", ["ab", "cde"]), "ab  cd\n");
 * ```
 *
 * @param format What `format` returned.
 * @param items One item for each `~-Nts`.
 * @returns The line, with its `\n`.
 */
export function fill(format: string, items: readonly string[]): string {
  const [start, ...rest] = format.replaceAll("~n", "\n").split(/~-(\d+)ts/);
  if (rest.length !== 2 * items.length) {
    throw new RangeError(invalid("items", items, `${rest.length / 2}, as the format has`));
  }
  let before = start;
  return start + items.map((item, index) => {
    const width = Number(rest[2 * index]);
    const codes = before.split(RESET).at(-1)!;
    const line = itemLine(item, width, codes.startsWith("\x1b[") ? codes : "");
    before = rest[2 * index + 1];
    return line.body + " ".repeat(width - line.width) + before;
  }).join("");
}
