import type { CellText } from "../cells/cell_maker.ts";
import { Cells } from "../cells/cells.ts";
import type { Column } from "../columns/column.ts";

/**
 * A row of titles for each level of the groups of columns. A column without a title at some level
 * is one open cell from there down to its heading:
 *
 *     │      │       Cargo       │   level 0
 *     │      ├─────┬─────────────┤
 *     │      │     │   Weight    │   level 1
 *     │      │     ├───────┬─────┤
 *     │ Port │ Teu │ Gross │ Net │
 */
export function titleRowsOf(columns: readonly Column[], text: CellText): Cells[] {
  const depth = columns.reduce((most, { groups }) => Math.max(most, groups?.length ?? 0), 0);
  return Array.from({ length: depth }, (_, level) => {
    const groups = columns.map(({ groups }) => groups?.[level]);
    const owners = groups.map((group, index) => group ? groups.indexOf(group) : index);
    const titles = groups.map((group) => group ? text.label(group.title) : "");
    return Cells.ofRow(titles, { role: "titles", owners, merged: openAbove(columns, level) });
  });
}

/** The columns that have no title in the row above this level. */
export function openAbove(columns: readonly Column[], level: number): boolean[] {
  return columns.map(({ groups }) => (groups?.length ?? 0) < level);
}
