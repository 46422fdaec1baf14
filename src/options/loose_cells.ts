// Helpers for the `line` and `classic` entry points, which take cells as raw strings that have not
// been escaped or measured.
import { type Spread, spread } from "../output/terminal/items.ts";
import { linesOf, type TextLine } from "../text/lines.ts";
import { toText } from "../text/text.ts";
import { expectChoice, expectInteger } from "./expect.ts";

/** Where an item stands in its width; `null` is left. */
export type AlignAttr = "left" | "center" | "right" | null;

/** An item as it is printed: on one line, safe, and clipped to `limit`. */
export function itemLine(item: string, limit: number, codes = ""): TextLine {
  const text = toText(String(item).replaceAll("\n", "␊"), (escape) => escape);
  return linesOf(text, limit, "clip", codes).next().value;
}

export function cellSpreads(
  cells: readonly string[],
  widths: readonly number[],
  aligns: readonly AlignAttr[],
): Spread[] {
  return cells.map((cell, index) => {
    const room = expectInteger(`columnWidths[${index}]`, widths[index], 0);
    const align = expectChoice(`alignAttrs[${index}]`, aligns[index] ?? "left", [
      "left",
      "center",
      "right",
    ]);
    return spread(room, itemLine(cell, room).width, align);
  });
}
