import { CellMaker, Cells } from "./data/cells.ts";
import { HEADING_ROW, type Schema } from "./data/columns.ts";
import { LastRows, type NumberedRow, type Selection } from "./data/selection.ts";
import { SortedRows } from "./data/sorting.ts";
import { Page } from "./draw/page.ts";
import type { Sink } from "./draw/sink.ts";
import type { Headroom } from "./layout/measure.ts";
import { planLayout } from "./layout/plan.ts";
import { growLayout } from "./layout/sections.ts";
import { Survey } from "./layout/survey.ts";
import { restored } from "./values/snapshot.ts";
import { messageOf } from "./validate/messages.ts";
import type { Settings } from "./settings.ts";

/** Held rows are drawn in batches of this many, between which the caller may pause. */
const BATCH_ROWS = 128;

/** What a failed source or callback threw, boxed because that may be `undefined`. */
export interface Failure {
  readonly error: unknown;
}

/**
 * The renderer: rows go in, lines go to the sink. It is synchronous and does no I/O.
 *
 * Rows are measured and held until `release`; after it, each is drawn as it is added.
 */
export class Table {
  /** How many rows are waiting for `release`. */
  heldCount = 0;
  readonly #settings: Settings;
  readonly #schema: Schema;
  readonly #maker: CellMaker;
  readonly #survey: Survey;
  readonly #page: Page;
  #selection: Selection | undefined;
  #held: Cells[] = [];
  #single = new Cells(0);
  #rowCount = 0;
  #isDrawing = false;

  constructor(settings: Settings, schema: Schema, sink: Sink) {
    const { count, interpreter } = settings;
    this.#settings = settings;
    this.#schema = schema;
    this.#maker = new CellMaker(schema.columns, settings);
    this.#survey = new Survey(schema.columns, this.#maker, settings);
    this.#page = new Page(sink, this.#survey, settings, this.#maker.missing);
    if (schema.sortKeys.length > 0) this.#selection = new SortedRows(schema, count, interpreter);
    else if (count < 0) this.#selection = new LastRows(-count);
  }

  /** Whether no line can be drawn until the source has ended. */
  get needsAllRows(): boolean {
    return this.#selection !== undefined;
  }

  /** False once `count` is met. */
  get wantsRows(): boolean {
    const { count } = this.#settings;
    if (this.#schema.awaitsHeadings) return true;
    return count !== 0 && (this.#selection !== undefined || this.#rowCount < count);
  }

  /** What each column has room for, if a first pass may leave out the rows that fit in that. */
  readonly headroom = (): Headroom[] | undefined => {
    const { count, missing, style, width } = this.#settings;
    const { measures } = this.#survey;
    const needsEveryRow = this.needsAllRows || count < Infinity || width < Infinity ||
      missing !== "" || style.isMarkdown || measures.some(({ column }) => column.footer);
    if (needsEveryRow || measures.length === 0) return undefined;
    return measures.map(({ headroom }) => headroom);
  };

  /** Gives the rest of the drawing, if the row is too much to draw at once. */
  add(given: unknown): Generator<void> | void {
    const schema = this.#schema;
    const row = this.#adopt(given);
    if (row === HEADING_ROW) return;
    const number = ++this.#rowCount;
    if (this.#selection instanceof LastRows) {
      return this.#selection.add(schema.keep ? schema.keep(row) : row, number);
    }
    if (this.#selection) return this.#selection.add(row, number);
    schema.learn(row);
    if (!this.#isDrawing) return this.#hold(row, number);
    const cells = this.#measureOne(row, number);
    this.#adjustLayout();
    return this.#page.rows(cells);
  }

  /** Measures a row and forgets it, in a first pass over a source that can be read twice. */
  preview(given: unknown): void {
    const row = this.#adopt(given);
    if (row === HEADING_ROW) return;
    this.#schema.learn(row);
    this.#measureOne(row, ++this.#rowCount);
  }

  /** Takes all rows of a source that never waits, and draws them. Yields after each batch. */
  *drawAll(rows: Iterable<unknown>): Generator<void> {
    let failure: Failure | undefined;
    try {
      for (const row of this.wantsRows ? rows : []) {
        this.add(row);
        if (!this.wantsRows) break;
      }
    } catch (error) {
      failure = { error };
    }
    yield* this.finish(failure);
  }

  #adopt(row: unknown): unknown {
    try {
      return this.#schema.adopt ? this.#schema.adopt(row) : row;
    } catch (cause) {
      throw new Error(`Failed in row ${this.#rowCount + 1}: ${messageOf(cause)}`, { cause });
    }
  }

  /** Ends the first pass and starts drawing; the rows are then added again. */
  rewind(hasAllRows: boolean): void {
    this.#start(hasAllRows);
    this.#maker.restartFooters();
    this.#schema.restart?.();
    this.#rowCount = 0;
  }

  /** Starts drawing, and draws the rows held so far. Yields after each batch. */
  *release(): Generator<void> {
    if (!this.#isDrawing) this.#start(false);
    this.heldCount = 0;
    const held = this.#held.splice(0).reverse();
    for (let cells; (cells = held.pop());) {
      yield* this.#page.rows(cells) ?? [];
      yield;
    }
  }

  /**
   * Draws whatever is left and closes the table. Yields after each batch.
   *
   * After a failure it draws the rows it has, but no footer, which would pass for that of the
   * whole source; then it throws the first error.
   */
  *finish(failure?: Failure): Generator<void> {
    const attempt = <T>(step: () => T): T | undefined => {
      try {
        return step();
      } catch (error) {
        failure ??= { error };
      }
    };
    const selected = attempt(() => this.#takeSelection()) ?? [];
    const isRepeated = this.#schema.isRepeatable === true && selected.length > 0;
    attempt(() =>
      selected.forEach(({ row, number }) =>
        isRepeated ? this.#measureOne(row, number) : this.#hold(row, number)
      )
    );
    const hasRows = this.#isDrawing || this.heldCount > 0 || isRepeated;
    if (!this.#isDrawing && (hasRows || !failure)) attempt(() => this.#start(!failure));
    if (!this.#isDrawing) throw failure!.error;
    yield* isRepeated ? this.#drawAgain(selected) : this.release();

    const footer = failure ? undefined : attempt(() => this.#maker.footer());
    if (footer) {
      this.#survey.addFooter(footer);
      this.#adjustLayout();
    }
    yield* this.#page.close(footer);
    if (failure) throw failure.error;
    this.#maker.reportCaveats();
  }

  #takeSelection(): readonly NumberedRow[] {
    const { inOrder = [], inSourceOrder = [] } = this.#selection?.take() ?? {};
    for (const entry of inOrder) entry.row = restored(entry.row);
    // Columns come in the order in which the source has them, whatever the sort.
    for (const { row } of inSourceOrder) this.#schema.learn(row);
    return inOrder;
  }

  *#drawAgain(rows: readonly NumberedRow[]): Generator<void> {
    this.#maker.restartFooters();
    for (const [index, { row, number }] of rows.entries()) {
      const rest = this.#page.rows(this.#measureOne(row, number));
      if (rest) yield* rest;
      if (index % BATCH_ROWS === 0) yield;
    }
  }

  #hold(row: unknown, number: number): void {
    const columnCount = this.#schema.columns.length;
    let cells = this.#held.at(-1);
    if (cells?.columnCount !== columnCount || cells.rowCount === BATCH_ROWS) {
      this.#held.push(cells = new Cells(columnCount));
    }
    this.#maker.addRow(cells, row, number);
    this.#survey.addLastRow(cells);
    this.heldCount++;
  }

  #measureOne(row: unknown, number: number): Cells {
    const columnCount = this.#schema.columns.length;
    if (this.#single.columnCount !== columnCount) this.#single = new Cells(columnCount);
    this.#single.rowCount = 0;
    this.#maker.addRow(this.#single, row, number);
    this.#survey.addLastRow(this.#single);
    return this.#single;
  }

  #start(hasAllRows: boolean): void {
    this.#schema.settle(hasAllRows);
    this.#survey.addFooter(this.#footerSoFar());
    const { title } = this.#schema;
    this.#page.open(title ? this.#maker.paragraph(title) : undefined);
    this.#isDrawing = true;
    this.#adjustLayout();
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
    if (!this.#survey.takeGrowth()) return;
    const { layout } = this.#page;
    this.#page.use(
      layout
        ? growLayout(layout, this.#survey, this.#settings)
        : planLayout(this.#survey, this.#settings),
    );
  }
}
