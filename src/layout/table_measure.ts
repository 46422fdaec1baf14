import type { CellText } from "../cells/cell_maker.ts";
import { Cells } from "../cells/cells.ts";
import {
  bodyLookOf,
  type GroupHeading,
  isSpanned,
  ownerOf,
  type TotalLook,
  withName,
} from "../cells/row_look.ts";
import { fullHeadingOf, type TableColumn } from "../columns/column.ts";
import { rowNumberColumn } from "../columns/column_list.ts";
import type { Text } from "../text/text.ts";
import { hasFigure, isKeptIfEmpty } from "../totals/footers.ts";
import type { ValueRules } from "../values/kind.ts";
import { BLANK, TEXT } from "../values/number/shapes.ts";
import { ColumnMeasure, TextMeasure } from "./measure.ts";

/** These limit the sample of first rows from which the bands layout learns the usual widths. */
const SAMPLE_CELLS = 20_000;
const MAX_SAMPLE_ROWS = 200;
/** How many cells the heading of a group is indented for each heading that it stands under. */
export const HEADING_INDENT = 2;

export interface MeasureSettings {
  readonly width: number;
  readonly header: object | false;
  readonly rules: ValueRules;
  readonly layout: string;
  readonly hidesEmpty?: boolean;
  /**
   * Is set if a note below the table names the columns that are left out. Headings then count as
   * single words, since leaving a column out is better than breaking its heading.
   */
  readonly overview?: unknown;
}

/** The texts that stand over the columns from `start` up to `end`. */
export interface SpanMeasure {
  readonly start: number;
  readonly end: number;
  readonly texts: TextMeasure;
  readonly isTitle: boolean;
}

/** The measures of all the columns of a table. Its size does not depend on the number of rows. */
export class TableMeasure {
  readonly measures: ColumnMeasure[] = [];
  readonly spans = new Map<string, SpanMeasure>();
  /** The rows above the headings, from the top down. */
  titleRows: readonly Cells[] = [];
  /**
   * Measures the labels in the records layout other than plain headings, such as `Tonnes (sum)`.
   */
  readonly recordLabels: TextMeasure;
  /** What a row shows in a column that it lacks. */
  readonly missing: Text;
  readonly sample: Cells[] = [];
  /**
   * Maps each column that holds names of totals to whether a plain grid shows any of those names.
   */
  readonly nameColumns = new Map<number, boolean>();
  readonly #columns: readonly TableColumn[];
  readonly #text: CellText;
  readonly #settings: MeasureSettings;
  #sampleRoom: number;
  #rowsInPass = 0;
  #rowsInEarlierPass = 0;
  #hasMeasured = false;
  #hasOptionalColumns = false;
  #lastHeadings: readonly GroupHeading[] | undefined;
  #rowNumbers: ColumnMeasure | undefined;

  constructor(
    columns: readonly TableColumn[],
    text: CellText,
    missing: Text,
    settings: MeasureSettings,
  ) {
    this.#columns = columns;
    this.#text = text;
    this.missing = missing;
    this.#settings = settings;
    this.recordLabels = new TextMeasure(settings.width < Infinity);
    this.#sampleRoom = settings.layout === "bands" && settings.width < Infinity ? SAMPLE_CELLS : 0;
  }

  /** How many rows of data have been measured. */
  get rowCount(): number {
    return Math.max(this.#rowsInPass, this.#rowsInEarlierPass);
  }

  /** Prepares for another pass over the same rows, which must not be counted or sampled twice. */
  restart(): void {
    this.#rowsInEarlierPass = this.rowCount;
    this.#rowsInPass = 0;
    if (this.sample.length > 0) this.#sampleRoom = 0;
  }

  get hidesEmpty(): boolean {
    return this.#settings.hidesEmpty === true || this.#hasOptionalColumns;
  }

  /**
   * The indices of the columns to draw. `hideEmpty` drops those that have nothing to show, unless
   * no column has a value, since nothing would be left of the table.
   */
  get shown(): number[] {
    const all = [...this.measures.keys()];
    if (!this.hidesEmpty) return all;
    const isAllEmpty = !this.measures.some(({ hasValues }) => hasValues);
    return all.filter((index) => {
      const { hasValues, isSummarized, column } = this.measures[index];
      if (!this.#settings.hidesEmpty && !column.isOptional) return true;
      return hasValues || isSummarized || isKeptIfEmpty(column) || this.nameColumns.has(index) ||
        (isAllEmpty && !column.isSpare);
    });
  }

  /** Gives a column's measure. For `ROW_NUMBERS` it is that of a column of row numbers. */
  at(index: number): ColumnMeasure {
    return this.measures[index] ?? (this.#rowNumbers ??= this.#measureOf(rowNumberColumn()));
  }

  /** Starts measuring the columns that are new. */
  addColumns(): void {
    const columns = this.#columns;
    const isFirst = this.measures.length === 0;
    this.#hasMeasured = true;
    for (const measure of this.measures) this.#updateHeading(measure);
    while (this.measures.length < columns.length) {
      const column = columns[this.measures.length];
      const measure = this.#measureOf(column);
      // The rows that were measured before this column appeared show the `missing` text in it.
      if (this.rowCount > 0) measure.addValue(this.missing, BLANK);
      if (column.footer !== undefined) this.recordLabels.add(this.footerLabel(column), TEXT);
      this.measures.push(measure);
      this.#hasOptionalColumns ||= column.isOptional === true;
    }
    // Only columns that the `columns` option lists can have titles above them, and those are all
    // known at the first call.
    if (!isFirst || !this.#settings.header || !this.#text.canSpan) return;
    if (!columns.some(({ groups }) => groups)) return;
    this.titleRows = titleRowsOf(columns, this.#text);
    for (const titles of this.titleRows) this.#addOtherRow(titles, 0);
  }

  /** Measures the rows from `start` on. */
  addRows(cells: Cells, start: number): void {
    const { looks, rowCount, columnCount } = cells;
    if (this.measures.length < columnCount) this.addColumns();
    this.#hasMeasured = true;
    // Rows that are measured again after a revision may lack columns that appeared later.
    for (let index = columnCount; index < this.measures.length; index++) {
      this.measures[index].addValue(this.missing, BLANK);
    }
    for (let row = start; row < rowCount; row++) {
      const look = looks[row];
      const { groupHeadings } = bodyLookOf(look);
      if (look.role === "data" && look.bars) this.#addBars(look.bars);
      if (groupHeadings !== this.#lastHeadings) this.#addGroupHeadings(groupHeadings);
      if (look.role === "total") this.#addTotal(cells, row, look);
      if (look.role !== "data" || look.owners) {
        this.#addOtherRow(cells, row);
        continue;
      }
      this.#rowsInPass++;
      if (this.#sampleRoom > 0) this.#addToSample(cells, row);
      const offset = row * columnCount;
      for (let index = 0; index < columnCount; index++) {
        this.measures[index].addCell(cells, offset + index);
      }
    }
  }

  footerLabel(column: TableColumn): Text {
    if (!this.#settings.header) return "";
    const kind = hasFigure(column) ? ` (${column.footer})` : "";
    return this.#text.label(fullHeadingOf(column) + kind, column);
  }

  /** Says whether any column has grown or appeared since the last call, and resets that state. */
  takeGrowth(): boolean {
    if (!this.#hasMeasured) return false;
    let hasGrown = this.#hasMeasured = false;
    for (const { values } of this.measures) {
      hasGrown ||= values.hasGrown;
      values.hasGrown = false;
    }
    return hasGrown;
  }

  #measureOf(column: TableColumn): ColumnMeasure {
    const { rules, width, overview } = this.#settings;
    const measure = new ColumnMeasure(column, rules, width < Infinity, overview !== undefined);
    this.#updateHeading(measure);
    return measure;
  }

  #updateHeading(measure: ColumnMeasure): void {
    const { column } = measure;
    if (!this.#settings.header || column.heading === measure.measuredHeading) return;
    const heading = this.#text.label(column.heading, column);
    const full = column.groups ? this.#text.label(fullHeadingOf(column), column) : heading;
    measure.setHeading(this.#text.canSpan ? heading : full, full);
    if (column.groups) this.recordLabels.add(full, TEXT);
  }

  /**
   * Measures a row that is not plain data: titles, totals, or a row with spans. A cell that spans
   * is measured apart, so that it affects neither the width nor the alignment of its first column.
   */
  #addOtherRow(cells: Cells, row: number): void {
    const look = cells.looks[row];
    const isTitle = look.role === "titles";
    if (look.role === "data") this.#rowsInPass++;
    for (let start = 0, end = 1; start < this.measures.length; start = end++) {
      const cell = cells.shownAt(row, start);
      if (!cell) return;
      const { text, shape, figure, isLabel } = cell;
      const measure = this.measures[start];
      if (figure) measure.values.addCell(figure);
      while (end < this.measures.length && ownerOf(look, end) === start) end++;
      if (isTitle || isSpanned(look, start)) {
        const { texts } = this.#spanAt(start, end, isTitle);
        texts.add(text, shape);
        this.#noteGrowth(texts);
      } else if (look.role === "data") measure.addValue(text, shape);
      else measure.addFooter(text, shape, isLabel);
    }
  }

  /**
   * Measures a row of totals as if its name were shown. Records and bands show the name even where
   * a plain grid does not.
   */
  #addTotal(cells: Cells, row: number, look: TotalLook): void {
    const { name, isNamed = false, isSummary = false } = look;
    const named = withName(look);
    if (name) {
      this.nameColumns.set(name.column, this.nameColumns.get(name.column) || isNamed);
      this.at(name.column).names.addCell(name);
    }
    look.cells.forEach(({ holds }, index) => {
      const measure = this.measures[index];
      measure.isSummarized ||= isSummary && holds === "figure";
      if (!name || measure.column.footer === undefined) return;
      measure.names.addCell(cells.shownAt(row, index, named)!);
    });
  }

  #addBars(sizes: readonly (number | undefined)[]): void {
    sizes.forEach((size, index) => size !== undefined && this.measures[index].addBar(size));
  }

  #addGroupHeadings(headings: readonly GroupHeading[] | undefined): void {
    this.#lastHeadings = headings;
    for (const { text, depth } of headings ?? []) {
      if (!this.#text.canSpan) {
        this.measures.find(({ column }) => !column.isSpare)!.addFooter(text, TEXT);
      } else {
        const { texts } = this.#spanAt(0, Infinity, false);
        texts.addWords(text, depth * HEADING_INDENT);
        this.#noteGrowth(texts);
      }
    }
  }

  #noteGrowth(texts: TextMeasure): void {
    this.measures[0].values.hasGrown ||= texts.hasGrown;
    texts.hasGrown = false;
  }

  #spanAt(start: number, end: number, isTitle: boolean): SpanMeasure {
    const key = `${start} ${end} ${isTitle}`;
    let span = this.spans.get(key);
    if (!span) {
      const texts = new TextMeasure(this.#settings.width < Infinity);
      this.spans.set(key, span = { start, end, texts, isTitle });
    }
    return span;
  }

  #addToSample(cells: Cells, row: number): void {
    this.sample.push(cells.copyOf(row));
    this.#sampleRoom -= Math.max(cells.columnCount, SAMPLE_CELLS / MAX_SAMPLE_ROWS);
  }
}

/**
 * A row of titles for each level of the groups of columns. A column without a title at some level
 * is one open cell from there down to its heading:
 *
 *     │      │       Cargo       │   level 0
 *     │      ├─────┬─────────────┤
 *     │      │     │   Weight    │   level 1
 *     │      │     ├───────┬─────┤
 *     │ Port │ Teu │ Gross │ Net │
 */
function titleRowsOf(columns: readonly TableColumn[], text: CellText): Cells[] {
  const depth = columns.reduce((most, { groups }) => Math.max(most, groups?.length ?? 0), 0);
  return Array.from({ length: depth }, (_, level) => {
    const groups = columns.map(({ groups }) => groups?.[level]);
    const owners = groups.map((group, index) => group ? groups.indexOf(group) : index);
    const titles = groups.map((group) => group ? text.label(group.title) : "");
    return Cells.ofRow(titles, { role: "titles", owners, merged: openAbove(columns, level) });
  });
}

/** For each column, whether it has no title at the level above, and so no rule above this level. */
export function openAbove(columns: readonly TableColumn[], level: number): boolean[] {
  return columns.map(({ groups }) => (groups?.length ?? 0) < level);
}
