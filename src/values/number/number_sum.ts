import { ByUnit } from "../quantity/by_unit.ts";
import type { Caveat } from "../caveat.ts";
import { decimalText, divideDecimal } from "./decimal.ts";
import type { Evidence } from "../evidence.ts";
import type { TrackedColumn } from "../kind.ts";
import { ExactSum, MEAN_EXTRA_DIGITS } from "./exact_sum.ts";
import { decimalMarkGuess, type NumberValue, parseNumber } from "./number_value.ts";
import { COMMA, type Convention, isNonFinite, POINT } from "./numerals.ts";
import { withoutNoise } from "./rounding.ts";
import type { Parsed } from "../parsed.ts";
import {
  areMoney,
  roundedMean,
  type Total,
  unitCaveats,
  type UnitSum,
  writeTotal,
  type WrittenTotal,
} from "../total.ts";

/** With so many more places than its values, a mean has all the digits that a format can show. */
const FULL_MEAN_EXTRA_DIGITS = 30;

/** Counts the values that a sum passes over. */
export class LeftOut {
  count = 0;
  #example = "";

  add({ text }: Parsed): void {
    if (text !== "" && this.count++ === 0) this.#example = text;
  }

  merge(other: LeftOut): void {
    if (this.count === 0) this.#example = other.#example;
    this.count += other.count;
  }

  caveats(): Caveat[] {
    return this.count > 0
      ? [{ about: "non-numbers", count: this.count, example: this.#example }]
      : [];
  }
}

/** The total of a column of numbers, with a sum for each currency. Other values are left out. */
export class NumberSum implements Total {
  readonly #sums = new ByUnit(() => new ExactSum());
  readonly #marks: Evidence;
  readonly #leftOut = new LeftOut();
  readonly #isRounded: boolean;
  #nonFinite = 0;

  constructor({ marks, rules }: TrackedColumn) {
    this.#marks = marks;
    this.#isRounded = rules.roundsTotals === true;
  }

  get entries(): readonly UnitSum[] {
    return this.#sums.entries;
  }

  add(value: Parsed, count?: number): void {
    const sum = value.kind === "number" && this.#sums.note(value);
    if (sum) sum.add(this.#isRounded ? cleaned(value as NumberValue) : value as NumberValue, count);
    else if (isNonFinite(value.text)) this.#nonFinite += Number(value.text);
    else this.#leftOut.add(value);
  }

  merge(other: this): void {
    addSums(this.#sums, other.entries, this.#leftOut);
    this.#leftOut.merge(other.#leftOut);
    this.#nonFinite += other.#nonFinite;
  }

  result(of: "sum" | "mean"): WrittenTotal | undefined {
    if (this.#nonFinite !== 0) return plainTotal(`${this.#nonFinite}`);
    const isEmpty = this.#sums.groups.length + this.#leftOut.count === 0;
    if (isEmpty && of === "sum") return plainTotal("0");
    const convention = this.#marks.assumed;
    return writeTotal(of, this.#sums, (entries) => {
      const sum = ExactSum.of(entries);
      const digits = digitsOf(of, sum, convention);
      const shown = this.#isRounded && of === "mean"
        ? roundedMean(sum.total(convention), sum.count, areMoney(entries))
        : digits;
      const text = sum.write(shown, convention);
      const fullDigits = of === "mean"
        ? decimalText(
          divideDecimal(sum.total(convention), sum.count, FULL_MEAN_EXTRA_DIGITS),
          sum.scales[convention],
        )
        : digits;
      return { digits, fullDigits, text, isPlain: text === shown, magnitude: Number(fullDigits) };
    });
  }

  caveats(of: "sum" | "mean"): Caveat[] {
    const isDoubtful = this.#marks.possible.length > 1 &&
      this.#sums.groups.map(ExactSum.of).some((sum) =>
        digitsOf(of, sum, POINT) !== digitsOf(of, sum, COMMA)
      );
    return [
      ...isDoubtful ? [decimalMarkGuess(this.#marks)] : [],
      ...this.#leftOut.caveats(),
      ...unitCaveats(of, this.#sums),
    ];
  }
}

/** Adds sums to those of their units. One whose unit is one too many is left out. */
export function addSums(sums: ByUnit<ExactSum>, more: readonly UnitSum[], leftOut: LeftOut): void {
  for (const { sample, item } of more) {
    const sum = sums.note(sample);
    if (sum) sum.addSum(item);
    else leftOut.add(sample);
  }
}

function cleaned(number: NumberValue): NumberValue {
  const value = withoutNoise(number.text);
  return value === undefined ? number : parseNumber(String(value), value, POINT)!;
}

function plainTotal(text: string): WrittenTotal {
  return { text, digits: text, isPlain: true, magnitude: Number(text) };
}

function digitsOf(of: "sum" | "mean", sum: ExactSum, convention: Convention): string {
  const total = sum.total(convention);
  return decimalText(
    of === "sum" ? total : divideDecimal(total, sum.count, MEAN_EXTRA_DIGITS),
    sum.scales[convention],
  );
}
