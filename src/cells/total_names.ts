// Rows of totals say what they are:
//
//     │ Bergen total │ 6000 │        all aggregates are sums or counts
//     │ Bergen mean  │ 3000 │        all are the same other one
//     │ Bergen total │ 3000 (mean) │ 5120 (max) │

import type { Column } from "../columns/column.ts";
import { plainOf, surrounded } from "../text/text.ts";
import { isAggregate } from "../totals/footers.ts";
import { BLANK, isNumeric, quantityShape, TEXT } from "../values/number/shapes.ts";
import { type Cell, ROW_NUMBERS, type RowLook } from "./cells.ts";

/** The word that stands for all the aggregates of these columns, or nothing if they differ. */
export function aggregateWord(columns: readonly Column[]): string | undefined {
  const words = columns.map(({ footer }) => footer).filter(isAggregate)
    .map((aggregate) => aggregate === "sum" || aggregate === "count" ? "total" : aggregate);
  return words.every((word) => word === words[0]) ? words[0] : undefined;
}

/** The column for the names of one level's totals, or `ROW_NUMBERS` if none is free. */
export function nameColumnFor(columns: readonly Column[], level: number): number {
  const own = columns.findIndex(({ groupLevel, footer }) =>
    groupLevel === level && !isAggregate(footer)
  );
  if (own >= 0) return own;
  // An outer group's column goes on through the row. A name is data, so it must not become markup.
  const isFree = ({ footer, groupLevel = Infinity, markup, countsRows }: Column): boolean =>
    !isAggregate(footer) && groupLevel >= level && !markup && !countsRows;
  const first = columns.findIndex(isFree);
  return first < 0 ? ROW_NUMBERS : first;
}

/** What a cell shows in a row whose name is shown, given what it would show without. */
export function namedCell(look: RowLook, index: number, { footer }: Column, cell: Cell): Cell {
  const { name, role, merged } = look;
  if (!name || !look.isNamed || merged?.[index]) return cell;
  if (index === name.column) return { text: name.text, shape: TEXT };
  if (look.summary) return cell;
  // A footer's own text belongs to the last row.
  if (!isAggregate(footer)) return role === "footer" ? cell : { text: "", shape: BLANK };
  if (!name.isMixed || plainOf(cell.text) === "") return cell;
  const text = surrounded(cell.text, "", ` (${footer})`);
  const shape = isNumeric(cell.shape) ? quantityShape(plainOf(text)) : cell.shape;
  return { text, shape, figure: cell };
}
