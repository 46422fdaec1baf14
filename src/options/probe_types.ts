// What a call's second type of options lets the compiler find out. No value has these types.
import type { Attribute } from "../styles/style.ts";
import type { Hidden, WithoutKey } from "./mark_types.ts";
import type { NameOf } from "./name_types.ts";
import type { NotRows } from "./row_types.ts";
import type { ColumnAdjustments } from "./types.ts";

/**
 * Lets a call see the keys and titles that its `columns` spell out. No value has this type.
 *
 * The titles are there for `groupBy` to name. If the compiler found none, the editor may be asking
 * what could go in a `key`, which it does with the options hidden. The names are then offered.
 * The compiler may also word its error by this type, and must then find the changes by key in it.
 * @ignore
 */
export type Probe<Written, Row> = [Written] extends [PropertyKey]
  ? [Written] extends [PropertyKey] ? never : { readonly columns: readonly Probed<Written>[] }
  : {
    readonly columns:
      | readonly (NameOf<Row> | Probed<NameOf<Row>, never>)[]
      | ColumnAdjustments<Row>;
  } & Hidden;

/**
 * A column as a `Probe` sees it.
 * @ignore
 */
export interface Probed<Key, Title = Key> extends WithoutKey {
  /** Never set. */
  readonly key?: Key;
  /** Never set. */
  readonly title?: Title;
  /** Never set. */
  readonly columns?: readonly Probed<Key, Title>[];
  /** Never set. It keeps the result of `() => "red"` from being widened to `string`. */
  readonly paint?: (value: never, row: never) => Attribute;
}

/**
 * What a `Probe` has when it found nothing. It is `never` if the call has type arguments.
 * @ignore
 */
export type NothingWritten<Holder> = [Holder] extends [never] ? never : NotRows;
