import type { ColumnReading } from "../../columns/reading.ts";
import { nthSmallest } from "../../select/nth_smallest.ts";
import { type CountedValue, inOrder, nearestRank, nthValue } from "../../totals/percentiles.ts";
import { LAST } from "../../values/order.ts";
import type { HeldValues, Run } from "./held_values.ts";

/**
 * Finds a percentile by selection among the values' estimates, so that only the values that tie
 * with it are parsed and sorted. Gives nothing if there is no value.
 */
export function heldPercentile(
  percentage: string,
  held: readonly HeldValues[],
  reading: ColumnReading,
): unknown {
  const runs = held.flatMap((values) => values.runsUnder(reading));
  const { rank, estimates } = firstRankIn(runs);
  if (estimates.length === 0) return undefined;
  let index = nearestRank(percentage, estimates.length) - 1;
  const estimate = nthSmallest(estimates, index);
  for (let at = 0; at < estimates.length; at++) if (estimates[at] < estimate) index--;
  const ties = runs.flatMap((run) => valuesWith(rank, estimate, run));
  return nthValue(index, ties.length === 1 ? ties : inOrder(ties, reading));
}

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
