import { codesOf, type ColorDepth, reduceEscape } from "../styles/attributes.ts";
import { type Overflow, spansOf } from "../text/breaks.ts";
import { escapeMarkdownCell, escapeMarkdownParagraph } from "../text/markdown.ts";
import { type EscapeFilter, plainOf, type Text, toText, withTint } from "../text/text.ts";
import { TextBuilder } from "../text/text_builder.ts";
import { cellError, type Column } from "./columns.ts";
import type { Interpreter } from "./convention.ts";
import { createFooter, type Footer } from "./footers.ts";
import { NumberLiteral } from "./numerals.ts";
import {
  asciiShapeOf,
  BLANK,
  numberShapeOf,
  quantityShape,
  type Shape,
  shapeOf,
  TEXT,
} from "./shapes.ts";
import { isMissing } from "../values/objects.ts";
import { textOf } from "../values/text_of.ts";

/** What becomes of colour codes and links in the data. */
export type AnsiMode = "keep" | "strip" | "escape";

export const ANSI_MODES: readonly AnsiMode[] = ["keep", "strip", "escape"];

export interface CellSettings {
  readonly ansi: AnsiMode;
  readonly color: ColorDepth;
  readonly missing: string;
  readonly maxColumnWidth: number | undefined;
  readonly overflow: Overflow;
  readonly style: { readonly isMarkdown: boolean };
  readonly interpreter: Interpreter;
}

/** The cells of some rows, row after row. Flat lists spare an array for each row. */
export class Cells {
  readonly texts: Text[] = [];
  readonly shapes: Shape[] = [];
  rowCount = 0;

  constructor(readonly columnCount: number) {}

  static ofRow(texts: readonly Text[]): Cells {
    const cells = new Cells(texts.length);
    texts.forEach((text, index) => cells.set(index, text, TEXT));
    cells.rowCount = 1;
    return cells;
  }

  set(index: number, text: Text, shape: Shape): void {
    this.texts[index] = text;
    this.shapes[index] = shape;
  }
}

/** Turns rows into cells that are safe to print, and keeps the footers up to date. */
export class CellMaker {
  readonly missing: Text;
  readonly #columns: readonly Column[];
  readonly #settings: CellSettings;
  readonly #filter: EscapeFilter | undefined;
  readonly #isMarkdown: boolean;
  #footers: (Footer | undefined)[] = [];

  constructor(columns: readonly Column[], settings: CellSettings) {
    this.#columns = columns;
    this.#settings = settings;
    this.#filter = escapeFilter(settings);
    this.#isMarkdown = settings.style.isMarkdown;
    this.missing = this.text(settings.missing);
  }

  /** Appends a row. If a callback throws, the cells stay as they were. */
  addRow(cells: Cells, row: unknown, number: number): void {
    const columns = this.#columns;
    if (this.#footers.length < columns.length) this.#addFooters();
    const footers = this.#footers;
    const offset = cells.rowCount * cells.columnCount;
    let index = 0;
    try {
      for (; index < columns.length; index++) {
        const column = columns[index];
        const value = column.read(row);
        footers[index]?.add(value, row);
        if (this.#isBare(column) && this.#setAscii(cells, offset + index, value)) continue;
        this.#setDressed(cells, offset + index, column, value, row);
      }
    } catch (cause) {
      throw cellError(cause, `row ${number}`, columns[index]);
    }
    cells.rowCount++;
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
    cells.rowCount = 1;
    return cells;
  }

  reportCaveats(): void {
    this.#footers.forEach((footer, index) => {
      for (const caveat of footer?.caveats() ?? []) {
        this.#settings.interpreter.warn?.(this.#columns[index].name, caveat);
      }
    });
  }

  restartFooters(): void {
    this.#footers = [];
  }

  /** Text for a cell or a heading. */
  text(raw: string, column?: Column): Text {
    const text = toText(raw, this.#filter);
    if (!this.#isMarkdown) return text;
    return toText(escapeMarkdownCell(this.#cutIfAsked(plainOf(text), column)), undefined);
  }

  /** Text that stands outside the frame. */
  paragraph(raw: string): Text {
    const text = toText(raw, this.#filter);
    if (!this.#isMarkdown) return text;
    return toText(escapeMarkdownParagraph(plainOf(text)), undefined);
  }

  /** Whether a column shows its values just as they are. */
  #isBare({ format, paint, align }: Column): boolean {
    return format === undefined && paint === undefined && align !== "decimal" && !this.#isMarkdown;
  }

  /** The short way, for numbers and printable ASCII. Says whether the value was such. */
  #setAscii(cells: Cells, index: number, value: unknown): boolean {
    let text: string;
    let shape: Shape | undefined;
    if (typeof value === "string") shape = asciiShapeOf(text = value, false);
    else if (typeof value === "number") shape = numberShapeOf(value, text = `${value}`);
    else if (value instanceof NumberLiteral) shape = asciiShapeOf(text = value.text, true);
    if (shape === undefined) return false;
    cells.set(index, text!, shape);
    return true;
  }

  #set(cells: Cells, index: number, column: Column, value: unknown, isQuantity = false): void {
    if (isMissing(value)) return cells.set(index, this.missing, BLANK);
    const text = this.text(textOf(value), column);
    const plain = plainOf(text);
    const shape = shapeOf(plain, typeof value === "number" || value instanceof NumberLiteral);
    const seeksNumber = isQuantity || column.align === "decimal";
    cells.set(index, text, shape === TEXT && seeksNumber ? quantityShape(plain) : shape);
  }

  #setDressed(cells: Cells, index: number, column: Column, value: unknown, row: unknown): void {
    if (isMissing(value)) return this.#set(cells, index, column, value);
    const { format, paint } = column;
    const isQuantity = typeof value === "number" || typeof value === "bigint";
    this.#set(cells, index, column, format ? format(value, row) : value, isQuantity);
    const attribute = paint?.(value, row);
    if (isMissing(attribute) || attribute === false) return;
    const tint = codesOf(attribute, this.#settings.color, "paint result");
    cells.texts[index] = withTint(cells.texts[index], tint);
  }

  /** Markdown is cut here, since a cut after escaping could split an escape. */
  #cutIfAsked(plain: string, column: Column | undefined): string {
    const overflow = column?.overflow ?? this.#settings.overflow;
    const limit = column?.width ?? column?.maxWidth ?? this.#settings.maxColumnWidth;
    if (overflow === "wrap" || limit === undefined) return plain;
    const cut = new TextBuilder();
    for (const { start, end, suffix } of spansOf(plain, limit, overflow)) {
      cut.add((start > 0 ? "\n" : "") + plain.slice(start, end) + suffix);
    }
    return cut.toString();
  }

  #addFooters(): void {
    while (this.#footers.length < this.#columns.length) {
      const column = this.#columns[this.#footers.length];
      this.#footers.push(createFooter(column, this.#settings.interpreter));
    }
  }
}

function escapeFilter({ ansi, color }: CellSettings): EscapeFilter | undefined {
  if (ansi === "escape") return undefined;
  if (ansi === "strip" || !color) return () => "";
  return color === true ? (escape) => escape : (escape) => reduceEscape(escape, color);
}
