// What each row of a table is, and how it differs from a row of plain cells.
import type { Align, TableColumn } from "../columns/column.ts";
import type { Text } from "../text/text.ts";
import { BLANK, type Shape } from "../values/number/shapes.ts";

export type RowLook = DataLook | TotalLook | GapLook | HeadingLook | GroupHeadingLook;

export interface Cell {
  readonly text: Text;
  readonly shape: Shape;
  /** The number alone, if a word follows it, as in `12 (max)`. A line may end between the two. */
  readonly figure?: Cell;
  /** Whether it says what a row of totals is. It is no value, so it wraps in any column. */
  readonly isLabel?: boolean;
}

/** The heading of a group of rows: its value, drawn as a row across the whole table. */
export interface GroupHeading {
  /** The place of the group's key in `groupBy`. */
  readonly level: number;
  /** The number of headings that this one stands under. */
  readonly depth: number;
  text: Text;
}

/** How the cells of any row are joined to their neighbours. */
interface Joins {
  /** If a cell spans: for each column, the column in which its cell starts, such as `0 1 1 3`. */
  readonly owners?: readonly number[];
  /**
   * For each column, whether its cell continues from the row above and so is drawn empty. The cell
   * still holds its text, which is shown where the row above is not, as at the top of a section.
   */
  readonly merged?: readonly boolean[];
}

/** What rows of data and of totals have in common. */
interface BodyLook extends Joins {
  /** The headings of the groups that the row is in, from the outermost in. */
  readonly groupHeadings?: readonly GroupHeading[];
  /** The codes that colour the whole row. */
  readonly paint?: string;
}

export interface DataLook extends BodyLook {
  readonly role: "data";
  /** The outermost level of `groupBy` at which this row starts a group. */
  readonly startedLevel?: number;
  readonly hasRuleAbove?: boolean;
  /** For each column with a bar, the number that this row's bar stands for. */
  readonly bars?: readonly (number | undefined)[];
  /** The row's number, counted from 1, for a layout that adds a column of row numbers. */
  readonly number?: number;
  /** The row's place in the source, counted from 1. A live table chooses the rows to show by it. */
  readonly sourceNumber?: number;
  /** In a transposed table, the column that this line shows, and how its values align. */
  readonly field?: { readonly column: TableColumn; readonly align: Align };
}

/** A footer, a subtotal, a row of `summary` or `totalRow`: a name, and some figures over some rows. */
export interface TotalLook extends BodyLook {
  readonly role: "total";
  readonly covers: "group" | "table";
  /** Whether its figures are its own, and so owe nothing to the columns' footers. */
  readonly isSummary?: boolean;
  readonly cells: readonly TotalCell[];
  /** Records and bands always show the name. A plain grid does only if the row `isNamed`. */
  readonly name?: TotalName;
  readonly isNamed?: boolean;
}

export interface TotalCell extends Cell {
  /** A `text` is a footer such as `Grand total`. A blank or a merged cell holds neither. */
  readonly holds?: "figure" | "text";
  /** What takes the cell's place where the row's name is shown. */
  readonly whenNamed?: Cell;
}

/** What a row of totals is called, such as `Bergen total`. */
export interface TotalName extends Cell {
  /** The column in which it stands, or `ROW_NUMBERS` if there is none for it. */
  readonly column: number;
  readonly align: Align;
}

/** Stands for `count` rows that are not shown. That is 0 in the row with the `empty` text. */
interface GapLook extends Joins {
  readonly role: "gap";
  readonly count: number;
}

/** A row of the header: the `titles` of groups of columns, or the columns' `headings`. */
interface HeadingLook extends Joins {
  readonly role: "titles" | "headings";
}

interface GroupHeadingLook extends Joins {
  readonly role: "group";
  readonly startedLevel: number | undefined;
}

/** A column index that stands for the column of row numbers that a layout may add. */
export const ROW_NUMBERS = -1;

export const BLANK_CELL: Cell = { text: "", shape: BLANK };
export const PLAIN_ROW: DataLook = { role: "data" };

/** Keeps the place of a row of totals that has nothing to show, unless a later column brings it. */
export const NO_TOTALS: TotalLook = { role: "total", covers: "group", cells: [] };

/** Gives the look of a row of data or of totals. Any other row has no paint and is in no group. */
export function bodyLookOf(look: RowLook): BodyLook {
  return look.role === "data" || look.role === "total" ? look : PLAIN_ROW;
}

/** Whether the row is one of the totals that end the table. */
export function isGrandTotal(look: RowLook | undefined): boolean {
  return look?.role === "total" && look.covers === "table";
}

/** Gives the column in which the cell that covers `column` starts. */
export function ownerOf(look: RowLook | undefined, column: number): number {
  return look?.role === "group" ? 0 : look?.owners?.[column] ?? column;
}

/** Whether the column is covered by a cell that spans several columns. */
export function isSpanned(look: RowLook | undefined, column: number): boolean {
  return ownerOf(look, column) !== column || look?.owners?.[column + 1] === column;
}

/** Gives the look of a row of totals with its name shown, if it has one. */
export function withName(look: TotalLook): TotalLook {
  const { name, merged, isNamed } = look;
  if (!name || isNamed) return look;
  return { ...look, isNamed: true, merged: merged?.map((is, at) => is && at !== name.column) };
}

/**
 * Adapts a row's look to the row that is drawn right above it. A cell stays merged only if it has a
 * cell to continue from. It shows its value again at the top of a section, below a gap, a group's
 * heading or a summary row, and where either of the two cells is part of a span.
 */
export function lookBelow(above: RowLook | undefined, look: RowLook): RowLook {
  if (!look.merged) return look;
  const continues = above?.role === "data" || (above?.role === "total" && !above.isSummary);
  if (!continues) return { ...look, merged: undefined };
  if (!look.owners && !above.owners) return look;
  const merged = look.merged
    .map((isMerged, index) => isMerged && !isSpanned(look, index) && !isSpanned(above, index));
  return { ...look, merged };
}
