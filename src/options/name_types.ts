// The public types that say which names a row's columns have, and what value each name gives.

import type { FieldsOf, KeysOfAny, Scalar } from "./row_types.ts";

/**
 * The value at a path that is not checked. A callback may use it as it likes, as it can a value
 * from `JSON.parse`. With `unknown`, code that compiles for a small row would not for a large one.
 */
export type UncheckedValue = ReturnType<typeof JSON.parse>;

/**
 * Whether a union has at most 25 members, each counted once for every member of `Weight`. That is
 * as many combinations as the compiler will try when it matches an object against a union.
 * @ignore
 */
export type IsFew<Members, Weight = 1, Each = Members, EachWeight = Weight> =
  { member: Members; weight: Weight } extends (
    Each extends unknown ? EachWeight extends unknown ? { member: Each; weight: EachWeight } : never
      : never
  ) ? true
    : false;

/**
 * `[path, fields]` for each field that holds an object. The paths start with `Prefix`.
 * @ignore
 */
export type ObjectsIn<Fields, Prefix extends string> = Fields extends unknown
  ? string extends keyof Fields ? never
  : {
    [Key in keyof Fields & (string | number)]: Fields[Key] extends infer Value
      ? unknown extends Value ? [`${Prefix}${Key}`, FieldsOf<unknown>]
      : Value extends Scalar | CallableFunction | null | undefined ? never
      : [`${Prefix}${Key}`, FieldsOf<Value>]
      : never;
  }[keyof Fields & (string | number)]
  : never;

/**
 * Those of the `[path, fields]` pairs whose keys are few enough to be listed.
 * @ignore
 */
export type SmallObjects<Objects> = Objects extends [string, infer Fields]
  ? IsFew<keyof Fields> extends true ? Objects : never
  : never;

/**
 * The paths one step into each object. Any path into a large one is accepted.
 * @ignore
 */
export type StepsInto<Objects> = Objects extends [infer Path extends string, infer Fields]
  ? `${Path}.${[SmallObjects<Objects>] extends [never] ? string : KeysOfAny<Fields>}`
  : never;

/**
 * The objects one step inside those given.
 * @ignore
 */
export type ObjectsBelow<Objects> = Objects extends [infer Path extends string, infer Fields]
  ? ObjectsIn<Fields, `${Path}.`>
  : never;

/**
 * The paths into some objects, level by level. A level with more than eight objects is not listed,
 * and any path into it is accepted. That bounds the work for models that all refer to each other.
 * @ignore
 */
export type PathsInto<Objects extends [string, unknown], Levels> = [Objects] extends [never] ? never
  : [Levels, IsFew<Objects[0], 1 | 2 | 3>] extends [[unknown, ...infer Deeper], true]
    ? StepsInto<Objects> | PathsInto<ObjectsBelow<SmallObjects<Objects>>, Deeper>
  : `${Objects[0]}.${string}`;

/**
 * The dotted paths below some fields. They are checked as deep as `Levels` is long, if they are
 * few.
 * @ignore
 */
export type PathsOf<Fields, Levels extends unknown[] = [1, 2, 3]> = PathsInto<
  ObjectsIn<Fields, "">,
  Levels
>;

/**
 * The keys that name a field of a row. Rows of unknown type, or none at all, allow any.
 *
 * @typeParam Row The type of a row.
 */
export type KeyOf<Row> = [Row] extends [never] ? string | number : KeysOfAny<FieldsOf<Row>>;

/**
 * What may name a column: a key, a dotted path or, for array rows, a heading.
 *
 * @typeParam Row The type of a row.
 */
export type NameOf<Row> =
  | KeyOf<Row>
  | (PathsOf<FieldsOf<Row>> & string)
  | (Row extends readonly unknown[] ? string : never);

/**
 * The type under a key or a path in any member of a union.
 * @ignore
 */
export type ValueOfAny<Fields, Key, IsInPath = false> = Fields extends unknown
  ? Key extends keyof Fields ? Fields[Key]
  : string extends keyof Fields ? Fields[string & keyof Fields]
  : Key extends `${infer Index extends number}` ? Fields[Index & keyof Fields]
  : Key extends `${infer Head}.${infer Rest}`
    ? ValueOfAny<FieldsOf<ValueOfAny<Fields, Head>>, Rest, true>
  : string extends Key ? IsInPath extends true ? UncheckedValue : Fields[keyof Fields]
  : never
  : never;

/**
 * The type of a field when it is not missing.
 *
 * @typeParam Row The type of a row.
 * @typeParam Key The key or path of the field.
 */
export type ValueOf<Row, Key> = Exclude<ValueOfAny<FieldsOf<Row>, Key>, null | undefined>;
