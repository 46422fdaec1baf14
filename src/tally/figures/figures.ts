import { didYouMean, invalid } from "../../text/messages.ts";
import { percentageOf } from "../../totals/percentiles.ts";
import type { FigureDefinition } from "./definition.ts";
import { DISTINCT } from "./distinct.ts";
import { MAX, MIN } from "./extremes.ts";
import { MEAN } from "./mean.ts";
import { percentile } from "./percentile.ts";
import { SHARE } from "./share.ts";
import { SUM } from "./sum.ts";

/**
 * What a tally can work out. A percentile is written as `p95` or `p99.9`. It is by nearest rank, as
 * the median is, and so a value that occurred.
 */
export type Figure =
  | "sum"
  | "mean"
  | "min"
  | "max"
  | "median"
  | "distinct"
  | "share"
  | `p${number}`;

const DEFINITIONS: Readonly<Record<string, FigureDefinition>> = {
  sum: SUM,
  mean: MEAN,
  min: MIN,
  max: MAX,
  median: percentile("50"),
  distinct: DISTINCT,
  share: SHARE,
};

const SYNONYMS: Readonly<Record<string, string>> = {
  avg: "mean",
  average: "mean",
  total: "sum",
  uniq: "distinct",
  unique: "distinct",
  percent: "share",
};

/** Checks a figure that the user gave under this name. */
export function expectFigure(name: string, value: unknown): Figure {
  const isText = typeof value === "string";
  if (isText && (Object.hasOwn(DEFINITIONS, value) || percentageOf(value))) return value as Figure;
  const names = Object.keys(DEFINITIONS);
  const typed = isText && Object.hasOwn(SYNONYMS, value) ? SYNONYMS[value] : value;
  const hint = value === "count" ? " (every tally has a count)" : didYouMean(typed, names);
  const expected = `one of ${names.join(", ")}, ` +
    "or a percentile from p0 to p100, such as p95 or p99.9";
  throw new (isText ? RangeError : TypeError)(invalid(name, value, expected, hint));
}

export function definitionOf(figure: Figure): FigureDefinition {
  const percentage = percentageOf(figure);
  return percentage ? percentile(percentage) : DEFINITIONS[figure];
}
