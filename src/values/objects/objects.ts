// Tests and accessors for values of unknown type.

export function isMissing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** Whether a value is `null`, `undefined`, `NaN` or an invalid `Date`. */
export function isMissingOrNaN(value: unknown): boolean {
  return isMissing(value) || Number.isNaN(value instanceof Date ? value.getTime() : value);
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** An array or a typed array. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

/** A string is iterable too, but its characters are never the items that were meant. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

/** An object that no class made. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function hasToJson(value: object): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown }).toJSON === "function";
}

/** The names of an object's inherited getters, which are how a class exposes private fields. */
export function gettersOf(object: object): string[] {
  const getters = new Set<string>();
  let prototype = Object.getPrototypeOf(object);
  while (prototype && Object.getPrototypeOf(prototype)) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (get && key !== "constructor") getters.add(key);
    }
    prototype = Object.getPrototypeOf(prototype);
  }
  return [...getters];
}

/**
 * Reads a field, and gives `"[Unreadable]"` if its getter throws. It is for fields that the user
 * did not ask for by name, whose errors should not fail the table.
 */
export function peekField(object: object, key: PropertyKey): unknown {
  try {
    return Reflect.get(object, key);
  } catch {
    return "[Unreadable]";
  }
}
