import type { Cells } from "../../cells/cells.ts";
import { withBars } from "../../layout/bars.ts";
import type { LayoutSettings } from "../../layout/needs.ts";
import type { Layout } from "../../layout/plan.ts";
import { haveSameGeometry } from "../../layout/sections.ts";
import type { TableMeasure } from "../../layout/table_measure.ts";
import type { Text } from "../../text/text.ts";
import type { Output } from "../output.ts";
import type { SectionWriter } from "../section_writer.ts";

/** What an arranger draws with. */
export interface ArrangerContext {
  /** Replaced when the terminal is resized, or when the padding gives way. */
  output: Output;
  readonly table: TableMeasure;
  readonly writer: SectionWriter;
  readonly title: Text | undefined;
}

/**
 * Leads rows into sections. This one draws each row as it comes; others hold some to rearrange
 * them.
 */
export class Arranger {
  /** The layout to grow from. */
  protected layout: Layout | undefined;
  /** The layout of the section that is open. */
  #drawn: Layout | undefined;

  constructor(protected readonly context: ArrangerContext) {}

  get omitted(): number {
    return this.layout?.omitted ?? 0;
  }

  /** The names of the columns that are left out. */
  get omittedNames(): string[] {
    if (this.omitted === 0) return [];
    const { table } = this.context;
    const drawn = new Set(this.layout?.columns);
    return table.shown.filter((index) => !drawn.has(index))
      .map((index) => table.at(index).column.name);
  }

  get isHolding(): boolean {
    return false;
  }

  /** The next layout starts afresh, under an output of another width or padding. */
  changeOutput(output: Output): void {
    const { frameWidths } = this.context.output.room;
    if (String(frameWidths) !== String(output.room.frameWidths)) this.#drawn = undefined;
    this.context.output = output;
    this.layout = undefined;
  }

  /** Lets the padding give way, if that keeps words whole. */
  fitPadding(): void {
    const { output, table } = this.context;
    const fitted = output.fittedTo?.(table, (room) => this.isCramped(room)) ?? output;
    if (fitted !== output) this.changeOutput(fitted);
  }

  /** Whether a layout of this arranger's own would have to break words in this room. */
  protected isCramped(_room: LayoutSettings): boolean {
    return false;
  }

  /** Lays out what has been measured. */
  adjust(): void {
    const { output, table } = this.context;
    this.use(output.layOut(table, this.layout));
  }

  /** Gives the rest of the work, if a row has several lines or the sink needs a pause. */
  rows(cells: Cells): Generator<void> | undefined {
    return this.context.writer.rows(cells);
  }

  /** Draws the rows that it holds, because the source has ended or else has fallen silent. */
  *flush(_hasEnded: boolean): Generator<void> {}

  /** Starts a new section, unless the frame is the same. */
  protected use(planned: Layout): void {
    const { output, table, writer, title } = this.context;
    const layout = withBars(planned, table, output.room, this.#drawn);
    if (!this.#drawn || !haveSameGeometry(this.#drawn, layout)) writer.closeIfOpen();
    this.layout = this.#drawn = layout;
    writer.use(output.section(layout, table, title));
  }
}
