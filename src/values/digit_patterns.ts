const MAX_LENGTH = 32;
const MAX_PATTERNS = 4096;
const ZERO_CODE = 0x30;
const NINE = 0x39;

interface Pattern<Value> {
  /** By the code of the next character. */
  readonly longer: (Pattern<Value> | undefined)[];
  value: Value | undefined;
}

/**
 * Remembers an answer for all texts that differ only in their digits, as the values of a column do.
 * A digit counts as 9, unless it is a zero that starts its run:
 *
 *     $1,042.50    $9,099.99
 */
export class DigitPatterns<Value> {
  readonly #answer: (pattern: string) => Value;
  #root: Pattern<Value> = { longer: [], value: undefined };
  #count = 0;

  constructor(answer: (pattern: string) => Value) {
    this.#answer = answer;
  }

  /** Nothing for a text that is long or has a Latin letter, since those seldom repeat. */
  get(text: string): Value | undefined {
    if (text.length > MAX_LENGTH) return undefined;
    if (this.#count > MAX_PATTERNS) {
      [this.#root, this.#count] = [{ longer: [], value: undefined }, 0];
    }
    let pattern = this.#root;
    let isInRun = false;
    for (let index = 0; index < text.length; index++) {
      let code = text.charCodeAt(index);
      if ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) return undefined;
      const isDigit = code >= ZERO_CODE && code <= NINE;
      if (isDigit && (isInRun || code > ZERO_CODE)) code = NINE;
      isInRun = isDigit;
      pattern = pattern.longer[code] ??= (this.#count++, { longer: [], value: undefined });
    }
    return pattern.value ??= this.#answer(text.replace(/(?<=\d)\d|[1-9]/g, "9"));
  }
}
