// Reads the keys that the user names. Unlike keys found in the rows, these may be dotted paths.
import { hasToJson, isList, isObject } from "../values/objects/objects.ts";
import {
  hasFields,
  hasKey,
  isSameKey,
  type Key,
  keyReaderOf,
  keysOf,
  type Reader,
  RowView,
  viewOf,
} from "./rows.ts";

/**
 * Gives a reader for a key or a dotted path. For a row with `toJSON`, it tries the result of that
 * and then the row's own fields. `prefersOwn` reverses the two, because a callback's type promises
 * it the row's own value.
 */
export function keyOrPathReaderOf(key: Key, prefersOwn = false): Reader {
  const read = pathReaderOf(key);
  return (row) => {
    if (!(row instanceof RowView)) return read(row);
    const value = read(prefersOwn ? row.row : row.fields);
    return value === undefined ? read(prefersOwn ? row.fields : row.row) : value;
  };
}

/** Whether a row has a key or a path, even if the value there is missing. */
export function hasKeyOrPath(row: unknown, key: Key): boolean {
  try {
    if (keyOrPathReaderOf(key)(row) !== undefined || hasKey(row, key)) return true;
  } catch {
    // The key has a getter, which throws again when it is read for its row and column.
    return true;
  }
  return splitsOf(key).some(([head, rest]) => {
    const parent = keyOrPathReaderOf(head)(row);
    return parent === null || (isObject(parent) && hasKeyOrPath(parent, rest));
  });
}

/** Copies a value without the nested field at a path. The original is not changed. */
export function withoutPath(value: unknown, path: string): unknown {
  if (!hasFields(value) && !(isObject(value) && hasToJson(value))) return value;
  const row = viewOf(value);
  const splits = splitsOf(path);
  const kept = keysOf(row).filter((key) => !isSameKey(key, path)).map((key): [Key, unknown] => {
    const rest = splits.find(([head]) => isSameKey(head, key))?.[1];
    const field = keyReaderOf(key)(row);
    return [key, rest === undefined ? field : withoutPath(field, rest)];
  });
  return isList(value) ? kept.map(([, item]) => item) : new Map(kept);
}

function pathReaderOf(key: Key): Reader {
  const readWhole = keyReaderOf(key);
  const steps = splitsOf(key).map(([head, rest]) => ({
    readHead: keyReaderOf(head),
    rest,
    readRest: undefined as Reader | undefined,
  }));
  if (steps.length === 0) return readWhole;
  return (row) => {
    const whole = readWhole(row);
    if (
      whole !== undefined ||
      (row instanceof Map ? row.has(key) : Object.hasOwn(Object(row), key as string))
    ) return whole;
    for (const step of steps) {
      const parent = step.readHead(row);
      const value = isObject(parent)
        ? (step.readRest ??= pathReaderOf(step.rest))(parent)
        : undefined;
      if (value !== undefined) return value;
    }
  };
}

/** Every way to split a path in two at a dot. Any may be right, since keys can hold dots too. */
function splitsOf(key: Key): [head: string, rest: string][] {
  if (typeof key !== "string" || !key.includes(".")) return [];
  return Array.from(
    key.matchAll(/\./g),
    ({ index }) => [key.slice(0, index), key.slice(index + 1)],
  );
}
