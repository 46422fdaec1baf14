import { compareDecimals } from "./decimal.ts";
import { type Evidence, valueUnder } from "../evidence.ts";
import type { Kind, KindTracker, TrackedColumn } from "../kind.ts";
import { NumberSum } from "./number_sum.ts";
import {
  decimalMarkGuess,
  exactValueOf,
  isNumberValue,
  type NumberValue,
  parseNumber,
} from "./number_value.ts";
import type { Convention } from "./numerals.ts";
import type { Order } from "../order.ts";
import type { Parsed } from "../parsed.ts";
import type { Total } from "../total.ts";

/** Numbers, and text such as `-1.5e3`, `1.200,5`, `(12)`, `$5` and `45%`. */
export const NUMBER: Kind = {
  name: "number",
  keepsOrderIfMixed: true,
  isNumeric: true,
  parse: (text, value, { decimalMark }) => parseNumber(text, value, decimalMark),
  track: (column) => new NumberTracker(column),
};

class NumberTracker implements KindTracker {
  readonly #column: TrackedColumn;
  readonly #marks: Evidence;
  #hasNumbers = false;

  constructor(column: TrackedColumn) {
    this.#column = column;
    this.#marks = column.marks;
  }

  /**
   * Values that prove different decimal marks, as `1.9` and `1.100.200` do, are each a number, but
   * do not make a column of numbers.
   */
  get isEvident(): boolean {
    return this.#hasNumbers && !this.#marks.isContradicted;
  }

  stillFitsWith(value: Parsed): boolean {
    if (!isNumberValue(value)) return false;
    this.#marks.note(value);
    return this.#hasNumbers = true;
  }

  orders(): Order[] {
    return this.#marks.possible.map((convention, index) => ({
      doubt: index > 0 ? decimalMarkGuess(this.#marks) : undefined,
      rank: () => 0,
      estimate: (value) => valueUnder(convention, value as NumberValue),
      compare: (a, b) => compareNumbers(a as NumberValue, b as NumberValue, convention),
    }));
  }

  total(): Total {
    return new NumberSum(this.#column);
  }
}

function compareNumbers(a: NumberValue, b: NumberValue, convention: Convention): number {
  const [x, y] = [valueUnder(convention, a), valueUnder(convention, b)];
  if (x !== y) return x < y ? -1 : 1;
  if (a.text === b.text || !(a.numeral || b.numeral)) return 0;
  // The two are too long, too large or too small for a double to tell apart.
  const [exactA, exactB] = [exactValueOf(a, convention), exactValueOf(b, convention)];
  if (exactA && exactB) return compareDecimals(exactA, exactB);
  return Math.sign(x) * (exactA ? -1 : 1);
}
