import { CellMaker, type CellSettings } from "../data/cell_maker.ts";
import { Cells } from "../data/cells.ts";
import type { Schema } from "../data/columns.ts";
import { type MeasureSettings, TableMeasure } from "../layout/table_measure.ts";
import type { Output } from "../output/output.ts";
import { Page, type PageSettings } from "../output/page.ts";
import type { Sink } from "../output/sink.ts";

/** Work that pauses now and then, so that the lines so far can be passed on. */
export type Steps = Generator<void>;

/** What a failed source or callback threw, boxed because that may be `undefined`. */
export interface Failure {
  readonly error: unknown;
}

export interface RendererSettings extends CellSettings, MeasureSettings, PageSettings {
  readonly output: Output;
}

/** Joins the stages: a row becomes cells, the cells are measured, and the page draws them. */
export class Renderer {
  isDrawing = false;
  readonly #schema: Schema;
  readonly #output: Output;
  readonly #maker: CellMaker;
  readonly #measure: TableMeasure;
  readonly #page: Page;
  #scratch = new Cells(0);
  #failure: Failure | undefined;

  constructor(settings: RendererSettings, schema: Schema, sink: Sink) {
    const { output } = settings;
    this.#schema = schema;
    this.#output = output;
    this.#maker = new CellMaker(schema.columns, output.text, settings);
    this.#measure = new TableMeasure(schema.columns, output.text, this.#maker.missing, settings);
    this.#page = new Page(sink, output, this.#measure, settings);
  }

  get columnCount(): number {
    return this.#schema.columns.length;
  }

  /** Adds a row's cells to those given, which must have all the columns. */
  measureInto(cells: Cells, row: unknown, number: number): void {
    const start = cells.rowCount;
    this.#maker.addRow(cells, row, number);
    this.#measure.addRows(cells, start);
  }

  /** Gives cells that hold only until the next call. */
  measure(row: unknown, number: number): Cells {
    if (this.#scratch.columnCount !== this.columnCount) this.#scratch = new Cells(this.columnCount);
    this.#scratch.rowCount = 0;
    this.measureInto(this.#scratch, row, number);
    return this.#scratch;
  }

  /** The rows that were measured are about to come again. */
  restart(): void {
    this.#maker.restart();
  }

  /** Settles the columns and the first layout. */
  start(hasAllRows: boolean): void {
    this.#schema.settle(hasAllRows);
    this.#measure.addFooter(this.#footerSoFar());
    const { title } = this.#schema;
    this.#page.open(title ? this.#output.text.paragraph(title) : undefined);
    this.isDrawing = true;
    this.#adjustLayout();
  }

  /** Starts once the source has ended, unless it failed without a row. */
  startAtEnd(hasRows: boolean): void {
    if (this.isDrawing || (this.#failure && !hasRows)) return;
    this.attempt(() => this.start(!this.#failure));
  }

  /** Gives the rest of the work, if the sink needs a pause. */
  draw(cells: Cells): Steps | undefined {
    this.#adjustLayout();
    return this.#page.rows(cells);
  }

  fail(error: unknown): void {
    this.#failure ??= { error };
  }

  /** Runs a step whose failure is to be thrown once the table is closed. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      this.fail(error);
    }
  }

  /** After a failure there is no footer, which would pass for that of the whole source. */
  *close(): Steps {
    if (this.isDrawing) {
      const footer = this.#failure ? undefined : this.attempt(() => this.#maker.footer());
      if (footer) {
        this.#measure.addFooter(footer);
        yield* this.draw(footer) ?? [];
      }
      this.#page.close();
    }
    if (this.#failure) throw this.#failure.error;
    this.#maker.reportCaveats();
  }

  /** For its width alone: if its `format` throws, that is reported after the rows. */
  #footerSoFar(): Cells | undefined {
    try {
      return this.#maker.footer();
    } catch {
      return undefined;
    }
  }

  #adjustLayout(): void {
    if (this.#measure.takeGrowth()) this.#page.adjust();
  }
}
