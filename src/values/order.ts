import type { Caveat } from "./caveat.ts";
import type { Parsed } from "./parsed.ts";

/** The rank of values that sort last in either direction, such as missing ones. */
export const LAST = 9;

/** One way to put the values of a column in ascending order. */
export interface Order {
  /** The caveat to give if this order would lead to another result than the assumed one. */
  readonly doubt?: Caveat;
  /** Values are ordered by their rank first. */
  rank(value: Parsed): number;
  /**
   * Values of one rank are ordered by their estimates, which are quick to compare. An estimate may
   * be `NaN`, but must not contradict `compare`.
   */
  estimate(value: Parsed): number;
  /**
   * Gives a finer estimate for values whose estimates tie at every lesser depth, such as the next
   * few characters of a text. It is 0 once the value has nothing more to compare.
   */
  tieBreaker?(value: Parsed, depth: number): number;
  /** Compares two values of one rank exactly. */
  compare(a: Parsed, b: Parsed): number;
}

/** Compares two values of one rank by their estimates, and exactly if those tie. */
export function compareInRank(order: Order, a: Parsed, b: Parsed): number {
  const x = order.estimate(a);
  const y = order.estimate(b);
  return x < y ? -1 : x > y ? 1 : order.compare(a, b);
}
