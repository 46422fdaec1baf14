// The public types that say what rows are, and which keys they have.

/**
 * Rows that can be read once.
 *
 * @typeParam Row The type of a row.
 */
export type Rows<Row> = Iterable<Row> | AsyncIterable<Row> | ReadableStream<Row>;

/**
 * Rows, or a function that gives them afresh: once to measure them and once to draw them.
 *
 * @typeParam Row The type of a row.
 */
export type Source<Row> = Rows<Row> | (() => Rows<Row> | Promise<Rows<Row>>);

/**
 * An object that holds rows or values by name.
 *
 * @typeParam Holder The type of the object that holds the rows.
 */
export type KeyedSource<Holder> =
  & Holder
  & (Holder extends Rows<unknown> | PromiseLike<unknown> | CallableFunction ? never : object);

/**
 * A row of a {@link KeyedSource}. It has its name under `key`.
 *
 * @typeParam Holder The type of the object that holds the rows.
 */
export type KeyedRow<Holder> = unknown extends Holder ? Holder
  : Holder extends Rows<unknown> ? never
  : NonNullable<Holder[keyof Holder]> extends infer Value ? unknown extends Value ? Value
    : [Value] extends [object]
      ? [Value] extends [Scalar] ? { key: string; value: Value } : Value & { key: string }
    : { key: string; value: Value }
  : never;

/** A row that has no fields. It is shown whole, under the key `"value"`. */
export type Scalar = string | number | bigint | boolean | symbol | Date | ReadonlySet<unknown>;

/**
 * The fields of a row by key, whatever kind of row it is. Those of an array have headings too.
 *
 * @typeParam Row The type of a row.
 */
export type FieldsOf<Row> = unknown extends Row ? Record<string | number, Row>
  : Row extends null | undefined ? never
  : Row extends Scalar ? { value: Row }
  : Row extends ReadonlyMap<infer Key, infer Value> ? Record<Key & (string | number), Value>
  : Row extends readonly unknown[] ? number extends Row["length"] ? Record<number, Row[number]>
    : {
      [Key in keyof Row as Key extends `${infer Index extends number}` ? Index : never]: Row[Key];
    }
  : Row extends { toJSON(): infer Shown extends object }
    ? Row & (unknown extends Shown ? unknown : Omit<Shown, keyof Row>)
  : Row;

/**
 * The keys of any member of a union.
 * @ignore
 */
export type KeysOfAny<Fields> = Fields extends unknown
  ? (string extends keyof Fields ? string | number : keyof Fields & (string | number))
  : never;

/**
 * An object that is no source of rows. When the rows are an array or a stream, the compiler cannot
 * take them for a `Holder`, and falls back on this type. That tells `RowOf` which case it has, even
 * where the rows' own type is a type parameter.
 * @ignore
 */
export interface NotRows {
  /** An object of rows is not iterable. */
  readonly [Symbol.iterator]?: undefined;
  /** An object of rows is not an async iterable. */
  readonly [Symbol.asyncIterator]?: undefined;
  /** An object of rows is not a function. */
  readonly [Symbol.hasInstance]?: undefined;
  /** Every object has this. Without it, the compiler would demand one of the other three. */
  readonly toString: unknown;
}

/**
 * The rows of a call: `Row` for a source of rows, and else those of the object `Holder`.
 * @ignore
 */
export type RowOf<Row, Holder> = unknown extends Holder ? Holder
  : [Holder] extends [Rows<unknown>] ? Row
  : typeof Symbol.iterator extends keyof Holder ? Row
  : KeyedRow<Holder>;

/**
 * Any object of rows, where the type of the rows is not known.
 * @ignore
 */
export type AnyHolder<Row> = unknown extends Row ? object : never;

// Each function has two more signatures for rare calls. An ordinary call would need more arguments
// than it has to fit one of those, so the compiler passes over them, in its errors too.

/**
 * The arguments of a call that spells out its type argument, as in `printTable<Services>(…)`.
 * @ignore
 */
export type HolderArguments<Holder, Given, Options> = [Holder] extends [never]
  ? [never, never, never]
  : [rows: NoInfer<Given>, options?: NoInfer<Options>];

/**
 * The arguments as `Parameters` shows them. `Inferred` is a tuple only in a call, so this resolves
 * even where the rows' type is a type parameter. The last branch is there to be inferred from.
 * @ignore
 */
export type ShownArguments<Inferred extends unknown[], Given, Options> = [Inferred] extends [never]
  ? [rows: Given, options?: Options]
  : unknown[] extends Inferred ? [rows: Given, options?: Options]
  : [Inferred] extends [unknown] ? [never, never, never]
  : Inferred;

/**
 * Gives `Arguments` for any type but `never`, even for a type parameter.
 * @ignore
 */
export type IfGiven<Type, Arguments> = { yes: Arguments }[Type extends unknown ? "yes" : never];

/**
 * Gives `Arguments` only while the type is a type parameter, and else `never`.
 * @ignore
 */
export type IfGeneric<Type, Arguments> = {
  yes: Arguments;
}[[Type] extends [unknown] ? never : "yes"];

/**
 * The options for an object of rows whose type is `Spelled` out, or is a type parameter.
 * @ignore
 */
export type HolderOptions<Spelled, Holder, Options> =
  | ([Spelled] extends [never] ? [never, never] : never)
  | IfGiven<Spelled, [options?: NoInfer<Options>]>
  | IfGeneric<Holder, [options?: NoInfer<Options>]>;
