import type { Cells, GroupHeading, RowLook } from "../cells/cells.ts";
import type { LineRole, Sink } from "./sink.ts";

/** Draws rows in one layout. A look is absent where there is no such row. */
export interface Section {
  /** The lines before the first row, by what they are. */
  opening(first: RowLook | undefined): readonly (readonly [LineRole, string])[];
  between(above: RowLook, below: RowLook): readonly string[];
  /** The headings again, in place of what would stand between two rows. */
  headingsBetween?(above: RowLook, below: RowLook): readonly string[];
  /**
   * Writes row `index` of the cells in this look, or else gives its lines. `place` picks its
   * stripe.
   */
  row(
    sink: Sink,
    cells: Cells,
    index: number,
    look: RowLook,
    place: number,
  ): Iterable<string> | undefined;
  /** The lines of a row across the table. */
  groupHeading(heading: GroupHeading): readonly string[];
  /** Whether it has anything of this row of totals to show. Default: it has. */
  showsTotals?(look: RowLook): boolean;
  closing(last: RowLook | undefined): readonly string[];
  /** The section's width in terminal cells, if it has a frame. */
  readonly width?: number;
}
