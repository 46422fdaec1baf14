import type { LineStyle, Style } from "../styles/style.ts";
import { expectChoice } from "./expect.ts";

/** A style's row types: `row` alone, `even_row` and `odd_row`, or `row_1` and up. */
export type RowType = "row" | "even_row" | "odd_row" | `row_${number}`;

/** The name that io_ansi_table gives to a type of line. */
export type LineType = "top" | "header" | "separator" | RowType | "bottom";

export function rowTypesOf({ rows }: Style): RowType[] {
  if (rows.length === 2) return ["even_row", "odd_row"];
  return rows.map((_, index) => rows.length === 1 ? "row" : `row_${index + 1}` as const);
}

/** Throws, with the types that the style has, if it lacks this one. */
export function lineOfType(style: Style, type: unknown): LineStyle {
  const lines = new Map<LineType, LineStyle | undefined>([
    ["top", style.top],
    ["header", style.header],
    ["separator", style.separator],
    ...rowTypesOf(style).map((name, index) => [name, style.rows[index]] as const),
    ["bottom", style.bottom],
  ]);
  const types = [...lines.keys()].filter((name) => lines.get(name));
  return lines.get(expectChoice("line type", type, types))!;
}
