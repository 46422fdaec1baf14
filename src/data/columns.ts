import type { Overflow } from "../text/breaks.ts";
import { messageOf, quote } from "../text/messages.ts";
import type { ColumnValues } from "../values/column_values.ts";
import type { NumberWriter } from "../values/formats.ts";
import type { KindName } from "../values/kind.ts";
import type { SortOrder } from "./headings.ts";
import type { NumberFormat } from "./number_format.ts";
import type { RowStore } from "./selection.ts";

/** Where a cell stands in its column. `decimal` lines up the decimal marks. */
export type Align = "left" | "center" | "right" | "decimal";

export const ALIGNS: readonly Align[] = ["left", "center", "right", "decimal"];

/** Where a cell stands in a row that is taller than it. */
export type VerticalAlign = "top" | "middle" | "bottom";

export const VERTICAL_ALIGNS: readonly VerticalAlign[] = ["top", "middle", "bottom"];

/** Columns under one title. Two groups with the same title are still two. */
export interface TitledGroup {
  readonly title: string;
}

/** A bar after each number. Without `min` and `max` it reaches from zero to the largest. */
export interface BarSettings {
  readonly min?: number;
  readonly max?: number;
  readonly width: number;
}

export const DEFAULT_BAR: BarSettings = { width: 10 };

/** What the user may say about a column, once checked. */
export interface ColumnSettings {
  readonly title?: string;
  readonly align?: Align;
  readonly width?: number;
  readonly maxWidth?: number;
  readonly overflow?: Overflow;
  readonly kind?: KindName;
  readonly markup?: boolean;
  readonly format?: (value: unknown, row: unknown) => unknown;
  /** A format that was given by name, or as options of `Intl`. */
  readonly numberWriter?: NumberWriter;
  readonly paint?: (value: unknown, row: unknown) => unknown;
  readonly highlight?: boolean;
  readonly footer?: string;
  readonly span?: (value: unknown, row: unknown) => unknown;
  readonly merge?: boolean;
  readonly minWidth?: number;
  readonly maxLines?: number;
  readonly verticalAlign?: VerticalAlign;
  readonly priority?: number;
  readonly bar?: BarSettings;
  /** The groups of columns that it is in, from the outermost in. */
  readonly groups?: readonly TitledGroup[];
  /** Its place in `groupBy`. */
  readonly groupLevel?: number;
  /** Whether its cells head their lines, as in a transposed table. */
  readonly holdsHeadings?: boolean;
}

/** A named way to get a value from a row. */
export interface Field {
  readonly name: string;
  readonly read: (row: unknown) => unknown;
  /** Where a row on a sheet has it. */
  readonly slot?: number;
}

export interface Column extends Field, Omit<ColumnSettings, "title" | "kind" | "numberWriter"> {
  /** Present if anything needs its values parsed. */
  readonly values: ColumnValues | undefined;
  readonly numberFormat: NumberFormat | undefined;
  /** Whether it shows its values just as they are. */
  readonly isBare: boolean;
  /** It changes if a later key would have the same. */
  heading: string;
  readonly highlight: boolean;
}

export interface SortKey extends Field {
  readonly order: SortOrder;
  readonly compare?: (a: unknown, b: unknown) => unknown;
  /** Those of its column, which need not be known before the rows are. */
  values(): ColumnValues;
}

export interface GroupKey extends Field {
  /** Whether a group ends when the value changes, so that no row need be held. */
  readonly isAdjacent: boolean;
}

/** What `adopt` gives for a row that holds the headings. */
export const HEADING_ROW = Symbol("headings");

/** What a table shows and sorts by. It may learn its columns from the rows. */
export interface Schema {
  /** Only ever grows, and at the end. */
  readonly columns: readonly Column[];
  readonly sortKeys: readonly SortKey[];
  readonly groupKeys: readonly GroupKey[];
  readonly title: string | undefined;
  readonly store: RowStore;
  /** Whether the next row is needed for its headings, even if no row is to be shown. */
  readonly awaitsHeadings?: boolean;
  /** Sees every row first, and gives it in the form that the columns read. */
  adopt?(row: unknown): unknown;
  /** The source starts again. */
  restart?(): void;
  /** Sees every row that is sorted or grouped. */
  checkKeys?(row: unknown): void;
  /** Adds a column for each key that is first seen in this row. */
  learn(row: unknown): void;
  /** Called before the first line is drawn; throws if a name matches nothing in the rows. */
  settle(hasAllRows: boolean): void;
}

/** The heading after the titles above it, for where those have no line of their own. */
export function fullHeadingOf({ groups = [], heading }: Column): string {
  return [...groups.map(({ title }) => title), heading].filter(Boolean).join(" / ");
}

/** Wraps what a callback or a getter threw with the place where it happened. */
export function cellError(cause: unknown, place: string, field: Field): Error {
  return new Error(`Failed in ${place}, column ${quote(field.name)}: ${messageOf(cause)}`, {
    cause,
  });
}
