import { cellError, type TableColumn, writeNumber } from "../columns/column.ts";
import { codesOf, type ColorDepth } from "../styles/attributes.ts";
import { safeUrl } from "../text/links.ts";
import { plainOf, type Text, withTint } from "../text/text.ts";
import type { SummarySettings } from "../totals/summaries.ts";
import type { ValueRules } from "../values/kind.ts";
import { type NumberValue, parseNumber } from "../values/number/number_value.ts";
import { NumberLiteral } from "../values/number/numerals.ts";
import { isMissing } from "../values/objects/objects.ts";
import {
  asciiShapeOf,
  BLANK,
  numberShapeOf,
  quantityShape,
  type Shape,
  shapeOf,
  TEXT,
} from "../values/number/shapes.ts";
import { textOf, textOfNumber } from "../values/objects/text_of.ts";
import type { Cells, Deferred } from "./cells.ts";
import type { Cell } from "./row_look.ts";
import { ScannedRow, UNMEASURED } from "./scanned.ts";

/** How an output makes text safe for itself. */
export interface CellText {
  /** Whether `value` leaves printable ASCII unchanged, so that such cells can skip the call. */
  readonly keepsAscii: boolean;
  /** If not, whether it at least leaves plain words without symbols unchanged in this column. */
  keepsWordsIn?(column: TableColumn): boolean;
  /** Whether a cell or a title can stand over several columns. */
  readonly canSpan: boolean;
  /** With a `url`, the value is a link wherever the output can draw one. */
  value(raw: string, column: TableColumn, url?: string): Text;
  /** Makes safe a heading, or other text in a cell that is not a value from the data. */
  label(raw: string, column?: TableColumn): Text;
  /** Makes the heading of a group of rows safe. It stands under `depth` other headings. */
  groupHeading(raw: string, depth: number): Text;
  /**
   * HTML escapes a cell when it draws it, but skips that in a column of markup. Text that must stay
   * text in such a column is escaped with this beforehand.
   */
  escaped?(raw: string): string;
  /** Makes text that stands outside the table safe. */
  paragraph(raw: string): Text;
}

export interface CellSettings {
  readonly color: ColorDepth;
  readonly missing: string;
  readonly rules: ValueRules;
  readonly summary: readonly SummarySettings[];
  readonly hidesEmpty?: boolean;
}

/**
 * Marks a column that cannot copy a scanned field straight to the output. It lies past the end of
 * any row, so the check for a short row catches it too.
 */
const NO_SLOT = 2 ** 29;

/** Turns values into cells that are safe to print. */
export class CellMaker {
  readonly missing: Text;
  readonly canSpan: boolean;
  readonly #columns: readonly TableColumn[];
  readonly #text: CellText;
  readonly #settings: CellSettings;
  /** For each column, the slot of the scanned field that it can show unchanged, or `NO_SLOT`. */
  readonly #slots: number[] = [];
  readonly #allIndices: number[] = [];
  /** The columns whose values are needed for footers, bars, summaries or `hideEmpty`. */
  readonly #totalledIndices: number[] = [];

  constructor(columns: readonly TableColumn[], text: CellText, settings: CellSettings) {
    this.#columns = columns;
    this.#text = text;
    this.#settings = settings;
    this.missing = text.label(settings.missing);
    this.canSpan = text.canSpan;
  }

  /** Extends the per-column lists to the columns that have been added since the last call. */
  followColumns(): void {
    const columns = this.#columns;
    const totalsAll = this.#settings.summary.length > 0 || this.#settings.hidesEmpty;
    for (let index = this.#slots.length; index < columns.length; index++) {
      const { isBare, slot = NO_SLOT, footer, bar } = columns[index];
      const keepsFields = this.#text.keepsAscii || this.#text.keepsWordsIn?.(columns[index]);
      this.#slots.push(isBare && keepsFields ? slot : NO_SLOT);
      this.#allIndices.push(index);
      if (footer !== undefined || bar || totalsAll) {
        this.#totalledIndices.push(index);
      }
    }
  }

  label(raw: string): Text {
    return this.#text.label(raw);
  }

  groupHeading(raw: string, depth: number): Text {
    return this.#text.groupHeading(raw, depth);
  }

  /** Makes the name of a row of totals safe. It counts as markup only in a column of markup. */
  name(raw: string, column: TableColumn | undefined): Text {
    return column ? this.#text.value(raw, column) : this.label(raw);
  }

  /** Makes a text safe so that it shows literally, even in a column of markup. */
  nonMarkup(raw: string, column: TableColumn): Text {
    const text = this.#text;
    if (!column.markup) return text.value(raw, column);
    return text.escaped ? text.value(text.escaped(raw), column) : text.label(raw, column);
  }

  /** Makes the cell of a total. Unless it `mayBeMarkup`, it shows literally in any column. */
  figure(value: unknown, column: TableColumn, mayBeMarkup: boolean): Cell {
    value = column.valueWriter?.(value, column.reading.mark) ?? value;
    const cell = this.#cellOf(value, column, true);
    if (mayBeMarkup || !column.markup) return cell;
    return { ...cell, text: this.nonMarkup(textOf(value), column) };
  }

  /** Makes a cell of `totalRow` as that of any row, but lets the column learn nothing from it. */
  givenTotal(value: unknown, column: TableColumn, row: unknown): Cell {
    const written = column.valueWriter?.(value, column.reading.mark);
    const number = column.numberWriter && parseNumber(textOf(value), value, column.reading.mark);
    return this.#formatted(column, value, row, number ?? written)();
  }

  /**
   * Reads a row's values into `values`, by column. The cells of a scanned row are made straight
   * from its fields, so of such a row only the columns in `#totalledIndices` are read.
   */
  read(row: unknown, number: number, values: unknown[]): void {
    const columns = this.#columns;
    const wanted = row instanceof ScannedRow ? this.#totalledIndices : this.#allIndices;
    let index = 0;
    try {
      for (let at = 0; at < wanted.length; at++) {
        values[index = wanted[at]] = columns[index].read(row);
      }
    } catch (cause) {
      throw cellError(cause, `row ${number}`, columns[index]);
    }
  }

  /** Whether `setRow` needs the values that `read` gives. */
  needsValuesOf(row: unknown): boolean {
    return !(row instanceof ScannedRow);
  }

  /**
   * Lets the columns with a number format or a bar learn from a row that may never be shown. Its
   * values can still prove how the others are to be read, such as which decimal mark they use.
   */
  noteReadings(row: unknown, number: number): void {
    for (const column of this.#columns) {
      if (!column.numberWriter && !column.bar) continue;
      try {
        column.reading.read(column.read(row));
      } catch (cause) {
        throw cellError(cause, `row ${number}`, column);
      }
    }
  }

  /** Fills the row that `cells` is building with the `values` that `read` gave. */
  setRow(cells: Cells, values: readonly unknown[], row: unknown, number: number): void {
    if (row instanceof ScannedRow) return this.#setFields(cells, row, number);
    const { offset } = cells;
    for (let index = 0; index < this.#columns.length; index++) {
      this.#setValue(cells, offset, index, values[index], row, number);
    }
  }

  #setFields(cells: Cells, row: ScannedRow, number: number): void {
    const { scanned, first, length } = row;
    const { widths } = scanned;
    const { offset } = cells;
    const { keepsAscii } = this.#text;
    const slots = this.#slots;
    cells.useFields(scanned);
    const start = keepsAscii ? cells.setLeadingFields(row, slots) : 0;
    for (let index = start; index < slots.length; index++) {
      const field = first + slots[index];
      const isShownAsItIs = slots[index] < length && widths[field] !== UNMEASURED &&
        (keepsAscii || scanned.isPlainWordsAt(field));
      if (isShownAsItIs) cells.setField(offset + index, field);
      else this.#setValue(cells, offset, index, this.#columns[index].read(row), row, number);
    }
  }

  #setValue(
    cells: Cells,
    offset: number,
    index: number,
    value: unknown,
    row: unknown,
    number: number,
  ): void {
    const column = this.#columns[index];
    if (isMissing(value)) return cells.set(offset + index, this.missing, BLANK);
    // Numbers and printable ASCII need no escaping and no measuring, so they skip the general path.
    if (this.#text.keepsAscii && column.isBare) {
      const text = typeof value === "string" ? value : textIfNumber(value);
      const shape = text === undefined ? undefined : bareShapeOf(value, text);
      if (shape !== undefined) return cells.set(offset + index, text!, shape);
    }
    try {
      this.#setFormatted(cells, offset + index, column, value, row);
    } catch (cause) {
      throw cellError(cause, `row ${number}`, column);
    }
  }

  #cellOf(value: unknown, column: TableColumn, isQuantity: boolean, url?: string): Cell {
    if (isMissing(value)) return { text: this.missing, shape: BLANK };
    const text = this.#text.value(firstLinesOf(textOf(value), column.maxLines), column, url);
    const plain = plainOf(text);
    const shape = shapeOf(plain, typeof value === "number" || value instanceof NumberLiteral);
    const seeksNumber = isQuantity || column.align === "decimal";
    return { text, shape: shape === TEXT && seeksNumber ? quantityShape(plain) : shape };
  }

  #setFormatted(
    cells: Cells,
    index: number,
    column: TableColumn,
    value: unknown,
    row: unknown,
  ): void {
    const { valueWriter, numberWriter, reading } = column;
    const source = valueWriter?.(value, reading.mark) ??
      (numberWriter && reading.readNumber(value));
    const cellOf = this.#formatted(column, value, row, source, urlOf(column.link?.(value, row)));
    if (typeof source === "object" && source.value !== source.otherValue) {
      return cells.deferCell(index, cellOf);
    }
    const { text, shape } = cellOf();
    cells.set(index, text, shape);
  }

  /**
   * Asks the column's callbacks about a value. `source` is the text that `valueWriter` gave, or the
   * number that `numberWriter` is to write.
   */
  #formatted(
    column: TableColumn,
    value: unknown,
    row: unknown,
    source: string | NumberValue | undefined,
    url?: string,
  ): Deferred<Cell> {
    const { format, numberWriter, paint } = column;
    const shown = format ? format(value, row) : value;
    const attribute = paint?.(value, row);
    const isPainted = !isMissing(attribute) && attribute !== false;
    const tint = isPainted ? codesOf(attribute, this.#settings.color, "paint result") : "";
    return () => {
      const written = typeof source === "object" ? writeNumber(source, column) : source;
      const isQuantity = (numberWriter !== undefined && written !== undefined) ||
        typeof value === "number" || typeof value === "bigint";
      const { text, shape } = this.#cellOf(written ?? shown, column, isQuantity, url);
      return { text: tint ? withTint(text, tint) : text, shape };
    };
  }
}

/**
 * Keeps the first `count` lines of a text, and ends it with `…` if there were more. Lines that
 * result from wrapping are cut later, when they are drawn.
 */
function firstLinesOf(text: string, count: number | undefined): string {
  if (count === undefined) return text;
  let end = -1;
  while (count-- > 0) if ((end = text.indexOf("\n", end + 1)) < 0) return text;
  return text.slice(0, text[end - 1] === "\r" ? end - 1 : end) + "…";
}

function urlOf(link: unknown): string | undefined {
  return link ? safeUrl(textOf(Object(link).href ?? link)) : undefined;
}

function textIfNumber(value: unknown): string | undefined {
  if (typeof value === "number") return textOfNumber(value);
  return value instanceof NumberLiteral ? value.text : undefined;
}

/** Gives the shape of a value's text, or nothing if that text is not printable ASCII. */
function bareShapeOf(value: unknown, text: string): Shape | undefined {
  if (typeof value === "number") return numberShapeOf(value, text);
  return asciiShapeOf(text, typeof value !== "string");
}
