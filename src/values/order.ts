import type { Caveat } from "./caveat.ts";
import type { Parsed } from "./parsed.ts";

/** The rank of what comes last, whichever the direction. */
export const LAST = 9;

/** One way to put the values of a column in ascending order. */
export interface Order {
  /** What to say of the assumed order, if this one would give another result. */
  readonly doubt?: Caveat;
  /** Values are ordered by their rank first. */
  rank(value: Parsed): number;
  /**
   * Values of one rank are ordered by their estimates, which are quick to compare. An estimate may
   * be `NaN`, but must not contradict `compare`.
   */
  estimate(value: Parsed): number;
  /**
   * Gives a finer estimate, for values that tie at every lesser depth. It is 0 once there is no
   * more to tell.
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
