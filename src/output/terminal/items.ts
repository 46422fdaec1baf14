// The rules for the bytes of a line, shared by the templates and the `line` and `classic` entries.
import type { Align } from "../../columns/column.ts";
import type { BorderWidths } from "../../styles/compile.ts";
import { RESET } from "../../text/escapes.ts";

/** The widths of the filler before an item, of the item, and of the filler after it. */
export type Spread = [before: number, item: number, after: number];

/** Where the left, the inner and the right border stand in the room of the widest. */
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

/** What is written after an item that was opened with these codes. */
export function resetAfter(codes: string): string {
  return codes && RESET;
}

/** An item without codes is written bare; any other with them and a reset, even when empty. */
export function withCodes(codes: string, text: string): string {
  return codes + text + resetAfter(codes);
}

/** The parts of each cell, with those of the left, inner and right borders around them. */
export function interleave<T>(
  cells: readonly (readonly T[])[],
  [left, inner, right]: readonly (readonly T[])[],
): T[] {
  return [left, ...cells.flatMap((cell, index) => index > 0 ? [inner, cell] : [cell]), right]
    .flat();
}
