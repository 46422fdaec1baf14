import { ByUnit } from "./by_unit.ts";
import type { Caveat } from "../caveat.ts";
import {
  addDecimals,
  compareDecimals,
  type Decimal,
  decimalText,
  divideDecimal,
  exactQuotient,
  multiplyDecimal,
  toNumber,
} from "../number/decimal.ts";
import { type ClockForm, widerClock, writeClock, writeTerms } from "./durations.ts";
import type { Evidence } from "../evidence.ts";
import { ExactSum, MEAN_EXTRA_DIGITS } from "../number/exact_sum.ts";
import type { TrackedColumn } from "../kind.ts";
import { addSums, LeftOut } from "../number/number_sum.ts";
import { decimalMarkGuess, isNumberValue } from "../number/number_value.ts";
import { COMMA, type Convention, POINT } from "../number/numerals.ts";
import type { Parsed } from "../parsed.ts";
import { type QuantityValue, withUnit } from "./quantity_value.ts";
import { roundedSize } from "./rounded_size.ts";
import { type Conversion, factorOf, type SizeEvidence } from "./size_evidence.ts";
import {
  areMoney,
  roundedMean,
  type Total,
  unitCaveats,
  type UnitSum,
  writeTotal,
  type WrittenTotal,
} from "../total.ts";
import { SECOND, spellingFor } from "./units.ts";

/** A total that would take more places than this is given in a smaller unit. */
const MAX_PLACES = 12;

/**
 * Keeps a sum for each unit, and converts only at the end, since a later value may show that `K` is
 * 1024 and not 1000.
 */
export class QuantitySum implements Total {
  readonly #marks: Evidence;
  readonly #sizes: SizeEvidence;
  readonly #sums: ByUnit<ExactSum>;
  readonly #isRounded: boolean;
  readonly #leftOut = new LeftOut();
  /** Whether a time was written in terms, such as `2h 5m`. */
  #hasTerms = false;
  #clock: ClockForm | undefined;

  constructor(
    { marks, isKindGiven, rules }: TrackedColumn,
    sizes: SizeEvidence,
    numbers: readonly UnitSum[],
  ) {
    this.#marks = marks;
    this.#sizes = sizes;
    this.#isRounded = rules.roundsTotals === true;
    this.#sums = new ByUnit(() => new ExactSum(), isKindGiven);
    addSums(this.#sums, numbers, this.#leftOut);
  }

  add(value: Parsed, count?: number): void {
    const sum = this.#sums.note(value);
    if (!sum) return this.#leftOut.add(value);
    if (isNumberValue(value)) return sum.add(value, count);
    const { number, duration } = value as QuantityValue;
    sum.add(number);
    if (duration?.clock) this.#noteClock(duration.clock);
    else if (duration) this.#hasTerms = true;
  }

  merge(other: this): void {
    addSums(this.#sums, other.#sums.entries, this.#leftOut);
    this.#leftOut.merge(other.#leftOut);
    this.#hasTerms ||= other.#hasTerms;
    if (other.#clock) this.#noteClock(other.#clock);
  }

  #noteClock(clock: ClockForm): void {
    this.#clock = widerClock(this.#clock ?? clock, clock);
  }

  result(of: "sum" | "mean"): WrittenTotal | undefined {
    return this.#written(of, this.#marks.assumed, this.#sizes.conversions[0]);
  }

  caveats(of: "sum" | "mean"): Caveat[] {
    const { assumed, possible } = this.#marks;
    const [conversion, ...others] = this.#sizes.conversions;
    const text = this.result(of)?.text;
    const caveats = others.filter((other) => this.#written(of, assumed, other)?.text !== text)
      .flatMap(({ doubt }) => doubt ?? []);
    const dependsOnMark = (entries: readonly UnitSum[]): boolean =>
      compareDecimals(totalOf(entries, POINT, conversion), totalOf(entries, COMMA, conversion)) !==
        0;
    if (possible.length > 1 && this.#sums.groups.some(dependsOnMark)) {
      caveats.push(decimalMarkGuess(this.#marks));
    }
    return [...caveats, ...this.#leftOut.caveats(), ...unitCaveats(of, this.#sums)];
  }

  #written(
    of: "sum" | "mean",
    convention: Convention,
    conversion: Conversion,
  ): WrittenTotal | undefined {
    return writeTotal(of, this.#sums, (entries) => ({
      text: this.#text(of, entries, convention, conversion),
      magnitude: toNumber(totalOf(entries, convention, conversion)) /
        (of === "sum" ? 1 : countOf(entries)),
    }));
  }

  /** Writes the total in the largest of the values' units that holds it exactly. */
  #text(
    of: "sum" | "mean",
    entries: readonly UnitSum[],
    convention: Convention,
    conversion: Conversion,
  ): string {
    const isSize = entries.some(({ dimension }) => dimension.startsWith("size"));
    if (isSize && this.#isRounded) {
      return roundedSize(
        of,
        entries,
        totalOf(entries, convention, conversion),
        convention,
        conversion,
      );
    }
    const isTime = areTimes(entries);
    const factor = ({ sample }: UnitSum): bigint => factorOf(sample, conversion, isTime);
    const named = entries.filter(({ sample }) => sample.spelling !== "");
    const byUnit = (named.length > 0 ? named : entries).toSorted((a, b) =>
      Number(factor(b) - factor(a))
    );
    const count = countOf(entries);
    const finish = (amount: Decimal): Decimal =>
      of === "sum" ? amount : divideDecimal(amount, count, this.#isRounded ? 1 : MEAN_EXTRA_DIGITS);
    const total = totalOf(entries, convention, conversion);
    const seconds = (): Decimal => finish(exactQuotient(total, SECOND)!);

    const largest = factor(byUnit[0]);
    const isLongAndMixed = largest > SECOND && largest !== factor(byUnit.at(-1)!);
    if (isTime && this.#clock && !this.#hasTerms) return writeClock(seconds(), this.#clock);
    if (isTime && (this.#hasTerms || isLongAndMixed)) return writeTerms(seconds());
    const inUnit = (entry: UnitSum): Decimal | undefined => exactQuotient(total, factor(entry));
    const entry = byUnit.find((each) => (inUnit(each)?.scale ?? Infinity) <= MAX_PLACES) ??
      byUnit.at(-1)!;
    const amount = inUnit(entry);
    // The quotient can be a recurring decimal only if bare numbers, which count seconds, stand
    // among larger units: `1 min` and `20` are 1.333… minutes, so they are written `1m 20s`.
    if (!amount) return writeTerms(seconds());
    // `$5M` and `3M` are one unit, though each has a sum of its own.
    const { spelling } = entry.sample;
    const sum = ExactSum.of(entries.filter(({ sample }) => sample.spelling === spelling));
    const scale = Math.max(amount.scale, sum.scales[convention]);
    const padded = addDecimals(amount, { units: 0n, scale });
    const digits = this.#isRounded && of === "mean"
      ? roundedMean(padded, count, areMoney(entries))
      : decimalText(finish(padded), sum.scales[convention]);
    const seen = named.map(({ sample }) => sample.spelling);
    return withUnit(
      sum.write(digits, convention),
      spellingFor(digits, spelling, seen),
      entry.sample,
    );
  }
}

function countOf(entries: readonly UnitSum[]): number {
  return entries.reduce((count, { item }) => count + item.count, 0);
}

function areTimes(entries: readonly UnitSum[]): boolean {
  return entries.some(({ dimension }) => dimension === "time");
}

/** The total of alike units: in bytes, bits or nanoseconds, or else in their one unit. */
function totalOf(
  entries: readonly UnitSum[],
  convention: Convention,
  conversion: Conversion,
): Decimal {
  const isTime = areTimes(entries);
  return entries.map(({ sample, item }) =>
    multiplyDecimal(item.total(convention), factorOf(sample, conversion, isTime))
  )
    .reduce(addDecimals);
}
