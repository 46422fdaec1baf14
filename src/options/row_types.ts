// The public types that say what rows are, and which keys they have.

/** Rows that can be read once. */
export type Rows<Row> = Iterable<Row> | AsyncIterable<Row> | ReadableStream<Row>;

/** Rows, or a function that gives them afresh: once to measure them and once to draw them. */
export type Source<Row> = Rows<Row> | (() => Rows<Row> | Promise<Rows<Row>>);

/** An object that holds rows or values by name. */
export type KeyedSource<Holder> =
  & Holder
  & (Holder extends Rows<unknown> | PromiseLike<unknown> | CallableFunction ? never : object);

/** The rows of such an object: each has its name under `key`. */
export type KeyedRow<Holder> = Holder extends Rows<unknown> ? never
  : NonNullable<Holder[keyof Holder]> extends infer Value ? unknown extends Value ? Value
    : [Value] extends [object]
      ? [Value] extends [Scalar] ? { key: string; value: Value } : Value & { key: string }
    : { key: string; value: Value }
  : never;

/** A row that has no fields. It is shown whole, under the key `"value"`. */
export type Scalar = string | number | bigint | boolean | symbol | Date | ReadonlySet<unknown>;

/** The fields of a row by key, whatever kind of row it is. Those of an array have headings too. */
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

/** The keys of any member of a union. */
export type KeysOfAny<Fields> = Fields extends unknown
  ? (string extends keyof Fields ? string | number : keyof Fields & (string | number))
  : never;

/** The dotted paths below some fields, as deep as `Levels` is long. */
export type PathsOf<Fields, Levels extends unknown[] = [1, 2, 3]> = Levels extends
  [unknown, ...infer Rest] ? Fields extends unknown ? string extends keyof Fields ? never
    : {
      [Key in keyof Fields & (string | number)]: NonNullable<Fields[Key]> extends infer Value
        ? unknown extends Fields[Key] ? `${Key}.${string}`
        : Value extends Scalar | CallableFunction ? never
        : `${Key}.${KeysOfAny<FieldsOf<Value>> | PathsOf<FieldsOf<Value>, Rest>}`
        : never;
    }[keyof Fields & (string | number)]
  : never
  : never;

/** The keys that name a field of a row. Rows of unknown type, or none at all, allow any. */
export type KeyOf<Row> = [Row] extends [never] ? string | number : KeysOfAny<FieldsOf<Row>>;

/** What may name a column: a key, a dotted path or, for array rows, a heading. */
export type NameOf<Row> =
  | KeyOf<Row>
  | (PathsOf<FieldsOf<Row>> & string)
  | (Row extends readonly unknown[] ? string : never);

/** The type under a key or a path in any member of a union. */
export type ValueOfAny<Fields, Key> = Fields extends unknown
  ? Key extends keyof Fields ? Fields[Key]
  : string extends keyof Fields ? Fields[string & keyof Fields]
  : Key extends `${infer Index extends number}` ? Fields[Index & keyof Fields]
  : Key extends `${infer Head}.${infer Rest}` ? ValueOfAny<FieldsOf<ValueOfAny<Fields, Head>>, Rest>
  : string extends Key ? Fields[keyof Fields]
  : never
  : never;

/** The type of a field when it is not missing. */
export type ValueOf<Row, Key> = Exclude<ValueOfAny<FieldsOf<Row>, Key>, null | undefined>;

/** A mark for the compiler alone. */
export interface CheckedFor<Row> {
  /** Never set. */
  readonly "~row"?: (row: Row) => void;
}

/**
 * An option that names fields. One that is written out must fit `Row`. One that comes from options
 * of a wider type, such as a shared `TableOptions`, is known by its mark and passes.
 */
export type Shareable<Row, Option> = (Option & CheckedFor<Row>) | CheckedFor<Row>;
