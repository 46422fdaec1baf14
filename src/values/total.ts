import type { ByUnit, UnitEntry } from "./quantity/by_unit.ts";
import type { Caveat } from "./caveat.ts";
import type { ExactSum } from "./number/exact_sum.ts";
import { type Decimal, decimalText, divideDecimal } from "./number/decimal.ts";
import { isCurrencyCode } from "./quantity/units.ts";
import type { Parsed } from "./parsed.ts";

/** The sum of the values that have one currency and one spelling of a unit. */
export type UnitSum = UnitEntry<ExactSum>;

/** An exact running sum. */
export interface Total {
  /** The sums by unit. Only a total of numbers has them, so that another kind's can start there. */
  readonly entries?: readonly UnitSum[];
  /** With a `count`, the value is the sum of so many plain numbers. */
  add(value: Parsed, count?: number): void;
  /** Adds all that another total of the same kind was given. */
  merge(other: this): void;
  result(of: "sum" | "mean"): WrittenTotal | undefined;
  caveats(of: "sum" | "mean"): Caveat[];
}

/** A total, as it is to be shown. */
export interface WrittenTotal {
  readonly text: string;
  /** Its size before rounding, in bytes, nanoseconds or its one unit. Terms have none. */
  readonly magnitude?: number;
  /** The total as a plain decimal, unless it has a unit. */
  readonly digits?: string;
  /** The same, but a mean has more places than any format shows. */
  readonly fullDigits?: string;
  /** Whether the text is a plain decimal with a point. It has fewer digits if it was rounded. */
  readonly isPlain?: boolean;
  /** Whether the text has a term for each of several units, such as `$5 + €3`. */
  readonly hasTerms?: boolean;
}

/** A sum in more units than this is not shown, since it would be too long to read as a total. */
const MAX_TERMS = 4;

/**
 * Writes the figure for each group of units that convert into one another, and joins them:
 * `$5 + €3`. Gives nothing for a mean of several groups, or for too many.
 */
export function writeTotal<Item>(
  of: "sum" | "mean",
  { groups }: ByUnit<Item>,
  write: (entries: readonly UnitEntry<Item>[]) => WrittenTotal,
): WrittenTotal | undefined {
  if (groups.length === 1) return write(groups[0]);
  if (groups.length === 0 || groups.length > MAX_TERMS || of === "mean") return undefined;
  return { text: groups.map((entries) => write(entries).text).join(" + "), hasTerms: true };
}

/** The caveat for the result of `writeTotal`, if the values have units that do not convert. */
export function unitCaveats(of: "sum" | "mean", { groups }: ByUnit<unknown>): Caveat[] {
  if (groups.length < 2) return [];
  const example = groups[1][0].sample.text;
  const hasFigure = of === "sum" && groups.length <= MAX_TERMS;
  return [hasFigure ? { about: "terms", example } : { about: "no figure", figure: of, example }];
}

export function areMoney(entries: readonly UnitSum[]): boolean {
  return entries.some(({ currency, sample }) =>
    (currency !== "" && currency !== "%") || isCurrencyCode(sample.spelling)
  );
}

/**
 * Writes a mean with one more decimal place than its total has. Money keeps the same places. Any
 * other mean gets more where it would show as zero, so that a rate of 4 in 1,000 is not lost.
 */
export function roundedMean(total: Decimal, count: number, isMoney: boolean): string {
  const meanWith = (places: number): Decimal => divideDecimal(total, count, places);
  let extraPlaces = isMoney ? 0 : 1;
  while (!isMoney && total.units !== 0n && meanWith(extraPlaces).units === 0n) extraPlaces++;
  const mean = meanWith(extraPlaces);
  return decimalText(mean, mean.scale);
}
