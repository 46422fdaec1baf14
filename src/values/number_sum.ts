import {
  addDecimals,
  type Decimal,
  decimalText,
  divideDecimal,
  parseDecimal,
  ZERO,
} from "./decimal.ts";
import type { Evidence } from "./evidence.ts";
import type { Caveat, Parsed, Total } from "./kind.ts";
import { markCaveat, type NumberValue, plainNumber } from "./number_value.ts";
import { isNonFinite, type Numeral, POINT, type Way, writeNumeral } from "./numerals.ts";

/** How many places a mean may have beyond those of its values. */
export const MEAN_EXTRA_DIGITS = 4;
/** Below this, a double can take one more plain decimal and stay exact. */
const MAX_RUNNING_UNITS = 2 ** 52;

/** Adds scaled integers while those are exact, so that most sums need no `bigint` until the end. */
class RunningSum {
  #carried = ZERO;
  /** By their scale. */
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
    this.#carried = addDecimals(this.#carried, decimal);
    return decimal.scale;
  }

  total(): Decimal {
    this.#units.forEach((_, scale) => this.#carry(scale));
    return this.#carried;
  }

  #carry(scale: number): void {
    this.#carried = addDecimals(this.#carried, { units: BigInt(this.#units[scale]), scale });
    this.#units[scale] = 0;
  }
}

/** An exact sum of numbers, kept under both evidence until the column has shown which holds. */
export class ExactSum {
  count = 0;
  /** Places to keep, under each way: `2.50` and `1.50` make `4.00`. */
  readonly scales = [0, 0];
  readonly #plain = new RunningSum();
  /** Of all that is no plain decimal, under each way. */
  readonly #others = [new RunningSum(), new RunningSum()];
  readonly #separators = ["", ""];
  #prefixAndSuffix: Pick<Numeral, "prefix" | "suffix"> | undefined;
  /** A value whose currency or percent sign differs from the first. */
  otherUnit: string | undefined;

  /** The number must be finite. */
  add(number: NumberValue): void {
    const { numeral, units, scale, isNative } = number;
    this.count++;
    if (numeral) return this.#addNumeral(numeral, number);
    this.#plain.add(units, scale);
    if (isNative) return;
    if (scale > this.scales[0]) this.scales[0] = scale;
    if (scale > this.scales[1]) this.scales[1] = scale;
  }

  total(way: Way): Decimal {
    return addDecimals(this.#plain.total(), this.#others[way].total());
  }

  /** Writes digits as the values were written: their mark, grouping, and currency or percent. */
  write(digits: string, way: Way): string {
    const { prefix = "", suffix = "" } = this.otherUnit ? {} : this.#prefixAndSuffix ?? {};
    return writeNumeral(digits, {
      mark: way,
      separator: this.#separators[way],
      prefix,
      suffix,
    });
  }

  #addNumeral({ values, wholes, prefix, suffix }: Numeral, { text, isNative }: NumberValue): void {
    for (let way = 0; way < 2; way++) {
      const scale = this.#others[way].addText(values[way]);
      if (isNative) continue;
      this.scales[way] = Math.max(this.scales[way], scale);
      // A value written the other way round must not lend its separator, which is our mark.
      if (!this.#separators[way] && !wholes[way].includes(".,"[way])) {
        this.#separators[way] = /\D/.exec(wholes[way])?.[0] ?? "";
      }
    }
    if (!prefix && !suffix) return;
    const first = this.#prefixAndSuffix ??= { prefix, suffix };
    if (first.prefix === prefix && first.suffix === suffix) return;
    if ((first.prefix + first.suffix).trim() !== (prefix + suffix).trim()) this.otherUnit ??= text;
  }
}

/** The total of a column of numbers. It passes over whatever else there is. */
export class NumberSum implements Total {
  readonly #sum = new ExactSum();
  readonly #evidence: Evidence;
  readonly #mark: Way | undefined;
  #nonFinite = 0;
  readonly #skipped = { count: 0, example: "" };

  constructor(evidence: Evidence, mark: Way | undefined) {
    this.#evidence = evidence;
    this.#mark = mark;
  }

  add(value: Parsed): void {
    const number = value as NumberValue;
    if (value.kind === "number" && (number.numeral || Number.isFinite(number.value))) {
      this.#sum.add(number);
    } else if (isNonFinite(value.text)) this.#nonFinite += Number(value.text);
    else if (value.text !== "" && this.#skipped.count++ === 0) this.#skipped.example = value.text;
  }

  result(of: "sum" | "mean"): ReturnType<Total["result"]> {
    const way = this.#mark ?? this.#evidence.assumed;
    const digits = this.#digits(of, way);
    if (digits === undefined) return undefined;
    return { digits, text: isNonFinite(digits) ? digits : this.#sum.write(digits, way) };
  }

  caveats(of: "sum" | "mean"): Caveat[] {
    const { otherUnit } = this.#sum;
    const caveats: Caveat[] = [];
    if (this.#evidence.possible.length > 1 && this.#digits(of, 0) !== this.#digits(of, 1)) {
      caveats.push(markCaveat(this.#evidence));
    }
    if (this.#skipped.count > 0) caveats.push({ about: "non-numbers", ...this.#skipped });
    if (otherUnit) caveats.push({ about: "mixed units", example: otherUnit });
    return caveats;
  }

  #digits(of: "sum" | "mean", way: Way): string | undefined {
    const { count, scales } = this.#sum;
    if (this.#nonFinite !== 0) return String(this.#nonFinite);
    if (count === 0) return of === "sum" && this.#skipped.count === 0 ? "0" : undefined;
    const total = this.#sum.total(way);
    return decimalText(
      of === "sum" ? total : divideDecimal(total, count, MEAN_EXTRA_DIGITS),
      scales[way],
    );
  }
}
