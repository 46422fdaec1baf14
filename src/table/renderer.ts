import { Cells } from "../cells/cells.ts";
import { RowMaker, type RowSettings } from "../cells/row_maker.ts";
import type { Schema } from "../columns/schema.ts";
import { type MeasureSettings, TableMeasure } from "../layout/table_measure.ts";
import type { Output } from "../output/output.ts";
import { Page, type PageSettings } from "../output/page.ts";
import type { Sink } from "../output/sink.ts";
import type { SkippedRows } from "../select/selection.ts";

/** Work that pauses now and then, so that the lines so far can be passed on. */
export type Steps = Generator<void>;

/** What a failed source or callback threw, boxed because that may be `undefined`. */
export interface Failure {
  readonly error: unknown;
}

export interface RendererSettings
  extends RowSettings, Omit<MeasureSettings, "header" | "layout">, PageSettings {
  readonly output: Output;
  /** Present if the width is that of a terminal, which may be resized. */
  readonly widthNow?: () => number | undefined;
  /** Whether the rows are only those so far, as in a frame of a live table. */
  readonly isPartial?: boolean;
}

/** Joins the stages: a row becomes cells, the cells are measured, and the page draws them. */
export class Renderer {
  readonly #schema: Schema;
  readonly #sink: Sink;
  readonly #settings: RendererSettings;
  readonly #maker: RowMaker;
  readonly #measure: TableMeasure;
  #page: Page | undefined;
  #width: number;
  #hasMeasuredAll = false;
  #scratch = new Cells(0);
  #failure: Failure | undefined;

  constructor(settings: RendererSettings, schema: Schema, sink: Sink) {
    const { output } = settings;
    this.#schema = schema;
    this.#sink = sink;
    this.#width = settings.width;
    this.#settings = settings;
    this.#maker = new RowMaker(schema, output.text, settings);
    this.#measure = new TableMeasure(
      this.#maker.columns,
      output.text,
      this.#maker.missing,
      settings,
    );
  }

  get isDrawing(): boolean {
    return this.#page !== undefined;
  }

  get columnCount(): number {
    return this.#maker.followColumns();
  }

  /** Whether rows have been taken that wait for more before they are drawn. */
  get isHolding(): boolean {
    return this.#page?.arranger.isHolding === true;
  }

  /** Adds a row's cells to those given, which must have all the columns. */
  measureInto(cells: Cells, row: unknown, number: number): void {
    const start = cells.rowCount;
    this.#maker.addRow(cells, row, number);
    if (!this.#hasMeasuredAll) this.#measure.addRows(cells, start);
  }

  /** Gives cells that hold only until the next call. */
  measure(row: unknown, number: number): Cells {
    if (this.#scratch.columnCount !== this.columnCount) {
      this.#scratch = new Cells(this.columnCount, true);
    }
    this.#scratch.rowCount = 0;
    this.measureInto(this.#scratch, row, number);
    return this.#scratch;
  }

  /** Counts a row toward the footer, whether or not it will be shown. */
  tally(row: unknown, number: number): void {
    this.#maker.tally(row, number);
  }

  skipRows(skipped: SkippedRows | undefined): void {
    this.#maker.skipRows(skipped);
  }

  /** Rows are about to come again. Any that may differ are measured anew, so that nothing is lost. */
  restart(rows: "same" | "reordered" | "any"): void {
    this.#hasMeasuredAll = rows !== "any" && this.#maker.isSteady;
    this.#maker.restart(rows === "same");
  }

  /** Settles the columns and the first layout. */
  start(hasAllRows: boolean): void {
    this.#schema.settle(hasAllRows);
    this.#maker.followColumns();
    this.#measure.addColumns();
    try {
      this.#measureEnding();
    } catch {
      // If a footer's `format` throws, that is reported after the rows.
    }
    const { title } = this.#schema;
    const { output } = this.#settings;
    const text = title ? output.text.paragraph(title) : undefined;
    // The terminal may have been resized while the first rows were awaited.
    const width = this.#width = this.#settings.widthNow?.() ?? this.#width;
    const fitted = width === this.#settings.width ? output : output.with({ width });
    this.#page = new Page(this.#sink, fitted, this.#measure, text, this.#settings);
    this.#adjustLayout();
  }

  /** Starts once the source has ended, unless it failed without a row. */
  startAtEnd(hasRows: boolean): void {
    if (this.isDrawing || (this.#failure && !hasRows)) return;
    this.attempt(() => this.start(!this.#failure && !this.#settings.isPartial));
  }

  /** Gives the rest of the work, if the sink needs a pause. */
  draw(cells: Cells): Steps | undefined {
    this.#adjustLayout();
    return this.#page!.rows(cells);
  }

  /** The source has fallen silent, so no row should wait for the next. */
  *idle(): Steps {
    if (this.#page) yield* this.#page.arranger.flush(false);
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
    if (this.#page) {
      const ending = this.#failure ? undefined : this.attempt(() => this.#measureEnding());
      if (ending?.rowCount) yield* this.draw(ending) ?? [];
      yield* this.#page.close(this.#maker.skippedCount);
    }
    if (this.#failure) throw this.#failure.error;
    this.#maker.reportCaveats();
  }

  #measureEnding(): Cells {
    const cells = new Cells(this.columnCount);
    this.#maker.addEnding(cells);
    this.#measure.addRows(cells, 0);
    return cells;
  }

  /** Says whether there are columns to lay out for another width. */
  #followWidth(): boolean {
    const width = this.#settings.widthNow?.();
    if (width === undefined || width === this.#width) return false;
    this.#page!.resize(this.#width = width);
    return this.columnCount > 0;
  }

  #adjustLayout(): void {
    const hasGrown = this.#measure.takeGrowth();
    if (this.#followWidth() || hasGrown) this.#page!.arranger.adjust();
  }
}
