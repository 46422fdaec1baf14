// Opaque objects, such as `Headers` or a `WeakRef`, have content but no enumerable field to print.
import { gettersOf, isIterable, isList, isPlain, peekField } from "./objects.ts";

/** Only so many items of an iterable are shown, since it may be endless. */
const MAX_ITEMS = 100_000;

export function isOpaque(object: object): boolean {
  if (isList(object) || object instanceof Map || object instanceof Set) return false;
  if (object instanceof String) return true;
  return !(object instanceof Error) && Object.keys(object).length === 0;
}

/**
 * Gives what to show of an object: its `toString`, else its entries, else its getters, else its
 * class.
 */
export function contentOf(object: object): unknown {
  if (object instanceof Number || object instanceof Boolean) return object.valueOf();
  if (object instanceof ArrayBuffer) return new Uint8Array(object);
  if (object instanceof DataView) {
    return new Uint8Array(object.buffer, object.byteOffset, object.byteLength);
  }
  if (object instanceof WeakRef) return [object.deref()];
  return ownTextOf(object) ?? itemsOf(object) ?? hiddenFieldsOf(object) ??
    (Symbol.toStringTag in object ? labelOf(object) : {});
}

export function labelOf(object: object): string {
  return `[${peekField(object, Symbol.toStringTag) ?? object.constructor?.name ?? "Object"}]`;
}

function ownTextOf(object: object): string | undefined {
  try {
    const text = String(object.toString());
    return text.startsWith("[object ") ? undefined : text;
  } catch {
    return undefined;
  }
}

function itemsOf(object: object): object | undefined {
  // Reading an iterator would use it up.
  if (!isIterable(object) || "next" in object) return undefined;
  const items: unknown[] = [];
  for (const item of object) {
    if (items.length === MAX_ITEMS) return [...items, "…"];
    items.push(item);
  }
  const arePairs = items.every((item) => Array.isArray(item) && item.length === 2);
  const entries = "get" in object && arePairs ? new Map(items as [unknown, unknown][]) : undefined;
  return entries?.size === items.length ? entries : items;
}

function hiddenFieldsOf(object: object): Map<PropertyKey, unknown> | undefined {
  // A class instance's symbol keys are internal, so only a plain object's are shown.
  const own = isPlain(object) ? Reflect.ownKeys(object) : Object.getOwnPropertyNames(object);
  const keys = [...gettersOf(object), ...own];
  return keys.length === 0 ? undefined : new Map(keys.map((key) => [key, peekField(object, key)]));
}
