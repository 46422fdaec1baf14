// A percentile is by nearest rank: the least value that this percentage of all do not exceed.
import type { ColumnReading } from "../columns/reading.ts";
import { nthSmallest } from "../select/nth_smallest.ts";
import type { Caveat } from "../values/caveat.ts";
import { parseDecimal } from "../values/number/decimal.ts";
import { compareInRank, LAST } from "../values/order.ts";
import type { HeldValues, Run } from "./held_values.ts";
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

/** Gives nothing if there is no value, or if their units do not convert. */
export function percentileOf(
  percentage: string,
  held: readonly HeldValues[],
  reading: ColumnReading,
): unknown {
  if (unlikeUnitIn(held.map(({ units }) => units), reading) !== undefined) return undefined;
  const runs = held.flatMap((values) => values.runsUnder(reading));
  const { rank, estimates } = firstRankIn(runs);
  if (estimates.length === 0) return undefined;
  let index = nearestRank(percentage, estimates.length) - 1;
  const estimate = nthSmallest(estimates, index);
  for (let at = 0; at < estimates.length; at++) if (estimates[at] < estimate) index--;
  return valueAt(index, runs.flatMap((run) => valuesWith(rank, estimate, run)), reading);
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

/** Gives the value that would have this index if each came as often as it occurred, in order. */
export function valueAt(
  index: number,
  values: readonly CountedValue[],
  reading: ColumnReading,
): unknown {
  if (values.length === 1) return values[0].value;
  const [order] = reading.orders("figures");
  const sorted = values.map((each) => ({ ...each, parsed: reading.parseAgain(each.value) }))
    .sort((a, b) =>
      order.rank(a.parsed) - order.rank(b.parsed) || compareInRank(order, a.parsed, b.parsed)
    );
  let passedCount = 0;
  return sorted.find(({ count }) => (passedCount += count) > index)?.value;
}

/** Counts from 1. It uses whole numbers, since 99.9% of 1,000 is a little over 999 in a double. */
export function nearestRank(percentage: string, count: number): number {
  const { units, scale } = parseDecimal(percentage);
  const whole = 100n * 10n ** BigInt(scale);
  return Math.max(1, Number((units * BigInt(count) + whole - 1n) / whole));
}

/** Only the values of the first rank count, so that stray text is no percentile of numbers. */
function firstRankIn(runs: readonly Run[]): { rank: number; estimates: Float64Array } {
  const estimates = new Float64Array(runs.reduce((sum, { length }) => sum + length, 0));
  let [rank, count] = [LAST, 0];
  for (const { length, rankAt, estimateAt } of runs) {
    for (let index = 0; index < length; index++) {
      const own = rankAt(index);
      if (own < rank) [rank, count] = [own, 0];
      if (own === rank) estimates[count++] = estimateAt(index);
    }
  }
  return { rank, estimates: estimates.subarray(0, count) };
}

function valuesWith(rank: number, estimate: number, run: Run): CountedValue[] {
  const counts = new Map<unknown, number>();
  for (let index = 0; index < run.length; index++) {
    if (run.estimateAt(index) !== estimate || run.rankAt(index) !== rank) continue;
    const item = run.itemAt(index);
    counts.set(item, (counts.get(item) ?? 0) + 1);
  }
  return Array.from(counts, ([item, count]) => ({ value: run.valueOf(item), count }));
}
