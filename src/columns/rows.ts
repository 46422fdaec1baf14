import { gettersOf, hasToJson, isList, isObject, isPlain } from "../values/objects/objects.ts";

/** What names a field of a row. A `Map` may use any value. */
export type Key = unknown;

export type Reader = (row: unknown) => unknown;

/** The key under which a row that has no fields, such as a number, is shown. */
export const VALUE_KEY = "value";
const VALUE_KEYS: readonly Key[] = [VALUE_KEY];

/**
 * A row together with the fields to show for it, such as the result of its `toJSON`. Callbacks get
 * the row itself.
 */
export class RowView {
  constructor(readonly fields: object, readonly row: unknown) {}
}

/** The row, or a view of it if its `toJSON` gives an object. */
export function viewOf(row: unknown): unknown {
  if (!isObject(row) || !hasToJson(row) || isList(row) || row instanceof Date) return row;
  const fields = row.toJSON();
  return isObject(fields) && fields !== row ? new RowView(fields, row) : row;
}

export function shownPartOf(row: unknown): unknown {
  return row instanceof RowView ? row.fields : row;
}

export function ownRowOf(row: unknown): unknown {
  return row instanceof RowView ? row.row : row;
}

/** The keys of a row, in its own order. */
export function keysOf(row: unknown): readonly Key[] {
  if (row && Object.getPrototypeOf(row) === Object.prototype) return Object.keys(row);
  if (row instanceof RowView) return keysOf(row.fields);
  if (!hasFields(row)) return VALUE_KEYS;
  if (row instanceof Map || isList(row)) return [...row.keys()];
  const keys = Object.keys(row);
  return keys.length > 0 ? keys : gettersOf(row);
}

/** Whether a row has a key, even if the value there is missing. */
export function hasKey(row: unknown, key: Key): boolean {
  return keysOf(row).some((own) => isSameKey(own, key));
}

/** Objects do not tell `1` from `"1"`, so neither do columns. */
export function canonicalKey(key: Key): Key {
  return typeof key === "number" ? String(key) : key;
}

export function isSameKey(a: Key, b: Key): boolean {
  return canonicalKey(a) === canonicalKey(b);
}

/** A function that reads one key from any kind of row. */
export function keyReaderOf(key: Key): Reader {
  if (typeof key !== "string" && typeof key !== "number") {
    return (row) => {
      const fields = shownPartOf(row);
      return fields instanceof Map ? fields.get(key) : undefined;
    };
  }
  const twin = typeof key === "number" ? String(key) : String(Number(key)) === key ? +key : key;
  // Every object inherits `constructor` and the like, but they are not its data.
  const isInherited = key in Object.prototype;
  const isValueKey = key === VALUE_KEY;
  const isOrdinary = !isInherited && !isValueKey;
  return (row) => {
    // Nearly every row is a plain object, and this one test is quicker than all those below.
    if (isOrdinary && row?.constructor === Object) return (row as PlainRow)[key];
    if (row instanceof RowView) row = row.fields;
    if (isValueKey && !hasFields(row)) return row;
    if (typeof row !== "object" || row === null) return undefined;
    if (row instanceof Map) return row.get(row.has(key) ? key : twin);
    return isInherited && !Object.hasOwn(row, key) ? undefined : (row as PlainRow)[key];
  };
}

type PlainRow = Record<string | number, unknown>;

/** Whether a value is shown field by field when it is a row, and not whole. */
export function hasFields(row: unknown): row is object {
  if (!isObject(row)) return false;
  if (isPlain(row) || isList(row) || row instanceof Map) return true;
  const isWhole = row instanceof Date || row instanceof Set || row instanceof RegExp ||
    row instanceof Error || row instanceof URL || row instanceof String;
  if (isWhole) return false;
  if (Object.keys(row).length > 0) return true;
  if (gettersOf(row).some((key) => key !== "size" && key !== "length")) return true;
  // An object without fields or getters is shown whole if it has its own `toString` or can be
  // iterated.
  const hasText = "toString" in row && row.toString !== Object.prototype.toString;
  return !hasText && !(Symbol.iterator in row);
}
