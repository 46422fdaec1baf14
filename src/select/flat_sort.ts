// Sorts many rows without comparing them one with another, which is what takes a sort its time.
//
// Each row has a rank, and an estimate: one number that orders it correctly unless it ties. The rows
// of each rank are sorted by their estimates, in linear time. Each run of ties is then sorted by finer
// estimates in the same way. Only short runs, and rows without an estimate, are really compared.
//
//     text          estimate      finer estimate
//     "Cork 7"      "Cork 7"                          in place after the first round
//     "Rotterdam 9" "Rotterda"    "m 9"               these two tie, and the second round
//     "Rotterdam 4" "Rotterda"    "m 4"               puts them in order

import { LAST } from "../values/order.ts";
import { RadixSort } from "./radix.ts";

/** Compares two held rows by their indices. */
export type Comparer = (a: number, b: number) => number;

/**
 * What decides most comparisons, laid out flat, since following pointers would take most of the
 * time.
 */
export interface FlatKeys {
  /** Each row's rank, from `-LAST` to `LAST`. Rows are ordered by this first. */
  readonly ranks: Int8Array;
  /** Each row's estimate, which orders the rows within a rank. `NaN` means that it is not known. */
  readonly estimates: Float64Array;
  /** Gives a finer estimate, for rows whose estimates tie at every lesser depth. */
  tieBreakerAt(index: number, depth: number): number;
}

/** Fewer rows are sorted sooner by comparing them. */
const MIN_RADIX_ROWS = 4096;
const MIN_REFINED_ROWS = 12;
const MAX_DEPTH = 12;

/** The indices up to `count` in a stable order. `compare` must agree with the keys. */
export function sortedIndices(count: number, compare: Comparer, keys?: FlatKeys): Uint32Array {
  const all = new Uint32Array(count);
  if (!keys || count < MIN_RADIX_ROWS) return sortBy(all.map((_, index) => index), compare);
  const { ranks, estimates } = keys;
  const tieBreaker = new Float64Array(count);
  const radix = new RadixSort(count);
  let filled = 0;
  const take = (isWanted: (index: number) => boolean): Uint32Array => {
    const start = filled;
    for (let index = 0; index < count; index++) if (isWanted(index)) all[filled++] = index;
    return all.subarray(start, filled);
  };

  const sortRun = (run: Uint32Array, by: Float64Array, depth: number): void => {
    if (run.length >= MIN_RADIX_ROWS) radix.sort(run, by);
    else sortBy(run, (a, b) => by[a] - by[b] || 0);
    for (let start = 0, end = 1; start < run.length; start = end++) {
      while (end < run.length && by[run[end]] === by[run[start]]) end++;
      if (end - start === 1) continue;
      const tied = run.subarray(start, end);
      const isRefined = tied.length >= MIN_REFINED_ROWS && depth < MAX_DEPTH &&
        tied.every((index) =>
          !Number.isNaN(tieBreaker[index] = keys.tieBreakerAt(index, depth + 1))
        ) &&
        tied.some((index) => tieBreaker[index] !== 0);
      if (isRefined) sortRun(tied, tieBreaker, depth + 1);
      else sortBy(tied, compare);
    }
  };

  for (let rank = -LAST; rank <= LAST; rank++) {
    if (!ranks.includes(rank)) continue;
    sortRun(
      take((index) => ranks[index] === rank && !Number.isNaN(estimates[index])),
      estimates,
      0,
    );
  }
  if (filled === count) return all;
  take((index) => Number.isNaN(estimates[index]));
  return sortBy(all, (a, b) => compare(a, b) || a - b);
}

/** An array's sort passes quickly over what is in order already, and a typed array's does not. */
function sortBy(indices: Uint32Array, compare: Comparer): Uint32Array {
  let at = 1;
  while (at < indices.length && !(compare(indices[at], indices[at - 1]) < 0)) at++;
  if (at < indices.length) indices.set(Array.from(indices).sort(compare));
  return indices;
}
