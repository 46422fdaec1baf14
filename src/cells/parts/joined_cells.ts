import { cellError, spanCountOf, type TableColumn } from "../../columns/column.ts";
import { isSameText } from "../../text/text.ts";
import type { Deferred } from "../cells.ts";
import { BLANK_CELL, type Cell } from "../row_look.ts";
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
          owner = index;
          end = index + spannedColumnCount(columns[index], values[index], row, number);
        } else if (maker.canSpan || !blankMeansSameAsAbove(columns[index])) {
          cells.deferCell(cells.offset + index, () => BLANK_CELL);
        }
        owners.push(owner);
      }
      if (!maker.canSpan || (end <= columns.length && !owners.some(isCovered))) return;
      if (end > columns.length) countAtFirstOverrun = Math.min(countAtFirstOverrun, columns.length);
      cells.defer(() => Math.min(end, columns.length), (reach) => {
        while (owners.length < reach) owners.push(owner);
        look.owners = owners.some(isCovered) ? owners : undefined;
      });
    },
    revision: () => Math.max(0, columns.length - countAtFirstOverrun),
  };
}

function isCovered(owner: number, index: number): boolean {
  return owner !== index;
}

/**
 * Whether an empty cell in this column means "the same as above". In an output that cannot draw
 * spans, a covered cell of such a column keeps its value, since blanking it would mislead.
 */
function blankMeansSameAsAbove({ merge, groupLevel }: TableColumn): boolean {
  return merge === true || groupLevel !== undefined;
}

function spannedColumnCount(
  column: TableColumn,
  value: unknown,
  row: unknown,
  number: number,
): number {
  try {
    return spanCountOf(column.span?.(value, row) ?? 1);
  } catch (cause) {
    throw cellError(cause, `row ${number}`, column);
  }
}

/**
 * Implements `merge`: marks each cell that equals the one above it, unless a group starts there.
 */
export function mergesPart({ columns }: PartContext): RowPart | undefined {
  if (!columns.some(({ merge }) => merge)) return undefined;
  const above: Deferred<Cell>[] = [];
  return {
    decorate(look, { cells }) {
      const merged = columns.map((_, index) => look.merged?.[index] === true);
      look.merged = merged;
      columns.forEach(({ merge, groupLevel, numberWriter }, index) => {
        if (!merge || groupLevel !== undefined) return;
        const [last, cell] = [above[index], cells.deferredAt(cells.offset + index)];
        above[index] = cell;
        if (!last || look.startedLevel !== undefined) return;
        const isSame = (): boolean => isSameText(last().text, cell().text);
        if (numberWriter) cells.defer(isSame, (is) => merged[index] = is);
        else merged[index] = isSame();
      });
    },
  };
}
