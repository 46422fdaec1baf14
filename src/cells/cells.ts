import type { Align, Column } from "../columns/column.ts";
import type { Text } from "../text/text.ts";
import { type Shape, TEXT } from "../values/number/shapes.ts";
import type { ScannedFields } from "./scanned.ts";

/** The value of a group, for a row across the table. */
export interface GroupHeading {
  /** The place of the group's key in `groupBy`. */
  readonly level: number;
  /** The number of headings that this one stands under. */
  readonly depth: number;
  readonly text: Text;
}

/** What a row of totals is called, such as `Bergen total`. */
export interface TotalName {
  readonly text: Text;
  /** The column in which it stands, or `ROW_NUMBERS` if there is none for it. */
  readonly column: number;
  /** Whether the columns have different aggregates, so that each figure says its own. */
  readonly isMixed: boolean;
}

/** Stands, among the indices of columns, for one of row numbers that a layout adds. */
export const ROW_NUMBERS = -1;

/** What a row is, and how it differs from one of plain cells. */
export interface RowLook {
  /**
   * A `skipped` row stands for rows that are not shown. `titles` are those of groups of columns,
   * and `group` is the heading of a group of rows.
   */
  readonly role: "data" | "subtotal" | "footer" | "skipped" | "titles" | "headings" | "group";
  /** If a cell spans: for each column, the column in which its cell starts, such as `0 1 1 3`. */
  readonly owners?: readonly number[];
  /** The cells that go on from the row above. They hold their text, for where that row is not. */
  readonly merged?: readonly boolean[];
  /** The outermost level of `groupBy` at which this row starts a group. */
  readonly startedLevel?: number;
  /** The headings of the groups that the row is in, from the outermost in. */
  readonly groupHeadings?: readonly GroupHeading[];
  /** The totals of a grouped table have a name. A grid shows it only if the row `isNamed`. */
  readonly name?: TotalName;
  readonly isNamed?: boolean;
  /** A row of `summary` says which columns have a figure, and how its name aligns. */
  readonly summary?: { readonly filled: readonly boolean[]; readonly align: Align };
  readonly hasRuleAbove?: boolean;
  /** The codes that colour the whole row. */
  readonly paint?: string;
  /** The number for each column that has a bar. */
  readonly bars?: readonly (number | undefined)[];
  /** How many rows a `skipped` row stands for. It is 0 in the row that shows the `empty` text. */
  readonly skippedCount?: number;
  /** The row's place among the rows, counted from 1, where a layout shows that. */
  readonly number?: number;
  /** The row's place in the source, counted from 1, where a live table chooses rows by that. */
  readonly sourceNumber?: number;
  /** In a transposed table, the column that this line shows, and how its values align. */
  readonly field?: { readonly column: Column; readonly align: Align };
}

export interface Cell {
  readonly text: Text;
  readonly shape: Shape;
  /** The number alone, if a word follows it, as in `12 (max)`. A line may end between the two. */
  readonly figure?: Cell;
}

export const PLAIN_ROW: RowLook = { role: "data" };

export function ownerOf(look: RowLook | undefined, column: number): number {
  return look?.role === "group" ? 0 : look?.owners?.[column] ?? column;
}

/** Whether the column lies under a cell that takes several. */
export function isSpanned(look: RowLook | undefined, column: number): boolean {
  return ownerOf(look, column) !== column || look?.owners?.[column + 1] === column;
}

export function isTotal({ role }: RowLook): boolean {
  return role === "subtotal" || role === "footer";
}

/**
 * Gives the look of a row of totals with its name shown. Any other look is given back unchanged.
 */
export function withName(look: RowLook): RowLook {
  const { name, merged, isNamed } = look;
  if (!name || isNamed) return look;
  return { ...look, isNamed: true, merged: merged?.map((is, at) => is && at !== name.column) };
}

/**
 * A merged cell says its value again, unless the row above is there and has a cell of its own for
 * it.
 */
export function lookBelow(above: RowLook | undefined, look: RowLook): RowLook {
  if (!look.merged) return look;
  if (!above || above.role === "skipped" || above.role === "group" || above.summary) {
    return { ...look, merged: undefined };
  }
  if (!look.owners && !above.owners) return look;
  const merged = look.merged
    .map((isMerged, index) => isMerged && !isSpanned(look, index) && !isSpanned(above, index));
  return { ...look, merged };
}

/** The cells of some rows, row after row. Flat lists spare an array for each row. */
export class Cells {
  /** Each cell holds its text, or the number of a field in `scanned` that has the text. */
  readonly contents: (Text | number)[] = [];
  readonly looks: RowLook[] = [];
  rowCount = 0;
  scanned: ScannedFields | undefined;
  readonly #shapes: Shape[] = [];
  #revisions: (() => void)[] | undefined;

  /**
   * Only cells that `areReused`, and gone before the next row is made, may refer to scanned
   * fields.
   */
  constructor(readonly columnCount: number, readonly areReused = false) {}

  static ofRow(texts: readonly Text[], look = PLAIN_ROW, shapes?: readonly Shape[]): Cells {
    const cells = new Cells(texts.length);
    texts.forEach((text, index) => cells.set(index, text, shapes?.[index] ?? TEXT));
    cells.endRow(look);
    return cells;
  }

  /** Where the row that is being made starts. */
  get offset(): number {
    return this.rowCount * this.columnCount;
  }

  textAt(index: number): Text {
    const content = this.contents[index];
    return typeof content === "number" ? this.scanned!.textAt(content) : content;
  }

  shapeAt(index: number): Shape {
    const content = this.contents[index];
    return typeof content === "number" ? this.scanned!.shapeAt(content) : this.#shapes[index];
  }

  cellAt(row: number, column: number): Cell {
    const index = row * this.columnCount + column;
    return { text: this.textAt(index), shape: this.shapeAt(index) };
  }

  set(index: number, text: Text, shape: Shape): void {
    this.contents[index] = text;
    this.#shapes[index] = shape;
  }

  endRow(look: RowLook): void {
    this.looks[this.rowCount++] = look;
  }

  /** Notes how to make a cell again, should later rows overturn a reading or bring new columns. */
  onRevision(revise: () => void): void {
    if (!this.areReused) (this.#revisions ??= []).push(revise);
  }

  revise(): void {
    for (const revise of this.#revisions ?? []) revise();
  }

  /** Copies one row, so that it can be held while these cells are used again. */
  copyOf(row: number, look = this.looks[row]): Cells {
    const copy = new Cells(this.columnCount);
    for (let index = 0, at = row * this.columnCount; index < this.columnCount; index++, at++) {
      copy.set(index, this.textAt(at), this.shapeAt(at));
    }
    copy.endRow(look);
    return copy;
  }
}
