import { cellError, type Column } from "../../columns/column.ts";
import { invalid } from "../../text/messages.ts";
import { isSameText, type Text } from "../../text/text.ts";
import { BLANK } from "../../values/number/shapes.ts";
import type { PartContext, RowPart } from "./part.ts";

/** Implements `span`: a cell covers those to its right, even in columns that later rows bring. */
export function spansPart({ columns, maker }: PartContext): RowPart | undefined {
  if (!columns.some(({ span }) => span)) return undefined;
  /**
   * How many columns there were when a span first reached past the last one. Each column that is
   * added after that changes an earlier row, and so raises `revision`.
   */
  let countAtFirstOverrun = Infinity;
  return {
    decorate(look, { cells, row, number, values }) {
      const owners: number[] = [];
      let owner = 0;
      let end = 0;
      for (let index = 0; index < columns.length; index++) {
        if (index >= end) {
          end = (owner = index) + spannedColumnCount(columns[index], values[index], row, number);
        } else if (maker.canSpan || !blankMeansSameAsAbove(columns[index])) {
          cells.set(cells.offset + index, "", BLANK);
        }
        owners.push(owner);
      }
      if (!maker.canSpan) return;
      const cover = (): void => {
        while (owners.length < Math.min(end, columns.length)) owners.push(owner);
        look.owners = owners.some((each, index) => each !== index) ? owners : undefined;
      };
      cover();
      if (end <= columns.length) return;
      countAtFirstOverrun = Math.min(countAtFirstOverrun, columns.length);
      cells.onRevision(cover);
    },
    revision: () => Math.max(0, columns.length - countAtFirstOverrun),
  };
}

/**
 * Whether an empty cell in this column means "the same as above". In an output that cannot draw
 * spans, a covered cell of such a column keeps its value, since blanking it would mislead.
 */
function blankMeansSameAsAbove({ merge, groupLevel }: Column): boolean {
  return merge === true || groupLevel !== undefined;
}

function spannedColumnCount(column: Column, value: unknown, row: unknown, number: number): number {
  try {
    const count = column.span?.(value, row) ?? 1;
    if (typeof count === "number" && count >= 1 && Math.trunc(count) === count) return count;
    throw new RangeError(invalid("span result", count, "a whole number from 1 up"));
  } catch (cause) {
    throw cellError(cause, `row ${number}`, column);
  }
}

/**
 * Implements `merge`: marks each cell that equals the one above it, unless a group starts there.
 */
export function mergesPart({ columns }: PartContext): RowPart | undefined {
  if (!columns.some(({ merge }) => merge)) return undefined;
  const above: Text[] = [];
  return {
    decorate(look, { cells }) {
      look.merged = columns.map(({ merge, groupLevel }, index) => {
        if (!merge || groupLevel !== undefined) return look.merged?.[index] === true;
        const last = above[index];
        above[index] = cells.textAt(cells.offset + index);
        return last !== undefined && look.startedLevel === undefined &&
          isSameText(last, above[index]);
      });
    },
  };
}
