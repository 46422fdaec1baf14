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
  /** It changes if a later key would have the same. */
  heading: string;
  readonly highlight: boolean;
}

export interface SortKey extends Field {
  readonly order: SortOrder;
  readonly compare?: (a: unknown, b: unknown) => unknown;
}

/** What `adopt` gives for a row that holds the headings. */
export const HEADING_ROW = Symbol("headings");

/** What a table shows and sorts by. It may learn its columns from the rows. */
export interface Schema {
  /** Only ever grows, and at the end. */
  readonly columns: readonly Column[];
  readonly sortKeys: readonly SortKey[];
  readonly title: string | undefined;
  /** Whether a row can be read twice with no effect, so that its cells need not be held. */
  readonly isRepeatable?: boolean;
  /** Whether the next row is needed for its headings, even if no row is to be shown. */
  readonly awaitsHeadings?: boolean;
  /** Sees every row first, and gives it in the form that the columns read. */
  adopt?(row: unknown): unknown;
  /** The source starts again. */
  restart?(): void;
  /** A snapshot of a row or a value that is to be held, if the source may yet change it. */
  keep?(value: unknown): unknown;
  /** Copies a row that is to be held for long, if it would keep more than itself in memory. */
  detach?(row: unknown): unknown;
  /** Sees every row that is read for a sort. */
  checkSortKeys?(row: unknown): void;
  /** Adds a column for each key that is first seen in this row. */
  learn(row: unknown): void;
  /** Called before the first line is drawn; throws if a name matches nothing in the rows. */
  settle(hasAllRows: boolean): void;
}

/** The columns of a table. Keys whose headings would be equal are left as they are. */
export class ColumnList {
  readonly all: Column[] = [];
  readonly #header: HeaderOptions;
  /** For each heading that title case has made, its first key and a way to undo it. */
  readonly #made = new Map<string, { name: string; undos: (() => void)[]; isShared: boolean }>();

  constructor(header: HeaderOptions) {
    this.#header = header;
  }

  add({ name, read }: Field, settings: ColumnSettings, order: SortOrder | undefined): void {
    const headingBy = (header: HeaderOptions): string => {
      const heading = settings.title ?? headingOf(name, header);
      return order ? withSortSymbol(heading, order, header) : heading;
    };
    // Every field is spelled out so that all columns have one shape, which keeps the row loop fast.
    const column: Column = {
      name,
      read,
      heading: headingBy(this.#header),
      highlight: settings.highlight ?? order !== undefined,
      align: settings.align,
      width: settings.width,
      maxWidth: settings.maxWidth,
      overflow: settings.overflow,
      format: settings.format,
      paint: settings.paint,
      footer: settings.footer,
    };
    this.all.push(column);
    if (settings.title !== undefined || this.#header.titleCase === false) return;

    const cased = headingOf(name, {});
    const made = this.#made.get(cased) ?? { name, undos: [], isShared: false };
    this.#made.set(cased, made);
    made.undos.push(() => column.heading = headingBy({ ...this.#header, titleCase: false }));
    made.isShared ||= made.name !== name;
    if (made.isShared) made.undos.splice(0).forEach((undo) => undo());
  }
}

/** Wraps what a callback or a getter threw with the place where it happened. */
export function cellError(cause: unknown, place: string, field: Field): Error {
  return new Error(`Failed in ${place}, column ${quote(field.name)}: ${messageOf(cause)}`, {
    cause,
  });
}
