import { codesOf, type ColorDepth } from "../styles/attributes.ts";
import { plainOf, type Text, withTint } from "../text/text.ts";
import type { ValueRules } from "../values/kind.ts";
import { NumberLiteral } from "../values/numerals.ts";
import { isMissing } from "../values/objects.ts";
import {
  asciiShapeOf,
  BLANK,
  numberShapeOf,
  quantityShape,
  type Shape,
  shapeOf,
  TEXT,
} from "../values/shapes.ts";
import { textOf } from "../values/text_of.ts";
import { Cells, PLAIN_ROW, type RowLook } from "./cells.ts";
import { cellError, type Column } from "./columns.ts";
import { createFooter, type Footer } from "./footers.ts";

/** How an output makes text safe for itself. */
export interface CellText {
  /** Whether printable ASCII needs no change, as a value. */
  readonly keepsAscii: boolean;
  value(raw: string, column: Column): Text;
  /** A heading, or other text of ours in a cell. */
  label(raw: string, column?: Column): Text;
  /** Text that stands outside the table. */
  paragraph(raw: string): Text;
}

export interface CellSettings {
  readonly color: ColorDepth;
  readonly missing: string;
  readonly rules: ValueRules;
}

const FOOTER_ROW: RowLook = { role: "footer" };

/** Turns rows into cells that are safe to print, and keeps the footers up to date. */
export class CellMaker {
  readonly missing: Text;
  readonly #columns: readonly Column[];
  readonly #text: CellText;
  readonly #settings: CellSettings;
  #footers: (Footer | undefined)[] = [];

  constructor(columns: readonly Column[], text: CellText, settings: CellSettings) {
    this.#columns = columns;
    this.#text = text;
    this.#settings = settings;
    this.missing = text.label(settings.missing);
  }

  /** Appends a row. If a callback throws, the cells stay as they were. */
  addRow(cells: Cells, row: unknown, number: number): void {
    const columns = this.#columns;
    if (this.#footers.length < columns.length) this.#addFooters();
    const footers = this.#footers;
    const { keepsAscii } = this.#text;
    const offset = cells.rowCount * cells.columnCount;
    let index = 0;
    try {
      for (; index < columns.length; index++) {
        const column = columns[index];
        const value = column.read(row);
        footers[index]?.add(value, row);
        if (keepsAscii && column.isBare && setAscii(cells, offset + index, column, value)) continue;
        this.#setDressed(cells, offset + index, column, value, row);
      }
    } catch (cause) {
      throw cellError(cause, `row ${number}`, columns[index]);
    }
    cells.endRow(PLAIN_ROW);
  }

  /** The footer as things stand, or nothing if no column has one. */
  footer(): Cells | undefined {
    this.#addFooters();
    const footers = this.#footers;
    if (!footers.some(Boolean)) return undefined;
    const cells = new Cells(footers.length);
    this.#columns.forEach((column, index) => {
      try {
        this.#set(cells, index, column, footers[index]?.result() ?? "", true);
      } catch (cause) {
        throw cellError(cause, "the footer", column);
      }
    });
    cells.endRow(FOOTER_ROW);
    return cells;
  }

  reportCaveats(): void {
    const { warn } = this.#settings.rules;
    if (!warn) return;
    this.#columns.forEach(({ name, numberFormat }, index) => {
      const caveats = [...this.#footers[index]?.caveats() ?? [], ...numberFormat?.caveats() ?? []];
      for (const caveat of caveats) warn(name, caveat);
    });
  }

  restart(): void {
    this.#footers = [];
    for (const { numberFormat } of this.#columns) numberFormat?.restart();
  }

  #set(cells: Cells, index: number, column: Column, value: unknown, isQuantity = false): void {
    if (isMissing(value)) return cells.set(index, this.missing, BLANK);
    const text = this.#text.value(textOf(value), column);
    const plain = plainOf(text);
    const shape = shapeOf(plain, typeof value === "number" || value instanceof NumberLiteral);
    const seeksNumber = isQuantity || column.align === "decimal";
    cells.set(index, text, shape === TEXT && seeksNumber ? quantityShape(plain) : shape);
  }

  #setDressed(cells: Cells, index: number, column: Column, value: unknown, row: unknown): void {
    if (isMissing(value)) return this.#set(cells, index, column, value);
    const { format, numberFormat, paint } = column;
    const written = numberFormat?.write(value);
    const isQuantity = written !== undefined || typeof value === "number" ||
      typeof value === "bigint";
    this.#set(cells, index, column, written ?? (format ? format(value, row) : value), isQuantity);
    const attribute = paint?.(value, row);
    if (isMissing(attribute) || attribute === false) return;
    const tint = codesOf(attribute, this.#settings.color, "paint result");
    cells.texts[index] = withTint(cells.texts[index], tint);
  }

  #addFooters(): void {
    while (this.#footers.length < this.#columns.length) {
      this.#footers.push(createFooter(this.#columns[this.#footers.length]));
    }
  }
}

/** The short way, for numbers and printable ASCII. Says whether the value was such. */
function setAscii(cells: Cells, index: number, column: Column, value: unknown): boolean {
  let text: string;
  let shape: Shape | undefined;
  if (typeof value === "string") {
    shape = column.values?.shapeOfLast(value) ?? asciiShapeOf(value, false);
    text = value;
  } else if (typeof value === "number") shape = numberShapeOf(value, text = `${value}`);
  else if (value instanceof NumberLiteral) shape = asciiShapeOf(text = value.text, true);
  if (shape === undefined) return false;
  cells.set(index, text!, shape);
  return true;
}
