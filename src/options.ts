// The public types of the options. `settings.ts` checks them at run time.
import type { AnsiMode } from "./data/cells.ts";
import type { Align } from "./data/columns.ts";
import type { Aggregate } from "./data/footers.ts";
import type { HeaderOptions, SortOrder } from "./data/headings.ts";
import type { LayoutMode } from "./layout/needs.ts";
import type { ColorDepth } from "./styles/attributes.ts";
import type { StyleChoice } from "./styles/resolve.ts";
import type { Attribute } from "./styles/style.ts";
import type { Overflow } from "./text/breaks.ts";

/** Rows that can be read once. */
export type Rows<Row> = Iterable<Row> | AsyncIterable<Row> | ReadableStream<Row>;

/** Rows, or a function that gives them afresh: once to measure them and once to draw them. */
export type Source<Row> = Rows<Row> | (() => Rows<Row> | Promise<Rows<Row>>);

/** A row that has no fields. It is shown whole, under the key `"value"`. */
export type Scalar = string | number | bigint | boolean | symbol | Date | ReadonlySet<unknown>;

/** The fields of a row by key, whatever kind of row it is. */
export type FieldsOf<Row> = unknown extends Row ? Record<string | number, unknown>
  : Row extends null | undefined ? never
  : Row extends Scalar ? { value: Row }
  : Row extends ReadonlyMap<infer Key, infer Value> ? Record<Key & (string | number), Value>
  : Row extends readonly unknown[] ? number extends Row["length"] ? Record<number, Row[number]>
    : {
      [Key in keyof Row as Key extends `${infer Index extends number}` ? Index : never]: Row[Key];
    }
  : Row;

/** The keys of any member of a union. */
export type KeysOfAny<Fields> = Fields extends unknown
  ? (string extends keyof Fields ? string | number : keyof Fields & (string | number))
  : never;

/** The keys that name a field of a row. Rows of unknown type, or none at all, allow any. */
export type KeyOf<Row> = [Row] extends [never] ? string | number : KeysOfAny<FieldsOf<Row>>;

/** The type under a key in any member of a union. */
export type ValueOfAny<Fields, Key> = Fields extends unknown
  ? (Key extends keyof Fields ? Fields[Key] : never)
  : never;

/** The type of a field when it is not missing. */
export type ValueOf<Row, Key> = Exclude<ValueOfAny<FieldsOf<Row>, Key>, null | undefined>;

/** What any column may say about itself. */
export interface ColumnOptions {
  /** The heading, used as given. */
  readonly title?: string;
  /** Default: `"decimal"` if all values are numbers or number-like text, else `"left"`. */
  readonly align?: Align;
  /** A fixed width, in terminal cells. */
  readonly width?: number;
  /** This column's own `maxColumnWidth`. */
  readonly maxWidth?: number;
  /** This column's own `overflow`. */
  readonly overflow?: Overflow;
  /** Draw it as a key column. Sorted columns are by default. */
  readonly highlight?: boolean;
  /** A total of the rows shown, or any other text. */
  readonly footer?: Aggregate | (string & Record<never, never>);
}

/** A column that shows a field. */
export interface KeyColumn<Row, Key> extends ColumnOptions {
  /** The field to show. */
  readonly key: Key;
  /** A column has a key or a value, not both. */
  readonly value?: undefined;
  /** Gives the text for a value that is not missing. Sorting and footers use the value itself. */
  readonly format?: (value: ValueOf<Row, Key>, row: Row) => unknown;
  /** Gives the attribute for a value that is not missing, or nothing to leave it alone. */
  readonly paint?: (value: ValueOf<Row, Key>, row: Row) => Attribute | undefined | null | false;
}

/** A column that is computed from the row. */
export interface ComputedColumn<Row> extends ColumnOptions {
  /** A column has a key or a value, not both. */
  readonly key?: undefined;
  /** Gives the value to show. */
  readonly value: (row: Row) => unknown;
  /** Gives the text for a value that is not missing. Annotate `value` with the type it has. */
  format?(value: unknown, row: Row): unknown;
  /** Gives the attribute for a value that is not missing, or nothing to leave it alone. */
  paint?(value: unknown, row: Row): Attribute | undefined | null | false;
}

/** A key, or a column with options. */
export type Column<Row> =
  | KeyOf<Row>
  | { [Key in KeyOf<Row>]: KeyColumn<Row, Key> }[KeyOf<Row>]
  | ComputedColumn<Row>;

/** A field to sort by, and how. */
export interface SortOptions<Row, Key> {
  /** The field; it need not be shown. */
  readonly key: Key;
  /** Default `"asc"`. Missing values come last either way. */
  readonly order?: SortOrder;
  /** Gives the ascending order of two values that are not missing. */
  readonly compare?: (a: ValueOf<Row, Key>, b: ValueOf<Row, Key>) => number;
}

/** A key to sort by in ascending order, or one with options. */
export type Sort<Row> = KeyOf<Row> | { [Key in KeyOf<Row>]: SortOptions<Row, Key> }[KeyOf<Row>];

/** The space around a table. Each defaults to 0. */
export interface Margins {
  /** Blank lines above. Negative moves the cursor up, so that tables can stand side by side. */
  readonly top?: number;
  /** Blank lines below. */
  readonly bottom?: number;
  /** Cells to the left. They count toward `width`. */
  readonly left?: number;
}

/** How far a source that can be read only once is read ahead before drawing starts. */
export interface Lookahead {
  /** Start once this many rows are held. Default 1,000. */
  readonly rows?: number;
  /** Start once the source has been silent this long. Default 250. */
  readonly idleMs?: number;
}

/** The options of a table whose rows have the type `Row`. */
export interface TableOptions<Row = unknown> {
  /** Default: every key, in first-seen order. */
  readonly columns?: readonly Column<Row>[];
  /** One key or several. The sort is stable and the same under every locale. */
  readonly sort?: Sort<Row> | readonly Sort<Row>[];
  /** Show the first N rows after sorting; negative, the last N. Default: all. */
  readonly count?: number;
  /** Default `"rounded"`. */
  readonly style?: StyleChoice;
  /** Default: on unless `NO_COLOR` is set. */
  readonly color?: ColorDepth;
  /** The most terminal columns that a line may take. Default: no limit. */
  readonly width?: number;
  /** The cap on each column. Default 99; `Infinity` lifts it. */
  readonly maxColumnWidth?: number;
  /** Default `"wrap"`. */
  readonly overflow?: Overflow;
  /** Default `"auto"`. */
  readonly layout?: LayoutMode;
  /** How headings are made, or `false` for none. */
  readonly header?: HeaderOptions | boolean;
  /** Text above the table. It wraps only at `width`. */
  readonly title?: string;
  /** Draw a rule between rows. */
  readonly rowRules?: boolean;
  /** The text for `null` and absent values. Default `""`. */
  readonly missing?: string;
  /** Default `"keep"`. */
  readonly ansi?: AnsiMode;
  /** The space around the table. */
  readonly margins?: Margins;
  /** End with `\x07`. */
  readonly bell?: boolean;
  /** When to start drawing a stream. */
  readonly lookahead?: Lookahead;
}

/** The options of `logTable`. */
export interface LogOptions<Row = unknown> extends TableOptions<Row> {
  /** The most UTF-8 bytes in one log entry. Default 16,384. */
  readonly maxEntryBytes?: number;
}
