/** What names a field of a row. A `Map` may use any value. */
export type Key = unknown;

/** The key under which a row that has no fields, such as a number, is shown. */
const VALUE_KEY = "value";
const VALUE_KEYS: readonly Key[] = [VALUE_KEY];

/** The keys of a row, in its own order. */
export function keysOf(row: unknown): readonly Key[] {
  if (!hasFields(row)) return VALUE_KEYS;
  if (row instanceof Map || isList(row)) return [...row.keys()];
  const keys = Object.keys(row);
  return keys.length > 0 ? keys : gettersOf(row);
}

/** Whether a row has a key, even if the value there is missing. */
export function hasKey(row: unknown, key: Key): boolean {
  if (readerOf(key)(row) !== undefined) return true;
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
export function readerOf(key: Key): (row: unknown) => unknown {
  if (typeof key !== "string" && typeof key !== "number") {
    return (row) => row instanceof Map ? row.get(key) : undefined;
  }
  const twin = typeof key === "number" ? String(key) : String(Number(key)) === key ? +key : key;
  // Every object inherits `constructor` and the like, but they are not its data.
  const isInherited = key in Object.prototype;
  const isValueKey = key === VALUE_KEY;
  return (row) => {
    if (isValueKey && !hasFields(row)) return row;
    if (typeof row !== "object" || row === null) return undefined;
    if (row instanceof Map) return row.get(row.has(key) ? key : twin);
    return isInherited && !Object.hasOwn(row, key) ? undefined : (row as Fields)[key];
  };
}

type Fields = Record<string | number, unknown>;

/** An array or a typed array. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

function hasFields(row: unknown): row is object {
  if (typeof row !== "object" || row === null) return false;
  if (Object.getPrototypeOf(row) === Object.prototype) return true;
  return !(row instanceof Date || row instanceof Set || row instanceof RegExp ||
    row instanceof Error || row instanceof URL);
}

/** A class that keeps its fields private shows them through its getters. */
function gettersOf(row: object): string[] {
  const getters: string[] = [];
  let prototype = Object.getPrototypeOf(row);
  for (
    ;
    prototype && prototype !== Object.prototype;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (get) getters.push(key);
    }
  }
  return getters;
}
