import { NINE, ZERO_CODE } from "../../text/ascii.ts";

const MAX_PATTERN_LENGTH = 32;
const MAX_PREFIXES = 4096;
/**
 * A character below code 64, such as a digit or a separator, is one step through the tree. Any
 * other is split into four steps.
 */
const STEP_BITS = 6;

/**
 * Caches one answer for all texts that differ only in their digits, as the values of a column do.
 * In a text's pattern each digit becomes 9, except a zero that starts a run of digits:
 *
 *     text         pattern
 *     $1,042.50    $9,099.99
 *
 * The patterns form a tree with a node for each prefix. It is kept in one typed array, since a tree
 * of objects is much slower to walk.
 */
export class DigitPatterns<Value> {
  readonly #answer: (pattern: string) => Value;
  /** For each node and each step, the node that it leads to, or 0 if there is none yet. */
  readonly #next = new Uint16Array((MAX_PREFIXES + 4 * MAX_PATTERN_LENGTH + 1) << STEP_BITS);
  #values: Value[] = [];
  #nodeCount = 1;

  constructor(answer: (pattern: string) => Value) {
    this.#answer = answer;
  }

  /**
   * Gives the answer for a text's pattern. Gives nothing for a text that is long or has an ASCII
   * letter, since such patterns seldom repeat.
   */
  get(text: string): Value | undefined {
    if (text.length > MAX_PATTERN_LENGTH) return undefined;
    if (this.#nodeCount > MAX_PREFIXES) {
      this.#next.fill(0);
      [this.#values, this.#nodeCount] = [[], 1];
    }
    let node = 0;
    let isInRun = false;
    for (let index = 0; index < text.length; index++) {
      let code = text.charCodeAt(index);
      const isDigit = code >= ZERO_CODE && code <= NINE;
      if (isDigit && (isInRun || code > ZERO_CODE)) code = NINE;
      isInRun = isDigit;
      if (code > 0 && code >> STEP_BITS === 0) node = this.#step(node, code);
      else if ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) return undefined;
      else node = this.#stepWide(node, code);
    }
    return this.#values[node] ??= this.#answer(text.replace(/(?<=\d)\d|[1-9]/g, "9"));
  }

  #stepWide(node: number, code: number): number {
    for (const step of [0, code >> 12, code >> 6 & 63, code & 63]) node = this.#step(node, step);
    return node;
  }

  #step(node: number, step: number): number {
    return this.#next[node << STEP_BITS | step] ||= this.#nodeCount++;
  }
}
