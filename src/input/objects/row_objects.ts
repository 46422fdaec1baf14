import { detached } from "../../text/detached.ts";
import { textOf } from "../../values/objects/text_of.ts";
import { type InputColumns, type InputRow, type InputValue, valuesOf } from "../common/columns.ts";
import { JsonLiteral } from "../common/json_literal.ts";
import { valueOfJson } from "./json_values.ts";
import { setOwn, setUnlisted } from "./own_keys.ts";

type Fields = Record<string, unknown>;

/** Makes plain objects of the rows of one table. They share no memory with the reader. */
export class RowObjects {
  readonly #columns: InputColumns;
  /** The keys of the columns that a header has named. */
  #headerKeys: readonly string[] = [];
  /** The objects that were made to hold nested keys of the row at hand. */
  readonly #parents = new Set<unknown>();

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
      const isUnlisted = unlistedSlots.size > 0 && unlistedSlots.has(slot);
      const isNested = value instanceof JsonLiteral && value.keys.length > 1;
      if (isNested && !isUnlisted) this.#setNested(object, value);
      else {
        const set = isUnlisted ? setUnlisted : setOwn;
        set(object, freeKey(object, this.#headerKeys[slot] ?? names[slot]), plainValueOf(value));
      }
    }
    if (this.#parents.size > 0) this.#parents.clear();
    return object;
  }

  #setNested(row: Fields, value: JsonLiteral): void {
    const { keys } = value;
    let object = row;
    for (let at = 0; at < keys.length - 1; at++) object = this.#parentIn(object, keys[at]);
    setOwn(object, freeKey(object, keys[keys.length - 1]), plainValueOf(value));
  }

  /** A key that already has a value keeps it, so `{"a":1,"a":{"b":2}}` gives `a` and `a_2.b`. */
  #parentIn(object: Fields, name: string): Fields {
    let key = name;
    for (let n = 2; Object.hasOwn(object, key); key = `${name}_${n++}`) {
      if (this.#parents.has(object[key])) return object[key] as Fields;
    }
    const parent: Fields = {};
    this.#parents.add(parent);
    setOwn(object, key, parent);
    return parent;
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

function freeKey(object: Fields, name: string): string {
  let key = name;
  for (let n = 2; Object.hasOwn(object, key); n++) key = `${name}_${n}`;
  return key;
}

/** Text is copied, since a slice that the caller keeps would keep its whole chunk of input. */
function plainValueOf(value: InputValue): unknown {
  if (value === null) return null;
  if (value instanceof JsonLiteral && !value.isString) {
    return value.text === "" ? null : valueOfJson(value.text);
  }
  return detached(textOf(value));
}
