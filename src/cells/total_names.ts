// Names the rows of totals. The word in the name depends on the aggregates of the columns:
//
//     │ Bergen total │ 6000        │               all are sums or counts
//     │ Bergen mean  │ 3000        │               all are the same other aggregate
//     │ Bergen total │ 3000 (mean) │ 5120 (max) │  they differ, so each figure names its own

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

/**
 * Chooses the column that holds the names of the totals at one level of `groupBy`: that level's own
 * column, or else the first free one. Gives `ROW_NUMBERS` if no column is free.
 */
export function nameColumnFor(columns: readonly Column[], level: number): number {
  const own = columns.findIndex(({ groupLevel, footer }) =>
    groupLevel === level && !isAggregate(footer)
  );
  if (own >= 0) return own;
  // The column of an outer group is not free, since its merged cell runs through this row. Nor is a
  // column of markup, since a name comes from the data and must not be read as markup.
  const isFree = ({ footer, groupLevel = Infinity, markup, countsRows }: Column): boolean =>
    !isAggregate(footer) && groupLevel >= level && !markup && !countsRows;
  const first = columns.findIndex(isFree);
  return first < 0 ? ROW_NUMBERS : first;
}

/**
 * Adapts one cell of a row of totals that shows its name. The name's column gets the name, and
 * where the aggregates differ a figure gets its own, as in `5120 (max)`. In any other row the cell
 * is returned unchanged.
 */
export function namedCell(look: RowLook, index: number, { footer }: Column, cell: Cell): Cell {
  const { name, role, merged } = look;
  if (!name || !look.isNamed || merged?.[index]) return cell;
  if (index === name.column) return { text: name.text, shape: TEXT };
  if (look.summary) return cell;
  // A footer that is literal text, such as `Grand total`, shows in the last row but not in
  // subtotals.
  if (!isAggregate(footer)) return role === "footer" ? cell : { text: "", shape: BLANK };
  if (!name.isMixed || plainOf(cell.text) === "") return cell;
  const text = surrounded(cell.text, "", ` (${footer})`);
  const shape = isNumeric(cell.shape) ? quantityShape(plainOf(text)) : cell.shape;
  return { text, shape, figure: cell };
}
