import type { Field, TableColumn } from "./column.ts";
import type { SortOrder } from "./headings.ts";
import type { ColumnReading } from "./reading.ts";
import type { RowStore } from "./row_store.ts";

export interface SortKey extends Field {
  readonly order: SortOrder;
  readonly compare?: (a: unknown, b: unknown) => unknown;
  /** The reading of its column, which need not be known before the rows are. */
  reading(): ColumnReading;
}

export interface GroupKey extends Field {
  /** Whether a group ends when the value changes, so that no row need be held. */
  readonly isAdjacent: boolean;
  /** Whether each group's value stands in a row across the table. */
  readonly hasHeading: boolean;
  /** Whether the groups get heading rows anyway if no column shows the key's values. */
  readonly hasHeadingIfKeyHidden?: boolean;
  /** `true` names the subtotals, a function gives their names, and `false` leaves them out. */
  readonly subtotal: boolean | ((value: unknown) => unknown) | undefined;
  /** The column whose format applies to the group's values, if there is one. It may be hidden. */
  column(): TableColumn | undefined;
}

/** What `adopt` gives for a row that holds the headings. */
export const HEADING_ROW = Symbol("headings");

/** An error after which the rows that are held are not worth drawing. */
export class Refusal extends RangeError {}

/** What a table shows and sorts by. It may learn its columns from the rows. */
export interface Schema {
  /** The list of columns only ever grows, and only at its end. */
  readonly columns: readonly TableColumn[];
  readonly sortKeys: readonly SortKey[];
  readonly groupKeys: readonly GroupKey[];
  readonly title: string | undefined;
  /** Text that came below the rows. It is known only when they have ended. */
  readonly caption?: string;
  /**
   * A row of totals that the caller worked out, in the form that the columns read. It is asked for
   * whenever the end of the table is measured or drawn, and may be missing until the rows have ended.
   */
  readonly totalRow?: unknown;
  readonly store: RowStore;
  /** Whether the next row is needed for its headings, even if no row is to be shown. */
  readonly awaitsHeadings?: boolean;
  /** Whether keys that are learnt together are put in an order that the user gave. */
  readonly ordersKeys?: boolean;
  /** Sees every row first, and gives it in the form that the columns read. */
  adopt?(row: unknown): unknown;
  /** Is called when the rows are about to come again from the first. */
  restart?(): void;
  /** Adds a column for each key that is first seen in this row. */
  learn(row: unknown): void;
  /** Called before the first line is drawn; throws if a name matches nothing in the rows. */
  settle(hasAllRows: boolean): void;
  /** Says which names in the options the table had to do without. It is called at the end. */
  keyFaults?(): string[];
}
