import type { Cells, RowLook } from "../cells/cells.ts";
import type { Part, Sink } from "./sink.ts";

/** Draws rows in one layout. A look is absent where there is no such row. */
export interface Section {
  /** The lines before the first row, by what they are. */
  opening(first: RowLook | undefined): readonly (readonly [Part, string])[];
  between(above: RowLook, below: RowLook): readonly string[];
  /** The headings again, in place of what would stand between two rows. */
  headingsBetween?(above: RowLook, below: RowLook): readonly string[];
  /** Writes row `index` of the cells in this look, or else gives its lines. `place` picks its stripe. */
  row(
    sink: Sink,
    cells: Cells,
    index: number,
    look: RowLook,
    place: number,
  ): Iterable<string> | undefined;
  closing(last: RowLook | undefined): readonly string[];
}

export const NO_LINES: readonly string[] = [];

export function asPart(part: Part, lines: readonly string[]): (readonly [Part, string])[] {
  return lines.map((line) => [part, line]);
}
