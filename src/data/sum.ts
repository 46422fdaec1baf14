import { stripEscapes } from "../text/escapes.ts";
import type { Caveat } from "./convention.ts";
import { add, type Decimal, decimalText, divide, parseDecimal, ZERO } from "./decimal.ts";
import {
  isNonFinite,
  NumberLiteral,
  type Numeral,
  parseNumeral,
  POINT,
  type Reading,
  writeNumeral,
} from "./numerals.ts";
import { textOf } from "../values/text_of.ts";

/** How many places a mean may have beyond those of its values. */
const MEAN_EXTRA_DIGITS = 4;

/** An exact running sum, kept under both readings until the column has shown which holds. */
export class Sum {
  readonly #mark: Reading | undefined;
  readonly #totals: [Decimal, Decimal] = [ZERO, ZERO];
  /** Places to keep: `2.50` and `1.50` make `4.00`. */
  readonly #scales = [0, 0];
  readonly #separators = ["", ""];
  #unit: Pick<Numeral, "prefix" | "suffix"> | undefined;
  #otherUnit: string | undefined;
  #count = 0;
  #nonFinite = 0;
  #skipped = { count: 0, example: "" };

  constructor(mark: Reading | undefined) {
    this.#mark = mark;
  }

  get caveats(): Caveat[] {
    const caveats: Caveat[] = [];
    if (this.#skipped.count > 0) caveats.push({ about: "non-numbers", ...this.#skipped });
    if (this.#otherUnit) caveats.push({ about: "units", example: this.#otherUnit });
    return caveats;
  }

  add(value: unknown): void {
    const text = stripEscapes(textOf(value));
    const numeral = parseNumeral(text);
    if (!numeral && !isNonFinite(text)) {
      if (text !== "" && this.#skipped.count++ === 0) this.#skipped.example = text;
      return;
    }
    this.#count++;
    if (!numeral) {
      this.#nonFinite += Number(text);
      return;
    }
    const known = typeof value === "number" || value instanceof NumberLiteral ? POINT : this.#mark;
    for (const reading of [0, 1]) {
      const decimal = parseDecimal(numeral.values[known ?? reading]);
      this.#totals[reading] = add(this.#totals[reading], decimal);
      if (typeof value === "number") continue;
      this.#scales[reading] = Math.max(this.#scales[reading], decimal.scale);
      // A value written the other way round must not lend its separator, which is our mark.
      if (!numeral.wholes[known ?? reading].includes(".,"[reading])) {
        this.#separators[reading] ||= /\D/.exec(numeral.wholes[known ?? reading])?.[0] ?? "";
      }
    }
    this.#noteUnit(numeral, text);
  }

  /** The sum or mean in plain digits, or nothing if there were no numbers. */
  digits(kind: "sum" | "mean", reading: Reading): string | undefined {
    if (this.#count === 0) return kind === "sum" && this.#skipped.count === 0 ? "0" : undefined;
    if (this.#nonFinite !== 0) return String(this.#nonFinite);
    const total = this.#totals[reading];
    const result = kind === "sum" ? total : divide(total, this.#count, MEAN_EXTRA_DIGITS);
    return decimalText(result, this.#scales[reading]);
  }

  /** Writes digits as the values were written: their mark, grouping, and currency or percent. */
  dress(digits: string, reading: Reading): string {
    if (isNonFinite(digits)) return digits;
    const { prefix = "", suffix = "" } = this.#otherUnit ? {} : this.#unit ?? {};
    const separator = this.#separators[reading];
    return writeNumeral(digits, { mark: reading, separator, prefix, suffix });
  }

  #noteUnit({ prefix, suffix }: Numeral, text: string): void {
    if (!prefix && !suffix) return;
    const unit = this.#unit ??= { prefix, suffix };
    if ((unit.prefix + unit.suffix).trim() !== (prefix + suffix).trim()) this.#otherUnit ??= text;
  }
}
