// Marks that only the compiler sees. No value has them, and the editor offers none of them.
//
// Most are there so that options can be shared. A name that is written out must fit the rows, yet
// options that were declared for any rows, or for a wider type of row, must fit too:
//
//     const house: TableOptions = { style: "plain" };
//     printTable(ships, { ...house });                  compiles, though house.sort may be any name
//     printTable(ships, { ...house, sort: "tones" });   does not

import type { KeyOf, NameOf, UncheckedValue } from "./name_types.ts";

/**
 * The key of the field in `CheckedFor`. It exists only for the compiler.
 * @ignore
 */
export declare const ROW: unique symbol;

/**
 * Says which rows a value was checked for. All its fields are optional, so the compiler lets a
 * value pass for it only if the value's type has the same mark.
 * @ignore
 */
export interface CheckedFor<Row> {
  /** Never set. */
  readonly [ROW]?: (row: Row) => void;
}

/**
 * An option that fits `Row`, or that comes from options declared for a wider type of row.
 * @ignore
 */
export type Shareable<Row, Option> = (Option & CheckedFor<Row>) | CheckedFor<Row>;

/**
 * A string or a number, in options whose rows allow any name. It is a class with a private field
 * because the editor does not offer the members of those.
 * @ignore
 */
export declare class AnyName {
  private readonly isAnyName?: never;
  /** Only a string or a number gives a key here, so no object passes for a name. */
  valueOf(): PropertyKey;
  /** Every value has this method, but only here does it take an object, as `SharedName` demands. */
  hasOwnProperty(key: unknown): boolean;
}

/**
 * A name that comes from options for any rows. An `AnyName` passes for it, and a string does not.
 * @ignore
 */
export declare class SharedName {
  private readonly isSharedName?: never;
  /** See `AnyName`. */
  hasOwnProperty(key: object): boolean;
}

/**
 * Hides a type's members from the editor, which offers none of a type that can be called.
 * @ignore
 */
export interface Hidden {
  /** Never called. */
  (): never;
}

/**
 * A name that the rows have.
 * @ignore
 */
export type NameIn<Row> = NameOf<Row> | keyof Row;

/**
 * A lone name in `sort` or `groupBy`: one that the rows have, or one from shared options. It is no
 * union and is not wrapped in `NonNullable`, since an error would name either in place of the keys.
 * @ignore
 */
export type SoleName<Row> = string extends KeyOf<Row>
  ? SharedName | AnyName | ((string | number) & AnyName & Hidden)
  : SharedName | NameOf<Row> | keyof Row;

/**
 * Lets a list from options for any rows pass for a `SharedName`.
 * @ignore
 */
export interface AnyNames {
  /** See `AnyName`. */
  hasOwnProperty(key: unknown): boolean;
}

/**
 * A list in `sort` or `groupBy`. The mark is on the list, so code that reads an item sees none.
 * @ignore
 */
export type ListIn<Row, Item> = readonly Item[] & (string extends KeyOf<Row> ? AnyNames : unknown);

/**
 * The `key` of an object in `sort` or `groupBy`. In options for any rows, it fits every row.
 * @ignore
 */
export type KeyIn<Row> = NameIn<Row> | (string extends KeyOf<Row> ? UncheckedValue : never);

/**
 * Marks the members of a union that give callbacks their types when an object has no `key`.
 *
 * The compiler narrows a union by a field that an object leaves out, but only by a field that all
 * members have. Strings have no `key`, so `valueOf` stands in for it.
 * @ignore
 */
export interface WithoutKey extends Hidden {
  /** Never set. */
  readonly valueOf?: undefined;
}

/**
 * Matches a `key` that is still empty, so that the editor offers the names. In every other way it
 * is a group of columns, which it could not be if `key` were a field of its own.
 * @ignore
 */
export interface OffersNames<Name> extends Hidden {
  /** Stands for `key`. */
  readonly [field: `ke${string}`]: Name | "";
  /** Never set. */
  readonly title: string;
  /** Never set. */
  readonly columns: readonly never[];
  /** Never set. */
  readonly value?: undefined;
}

/**
 * Keeps `key: wide ? "a" : "b"` from being widened to `string`. No real key is `Hidden`.
 * @ignore
 */
export interface KeepsKeyLiteral<Name = never> {
  /** Never set. */
  readonly key: Name & Hidden;
}

/**
 * A list that the compiler does not index. With array rows, it would otherwise take the `1` of
 * `columns: { 1: { format } }` for a place in a list too, and find no one type for the callback.
 * @ignore
 */
export interface UnindexedList<Row, Item> extends Iterable<Item>, CheckedFor<Row> {
  /** Arrays have this, and strings and sets do not. */
  readonly [Symbol.unscopables]: unknown;
}
