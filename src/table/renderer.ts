import { Cells } from "../cells/cells.ts";
import type { RowSettings } from "../cells/parts/part.ts";
import { RowMaker } from "../cells/row_maker.ts";
import type { Schema } from "../columns/schema.ts";
import { type MeasureSettings, TableMeasure } from "../layout/table_measure.ts";
import { type Closing, Page, type PageSettings } from "../output/page.ts";
import type { Sink } from "../output/sink.ts";
import type { SkippedRows } from "../select/selection.ts";

const BATCH_ROWS = 128;
/**
 * How many of the first rows keep their cells in a pass that only measures, so that they can be
 * revised. A reading is nearly always proved within these rows, which saves another pass.
 */
const REVISABLE_ROWS = 1000;

/** How the rows of the next pass compare with those of the last. */
export type NextRows = "same" | "reordered" | "any";

export interface RendererSettings
  extends RowSettings, Omit<MeasureSettings, "header" | "layout" | "overview">, PageSettings {
  /** Whether more rows may come after this table is drawn, as in a redraw of a live table. */
  readonly isPartial?: boolean;
  /** Whether a key that no row has is said below the table, since it is no error. */
  readonly forgivesKeys?: boolean;
}

/** Joins the stages: a row becomes cells, the cells are measured, and `start` gives their page. */
export class Renderer {
  /** How many rows have their cells held. */
  heldCount = 0;
  readonly #schema: Schema;
  readonly #sink: Sink;
  readonly #settings: RendererSettings;
  readonly #maker: RowMaker;
  #measure: TableMeasure;
  /** The revision of the readings under which the measured rows were made. */
  #revision = 0;
  #hasMeasuredAll = false;
  #hasStarted = false;
  #held: Cells[] = [];
  /** Whether any row was measured whose cells are not held, and so cannot be revised. */
  #hasDroppedCells = false;
  #scratch = new Cells(0, true);

  constructor(settings: RendererSettings, schema: Schema, sink: Sink) {
    this.#schema = schema;
    this.#sink = sink;
    this.#settings = settings;
    this.#maker = new RowMaker(schema, settings.output.text, settings);
    this.#measure = this.#emptyMeasure();
  }

  /** What the page writes below the table. It is known only when the rows have ended. */
  get closing(): Closing {
    const { empty, forgivesKeys, isPartial } = this.#settings;
    // Without any column there is no frame for the text of an empty table to stand in.
    const captions = [this.#maker.columns.length === 0 ? empty : undefined, this.#schema.caption];
    const notes = forgivesKeys && !isPartial ? this.#schema.keyFaults?.() ?? [] : [];
    return { captions, skippedCount: this.#maker.skippedCount, notes };
  }

  /** Makes and measures a row's cells. They are overwritten by the next call. */
  cellsOf(row: unknown, number: number): Cells {
    const columnCount = this.#columnCountWith(row);
    if (this.#scratch.columnCount !== columnCount) this.#scratch = new Cells(columnCount, true);
    this.#scratch.rowCount = 0;
    this.#addRow(this.#scratch, row, number);
    return this.#scratch;
  }

  /** Makes and measures a row's cells, and keeps them. */
  hold(row: unknown, number: number): void {
    const columnCount = this.#columnCountWith(row);
    let cells = this.#held.at(-1);
    if (cells?.columnCount !== columnCount || cells.rowCount >= BATCH_ROWS) {
      cells = new Cells(columnCount);
      this.#held.push(cells);
    }
    this.#addRow(cells, row, number);
    this.heldCount++;
  }

  /** Gives the held cells batch by batch, and drops each so that its memory can be freed. */
  *takeHeld(): Generator<Cells> {
    const batches = this.#held.reverse();
    this.#dropHeld();
    while (batches.length > 0) yield batches.pop()!;
  }

  /** Measures a row that will be given again to be drawn. */
  measure(row: unknown, number: number): void {
    if (this.#hasDroppedCells) return void this.cellsOf(row, number);
    this.hold(row, number);
    if (this.heldCount < REVISABLE_ROWS && this.#maker.dependsOnReadings) return;
    this.revise();
    this.#dropHeld();
  }

  /**
   * If a reading has changed, remakes the held cells that depend on it and measures them afresh.
   * Gives `false` if that lost the measures of rows that are not held.
   */
  revise(): boolean {
    const { revision } = this.#maker;
    if (revision === this.#revision) return true;
    this.#revision = revision;
    this.#measure = this.#emptyMeasure();
    for (const cells of this.#held) {
      cells.revise();
      this.#measure.addRows(cells, 0);
    }
    return !this.#hasDroppedCells;
  }

  /** Makes and measures the rows that would end the table now. */
  ending(): Cells {
    const cells = new Cells(this.#maker.followColumns());
    this.#maker.addEnding(cells);
    this.#measure.addRows(cells, 0);
    return cells;
  }

  /** Counts a row toward the footer, whether or not it will be shown. */
  addToTotals(row: unknown, number: number): void {
    this.#schema.learn(row);
    this.#maker.addToTotals(row, number);
  }

  skipRows(skipped: SkippedRows | undefined): void {
    this.#maker.skipRows(skipped);
  }

  /**
   * Prepares for another pass. Rows are measured again while they are drawn if they may differ from
   * those measured so far, so that no value is cut to a stale width.
   */
  restart(rows: NextRows): void {
    this.#dropHeld();
    this.#hasMeasuredAll = this.#hasStarted && rows !== "any" && this.#maker.hasIndependentRows;
    this.#measure.restart();
    this.#maker.restart(rows === "same");
  }

  /** Settles the columns and the first layout. */
  start(hasAllRows: boolean): Page {
    this.#schema.settle(hasAllRows && !this.#settings.isPartial);
    this.#maker.followColumns();
    this.#maker.settle();
    this.#measure.addColumns();
    for (const measure of this.#measure.measures) {
      measure.hasValues ||= this.#maker.filledColumns.has(measure.column);
    }
    try {
      this.ending();
    } catch {
      // If a footer's `format` throws, that is reported after the rows.
    }
    const { title } = this.#schema;
    const text = title ? this.#settings.output.text.paragraph(title) : undefined;
    this.#hasStarted = true;
    return new Page(this.#sink, this.#measure, text, this.#settings);
  }

  /** Gives the notices about the finished table. */
  reportCaveats(): void {
    this.#maker.reportCaveats();
    for (const message of this.#schema.keyFaults?.() ?? []) this.#settings.notify?.(message);
  }

  #emptyMeasure(): TableMeasure {
    const { columns, missing } = this.#maker;
    return new TableMeasure(columns, this.#settings.output.text, missing, this.#settings);
  }

  #columnCountWith(row: unknown): number {
    this.#schema.learn(row);
    return this.#maker.followColumns(row);
  }

  #addRow(cells: Cells, row: unknown, number: number): void {
    const start = cells.rowCount;
    this.#maker.addRow(cells, row, number);
    if (!this.#hasMeasuredAll) this.#measure.addRows(cells, start);
  }

  #dropHeld(): void {
    this.#held = [];
    this.heldCount = 0;
    this.#hasDroppedCells = true;
  }
}
