// The public types of the options. `settings.ts` checks them at run time.
import type { Align, VerticalAlign } from "../columns/column.ts";
import type { HeaderOptions, SortOrder } from "../columns/headings.ts";
import type { LayoutMode } from "../layout/needs.ts";
import type { AnsiMode, ProseAlign } from "../output/output.ts";
import type { OutputName } from "../output/outputs.ts";
import type { ColorDepth } from "../styles/attributes.ts";
import type { Attribute } from "../styles/style.ts";
import type { EllipsisPlace, Overflow } from "../text/breaks.ts";
import type { Aggregate } from "../totals/footers.ts";
import type { FormatName } from "../values/number/formats.ts";
import type { KindName } from "../values/parsed.ts";
import type {
  CheckedFor,
  KeepsKeyLiteral,
  KeyIn,
  ListIn,
  NameIn,
  OffersNames,
  Shareable,
  SharedName,
  SoleName,
  UnindexedList,
  WithoutKey,
} from "./mark_types.ts";
import type { KeyOf, NameOf, UncheckedValue, ValueOf, ValueOfAny } from "./name_types.ts";
import type { FieldsOf, IfGeneric } from "./row_types.ts";
import type { StyleChoice } from "./style_choice.ts";

/** The scale of a column's bars. */
export interface BarOptions {
  /**
   * The start of the scale. Without it, that is the least value if one is negative.
   *
   * @default {0}
   */
  readonly min?: number;
  /**
   * The end of the scale.
   *
   * @default {the largest value measured}
   */
  readonly max?: number;
  /**
   * The length of a full bar, in terminal cells.
   *
   * @default {10}
   */
  readonly width?: number;
}

/** What any column may say about itself. */
export interface ColumnOptions {
  /**
   * The heading, used as given.
   *
   * @default {the key in title case}
   */
  readonly title?: string;
  /**
   * Where a value stands in its cell.
   *
   * @default {"decimal" for numbers and number-like text, else "left"}
   */
  readonly align?: Align;
  /** A fixed width, in terminal cells. */
  readonly width?: number;
  /**
   * This column's own `maxColumnWidth`.
   *
   * @default {the table's}
   */
  readonly maxWidth?: number;
  /**
   * This column's own `overflow`.
   *
   * @default {the table's}
   */
  readonly overflow?: Overflow;
  /** Cut long text at this place, as in `…index.html`, whatever `overflow` says. */
  readonly ellipsis?: EllipsisPlace;
  /**
   * What decides its order and its totals.
   *
   * @default {told from all its values}
   */
  readonly kind?: KindName;
  /**
   * What `K`, `M` and `G` alone stand for. Without it, a value such as `1010M` shows 1024.
   *
   * @default {1000}
   */
  readonly sizeBase?: 1000 | 1024;
  /**
   * In Markdown and HTML, trust its values and leave them unescaped.
   *
   * @default {false}
   */
  readonly markup?: boolean;
  /**
   * Draw it as a key column.
   *
   * @default {true for a sorted column}
   */
  readonly highlight?: boolean;
  /** A total of the rows shown (of all rows, under `count: { first, last }`), or any other text. */
  readonly footer?: Aggregate | (string & Record<never, never>);
  /**
   * Leave out a value that equals the one above, and any rule between the two.
   *
   * @default {false}
   */
  readonly merge?: boolean;
  /** The least width, in terminal cells, as far as the table fits. */
  readonly minWidth?: number;
  /**
   * The most lines of a cell. The last one ends in `…` if there were more.
   *
   * @default {no limit}
   */
  readonly maxLines?: number;
  /**
   * `false` keeps its lines whole, and the other columns give way. If `overflow` cuts text, its
   * lines are cut after that.
   *
   * @default {true}
   */
  readonly wrap?: boolean;
  /**
   * Let its `paint` cover the whole cell, padding included.
   *
   * @default {false}
   */
  readonly fill?: boolean;
  /**
   * Where a short cell stands in a tall row.
   *
   * @default {"top"}
   */
  readonly verticalAlign?: VerticalAlign;
  /**
   * Under `layout: "table"`, the lowest are left out first.
   *
   * @default {0}
   */
  readonly priority?: number;
  /**
   * A bar after each number, in eighths of a cell.
   *
   * @default {false}
   */
  readonly bar?: boolean | BarOptions;
}

/**
 * A function of a value and its row. It is declared as a method, so that its parameters may be
 * annotated with narrower types than loosely typed rows give.
 *
 * @typeParam Row The type of a row.
 * @typeParam Value The type of the value.
 * @typeParam Result What the function gives.
 */
export type Callback<Row, Value, Result> = { call(value: Value, row: Row): Result }["call"];

/**
 * What a column may say about how its values look.
 *
 * @typeParam Row The type of a row.
 * @typeParam Value The type of the value.
 * @typeParam Field The type of the value, if it may be missing.
 */
export interface ValueOptions<Row, Value, Field = Value> extends ColumnOptions {
  /**
   * Gives the text for a value that is not missing, or names a format for numbers. Sorting and
   * footers use the value itself.
   */
  readonly format?: Callback<Row, Value, unknown> | FormatName | Intl.NumberFormatOptions;
  /** Gives the attribute for a value that is not missing, or nothing to leave it alone. */
  readonly paint?: Callback<Row, Value, Attribute | undefined | null | false>;
  /** Gives the URL that a value which is not missing leads to, or nothing. */
  readonly link?: Callback<
    Row,
    Value,
    string | { readonly href: string } | undefined | null | false
  >;
  /** Gives the number of columns that the cell covers. It is asked about missing values too. */
  readonly span?: Callback<Row, Field, number | undefined>;
}

/**
 * A function of one field's value and its row. The field's type is worked out only where such a
 * function is written, which keeps large types of rows quick to check.
 *
 * @typeParam Row The type of a row.
 * @typeParam Key The key or path of the field.
 * @typeParam Result What the function gives.
 */
export type FieldCallback<Row, Key, Result> = {
  call(value: ValueOf<Row, Key>, row: Row): Result;
}["call"];

/**
 * What a column may say about the field with this key.
 *
 * @typeParam Row The type of a row.
 * @typeParam Key The key or path of the field.
 */
export interface FieldOptions<Row, Key> extends ColumnOptions {
  /** Gives the text for a value that is not missing, or names a format for numbers. */
  readonly format?: FieldCallback<Row, Key, unknown> | FormatName | Intl.NumberFormatOptions;
  /** Gives the attribute for a value that is not missing, or nothing to leave it alone. */
  readonly paint?: FieldCallback<Row, Key, Attribute | undefined | null | false>;
  /**
   * Gives the URL that a value which is not missing leads to, or nothing. It must be relative, or
   * start with `http:`, `https:`, `mailto:` or `file:`.
   */
  readonly link?: FieldCallback<
    Row,
    Key,
    string | { readonly href: string } | undefined | null | false
  >;
  /** Gives the number of columns that the cell covers. It is asked about missing values too. */
  readonly span?: {
    call(value: ValueOfAny<FieldsOf<Row>, Key>, row: Row): number | undefined;
  }["call"];
  /** A column has a key or a value, not both. */
  readonly value?: undefined;
}

/**
 * A column that shows a field.
 *
 * @typeParam Row The type of a row.
 * @typeParam Key The key or path of the field.
 */
export interface KeyColumn<Row, Key> extends FieldOptions<Row, Key> {
  /** The field to show. */
  readonly key: Key;
}

/**
 * A column without callbacks, which is all that can be checked while `Row` is a type parameter.
 * @ignore
 */
export interface PlainColumn<Key> extends ColumnOptions {
  /** The field to show. */
  readonly key: Key;
  /** See `KeyColumn`. */
  readonly value?: undefined;
  /** See `KeyColumn`. */
  readonly format?: undefined;
  /** See `KeyColumn`. */
  readonly paint?: undefined;
  /** See `KeyColumn`. */
  readonly link?: undefined;
  /** See `KeyColumn`. */
  readonly span?: undefined;
}

/**
 * A column that is computed from the row. Annotate its callbacks with the type of its value.
 *
 * @typeParam Row The type of a row.
 */
export interface ComputedColumn<Row>
  extends ValueOptions<Row, unknown extends Row ? Row : unknown> {
  /** A column has a key or a value, not both. */
  readonly key?: undefined;
  /** Gives the value to show. */
  value(row: Row): unknown;
}

/**
 * A heading over several columns. Groups nest.
 *
 * @typeParam Row The type of a row.
 */
export interface ColumnGroup<Row> {
  /** The heading, used as given. */
  readonly title: string;
  /** The columns under it. */
  readonly columns: readonly Column<Row>[];
  /** A group shows nothing itself. */
  readonly key?: undefined;
  /** A group shows nothing itself. */
  readonly value?: undefined;
}

/**
 * A `KeyColumn` for each key. While `Key` is a type parameter, the type still counts as an object.
 * @ignore
 */
export type EachKeyColumn<Row, Key> = object & (Key extends unknown ? KeyColumn<Row, Key> : never);

/**
 * A {@link KeyColumn}, a {@link ComputedColumn} or a {@link ColumnGroup}.
 *
 * @typeParam Row The type of a row.
 */
export type ColumnObject<Row> =
  | EachKeyColumn<Row, NameOf<Row>>
  | PlainColumn<NameOf<Row> | keyof Row>
  | ComputedColumn<Row>
  | ColumnGroup<Row>;

/**
 * A key, a column with options, or a group of them. The last two members give the editor its names
 * and callbacks their types. Each is also a `ColumnObject`, so code that reads a column need not
 * know of them.
 *
 * @typeParam Row The type of a row.
 */
export type Column<Row> =
  | NameOf<Row>
  | keyof Row
  | ColumnObject<Row>
  | (OffersNames<NameOf<Row>> & Omit<PlainColumn<never>, "key">)
  | (
    & (ComputedColumn<Row> | ColumnGroup<Row> | PlainColumn<KeepsKeyLiteral<NameOf<Row>>["key"]>)
    & WithoutKey
  );

/**
 * The columns to show, in order: a list of {@link Column}s.
 *
 * @typeParam Row The type of a row.
 */
export type ListOfColumns<Row> = [Row, KeyOf<Row>] extends [readonly unknown[], number]
  ? UnindexedList<Row, Column<Row>>
  : readonly Column<Row>[] & CheckedFor<Row>;

/**
 * Changes to some of the columns that the rows have, by key. `false` hides one.
 *
 * @typeParam Row The type of a row.
 */
export type ColumnAdjustments<Row> = {
  readonly [Key in NameOf<Row>]?: boolean | (FieldOptions<Row, Key> & { readonly key?: undefined });
};

/**
 * A field to sort by, and how.
 *
 * @typeParam Row The type of a row.
 * @typeParam Key The key or path of the field.
 */
export interface SortOptions<Row, Key> {
  /** The field; it need not be shown. */
  readonly key: Key;
  /**
   * The direction. Missing values come last in both.
   *
   * @default {"asc"}
   */
  readonly order?: SortOrder;
  /** Gives the ascending order of two values that are not missing. */
  compare?(a: ValueOf<Row, Key>, b: ValueOf<Row, Key>): number;
}

/**
 * A key to sort by in ascending order, or one with options.
 *
 * @typeParam Row The type of a row.
 */
export type Sort<Row> =
  | NameOf<Row>
  | keyof Row
  | { [Key in NameOf<Row>]: SortOptions<Row, Key> }[NameOf<Row>]
  | { readonly key: keyof Row; readonly order?: SortOrder; readonly compare?: undefined };

/**
 * An item in the list of `sort`. It is a `Sort` that also fits when options are shared.
 * @ignore
 */
export type SortIn<Row> = NameIn<Row> | SortObject<Row>;

/**
 * A sort key with options. Only the first form can be checked while `Row` is a type parameter.
 * @ignore
 */
export type SortObject<Row> =
  | {
    readonly key: KeyIn<Row>;
    readonly order?: SortOrder;
    readonly compare?: IfGeneric<KeyOf<Row>, (a: UncheckedValue, b: UncheckedValue) => number>;
  }
  | NonNullable<
    string extends KeyOf<Row> ? Omit<SortOptions<Row, string>, "key"> & { readonly key: KeyIn<Row> }
      : { [Key in NameOf<Row>]: SortOptions<Row, Key> }[NameOf<Row>]
  >;

/**
 * The title of a computed column, where an option takes one in place of a key.
 * @ignore
 */
export type TitleIn<Title> = Title & string;

/**
 * A sort by a computed column. `Title` may also hold keys, which have forms of their own.
 * @ignore
 */
export type SortByTitle<Row, Title> = Title extends string ? string extends Title ? never
  : Title extends NameOf<Row> ? never
  : Title | {
    readonly key: Title;
    readonly order?: SortOrder;
    compare?(a: UncheckedValue, b: UncheckedValue): number;
  }
  : never;

/**
 * An aggregate's name, or a function of the rows that a footer covers.
 *
 * @typeParam Row The type of a row.
 */
export type SummaryValue<Row> = Aggregate | { call(rows: Row[]): unknown }["call"];

/**
 * One row below the data.
 *
 * @typeParam Row The type of a row.
 * @typeParam Title The titles of computed columns that other options name.
 */
export interface SummaryRow<Row = unknown, Title = never> {
  /** Spans the columns before the first that has a value. */
  readonly label?: string;
  /** By key, or by a computed column's title. A function makes the table hold its rows. */
  readonly values?:
    & { readonly [Key in NameOf<Row>]?: SummaryValue<Row> }
    & { readonly [Key in TitleIn<Title>]?: SummaryValue<Row> };
  /**
   * The label's alignment.
   *
   * @default {"left"}
   */
  readonly align?: "left" | "center" | "right";
  /** An attribute for the whole row. */
  readonly paint?: Attribute;
  /**
   * Repeat the row below each group that has subtotals, over its rows.
   *
   * @default {true if `subtotal` is set and no column has an aggregate}
   */
  readonly perGroup?: boolean;
}

/**
 * One level of groups.
 *
 * @typeParam Key The key or path of the field.
 */
export interface GroupOptions<Key> {
  /** The field to group by, or the title of a computed column. */
  readonly key: Key;
  /**
   * End a group whenever the value changes, so that no row is held.
   *
   * @default {false}
   */
  readonly adjacent?: boolean;
  /**
   * Show the value in a row across the table. It then has no column, unless one is listed.
   *
   * @default {false}
   */
  readonly heading?: boolean;
  /**
   * `true` names each subtotal, as in `Bergen total`. A function gives the name, `false` drops
   * them.
   */
  readonly subtotal?: boolean | ((value: UncheckedValue) => string);
}

/**
 * A key to group rows by, or one with options.
 *
 * @typeParam Row The type of a row.
 */
export type GroupBy<Row> = NameOf<Row> | keyof Row | GroupOptions<NameOf<Row> | keyof Row>;

/**
 * One item, or a list of them.
 *
 * @typeParam Item The type of an item.
 */
export type OneOrMore<Item> = Item | readonly Item[];

/** How many rows to show at each end of a table. */
export interface BothEnds {
  /**
   * How many rows to show from the start.
   *
   * @default {0}
   */
  readonly first?: number;
  /**
   * How many rows to show from the end.
   *
   * @default {0}
   */
  readonly last?: number;
}

/** The space around a table. */
export interface Margins {
  /**
   * Blank lines above. Negative moves the cursor up, so that tables can stand side by side.
   *
   * @default {0}
   */
  readonly top?: number;
  /**
   * Blank lines below.
   *
   * @default {0}
   */
  readonly bottom?: number;
  /**
   * Cells to the left. They count toward `width`.
   *
   * @default {0}
   */
  readonly left?: number;
}

/** How far a source that can be read only once is read ahead before drawing starts. */
export interface Lookahead {
  /**
   * Start once this many rows are held.
   *
   * @default {1000}
   */
  readonly rows?: number;
  /**
   * Start once the source has been silent for this many milliseconds.
   *
   * @default {250}
   */
  readonly idleMs?: number;
}

/**
 * The options of a table whose rows have the type `Row`.
 *
 * @typeParam Row The type of a row.
 * @typeParam Title The titles of computed columns that other options name.
 */
export interface TableOptions<Row = unknown, Title = never> {
  /**
   * A list of the columns to show, or changes by key.
   *
   * @default {every key, in first-seen order}
   */
  readonly columns?: ListOfColumns<Row> | Shareable<Row, ColumnAdjustments<Row>>;
  /**
   * A {@link Sort}, or a list of them. The title of a computed column serves as a key too. The sort
   * is stable and the same under every locale.
   */
  readonly sort?:
    | (SoleName<Row> & NonNullable<unknown>)
    | SharedName
    | SortObject<Row>
    | SortByTitle<Row, Title>
    | ListIn<Row, SortIn<Row> | SortByTitle<Row, Title>>;
  /**
   * Show the first N rows after sorting; negative, the last N; or both ends.
   *
   * @default {all rows}
   */
  readonly count?: number | BothEnds;
  /**
   * A {@link GroupBy}, or a list of them. It gathers rows after any sort. A rule parts the groups,
   * and footers give each a subtotal.
   */
  readonly groupBy?:
    | (SoleName<Row> & NonNullable<unknown>)
    | SharedName
    | TitleIn<Title>
    | GroupOptions<KeyIn<Row> | TitleIn<Title>>
    | ListIn<Row, NameIn<Row> | TitleIn<Title> | GroupOptions<NameIn<Row> | TitleIn<Title>>>;
  /** Rows below the data. An aggregate's name alone covers every column of numbers. */
  readonly summary?: readonly (Aggregate | SummaryRow<Row, Title>)[];
  /**
   * A row of totals that you worked out. It is drawn last, with the columns' formats, and is not
   * sorted, counted or added up. If its first cell is missing, `Total` stands there.
   */
  readonly totalRow?: object & ({ readonly [Key in KeyOf<Row>]?: UncheckedValue } | Partial<Row>);
  /** Text for a row across the table when there are no rows. */
  readonly empty?: string;
  /**
   * Leave out the columns that have no value. On a stream, a late value brings one back.
   *
   * @default {false}
   */
  readonly hideEmpty?: boolean;
  /**
   * A first column `#`, counting from 1.
   *
   * @default {false}
   */
  readonly index?: boolean;
  /** Gives the attribute for a whole row, or nothing to leave it alone. */
  paint?(row: Row): Attribute | undefined | null | false;
  /**
   * Use the defaults that a person would choose: short numbers, dates and lists, tidy headings, named
   * and rounded totals, and bands for a wide table. Any option that is given wins. This look may
   * improve from release to release.
   *
   * @default {false}
   */
  readonly pretty?: boolean;
  /**
   * What to write: lines for a terminal, Markdown or HTML.
   *
   * @default {"terminal"}
   */
  readonly output?: OutputName;
  /**
   * The borders and colours: the name of a built-in style, or your own.
   *
   * @default {"rounded"}
   */
  readonly style?: StyleChoice;
  /**
   * Whether to write colours, or the depth to reduce them to.
   *
   * @default {on, unless `NO_COLOR` is set or standard output is written and is no terminal}
   */
  readonly color?: ColorDepth;
  /**
   * The most terminal cells that a line may take.
   *
   * @default {the terminal's for `printTable` and live tables, else no limit}
   */
  readonly width?: number;
  /**
   * The cap on each column. `Infinity` lifts it.
   *
   * @default {99}
   */
  readonly maxColumnWidth?: number;
  /**
   * What becomes of text that is wider than its column.
   *
   * @default {"wrap"}
   */
  readonly overflow?: Overflow;
  /**
   * How rows are arranged. `"auto"` is a grid, or records if that does not fit.
   *
   * @default {"auto"}
   */
  readonly layout?: LayoutMode;
  /**
   * Narrow the text, down to three cells, before `layout` decides. A live table on a terminal does
   * so unless it is given a `layout`.
   *
   * @default {false}
   */
  readonly keepGrid?: boolean;
  /**
   * How headings are made, the headings themselves, or `false` for none.
   *
   * @default {true}
   */
  readonly header?: HeaderOptions | readonly string[] | "first-row" | boolean;
  /** Text above the table. It wraps only at `width`. */
  readonly title?: string;
  /** Text below the table. */
  readonly caption?: string;
  /**
   * Where the title stands, within the table's width.
   *
   * @default {"left"}
   */
  readonly titleAlign?: ProseAlign;
  /**
   * Where the caption stands, within the table's width.
   *
   * @default {"left"}
   */
  readonly captionAlign?: ProseAlign;
  /**
   * Attributes of the `<table>` in HTML. Values stay text, and names that start with `on` are
   * refused.
   */
  readonly htmlAttributes?: Readonly<Record<string, string | number | boolean | undefined>>;
  /**
   * Draw a rule between rows, or above those for which this gives `true`.
   *
   * @default {false}
   */
  readonly rowRules?: boolean | { call(row: Row, previous: Row): boolean }["call"];
  /**
   * Write sums of sizes, and means, as a person would: `3.0G` and `$6.67`.
   *
   * @default {false}
   */
  readonly roundTotals?: boolean;
  /**
   * The cells on each side of a value.
   *
   * @default {the style's}
   */
  readonly padding?: number;
  /**
   * Widen the columns to fill `width`.
   *
   * @default {false}
   */
  readonly expand?: boolean;
  /**
   * The text for `null` and absent values.
   *
   * @default {""}
   */
  readonly missing?: string;
  /**
   * What becomes of colours and links in cells.
   *
   * @default {"keep"}
   */
  readonly ansi?: AnsiMode;
  /** The space around the table. */
  readonly margins?: Margins;
  /**
   * End with `\x07`.
   *
   * @default {false}
   */
  readonly bell?: boolean;
  /** When to start drawing a stream. */
  readonly lookahead?: Lookahead;
  /** Is told what was guessed or left out, such as text in a sum. By default nothing is said. */
  readonly onNotice?: (message: string) => void;
}

/**
 * The options of `logTable`.
 *
 * @typeParam Row The type of a row.
 * @typeParam Title The titles of computed columns that other options name.
 */
export interface LogOptions<Row = unknown, Title = never> extends TableOptions<Row, Title> {
  /**
   * The most UTF-8 bytes in one log entry.
   *
   * @default {16384}
   */
  readonly maxEntryBytes?: number;
}

/**
 * The options of `liveTable`.
 *
 * @typeParam Row The type of a row.
 * @typeParam Title The titles of computed columns that other options name.
 */
export interface LiveOptions<Row = unknown, Title = never> extends TableOptions<Row, Title> {
  /**
   * The least milliseconds between two redraws.
   *
   * @default {50 on a terminal, else 10000}
   */
  readonly refreshMs?: number;
  /**
   * Keep what `console` prints above the table, on a terminal.
   *
   * @default {true}
   */
  readonly patchConsole?: boolean;
}

/**
 * The options of a `liveTable` whose rows come one at a time.
 *
 * @typeParam Row The type of a row.
 * @typeParam Title The titles of computed columns that other options name.
 */
export interface LiveKeyOptions<Row = unknown, Title = never> extends LiveOptions<Row, Title> {
  /** A row replaces the one that has the same value here. */
  readonly key: NameOf<Row> | keyof Row;
}
