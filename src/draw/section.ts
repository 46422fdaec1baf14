import type { Cells } from "../data/cells.ts";
import type { LayoutSettings } from "../layout/needs.ts";
import type { Overflow } from "../text/breaks.ts";
import type { Text } from "../text/text.ts";
import type { FrameSettings } from "./frame.ts";
import type { Sink } from "./sink.ts";

export interface SectionSettings extends LayoutSettings, FrameSettings {
  readonly overflow: Overflow;
  readonly rowRules: boolean;
  readonly missing: Text;
}

/** Draws rows in one layout. */
export interface Section {
  /** The lines that end the section. */
  readonly closing: readonly string[];
  /** The lines that go between two rows. */
  readonly betweenRows: readonly string[];
  /** The lines that go between the last row and the footer. */
  readonly aboveFooter: readonly string[];
  open(sink: Sink): void;
  /** Draws row `index` of the cells, which is row `place` of the table, or gives its lines. */
  row(sink: Sink, cells: Cells, index: number, place: number): Iterable<string> | undefined;
  footer(cells: Cells): Iterable<string>;
}
