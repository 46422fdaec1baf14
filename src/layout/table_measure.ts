import type { CellText } from "../data/cell_maker.ts";
import type { Cells } from "../data/cells.ts";
import type { Column } from "../data/columns.ts";
import { isAggregate } from "../data/footers.ts";
import type { Text } from "../text/text.ts";
import type { ValueRules } from "../values/kind.ts";
import { BLANK, TEXT } from "../values/shapes.ts";
import { ColumnMeasure, TextMeasure } from "./measure.ts";

export interface MeasureSettings {
  readonly width: number;
  readonly header: object | false;
  readonly rules: ValueRules;
}

/** The measures of all the columns of a table. Its size does not depend on the number of rows. */
export class TableMeasure {
  readonly measures: ColumnMeasure[] = [];
  /** The names of the footer's fields in the records layout, such as `Tonnes (sum)`. */
  readonly footerLabels: TextMeasure;
  /** What a row shows in a column that it lacks. */
  readonly missing: Text;
  readonly #columns: readonly Column[];
  readonly #text: CellText;
  readonly #settings: MeasureSettings;
  #hasRows = false;

  constructor(
    columns: readonly Column[],
    text: CellText,
    missing: Text,
    settings: MeasureSettings,
  ) {
    this.#columns = columns;
    this.#text = text;
    this.missing = missing;
    this.#settings = settings;
    this.footerLabels = new TextMeasure(settings.width < Infinity);
  }

  /** Starts measuring the columns that are new. */
  addColumns(): void {
    const { header, rules, width } = this.#settings;
    while (this.measures.length < this.#columns.length) {
      const column = this.#columns[this.measures.length];
      const heading = header ? this.#text.label(column.heading, column) : "";
      const measure = new ColumnMeasure(column, heading, rules, width < Infinity);
      // The rows that came before the column lack it.
      if (this.#hasRows) measure.addValue(this.missing, BLANK);
      if (column.footer !== undefined) this.footerLabels.add(this.footerLabel(column), TEXT);
      this.measures.push(measure);
    }
    for (const measure of header ? this.measures : []) {
      const { column, headedAs } = measure;
      if (column.heading !== headedAs) measure.rename(this.#text.label(column.heading, column));
    }
  }

  /** Measures the rows from `start` on. */
  addRows({ texts, shapes, rowCount, columnCount }: Cells, start: number): void {
    if (this.measures.length < columnCount) this.addColumns();
    this.#hasRows = true;
    for (let row = start; row < rowCount; row++) {
      const offset = row * columnCount;
      for (let index = 0; index < columnCount; index++) {
        this.measures[index].addValue(texts[offset + index], shapes[offset + index]);
      }
    }
  }

  addFooter(footer: Cells | undefined): void {
    this.addColumns();
    footer?.texts.forEach((text, index) =>
      this.measures[index].addFooter(text, footer.shapes[index])
    );
  }

  footerLabel(column: Column): Text {
    if (!this.#settings.header) return "";
    const kind = isAggregate(column.footer) ? ` (${column.footer})` : "";
    return this.#text.label(column.heading + kind, column);
  }

  /** Whether any column has grown, or is new, since this was last asked. */
  takeGrowth(): boolean {
    let hasGrown = false;
    for (const { values } of this.measures) {
      hasGrown ||= values.hasGrown;
      values.hasGrown = false;
    }
    return hasGrown;
  }
}
