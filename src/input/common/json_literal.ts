import { NumberLiteral } from "../../values/number/numerals.ts";

/**
 * A value of JSON that remembers its type and its place, both of which a column forgets. Readers
 * give these only if `InputColumns.keepsJson` asks for them. Like a number's literal, it passes for
 * its text wherever that is all that counts.
 */
export class JsonLiteral extends NumberLiteral {
  /**
   * `text` is a string's own text, is empty for `null`, and is otherwise the JSON of the value.
   * `keys` lead from the row to the value, so that `{"a":{"b":1}}` differs from `{"a.b":1}`.
   * A value that is not listed repeats another field, as `msg` repeats a log's `message`.
   */
  constructor(
    text: string,
    readonly isString: boolean,
    readonly keys: readonly string[],
    readonly isListed = true,
  ) {
    super(text);
  }

  /** Gives another value in the same place. */
  holding(text: string, isString: boolean): JsonLiteral {
    return new JsonLiteral(text, isString, this.keys, this.isListed);
  }
}

/** Marks the value of a key as one that is not listed. */
export function asUnlisted(value: string | NumberLiteral | null, key: string): JsonLiteral {
  if (value instanceof JsonLiteral) {
    return new JsonLiteral(value.text, value.isString, value.keys, false);
  }
  const text = value instanceof NumberLiteral ? value.text : value;
  return new JsonLiteral(text ?? "", text !== null, [key], false);
}
