import { identityOf } from "../../select/grouping.ts";
import type { PartContext, RowPart } from "./part.ts";

/** Marks the values that equal the one above, within a group. */
export function mergesPart({ columns }: PartContext): RowPart | undefined {
  if (!columns.some(({ merge }) => merge)) return undefined;
  const above: unknown[] = [];
  return {
    decorate(look, { values }) {
      look.merged = columns.map(({ merge, groupLevel }, index) => {
        if (!merge || groupLevel !== undefined) return look.merged?.[index] === true;
        const last = above[index];
        above[index] = identityOf(values[index]);
        return above[index] === last && look.startedLevel === undefined;
      });
    },
  };
}
