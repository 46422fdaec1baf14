// A percentile is by nearest rank: the least value that this percentage of all do not exceed.
import type { ColumnReading } from "../columns/reading.ts";
import type { Caveat } from "../values/caveat.ts";
import { parseDecimal } from "../values/number/decimal.ts";
import { compareInRank, LAST } from "../values/order.ts";
import { type UnitSamples, unlikeUnitIn } from "./unit_samples.ts";

const PERCENTILE = /^p(100|\d\d?(?:\.\d{1,6})?)$/;

/** A value, and how often it occurred. */
export interface CountedValue {
  readonly value: unknown;
  count: number;
}

/** The percentage that `median` or a name such as `p99.9` stands for, as it was typed. */
export function percentageOf(name: string): string | undefined {
  return name === "median" ? "50" : PERCENTILE.exec(name)?.[1];
}

/** Gives nothing if there is no value. */
export function percentileAmong(
  percentage: string,
  values: readonly CountedValue[],
  reading: ColumnReading,
): unknown {
  const ranked = inOrder(values, reading);
  const count = ranked.reduce((sum, each) => sum + each.count, 0);
  return nthValue(nearestRank(percentage, count) - 1, ranked);
}

export function percentileCaveats(units: readonly UnitSamples[], reading: ColumnReading): Caveat[] {
  const example = unlikeUnitIn(units, reading);
  const [, ...otherOrders] = reading.orders("figures");
  return [
    ...example === undefined
      ? []
      : [{ about: "no figure", figure: "percentile", example } as const],
    ...otherOrders.flatMap(({ doubt }) => doubt && "assumed" in doubt ? doubt : []),
    ...reading.orderCaveats("figures"),
  ];
}

/** Only the values of the first rank count, so that stray text is no percentile of numbers. */
export function inOrder(values: readonly CountedValue[], reading: ColumnReading): CountedValue[] {
  const [order] = reading.orders("figures");
  const all = values.map(({ value, count }) => {
    const parsed = reading.parseAgain(value);
    return { value, count, parsed, rank: order.rank(parsed) };
  });
  const firstRank = all.reduce((first, { rank }) => Math.min(first, rank), LAST);
  return all.filter(({ rank }) => rank === firstRank)
    .sort((a, b) => compareInRank(order, a.parsed, b.parsed));
}

/** Gives the value that would have this index if each came as often as it occurred. */
export function nthValue(index: number, values: readonly CountedValue[]): unknown {
  let passedCount = 0;
  return values.find(({ count }) => (passedCount += count) > index)?.value;
}

/** Counts from 1. It uses whole numbers, since 99.9% of 1,000 is a little over 999 in a double. */
export function nearestRank(percentage: string, count: number): number {
  const { units, scale } = parseDecimal(percentage);
  const whole = 100n * 10n ** BigInt(scale);
  return Math.max(1, Number((units * BigInt(count) + whole - 1n) / whole));
}
