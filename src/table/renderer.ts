import { Cells } from "../cells/cells.ts";
import { RowMaker, type RowSettings } from "../cells/row_maker.ts";
import type { Schema } from "../columns/schema.ts";
import { type MeasureSettings, TableMeasure } from "../layout/table_measure.ts";
import type { Output } from "../output/output.ts";
import { Page, type PageSettings } from "../output/page.ts";
import type { Sink } from "../output/sink.ts";
import type { SkippedRows } from "../select/selection.ts";
import { Drawer } from "./drawer.ts";
import type { PassEnding } from "./pass.ts";

export interface RendererSettings
  extends RowSettings, Omit<MeasureSettings, "header" | "layout">, PageSettings {
  readonly output: Output;
  /** Asks for the width again, if that is the width of a terminal, which may be resized. */
  readonly widthNow?: () => number | undefined;
  /** Whether more rows may come after this table is drawn, as in a redraw of a live table. */
  readonly isPartial?: boolean;
}

/**
 * Joins the stages: a row becomes cells, the cells are measured, and `start` gives their drawer.
 */
export class Renderer {
  readonly #schema: Schema;
  readonly #sink: Sink;
  readonly #settings: RendererSettings;
  readonly #maker: RowMaker;
  #measure: TableMeasure;
  /** The revision of the readings under which the measured rows were made. */
  #revision = 0;
  #hasMeasuredAll = false;
  #scratch = new Cells(0, true);

  constructor(settings: RendererSettings, schema: Schema, sink: Sink) {
    const { output } = settings;
    this.#schema = schema;
    this.#sink = sink;
    this.#settings = settings;
    this.#maker = new RowMaker(schema, output.text, settings);
    this.#measure = this.#emptyMeasure();
  }

  get dependsOnReadings(): boolean {
    return this.#maker.dependsOnReadings;
  }

  /** How many columns there are, once the schema has learnt this row. */
  columnCountWith(row: unknown): number {
    return this.#maker.followColumns(row);
  }

  /** Adds a row's cells to those given, which must have all the columns. */
  measureInto(cells: Cells, row: unknown, number: number): void {
    const start = cells.rowCount;
    this.#maker.addRow(cells, row, number);
    if (!this.#hasMeasuredAll) this.#measure.addRows(cells, start);
  }

  /** Makes and measures a row's cells. They are overwritten by the next call. */
  measure(row: unknown, number: number): Cells {
    const columnCount = this.columnCountWith(row);
    if (this.#scratch.columnCount !== columnCount) this.#scratch = new Cells(columnCount, true);
    this.#scratch.rowCount = 0;
    this.measureInto(this.#scratch, row, number);
    return this.#scratch;
  }

  /**
   * Forgets all measures if a reading has changed since they were taken, and says whether it did.
   */
  dropStaleMeasures(): boolean {
    const { revision } = this.#maker;
    if (revision === this.#revision) return false;
    this.#revision = revision;
    this.#measure = this.#emptyMeasure();
    return true;
  }

  /** Remakes those of the cells that depend on a reading, and measures them all again. */
  revise(cells: Cells): void {
    cells.revise();
    this.#measure.addRows(cells, 0);
  }

  /** Counts a row toward the footer, whether or not it will be shown. */
  tally(row: unknown, number: number): void {
    this.#maker.tally(row, number);
  }

  skipRows(skipped: SkippedRows | undefined): void {
    this.#maker.skipRows(skipped);
  }

  /**
   * Prepares for another pass. Rows are measured again while they are drawn if they may differ from
   * those measured so far, so that no value is cut to a stale width.
   */
  restart(rows: PassEnding["nextRows"], isToDraw: boolean): void {
    this.#hasMeasuredAll = isToDraw && rows !== "any" && this.#maker.hasIndependentRows;
    this.#measure.restart();
    this.#maker.restart(rows === "same");
  }

  /** Settles the columns and the first layout. */
  start(hasAllRows: boolean): Drawer {
    this.#schema.settle(hasAllRows && !this.#settings.isPartial);
    this.#maker.followColumns();
    const message = hasAllRows && !this.#settings.isPartial &&
      this.#maker.unknownSummaryColumnMessage;
    if (message) throw new RangeError(message);
    this.#maker.settle();
    this.#measure.addColumns();
    for (const index of this.#maker.filledIndices) this.#measure.at(index).hasValues = true;
    try {
      this.#measureEnding();
    } catch {
      // If a footer's `format` throws, that is reported after the rows.
    }
    const { title } = this.#schema;
    const { output } = this.#settings;
    const text = title ? output.text.paragraph(title) : undefined;
    // The terminal may have been resized while the first rows were awaited.
    const width = this.#settings.widthNow?.() ?? this.#settings.width;
    const fitted = width === this.#settings.width ? output : output.with({ width });
    const page = new Page(this.#sink, fitted, this.#measure, text, this.#settings);
    const measured = {
      measure: this.#measure,
      skippedCount: this.#maker.skippedCount,
      // Without any column there is no frame for the text of an empty table to stand in.
      caption: () =>
        this.#settings.empty && this.#maker.columns.length === 0
          ? [this.#settings.empty, this.#schema.caption].filter(Boolean).join("\n")
          : this.#schema.caption,
      ending: () => this.#measureEnding(),
    };
    return new Drawer(page, measured, width, this.#settings.widthNow);
  }

  /** Gives the notices about the finished table. */
  reportCaveats(): void {
    this.#maker.reportCaveats();
    const message = this.#maker.unknownSummaryColumnMessage;
    if (message) this.#settings.notify?.(message);
  }

  #emptyMeasure(): TableMeasure {
    const { columns, missing } = this.#maker;
    return new TableMeasure(columns, this.#settings.output.text, missing, this.#settings);
  }

  #measureEnding(): Cells {
    const cells = new Cells(this.#maker.followColumns());
    this.#maker.addEnding(cells);
    this.#measure.addRows(cells, 0);
    return cells;
  }
}
