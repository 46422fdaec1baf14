import type { TableColumn } from "../columns/column.ts";
import { rowNumberColumn } from "../columns/column_list.ts";
import type { Schema } from "../columns/schema.ts";
import type { SkippedRows } from "../select/selection.ts";
import type { Text } from "../text/text.ts";
import { footerWordCaveats, hasFigure, isAggregate, isPercentile } from "../totals/footers.ts";
import { Totals } from "../totals/totals.ts";
import type { Caveat } from "../values/caveat.ts";
import { BLANK, TEXT } from "../values/number/shapes.ts";
import { CellMaker, type CellText } from "./cell_maker.ts";
import type { Cells } from "./cells.ts";
import { addedNameColumn } from "./name_columns.ts";
import { barsPart } from "./parts/bars.ts";
import { chosenRulesPart, paintPart } from "./parts/callbacks.ts";
import { groupsPart, summaryBelow } from "./parts/groups.ts";
import { mergesPart, spansPart } from "./parts/joined_cells.ts";
import type { OpenLook, PartContext, PartFactory, RowPart, RowSettings } from "./parts/part.ts";
import { sourceNumbersPart } from "./parts/source_numbers.ts";
import { PLAIN_ROW } from "./row_look.ts";
import { addGivenTotalRow, addTotalRows } from "./total_rows.ts";

/** The parts see each row in this order. */
const PARTS: readonly PartFactory[] = [
  groupsPart,
  mergesPart,
  spansPart,
  chosenRulesPart,
  paintPart,
  barsPart,
  sourceNumbersPart,
];

/** Turns the rows of a source into those of a table, with its totals and its structure. */
export class RowMaker {
  /**
   * The table's columns: any that are added for row numbers or names of totals, then the schema's.
   */
  readonly columns: TableColumn[] = [];
  readonly missing: Text;
  /** Under `hideEmpty`, the columns that have had a value in some row, shown or not. */
  readonly filledColumns = new Set<TableColumn>();
  readonly #context: PartContext;
  readonly #settings: RowSettings;
  readonly #values: unknown[] = [];
  #followedCount = 0;
  #createdParts: (RowPart | undefined)[] = [];
  #parts: readonly RowPart[] = [];
  #totals: Totals;
  /** Whether the totals already include every row, so that `addRow` must not add to them. */
  #hasAllTotals = false;
  #skipped: SkippedRows | undefined;
  #shownCount = 0;

  constructor(schema: Schema, text: CellText, settings: RowSettings) {
    const { columns, filledColumns } = this;
    const maker = new CellMaker(columns, text, settings);
    this.missing = maker.missing;
    const shownCount = (): number => this.#shownCount;
    this.#context = { columns, filledColumns, schema, maker, settings, shownCount };
    this.#settings = settings;
    this.#totals = new Totals(columns, settings.summary, schema.store);
  }

  /** Adds the columns that the schema has gained, and gives the number of columns. */
  followColumns(row?: unknown): number {
    const given = this.#context.schema.columns;
    const isFirst = this.columns.length === 0;
    const nameColumn = isFirst ? addedNameColumn(this.#context, row) : undefined;
    if (given.length > this.#followedCount || nameColumn) {
      if (isFirst && this.#settings.index) {
        this.columns.push(rowNumberColumn(() => this.#rowNumber()));
      }
      if (nameColumn) this.columns.push(nameColumn);
      while (this.#followedCount < given.length) this.columns.push(given[this.#followedCount++]);
      this.#context.maker.followColumns();
      this.#addParts();
    }
    return this.columns.length;
  }

  /** Appends a row, and any that go above it. If a callback throws, the cells stay as they were. */
  addRow(cells: Cells, row: unknown, number: number): void {
    const { maker } = this.#context;
    const values = this.#values;
    const hasParts = this.#parts.length > 0 || this.#skipped !== undefined;
    if (hasParts || !this.#hasAllTotals || maker.needsValuesOf(row)) {
      maker.read(row, number, values);
    }
    if (!this.#hasAllTotals) this.#totals.add(values, row, number);
    if (hasParts) this.#addWithParts(cells, row, number);
    else {
      maker.setRow(cells, values, row, number);
      cells.endRow(PLAIN_ROW);
    }
    this.#shownCount++;
    if (this.#settings.hidesEmpty) this.#noteFilledCells(cells);
  }

  /**
   * Counts a row toward the readings and the totals without showing it. Once this is used, every
   * row must come through here, because `addRow` stops adding to the totals.
   */
  addToTotals(row: unknown, number: number): void {
    this.followColumns(row);
    this.#hasAllTotals = true;
    this.#context.maker.noteReadings(row, number);
    const { hidesEmpty } = this.#settings;
    if (this.#totals.isEmpty && !hidesEmpty) return;
    this.#context.maker.read(row, number, this.#values);
    for (const [at, column] of hidesEmpty ? this.columns.entries() : []) {
      if ((this.#values[at] ?? "") !== "") this.filledColumns.add(column);
    }
    this.#totals.add(this.#values, row, number);
  }

  get skippedCount(): number {
    return this.#skipped?.count ?? 0;
  }

  skipRows(skipped: SkippedRows | undefined): void {
    this.#skipped = skipped;
  }

  /** Appends the rows that would end the table now, such as totals. It may be called repeatedly. */
  addEnding(cells: Cells): void {
    if (this.columns.length === 0) return;
    this.#markSkippedRows(cells);
    if (this.#shownCount + this.skippedCount === 0) this.#markEmpty(cells);
    for (const part of this.#parts) part.end?.(cells);
    if (!this.#totals.isEmpty) addTotalRows(this.#context, cells, this.#totals);
    addGivenTotalRow(this.#context, cells);
  }

  /** Settles each column's reading when drawing starts, since drawn cells cannot be revised. */
  settle(): void {
    for (const { reading } of this.columns) reading.settle();
    this.#warn(footerWordCaveats);
  }

  reportCaveats(): void {
    this.#warn((column, index) => [
      ...footerWordCaveats(column),
      ...this.#totals.caveatsAt(index),
      ...column.numberWriter ? column.reading.formatCaveats() : [],
      ...this.#parts.flatMap((part) => part.caveatsAt?.(index) ?? []),
    ]);
  }

  #warn(caveatsOf: (column: TableColumn, index: number) => Caveat[]): void {
    this.#settings.rules.warn?.(
      this.columns.flatMap((column, index) =>
        caveatsOf(column, index).map((caveat) => ({ column: column.reading.name, caveat }))
      ),
    );
  }

  /** The columns whose cells, bars, group names or subtotals are worked out from their reading. */
  get #dependentColumns(): TableColumn[] {
    const { groupKeys } = this.#context.schema;
    const hasSubtotals = groupKeys.length > 0;
    const hasGroupSummary = groupKeys.some((key) => summaryBelow(this.#context, key).length > 0);
    const all = new Set([...this.columns, ...groupKeys.flatMap((key) => key.column() ?? [])]);
    return [...all].filter(({ numberWriter, bar, footer }) =>
      numberWriter || bar ||
      (hasSubtotals && (isAggregate(footer) || isPercentile(footer) || hasGroupSummary))
    );
  }

  get dependsOnReadings(): boolean {
    return this.#dependentColumns.length > 0;
  }

  /** A counter that rises whenever rows that were made earlier might now come out differently. */
  get revision(): number {
    const dependent = this.#dependentColumns;
    // A column that gets its first value may take over the names of subtotals.
    const hasSubtotals = dependent.length > 0 && this.#context.schema.groupKeys.length > 0;
    // A footer such as `median` becomes a figure once its column has numbers.
    return dependent.reduce((sum, { reading }) => sum + reading.revision, 0) +
      dependent.filter((column) => isPercentile(column.footer) && hasFigure(column)).length +
      (hasSubtotals ? this.filledColumns.size : 0) +
      this.#parts.reduce((sum, part) => sum + (part.revision?.() ?? 0), 0);
  }

  /** Whether a row gives the same cells each time, whatever rows came before it. */
  get hasIndependentRows(): boolean {
    return this.#parts.length === 0;
  }

  /**
   * Prepares for the rows to come again. Set `keepsTotals` if they will be the same and in the same
   * order, so that the footer need not add them up anew.
   */
  restart(keepsTotals: boolean): void {
    this.#hasAllTotals ||= keepsTotals;
    if (!this.#hasAllTotals) {
      this.#totals = new Totals(this.columns, this.#settings.summary, this.#context.schema.store);
    }
    this.#shownCount = 0;
    this.#createdParts = [];
    this.#addParts();
  }

  #addWithParts(cells: Cells, row: unknown, number: number): void {
    const { maker } = this.#context;
    const open = { cells, row, number, values: this.#values };
    const look: OpenLook = { role: "data" };
    const { rowCount } = cells;
    try {
      this.#markSkippedRows(cells);
      for (const part of this.#parts) part.before?.(open);
      maker.setRow(cells, open.values, row, number);
      for (const part of this.#parts) part.decorate(look, open);
    } catch (error) {
      cells.rowCount = rowCount;
      throw error;
    }
    cells.endRow(look);
  }

  #noteFilledCells(cells: Cells): void {
    const { columns, filledColumns } = this;
    if (filledColumns.size === columns.length) return;
    const start = cells.offset - cells.columnCount;
    for (let at = 0; at < columns.length; at++) {
      if (cells.shapeAt(start + at) !== BLANK) filledColumns.add(columns[at]);
    }
  }

  #markSkippedRows(cells: Cells): void {
    if (this.#skipped?.place !== this.#shownCount) return;
    cells.fillRow(this.#context.maker.label("⋮"), TEXT);
    cells.endRow({ role: "gap", count: this.#skipped.count });
  }

  #markEmpty(cells: Cells): void {
    const { columns, maker } = this.#context;
    if (!this.#settings.empty) return;
    cells.fillRow("", BLANK);
    cells.set(cells.offset, maker.nonMarkup(this.#settings.empty, columns[0]), TEXT);
    const owners = maker.canSpan && columns.length > 1 ? columns.map(() => 0) : undefined;
    cells.endRow({ role: "gap", count: 0, owners });
  }

  #rowNumber(): number {
    const skipped = this.#skipped;
    return this.#shownCount + 1 +
      (skipped && this.#shownCount >= skipped.place ? skipped.count : 0);
  }

  #addParts(): void {
    this.#createdParts = PARTS.map((create, index) =>
      this.#createdParts[index] ?? create(this.#context)
    );
    this.#parts = this.#createdParts.filter((part) => part !== undefined);
  }
}
