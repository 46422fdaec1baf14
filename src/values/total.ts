import type { Caveat } from "./caveat.ts";
import type { Parsed } from "./parsed.ts";

/** An exact running sum. */
export interface Total {
  add(value: Parsed): void;
  result(of: "sum" | "mean"): Figure | undefined;
  caveats(of: "sum" | "mean"): Caveat[];
}

/** A total, as it is to be shown. */
export interface Figure {
  readonly text: string;
  /** The total as a plain decimal, unless it has a unit. */
  readonly digits?: string;
  /** Whether it is a total for each of several units, such as `$5 + €3`. */
  readonly hasTerms?: boolean;
}
