import { textOf } from "../values/objects/text_of.ts";
import { type KeyDimension, OVERFLOW } from "./bins.ts";
import type { Counter } from "./counter.ts";
import { NO_KEY, othersLabel } from "./groups.ts";
import { sortedByValue } from "./value_order.ts";

/** A pivot with more values keeps those that have the most rows, and joins the rest. */
export const MAX_PIVOT_VALUES = 200;

export interface Pivot {
  readonly keys: readonly string[];
  /** How many values were joined under the last key. */
  readonly joinedCount: number;
  /** Sorts some bins by their key. */
  split(bins: readonly number[]): number[][];
}

/** Gives a key for each value of the pivot. None of them is one of those that are `taken`. */
export function pivotOf(
  { bins, plan }: Counter,
  dimension: KeyDimension,
  taken: readonly string[],
): Pivot {
  const rowCounts = new Map<number, number>();
  bins.counts.forEach((count, bin) => {
    const number = bins.numberIn(dimension, bin);
    rowCounts.set(number, (rowCounts.get(number) ?? 0) + count);
  });
  const hasOverflow = rowCounts.delete(OVERFLOW);
  const largest = [...rowCounts].sort(([, a], [, b]) => b - a).slice(0, MAX_PIVOT_VALUES)
    .map(([number]) => ({ number, value: dimension.valueAt(number) }));
  const firstValues = plan.pivot?.order ?? [];
  const placeOf = (
    value: unknown,
  ): number => (firstValues.indexOf(value as string) + 1 || Infinity);
  const kept = sortedByValue(largest, ({ value }) => value, "asc", plan.rules)
    .sort((a, b) => placeOf(a.value) - placeOf(b.value) || 0);
  const joinedCount = rowCounts.size - kept.length;
  const names = kept.map(({ value }) => value === null ? NO_KEY : textOf(value));
  if (joinedCount > 0 || hasOverflow) names.push(othersLabel(joinedCount, hasOverflow));
  const indices = new Map(kept.map(({ number }, index) => [number, index]));
  return {
    keys: uniqueKeys(names, taken, dimension.field.name),
    joinedCount,
    split(all) {
      const parts = names.map((): number[] => []);
      for (const bin of all) {
        parts[indices.get(bins.numberIn(dimension, bin)) ?? kept.length].push(bin);
      }
      return parts;
    },
  };
}

/** A value whose name is taken, as `total` is, gets that of its field before it: `region=total`. */
function uniqueKeys(names: readonly string[], taken: readonly string[], field: string): string[] {
  const used = new Set(taken);
  return names.map((name) => {
    let key = name;
    while (used.has(key) || (key !== name && names.includes(key))) key = `${field}=${key}`;
    used.add(key);
    return key;
  });
}
