import type { CellMaker, Cells } from "../data/cells.ts";
import type { Column } from "../data/columns.ts";
import type { Interpreter } from "../data/convention.ts";
import { isAggregate } from "../data/footers.ts";
import { BLANK, TEXT } from "../data/shapes.ts";
import type { Text } from "../text/text.ts";
import { ColumnMeasure, TextMeasure } from "./measure.ts";

export interface SurveySettings {
  readonly width: number;
  readonly header: object | false;
  readonly interpreter: Interpreter;
}

/** The measures of all the columns of a table. Its size does not depend on the number of rows. */
export class Survey {
  readonly measures: ColumnMeasure[] = [];
  /** The names of the footer's fields in the records layout, such as `Tonnes (sum)`. */
  readonly footerLabels: TextMeasure;
  readonly #columns: readonly Column[];
  readonly #maker: CellMaker;
  readonly #settings: SurveySettings;
  #hasRows = false;

  constructor(columns: readonly Column[], maker: CellMaker, settings: SurveySettings) {
    this.#columns = columns;
    this.#maker = maker;
    this.#settings = settings;
    this.footerLabels = new TextMeasure(settings.width < Infinity);
  }

  /** Starts measuring the columns that are new. */
  addColumns(): void {
    const { header, interpreter, width } = this.#settings;
    while (this.measures.length < this.#columns.length) {
      const column = this.#columns[this.measures.length];
      const heading = header ? this.#maker.text(column.heading, column) : "";
      const measure = new ColumnMeasure(column, heading, interpreter.decimalMark, width < Infinity);
      // The rows that came before the column lack it.
      if (this.#hasRows) measure.addValue(this.#maker.missing, BLANK);
      if (column.footer !== undefined) this.footerLabels.add(this.footerLabel(column), TEXT);
      this.measures.push(measure);
    }
    for (const measure of header ? this.measures : []) {
      const { column, headedAs } = measure;
      if (column.heading !== headedAs) measure.rename(this.#maker.text(column.heading, column));
    }
  }

  addLastRow({ texts, shapes, rowCount, columnCount }: Cells): void {
    if (this.measures.length < columnCount) this.addColumns();
    this.#hasRows = true;
    const offset = (rowCount - 1) * columnCount;
    for (let index = 0; index < columnCount; index++) {
      this.measures[index].addValue(texts[offset + index], shapes[offset + index]);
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
    return this.#maker.text(column.heading + kind, column);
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
