import { isSameText, type Text } from "../../text/text.ts";
import type { PartContext, RowPart } from "./part.ts";

/** Marks the cells that show the same as the one above, within a group. */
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
