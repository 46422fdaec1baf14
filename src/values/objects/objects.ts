// How to look into an object.

export function isMissing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** Whether a value is missing, or is a number or a date that stands for none. */
export function isGap(value: unknown): boolean {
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

/** A class that keeps its fields private shows them through its getters. */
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

/** Reads a field that nobody asked for by name, so that a getter's error is no reason to fail. */
export function peekField(object: object, key: PropertyKey): unknown {
  try {
    return Reflect.get(object, key);
  } catch {
    return "[Unreadable]";
  }
}
