import type { Cells } from "../cells/cells.ts";

/** Lets the first rows of a table through, and its footer, for a screen that holds no more. */
export class RowLimit {
  shownCount = 0;
  hiddenCount = 0;

  constructor(readonly maxCount: number) {}

  *shownOf(cells: Cells): Generator<Cells> {
    for (let row = 0; row < cells.rowCount; row++) {
      const { role } = cells.looks[row];
      if (role === "data") {
        if (this.shownCount < this.maxCount) this.shownCount++;
        else this.hiddenCount++;
      }
      if (this.hiddenCount === 0 || role === "footer") yield cells.copyOf(row);
    }
  }
}
