// How the items of a line, its borders and cells, are padded and coloured. The templates and the
// `line` and `classic` entry points share this, so that they write the same bytes.
import type { Align } from "../../columns/column.ts";
import type { BorderWidths } from "../../styles/compile.ts";
import { RESET } from "../../text/escapes.ts";

/** The widths of the filler before an item, of the item, and of the filler after it. */
export type Spread = [before: number, item: number, after: number];

/** How a left, an inner and a right border align when they are padded to the style's widest. */
const BORDER_ALIGNS = ["left", "center", "right"] as const;

/** How many of the spare cells go before an item. Centring puts the odd one on the right. */
export function paddingBefore(spare: number, align: Align): number {
  return align === "left" ? 0 : align === "center" ? spare >> 1 : spare;
}

export function spread(room: number, width: number, align: Align): Spread {
  const spare = Math.max(0, room - width);
  const before = paddingBefore(spare, align);
  return [before, room - spare, spare - before];
}

export function borderSpreads(own: BorderWidths, widest: BorderWidths): [Spread, Spread, Spread] {
  const at = (position: number): Spread =>
    spread(widest[position], own[position], BORDER_ALIGNS[position]);
  return [at(0), at(1), at(2)];
}

/** Gives the reset that ends these codes, or `""` if there are none. */
export function resetAfter(codes: string): string {
  return codes && RESET;
}

/** Puts codes before a text and a reset after it, even if it is empty. No codes means no reset. */
export function withCodes(codes: string, text: string): string {
  return codes + text + resetAfter(codes);
}

/** Joins the parts of a line into one list: left border, cell, inner border, cell, right border. */
export function interleave<T>(
  cells: readonly (readonly T[])[],
  [left, inner, right]: readonly (readonly T[])[],
): T[] {
  return [left, ...cells.flatMap((cell, index) => index > 0 ? [inner, cell] : [cell]), right]
    .flat();
}
