import { cellError, type Column } from "../../columns/column.ts";
import { invalid } from "../../text/messages.ts";
import { BLANK } from "../../values/shapes.ts";
import type { PartContext, RowPart } from "./part.ts";

/** Lets a cell cover those after it, as far as there are any. */
export function spansPart({ columns, maker }: PartContext): RowPart | undefined {
  if (!columns.some(({ span }) => span)) return undefined;
  return {
    decorate(look, { cells, row, number, values }) {
      let owners: number[] | undefined;
      for (let index = 0; index < columns.length;) {
        const owner = index;
        const end = Math.min(
          columns.length,
          owner + spanOf(columns[owner], values[owner], row, number),
        );
        while (++index < end) {
          (owners ??= [...columns.keys()])[index] = owner;
          cells.set(cells.offset + index, "", BLANK);
        }
      }
      if (maker.canSpan) look.owners = owners;
    },
  };
}

function spanOf(column: Column, value: unknown, row: unknown, number: number): number {
  try {
    const count = column.span?.(value, row) ?? 1;
    if (typeof count === "number" && count >= 1 && Math.trunc(count) === count) return count;
    throw new RangeError(invalid("span result", count, "a whole number from 1 up"));
  } catch (cause) {
    throw cellError(cause, `row ${number}`, column);
  }
}
