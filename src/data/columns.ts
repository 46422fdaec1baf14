import type { Overflow } from "../text/breaks.ts";
import { messageOf, quote } from "../validate/messages.ts";
import { type HeaderOptions, headingOf, type SortOrder, withSortSymbol } from "./headings.ts";

/** Where a cell stands in its column. `decimal` lines up the decimal marks. */
export type Align = "left" | "center" | "right" | "decimal";

export const ALIGNS: readonly Align[] = ["left", "center", "right", "decimal"];

/** What the user may say about a column, once checked. */
export interface ColumnSettings {
  readonly title?: string;
  readonly align?: Align;
  readonly width?: number;
  readonly maxWidth?: number;
  readonly overflow?: Overflow;
  readonly format?: (value: unknown, row: unknown) => unknown;
  readonly paint?: (value: unknown, row: unknown) => unknown;
  readonly highlight?: boolean;
  readonly footer?: string;
}

/** A named way to get a value from a row. */
export interface Field {
  readonly name: string;
  readonly read: (row: unknown) => unknown;
}

export interface Column extends Field, Omit<ColumnSettings, "title"> {
  readonly heading: string;
  readonly highlight: boolean;
}

export interface SortKey extends Field {
  readonly order: SortOrder;
  readonly compare?: (a: unknown, b: unknown) => unknown;
}

/** What a table shows and sorts by. It may learn its columns from the rows. */
export interface Schema {
  /** Only ever grows, and at the end. */
  readonly columns: readonly Column[];
  readonly sortKeys: readonly SortKey[];
  readonly title: string | undefined;
  /** Whether a row can be read twice with no effect, so that its cells need not be held. */
  readonly isRepeatable?: boolean;
  /** Copies a row that is to be held for long, if it would keep more than itself in memory. */
  detach?(row: unknown): unknown;
  /** Sees every row that is read for a sort. */
  checkSortKeys?(row: unknown): void;
  /** Adds a column for each key that is first seen in this row. */
  learn(row: unknown): void;
  /** Called before the first line is drawn; throws if a name matches nothing in the rows. */
  settle(hasAllRows: boolean): void;
}

export function createColumn(
  field: Field,
  settings: ColumnSettings,
  { header, order }: { header: HeaderOptions; order: SortOrder | undefined },
): Column {
  const heading = settings.title ?? headingOf(field.name, header);
  // Every field is spelled out so that all columns have one shape, which keeps the row loop fast.
  return {
    name: field.name,
    read: field.read,
    heading: order ? withSortSymbol(heading, order, header) : heading,
    highlight: settings.highlight ?? order !== undefined,
    align: settings.align,
    width: settings.width,
    maxWidth: settings.maxWidth,
    overflow: settings.overflow,
    format: settings.format,
    paint: settings.paint,
    footer: settings.footer,
  };
}

/** Wraps what a callback or a getter threw with the place where it happened. */
export function cellError(cause: unknown, place: string, field: Field): Error {
  return new Error(`Failed in ${place}, column ${quote(field.name)}: ${messageOf(cause)}`, {
    cause,
  });
}
