// The public types of a tally.
import type { NameOf, UncheckedValue } from "../options/name_types.ts";
import type { Figure } from "./figures/figures.ts";

/** The keys to group by: one, or a list of them. */
export type TallyKeys = string | readonly string[];

/** The figures to work out, by key. */
export type TallyValues = { readonly [key: string]: Figure | readonly Figure[] };

/** A length of time: a whole number with a unit, such as `"5m"`, or a period of the calendar. */
export type TallyPeriod =
  | `${number}${"s" | "m" | "h" | "d"}`
  | "minute"
  | "hour"
  | "day"
  | "week"
  | "month"
  | "quarter"
  | "year";

/**
 * What a {@link Tally} groups by, and what it works out.
 *
 * @typeParam By The keys to group by.
 * @typeParam Values The figures, by key.
 * @typeParam Time The key that holds the time.
 * @typeParam Pivot The key whose values become keys.
 */
export interface TallyOptions<
  By,
  Values,
  Time extends string = NamesIn<By>,
  Pivot extends string = NamesIn<By>,
> {
  /**
   * A key, a dotted path or a list of them. Without any, all rows are one group.
   *
   * @default {[]}
   */
  readonly by?: By;
  /** A figure or a list of them, for each key or dotted path: `{ ms: ["mean", "p95"] }`. */
  readonly values?: Values;
  /** Adds the key `share`: the group's count over that of all rows, from 0 to 1. */
  readonly share?: boolean;
  /**
   * Keeps the largest groups, largest first, by their count or by a figure such as `"ms_p95"`. The
   * rest make one last row, such as `(12 others)`.
   */
  readonly top?: number | { readonly count: number; readonly by?: string };
  /**
   * The key that holds the time, for `every` and `trend`. A time is a `Date`, a date as text, or a
   * count of seconds, milliseconds, microseconds or nanoseconds since 1970.
   */
  readonly time?: Time;
  /** Makes the period the first group key, as text such as `2024-03-09 10:15`. */
  readonly every?: TallyPeriod;
  /**
   * The zone of the periods: an IANA name, or `"local"`. By default it is the offset of the first
   * time, or UTC if that has none.
   */
  readonly timeZone?: string;
  /**
   * Adds the key `trend`: the group's counts in each period, oldest first. Without `every`, the
   * period is the shortest round one that gives at most 30 counts.
   */
  readonly trend?: boolean;
  /**
   * Makes a cross-table: a key for each value under this one, and then `total`. They hold the one
   * figure in `values`, or else the count.
   */
  readonly pivot?: Pivot;
  /**
   * Is told, during `rows()` and `total()`, of values that were passed over and of figures that are
   * estimates. By default nothing is said.
   */
  readonly onNotice?: (message: string) => void;
}

/**
 * The items of a list, or the value itself if it is none.
 * @ignore
 */
export type ItemsOf<Value> = Value extends readonly (infer Item)[] ? Item : Value;

/**
 * The keys and paths of a type of row. Keys to group by are no row, and have none.
 * @ignore
 */
export type NamesIn<Subject> = Subject extends TallyKeys ? never : NameOf<Subject> & string;

/**
 * The figures that may be asked for under some names.
 * @ignore
 */
export type FiguresOf<Name extends string> = {
  readonly [Key in Name]?: Figure | readonly Figure[];
};

/**
 * What may be added to a tally. It is looked up, and is no conditional type, so that the compiler
 * can tell it even where the keys are a type parameter.
 * @ignore
 */
export type AddedTo<Subject> =
  | { keys: unknown; row: Subject }[Subject extends TallyKeys ? "keys" : "row"]
  | ([Subject] extends [never] ? unknown : never);

/** The keys of a tally's figures, such as `ms_p95`. */
export type FigureKey<Values> = {
  [Key in keyof Values & (string | number)]: `${Key}_${ItemsOf<Values[Key]> & string}`;
}[keyof Values & (string | number)];

/**
 * One group of a tally: its keys, its count and its figures. Their names are checked, unless a
 * pivot takes some from the rows. Their types are not, since they are those of whatever was added.
 */
export type TallyRow<
  By,
  Values,
  Time extends string = NamesIn<By>,
  Pivot extends string = NamesIn<By>,
> =
  & {
    [Key in (ItemsOf<By> & string) | "count" | FigureKey<Values>]: Key extends "count" ? number
      : UncheckedValue;
  }
  & { [Key in Time | "share" | "trend"]?: UncheckedValue }
  & ([Pivot] extends [never] ? unknown : { [key: string]: UncheckedValue });
