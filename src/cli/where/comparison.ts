// Compares the values of a column with one that the user typed, which is the bound.
import type { Caveat } from "../../values/caveat.ts";
import type { TimeZone } from "../../values/date/time_zone.ts";
import type { ValueRules } from "../../values/kind.ts";
import type { KindName, Parsed } from "../../values/parsed.ts";

export interface ComparisonSettings {
  readonly rules: ValueRules;
  /** What `--kind` says of the column. */
  readonly kind: KindName | undefined;
  readonly zone: TimeZone | undefined;
}

/**
 * All the values of a batch are read before any is compared, so that `13/02/2024` can show what
 * `01/02/2024` above it means.
 */
export interface Comparison {
  /** Gives nothing for a value that cannot be compared. */
  read(value: unknown): Parsed | undefined;
  /** Whether the sign of the value less the bound is one that `accepts` takes. */
  test(value: Parsed, accepts: (sign: number) => boolean): boolean;
  /** The first guess on which the result of a test has depended. */
  readonly doubt: Caveat | undefined;
}
