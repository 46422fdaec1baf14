// All that the command knows of a tally until a flag asks for one.
import type { FlagValues } from "../flag_values.ts";
import type { FlagName } from "../flags.ts";

/** Each of these makes a tally. */
export const TALLY_FLAGS = [
  "describe",
  "tally",
  "stats",
  "rate",
  "share",
  "every",
  "trend",
  "pivot",
] as const satisfies FlagName[];

/** Flags that do nothing by themselves, the flags of which each needs one, and the way out. */
const DEPENDENT_FLAGS: readonly (readonly [FlagName, readonly FlagName[], string])[] = [
  ["top", TALLY_FLAGS, "a tally; give --tally COLUMN, or for rows --sort COLUMN:desc --count N"],
  ["total-row", TALLY_FLAGS, "a tally; give --tally COLUMN, or for rows --footer COLUMN:sum"],
  ["time", ["every", "trend"], "periods; give --every 5m or --trend"],
  [
    "time-zone",
    ["every", "trend", "log", "where", "rate"],
    "times; give --log, --every or --trend",
  ],
];

/** Throws a `RangeError` for a flag that would do nothing. */
export function asksForTally(values: FlagValues): boolean {
  for (const [flag, needed, wayOut] of DEPENDENT_FLAGS) {
    if (values.has(flag) && !needed.some((other) => values.has(other))) {
      throw new RangeError(`Cannot apply --${flag} without ${wayOut}`);
    }
  }
  return TALLY_FLAGS.some((flag) => values.has(flag));
}
