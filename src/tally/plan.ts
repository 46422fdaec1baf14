// What a tally is asked, once the library's options or the command's flags have been checked.
import type { Field } from "../columns/column.ts";
import type { TimeZone } from "../values/date/time_zone.ts";
import type { ValueRules } from "../values/kind.ts";
import type { KindName } from "../values/parsed.ts";
import type { Figure } from "./figures/figures.ts";
import type { Period } from "./time/period.ts";

/** A field of the rows whose figures are wanted. */
export interface TalliedField extends Field {
  readonly kind?: KindName;
}

export interface WantedFigure {
  readonly field: TalliedField;
  readonly figure: Figure;
  /** Its key in the tally's rows, if that is not one like `ms_p95`. */
  readonly key?: string;
  /** Whether a format will round it, so that it must not be rounded before. */
  readonly isFormatted?: boolean;
  /** Whether it is never asked of words, which then need not be kept for it. */
  readonly skipsWords?: boolean;
  /** Gives what stands in place of the figure, as a level does for its rank. */
  write?(figure: unknown): unknown;
}

/** The periods are a group key, or they make a trend, which can choose its own period. */
export type TimePlan =
  & { readonly field: Field; readonly zone: TimeZone | undefined }
  & (
    | { readonly isTrend: false; readonly period: Period }
    | { readonly isTrend: true; readonly period: Period | undefined }
  );

export interface PivotField extends Field {
  /** The values that come first, in this order, as the levels of a log do. */
  readonly order?: readonly string[];
}

export interface TopPlan {
  readonly count: number;
  /** Gives the index of the key to go by, among those of the rows, or -1 for the count. */
  indexIn(keys: readonly string[]): number;
}

export interface TallyPlan {
  readonly by: readonly Field[];
  readonly figures: readonly WantedFigure[];
  readonly hasShare?: boolean;
  readonly time?: TimePlan;
  readonly pivot?: PivotField;
  readonly top?: TopPlan;
  readonly rules: ValueRules;
}

export function keyOfFigure({ key, field, figure }: WantedFigure): string {
  return key ?? `${field.name}_${figure}`;
}
