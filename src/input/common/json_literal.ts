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
   */
  constructor(text: string, readonly isString: boolean, readonly keys: readonly string[]) {
    super(text);
  }
}
