import { gettersOf, hasToJson, isList, isObject, isPlain, peekField } from "./objects.ts";
import { textOf } from "./text_of.ts";

// These limits bound a snapshot, since every row may refer to one large graph of objects, which
// must not be copied for each of them.
const MAX_SNAPSHOT_DEPTH = 5;
const MAX_NESTED_MEMBERS = 500;

/** What an object holds. The values of a list, a set or a date have no keys. */
interface Members {
  readonly keys?: readonly unknown[];
  readonly values: unknown[];
}

/** Records what a value holds now, because a source may reuse its objects for later rows. */
export function snapshotOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  try {
    return new Snapshot(value, membersOf(value), 1, { left: MAX_NESTED_MEMBERS });
  } catch {
    // A proxy or a `toJSON` that throws will do so again if it is shown.
    return value;
  }
}

/** The value of a snapshot: the object itself if it has not changed, else a copy of what it was. */
export function restored(snapshot: unknown): unknown {
  return Snapshot.is(snapshot) ? snapshot.restore() : snapshot;
}

class Snapshot {
  readonly #original: object;
  readonly #keys: Members["keys"];
  readonly #values: readonly unknown[];

  constructor(
    original: object,
    { keys, values }: Members,
    depth: number,
    budget: { left: number },
  ) {
    this.#original = original;
    this.#keys = depth === 1 ? shared(keys) : keys;
    this.#values = values;
    // If an object has `toJSON`, only the result of that is shown, so only it is copied in depth.
    // `membersOf` puts it last.
    const first = keys?.at(-1) === TO_JSON ? values.length - 1 : 0;
    for (let index = first; index < values.length && depth < MAX_SNAPSHOT_DEPTH; index++) {
      const value = values[index];
      if (!isObject(value) || memberCountOf(value) > budget.left) continue;
      const members = membersOf(value);
      budget.left -= members.values.length + 1;
      values[index] = new Snapshot(value, members, depth + 1, budget);
    }
  }

  /** Unlike `instanceof`, this asks a proxy nothing. */
  static is(value: unknown): value is Snapshot {
    return isObject(value) && #original in value;
  }

  restore(): object {
    try {
      if (this.#matches(this.#original)) return this.#original;
    } catch {
      // An object that can no longer be read has changed.
    }
    return rebuilt(this.#original, { keys: this.#keys, values: this.#values.map(restored) });
  }

  /**
   * Whether an object still holds what the snapshot recorded. It compares content and not identity,
   * since a getter may give a new object each time.
   */
  #matches(object: object): boolean {
    const { keys, values } = membersOf(object);
    if (values.length === 0 && object !== this.#original) {
      return this.#values.length === 0 && textOf(object) === textOf(this.#original);
    }
    return values.length === this.#values.length && this.#values.every((was, index) => {
      const now = values[index];
      if (keys?.[index] !== this.#keys?.[index]) return false;
      return Snapshot.is(was) ? isObject(now) && was.#matches(now) : Object.is(was, now);
    });
  }
}

let lastKeys: readonly unknown[] = [];

/**
 * Gives the previous row's list of keys if this one is equal to it, as it usually is. Sharing one
 * list saves a fifth of the memory.
 */
function shared(keys: Members["keys"]): Members["keys"] {
  if (!keys) return keys;
  const isSame = keys.length === lastKeys.length && keys.every((key, at) => key === lastKeys[at]);
  if (isSame) return lastKeys;
  // An object that is the key of a Map must not be kept alive from here.
  if (!keys.some(isObject)) lastKeys = keys;
  return keys;
}

const TO_JSON = Symbol("what toJSON gave");

function memberCountOf(object: object): number {
  if (isList(object)) return object.length;
  return object instanceof Map || object instanceof Set ? object.size : Object.keys(object).length;
}

function membersOf(object: object): Members {
  if (object instanceof Date) return { values: [object.getTime()] };
  if (isList(object) || object instanceof Set) return { values: [...object] };
  if (object instanceof Map) return { keys: [...object.keys()], values: [...object.values()] };
  const keys: PropertyKey[] = Object.keys(object);
  if (hasToJson(object)) {
    return { keys: [...keys, TO_JSON], values: [...Object.values(object), object.toJSON()] };
  }
  try {
    if (isPlain(object)) return { keys, values: Object.values(object) };
    keys.push(...gettersOf(object));
  } catch {
    // One getter that throws must not cost the other fields their copy.
  }
  return { keys, values: keys.map((key) => peekField(object, key)) };
}

function rebuilt(original: object, { keys, values }: Members): object {
  if (original instanceof Date) return new Date(values[0] as number);
  if (original instanceof Set) return new Set(values);
  if (!keys) return (original.constructor as ArrayConstructor).from(values);
  if (original instanceof Map) return new Map(keys.map((key, index) => [key, values[index]]));
  const copy = Object.create(Object.getPrototypeOf(original));
  const getters = new Set<unknown>(gettersOf(original));
  keys.forEach((key, index) => {
    const value = values[index];
    if (key === TO_JSON) Object.defineProperty(copy, "toJSON", { value: () => value });
    else {
      const enumerable = !getters.has(key);
      Object.defineProperty(copy, key as PropertyKey, { value, enumerable, configurable: true });
    }
  });
  return copy;
}
