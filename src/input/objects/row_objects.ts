import { detached } from "../../text/detached.ts";
import { textOf } from "../../values/objects/text_of.ts";
import { type InputColumns, type InputRow, type InputValue, valuesOf } from "../common/columns.ts";
import { JsonLiteral } from "../common/json_literal.ts";
import { valueOfJson } from "./json_values.ts";
import { setOwn } from "./own_keys.ts";

const MAX_COUNTED_REPEATS = 100;

type Fields = Record<string, unknown>;

/** Makes plain objects of the rows of one table. They share no memory with the reader. */
export class RowObjects {
  readonly #columns: InputColumns;
  /** The keys of the columns that a header has named. */
  #headerKeys: readonly string[] = [];
  /** The objects that were made to hold nested keys of the row at hand, and if each is listed. */
  readonly #parents = new Map<unknown, boolean>();
  /** How many keys of the row at hand were taken already. */
  #repeatCount = 0;

  constructor(columns: InputColumns) {
    this.#columns = columns;
  }

  objectOf(row: InputRow): Fields {
    const { names, declaredCount, unlistedSlots } = this.#columns;
    const values = valuesOf(row);
    const length = Math.max(values.length, declaredCount);
    if (declaredCount > this.#headerKeys.length) {
      this.#headerKeys = keysOf(names.slice(0, declaredCount));
    }
    const object: Fields = {};
    for (let slot = 0; slot < length; slot++) {
      // Under a header every row has every key, however short its line is.
      const value = slot < declaredCount ? values[slot] ?? null : values[slot];
      if (value === undefined) continue;
      if (value instanceof JsonLiteral) this.#setLiteral(object, value);
      else {
        const key = this.#freeKey(object, this.#headerKeys[slot] ?? names[slot]);
        setOwn(object, key, plainValueOf(value), !unlistedSlots.has(slot));
      }
    }
    if (this.#parents.size > 0) this.#parents.clear();
    this.#repeatCount = 0;
    return object;
  }

  #setLiteral(row: Fields, value: JsonLiteral): void {
    const { keys, isListed } = value;
    let object = row;
    for (let at = 0; at < keys.length - 1; at++) {
      object = this.#parentIn(object, keys[at], isListed);
    }
    setOwn(object, this.#freeKey(object, keys[keys.length - 1]), plainValueOf(value), isListed);
  }

  /** A key that already has a value keeps it, so `{"a":1,"a":{"b":2}}` gives `a` and `a_2.b`. */
  #parentIn(object: Fields, name: string, isListed: boolean): Fields {
    let key = name;
    for (let n = 2; Object.hasOwn(object, key); key = `${name}_${n++}`) {
      const wasListed = this.#parents.get(object[key]);
      if (wasListed === undefined) continue;
      const parent = object[key] as Fields;
      return isListed && !wasListed ? this.#setParent(object, key, parent, true) : parent;
    }
    return this.#setParent(object, key, {}, isListed);
  }

  #setParent(object: Fields, key: string, parent: Fields, isListed: boolean): Fields {
    this.#parents.set(parent, isListed);
    setOwn(object, key, parent, isListed);
    return parent;
  }

  #freeKey(object: Fields, name: string): string {
    if (!Object.hasOwn(object, name)) return name;
    // Counting from 2 each time would take quadratic time in a row that repeats one key endlessly.
    let n = ++this.#repeatCount > MAX_COUNTED_REPEATS ? this.#repeatCount + 1 : 2;
    while (Object.hasOwn(object, `${name}_${n}`)) n++;
    return `${name}_${n}`;
  }
}

/** The second column that is named `port` gets `port_2`, unless another column has that name. */
function keysOf(header: readonly string[]): string[] {
  const taken = new Set(header);
  const lastNumbers = new Map<string, number>();
  return header.map((name) => {
    let number = lastNumbers.get(name);
    let key = name;
    while (number !== undefined && taken.has(key)) key = `${name}_${++number}`;
    lastNumbers.set(name, number ?? 1);
    taken.add(key);
    return key;
  });
}

/** Text is copied, since a slice that the caller keeps would keep its whole chunk of input. */
function plainValueOf(value: InputValue): unknown {
  if (value === null) return null;
  if (value instanceof JsonLiteral && !value.isString) {
    return value.text === "" ? null : valueOfJson(value.text);
  }
  return detached(textOf(value));
}
