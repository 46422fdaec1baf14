// Makes JavaScript values of JSON, as `JSON.parse` does, but without rounding a large integer.
import { type JsonHandler, JsonTokenizer } from "../json/tokenizer.ts";
import { setOwn } from "./own_keys.ts";

/** Any integer of up to 15 digits fits a number, and `JSON.parse` knows neither of the two words. */
const BEYOND_PARSE = /\d{16}|NaN|Infinity/;

export function valueOfJson(json: string): unknown {
  if (json[0] !== "[" && json[0] !== "{") return valueOfWord(json);
  if (!BEYOND_PARSE.test(json)) return JSON.parse(json);
  const builder = new ValueBuilder();
  new JsonTokenizer(builder).push(json);
  return builder.value;
}

function valueOfWord(word: string): unknown {
  if (word === "null") return null;
  if (word === "true" || word === "false") return word === "true";
  const number = Number(word);
  return Number.isSafeInteger(number) || !/^-?\d+$/.test(word) ? number : BigInt(word);
}

class ValueBuilder implements JsonHandler {
  value: unknown;
  readonly #containers: (unknown[] | Record<string, unknown>)[] = [];
  #key = "";

  open(isObject: boolean): void {
    const container = isObject ? {} : [];
    this.#add(container);
    this.#containers.push(container);
  }

  close(): void {
    this.#containers.pop();
  }

  key(name: string): void {
    this.#key = name;
  }

  scalar(text: string, isString: boolean): void {
    this.#add(isString ? text : valueOfWord(text));
  }

  #add(value: unknown): void {
    const container = this.#containers.at(-1);
    if (!container) this.value = value;
    else if (Array.isArray(container)) container.push(value);
    else setOwn(container, this.#key, value);
  }
}
