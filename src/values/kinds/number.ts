import { compareDecimals } from "../decimal.ts";
import { Evidence, valueUnder } from "../evidence.ts";
import type { Kind, KindTracker, Order, Parsed, Total, ValueRules } from "../kind.ts";
import { NumberSum } from "../number_sum.ts";
import {
  exactValueOf,
  isNumberValue,
  markCaveat,
  type NumberValue,
  parseNumber,
} from "../number_value.ts";
import type { Way } from "../numerals.ts";

/** Numbers, and text such as `-1.5e3`, `1.200,5`, `(12)`, `$5` and `45%`. */
export const NUMBER: Kind = {
  name: "number",
  mixes: true,
  isNumeric: true,
  parse: (text, value, { decimalMark }) => parseNumber(text, value, decimalMark),
  track: (rules, _, changed) => new NumberTracker(rules, changed),
};

class NumberTracker implements KindTracker {
  readonly #evidence: Evidence;
  readonly #mark: Way | undefined;
  #hasNumbers = false;

  constructor({ decimalMark }: ValueRules, changed: () => void) {
    this.#evidence = new Evidence(changed);
    this.#mark = decimalMark;
  }

  /** `1.9` and `1.100.200` are each a number, but not in one column. */
  get isShown(): boolean {
    return this.#hasNumbers && !this.#evidence.isContradicted;
  }

  admit(value: Parsed): boolean {
    if (!isNumberValue(value)) return false;
    this.#evidence.note(value);
    return this.#hasNumbers = true;
  }

  orders(): Order[] {
    return this.#evidence.possible.map((way, index) => ({
      doubt: index > 0 ? markCaveat(this.#evidence) : undefined,
      rank: () => 0,
      estimate: (value) => valueUnder(way, value as NumberValue),
      compare: (a, b) => compareNumbers(a as NumberValue, b as NumberValue, way),
    }));
  }

  total(): Total {
    return new NumberSum(this.#evidence, this.#mark);
  }
}

function compareNumbers(a: NumberValue, b: NumberValue, way: Way): number {
  const [x, y] = [valueUnder(way, a), valueUnder(way, b)];
  if (x !== y) return x < y ? -1 : 1;
  if (a.text === b.text || !(a.numeral || b.numeral)) return 0;
  // The two are too long, too large or too small for a double to tell apart.
  const [exactA, exactB] = [exactValueOf(a, way), exactValueOf(b, way)];
  if (exactA && exactB) return compareDecimals(exactA, exactB);
  return Math.sign(x) * (exactA ? -1 : 1);
}
