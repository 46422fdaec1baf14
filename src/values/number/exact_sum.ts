import type { UnitEntry } from "../quantity/by_unit.ts";
import { addDecimals, type Decimal, parseDecimal, ZERO } from "./decimal.ts";
import { type NumberValue, plainNumber } from "./number_value.ts";
import { COMMA, type Convention, type Numeral, POINT, writeNumeral } from "./numerals.ts";

/** How many places a mean may have beyond those of its values. */
export const MEAN_EXTRA_DIGITS = 4;
/** Below this, a double can take one more plain decimal and stay exact. */
export const MAX_RUNNING_UNITS = 2 ** 52;

/** Adds scaled integers while those are exact, so that most sums need no `bigint` until the end. */
class RunningSum {
  #carried = ZERO;
  /** The running sums of the scaled integers, indexed by their scale. */
  readonly #units: number[] = [];

  add(units: number, scale: number): void {
    while (this.#units.length <= scale) this.#units.push(0);
    if (Math.abs(this.#units[scale] += units) > MAX_RUNNING_UNITS) this.#carry(scale);
  }

  /** Takes a finite number as JavaScript spells it, and gives its scale. */
  addText(text: string): number {
    const plain = plainNumber(text, false, POINT);
    if (plain) {
      this.add(plain.units, plain.scale);
      return plain.scale;
    }
    const decimal = parseDecimal(text);
    this.addDecimal(decimal);
    return decimal.scale;
  }

  addDecimal(decimal: Decimal): void {
    this.#carried = addDecimals(this.#carried, decimal);
  }

  total(): Decimal {
    this.#units.forEach((_, scale) => this.#carry(scale));
    return this.#carried;
  }

  #carry(scale: number): void {
    this.addDecimal({ units: BigInt(this.#units[scale]), scale });
    this.#units[scale] = 0;
  }
}

/**
 * An exact sum of numbers. It is kept both for a decimal point and for a decimal comma, since a
 * later value may show that `1,234` meant the other.
 */
export class ExactSum {
  count = 0;
  /** The decimal places to show, under each decimal mark: `2.50` and `1.50` make `4.00`. */
  readonly scales = [0, 0];
  readonly #plain = new RunningSum();
  /** The sums of the values that are not plain decimals, under each mark. It is made on demand. */
  #others: RunningSum[] | undefined;
  readonly #separators = ["", ""];
  #prefixAndSuffix: Pick<Numeral, "prefix" | "suffix"> | undefined;

  /** Adds up the sums of several entries. The result takes its currency from the first with one. */
  static of(entries: readonly UnitEntry<ExactSum>[]): ExactSum {
    if (entries.length === 1) return entries[0].item;
    const all = new ExactSum();
    for (const { item } of entries) all.addSum(item);
    return all;
  }

  /** Adds a finite number, which may be the sum of several values. */
  add(number: NumberValue, count = 1): void {
    const { numeral, units, scale, isNative } = number;
    this.count += count;
    if (numeral) return this.#addNumeral(numeral, number);
    this.#plain.add(units, scale);
    if (isNative) return;
    if (scale > this.scales[0]) this.scales[0] = scale;
    if (scale > this.scales[1]) this.scales[1] = scale;
  }

  addSum(other: ExactSum): void {
    this.count += other.count;
    this.#prefixAndSuffix ??= other.#prefixAndSuffix;
    for (const convention of [POINT, COMMA] as const) {
      this.#othersUnder(convention).addDecimal(other.total(convention));
      this.scales[convention] = Math.max(this.scales[convention], other.scales[convention]);
      this.#separators[convention] ||= other.#separators[convention];
    }
  }

  total(convention: Convention): Decimal {
    const plain = this.#plain.total();
    return this.#others ? addDecimals(plain, this.#others[convention].total()) : plain;
  }

  /** Writes digits as the values were written: their mark, grouping, and currency or percent. */
  write(digits: string, convention: Convention): string {
    const { prefix = "", suffix = "" } = this.#prefixAndSuffix ?? {};
    return writeNumeral(digits, {
      mark: convention,
      separator: this.#separators[convention],
      prefix,
      suffix,
    });
  }

  #othersUnder(convention: number): RunningSum {
    return (this.#others ??= [new RunningSum(), new RunningSum()])[convention];
  }

  #addNumeral({ values, wholes, prefix, suffix }: Numeral, { isNative }: NumberValue): void {
    for (let convention = 0; convention < 2; convention++) {
      const scale = this.#othersUnder(convention).addText(values[convention]);
      if (isNative) continue;
      this.scales[convention] = Math.max(this.scales[convention], scale);
      // The total takes its thousands separator from the values, but not one that is also its
      // decimal mark, as the points of `1.100.200` would be in a column of `1.9`.
      if (!this.#separators[convention] && !wholes[convention].includes(".,"[convention])) {
        this.#separators[convention] = /\D/.exec(wholes[convention])?.[0] ?? "";
      }
    }
    if (prefix || suffix) this.#prefixAndSuffix ??= { prefix, suffix };
  }
}
