import { codesOf } from "../styles/attributes.ts";
import { invalid } from "../text/messages.ts";
import { type Aggregate, AGGREGATES, isPercentile } from "../totals/footers.ts";
import type { RowsFunction, SummarySettings } from "../totals/summaries.ts";
import { isMissing, isObject, isPlain } from "../values/objects/objects.ts";
import {
  expectBoolean,
  expectChoice,
  expectFields,
  expectList,
  expectString,
  optional,
} from "./expect.ts";

/** `p95` stands for any percentile. */
export const SUMMARY_CHOICES: readonly Aggregate[] = [...AGGREGATES, "median", "p95"];

export function checkSummary(name: string, value: unknown): SummarySettings[] {
  return Array.from(expectList(name, value), (row, index) => checkRow(`${name}[${index}]`, row));
}

export function expectAggregate(name: string, value: unknown): Aggregate {
  if (typeof value === "string" && isPercentile(value)) return value;
  return expectChoice(name, value, SUMMARY_CHOICES);
}

function checkRow(name: string, row: unknown): SummarySettings {
  if (typeof row === "string") {
    const aggregate = expectAggregate(name, row);
    return { label: aggregate[0].toUpperCase() + aggregate.slice(1), values: aggregate };
  }
  const { label = "", values = {}, align = "left", paint, perGroup } = expectFields(
    name,
    row,
    ["label", "values", "align", "paint", "perGroup"],
  );
  if (!isMissing(paint)) codesOf(paint, true, `${name}.paint`);
  return {
    label: expectString(`${name}.label`, label),
    values: checkValues(`${name}.values`, values),
    align: expectChoice(`${name}.align`, align, ["left", "center", "right"]),
    paint: paint ?? undefined,
    perGroup: optional(expectBoolean, `${name}.perGroup`, perGroup),
  };
}

function checkValues(name: string, values: unknown): Map<string, Aggregate | RowsFunction> {
  if (!isObject(values) || !isPlain(values)) {
    throw new TypeError(invalid(name, values, "an object of aggregates or functions by key"));
  }
  return new Map(
    Object.entries(values).filter(([, value]) => value !== undefined).map(([key, value]) => [
      key,
      typeof value === "function"
        ? value
        : expectAggregate(`${name}.${key} (a function, or a name)`, value),
    ]),
  );
}
