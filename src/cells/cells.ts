import type { Align, Column } from "../columns/column.ts";
import type { Text } from "../text/text.ts";
import { type Shape, TEXT } from "../values/number/shapes.ts";
import type { ScannedFields } from "./scanned.ts";

/** The heading of a group of rows: its value, drawn as a row across the whole table. */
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

/** A column index that stands for the column of row numbers that a layout may add. */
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
  /**
   * For each column, whether its cell continues from the row above and so is drawn empty. The cell
   * still holds its text, which is shown where the row above is not, as at the top of a section.
   */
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
  /** For each column with a bar, the number that this row's bar stands for. */
  readonly bars?: readonly (number | undefined)[];
  /** How many rows a `skipped` row stands for. It is 0 in the row that shows the `empty` text. */
  readonly skippedCount?: number;
  /** The row's number, counted from 1, for a layout that adds a column of row numbers. */
  readonly number?: number;
  /** The row's place in the source, counted from 1. A live table chooses the rows to show by it. */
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

/** Gives the column in which the cell that covers `column` starts. */
export function ownerOf(look: RowLook | undefined, column: number): number {
  return look?.role === "group" ? 0 : look?.owners?.[column] ?? column;
}

/** Whether the column is covered by a cell that spans several columns. */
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
 * Adapts a row's look to the row that is drawn right above it. A cell stays merged only if it has a
 * cell to continue from. It shows its value again at the top of a section, below skipped rows, a
 * group's heading or a summary row, and where either of the two cells is part of a span.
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

/** The cells of several rows, in flat lists, row after row. That saves an array for each row. */
export class Cells {
  /** Each cell holds its text, or the number of a field in `scanned` that has the text. */
  readonly contents: (Text | number)[] = [];
  readonly looks: RowLook[] = [];
  rowCount = 0;
  scanned: ScannedFields | undefined;
  readonly #shapes: Shape[] = [];
  #revisions: (() => void)[] | undefined;

  /**
   * Set `areReused` if the cells are overwritten by the next row. Only such cells may refer to
   * scanned fields, which do not outlive their batch.
   */
  constructor(readonly columnCount: number, readonly areReused = false) {}

  static ofRow(texts: readonly Text[], look = PLAIN_ROW, shapes?: readonly Shape[]): Cells {
    const cells = new Cells(texts.length);
    texts.forEach((text, index) => cells.set(index, text, shapes?.[index] ?? TEXT));
    cells.endRow(look);
    return cells;
  }

  /** The index of the first cell of the row that is being made. */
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
