import type { EllipsisPlace, Fitting, Overflow } from "../text/breaks.ts";
import { invalid, messageOf, quote } from "../text/messages.ts";
import type { Caveat } from "../values/caveat.ts";
import type { NumberWriter } from "../values/number/formats.ts";
import type { NumberValue } from "../values/number/number_value.ts";
import type { Convention } from "../values/number/numerals.ts";
import type { ColumnReading, ReadingSettings } from "./reading.ts";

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
  /** Gives the end of the scale in place of `max`, given the range of the column's numbers so far. */
  maxIn?(column: TableColumn, lowest: number, highest: number): number | undefined;
  /** Gives the caveats about that end, once all rows have come. */
  caveatsIn?(column: TableColumn): Caveat[];
}

export const DEFAULT_BAR: BarSettings = { width: 10 };

/** What the user may say about a column, once checked. */
export interface ColumnSettings extends ReadingSettings {
  readonly title?: string;
  readonly align?: Align;
  readonly width?: number;
  readonly maxWidth?: number;
  readonly overflow?: Overflow;
  readonly ellipsis?: EllipsisPlace;
  readonly markup?: boolean;
  readonly format?: (value: unknown, row: unknown) => unknown;
  /** A format that was given by name, or as options of `Intl`. */
  readonly numberWriter?: NumberWriter;
  /**
   * Is asked before `numberWriter`, about values and totals alike. It gives nothing for one that it
   * leaves alone. `mark` is the column's decimal mark.
   */
  readonly valueWriter?: (value: unknown, mark: Convention) => string | undefined;
  /** Whether a document must show its values in a font whose blanks are as wide as its blocks. */
  readonly isMonospaced?: boolean;
  readonly paint?: (value: unknown, row: unknown) => unknown;
  readonly link?: (value: unknown, row: unknown) => unknown;
  readonly highlight?: boolean;
  readonly footer?: string;
  readonly span?: (value: unknown, row: unknown) => unknown;
  readonly merge?: boolean;
  readonly minWidth?: number;
  /** A word wider than this is broken before any other column has to break one. */
  readonly maxFloor?: number;
  /** Whether a band had better not end after this column, as between a minimum and a maximum. */
  readonly goesWithNext?: boolean;
  /** Whether sizes and times align right, and not on their decimal mark or as text. */
  readonly alignsUnitsRight?: boolean;
  readonly maxLines?: number;
  readonly wrap?: boolean;
  readonly fill?: boolean;
  readonly verticalAlign?: VerticalAlign;
  readonly priority?: number;
  readonly bar?: BarSettings;
  /** The groups of columns that it is in, from the outermost in. */
  readonly groups?: readonly TitledGroup[];
  /** Whether its cells head their lines, as in a transposed table. */
  readonly holdsHeadings?: boolean;
  /** Whether this is the column of row numbers. */
  readonly countsRows?: boolean;
  /** Whether the column was added only to hold the names of total rows, and shows no data. */
  readonly holdsOnlyNames?: boolean;
  /**
   * Whether the column is a reserve for the names of total rows. It is shown only if `hideEmpty`
   * leaves out every other column that could hold them.
   */
  readonly isSpare?: boolean;
  /** Whether the column is left out until it has a value, as under `hideEmpty`. */
  readonly isOptional?: boolean;
}

/** A named way to get a value from a row. */
export interface Field {
  readonly name: string;
  readonly read: (row: unknown) => unknown;
  /** The place of this field in a `ScannedRow`. */
  readonly slot?: number;
}

/** A column as the renderer has it. The public `Column` is what a user writes to ask for one. */
export interface TableColumn
  extends Field, Omit<ColumnSettings, "title" | "overflow" | keyof ReadingSettings> {
  /** What `ellipsis` and `overflow` say together. */
  readonly overflow: Fitting | undefined;
  readonly reading: ColumnReading;
  /**
   * The reading that the cells are aligned by. A column with a format has a separate one, since the
   * format may write another decimal mark than the values have.
   */
  readonly shownReading: ColumnReading;
  /** Whether the column has no format, paint, link or decimal alignment to apply to its values. */
  readonly isBare: boolean;
  /** The heading changes back to the key if a later key would get the same heading. */
  heading: string;
  readonly highlight: boolean;
  /** The column's place in `groupBy`, if the rows are grouped by it. */
  readonly groupLevel: number | undefined;
}

/** The heading after its groups' titles, as in `Size / Used`, for where those get no line. */
export function fullHeadingOf({ groups = [], heading }: TableColumn): string {
  return [...groups.map(({ title }) => title), heading].filter(Boolean).join(" / ");
}

/** Checks what a column's `span` gave. */
export function spanCountOf(count: unknown): number {
  if (typeof count === "number" && count >= 1 && Math.trunc(count) === count) return count;
  throw new RangeError(invalid("span result", count, "a whole number from 1 up"));
}

/** Wraps what a callback or a getter threw with the place where it happened. */
export function cellError(cause: unknown, place: string, field: Field): Error {
  return new Error(`Failed in ${place}, column ${quote(field.name)}: ${messageOf(cause)}`, {
    cause,
  });
}

/**
 * Writes a number in a column's named or `Intl` format. Gives nothing for an infinity, or for a
 * number that is out of the format's range.
 */
export function writeNumber(
  number: NumberValue,
  { numberWriter, reading }: TableColumn,
): string | undefined {
  const { numeral, value, text } = number;
  if (!numeral) return Number.isFinite(value) ? numberWriter!(text) : undefined;
  return numberWriter!(numeral.values[reading.mark], numeral.suffix.includes("%"));
}

/**
 * Writes a value in the column's named or `Intl` format. Gives nothing if the column has no such
 * format or it does not apply to the value.
 */
export function writeValue(value: unknown, column: TableColumn): string | undefined {
  const written = column.valueWriter?.(value, column.reading.mark);
  const number = written === undefined && column.numberWriter && column.reading.readNumber(value);
  return number ? writeNumber(number, column) : written;
}
