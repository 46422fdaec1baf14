import { isIterable, isList, isMissing, isObject, isPlain } from "../values/objects/objects.ts";
import { hasFields, type Key, keyReaderOf, keysOf, RowView, VALUE_KEY, viewOf } from "./rows.ts";

/**
 * The rows of an object that holds them by name, each with that name as its first field.
 * Any other source is given back as it is.
 */
export function withKeyedRows(source: unknown): unknown {
  if (!isKeyedSource(source)) return source;
  const holder = viewOf(source);
  const names = keysOf(holder);
  const values = names.map((name) => keyReaderOf(name)(holder));
  const present = values.filter((value) => !isMissing(value));
  // The values are rows only if all are objects or all are lists. Otherwise, as in
  // `{ port: 80, hosts: ["a"] }`, each key becomes a row with one value.
  const areRows = present.length > 0 && present.every(hasFields) &&
    (present.every(isList) || !present.some(isList));
  if (!areRows) return names.map((key, index) => ({ key, [VALUE_KEY]: values[index] }));

  const rows = values.map((value) => viewOf(value ?? {}));
  const taken = new Set(rows.flatMap(keysOf));
  let nameKey = "key";
  while (taken.has(nameKey)) nameKey = `_${nameKey}`;
  return rows.map((row, index) => {
    const fields = new Map<Key, unknown>([[nameKey, names[index]]]);
    for (const key of keysOf(row)) fields.set(key, keyReaderOf(key)(row));
    const value = values[index] ?? {};
    return new RowView(fields, isPlain(value) ? { [nameKey]: names[index], ...value } : value);
  });
}

function isKeyedSource(source: unknown): source is object {
  if (!isObject(source) || isIterable(source) || Symbol.asyncIterator in source) return false;
  const isOther = ["then", "getReader", "next"]
    .some((method) => typeof Reflect.get(source, method) === "function");
  return !isOther &&
    (isPlain(source) || viewOf(source) !== source || Object.keys(source).length > 0);
}
