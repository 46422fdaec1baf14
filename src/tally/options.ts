// Checks the options of the library's tally, and makes its plan of them.
import { expectKey } from "../options/column_settings.ts";
import {
  expectBoolean,
  expectChoice,
  expectFields,
  expectFunction,
  expectInteger,
  optional,
} from "../options/expect.ts";
import { invalid, quote } from "../text/messages.ts";
import { expectTimeZone } from "../values/date/time_zone.ts";
import { isObject, isPlain } from "../values/objects/objects.ts";
import { expectFigure } from "./figures/figures.ts";
import { KeyField } from "./key_field.ts";
import { keyOfFigure, type TallyPlan, type TimePlan, type TopPlan } from "./plan.ts";
import { expectPeriod } from "./time/period.ts";

const OPTION_NAMES = [
  "by",
  "values",
  "share",
  "top",
  "time",
  "every",
  "timeZone",
  "trend",
  "pivot",
  "onNotice",
] as const;

type GivenOptions = { readonly [Name in typeof OPTION_NAMES[number]]?: unknown };

export interface TallySettings {
  readonly plan: Omit<TallyPlan, "rules">;
  /** Every field that the plan reads. */
  readonly fields: readonly KeyField[];
  readonly notify: ((message: string) => void) | undefined;
}

export function tallySettingsOf(options: unknown): TallySettings {
  const given = expectFields("options", options, OPTION_NAMES);
  const { values = {} } = given;
  if (!isObject(values) || !isPlain(values)) {
    throw new TypeError(invalid("values", values, 'figures by key, such as { ms: "mean" }'));
  }
  const fields: KeyField[] = [];
  const fieldOf = (option: string, key: unknown): KeyField =>
    fields[fields.push(new KeyField(String(expectKey(option, key)))) - 1];
  const by = [...new Set([given.by === undefined ? [] : given.by].flat())]
    .map((key) => fieldOf("by", key));
  const figures = Object.entries(values).flatMap(([key, names]) => {
    const field = new KeyField(key);
    const wanted = [...new Set([names ?? []].flat())]
      .map((figure) => ({ field, figure: expectFigure(`values[${quote(key)}]`, figure) }));
    if (wanted.length > 0) fields.push(field);
    return wanted;
  });
  const time = timePlanOf(given, optional(fieldOf, "time", given.time));
  const pivot = optional(fieldOf, "pivot", given.pivot);
  if (pivot && figures.length > 1) {
    throw new RangeError(
      `Cannot pivot by ${quote(pivot.name)} with ${figures.length} figures: ` +
        `keep one of ${figures.map(keyOfFigure).join(", ")} in values`,
    );
  }
  const hasShare = optional(expectBoolean, "share", given.share);
  const figureKeys = [
    ...pivot ? ["total"] : ["count", ...figures.map(keyOfFigure)],
    ...hasShare ? ["share"] : [],
  ];
  const groupKeys = [...time && !time.isTrend ? [time.field] : [], ...by].map(({ name }) => name);
  checkGroupKeys(groupKeys, [...figureKeys, ...time?.isTrend ? ["trend"] : []]);
  const top = given.top === undefined ? undefined : topPlanOf(given.top, figureKeys, !!pivot);
  const notify = optional(expectFunction, "onNotice", given.onNotice);
  return { plan: { by, figures, hasShare, time, pivot, top }, fields, notify };
}

function timePlanOf(given: GivenOptions, field: KeyField | undefined): TimePlan | undefined {
  const period = optional(expectPeriod, "every", given.every);
  const zone = optional(expectTimeZone, "timeZone", given.timeZone);
  const isTrend = optional(expectBoolean, "trend", given.trend);
  if (field && isTrend) return { field, zone, period, isTrend };
  if (field && period) return { field, zone, period, isTrend: false };
  if (!period && !isTrend) return undefined;
  throw new TypeError(
    `Cannot apply ${isTrend ? "trend" : "every"} without time, the key that holds each row's time`,
  );
}

function checkGroupKeys(keys: readonly string[], ownKeys: readonly string[]): void {
  const clash = keys.find((key) => ownKeys.includes(key));
  if (clash !== undefined) {
    throw new RangeError(
      `Cannot tally by ${quote(clash)}: a figure has that name; add the rows with another key`,
    );
  }
  if (keys.lastIndexOf(keys[0]) > 0) {
    throw new RangeError(`Cannot tally by ${quote(keys[0])}: it is the time; leave it out of by`);
  }
}

/** The keys of a pivot come from the rows, so any name may turn out to be one. */
function topPlanOf(top: unknown, figureKeys: readonly string[], isPivot: boolean): TopPlan {
  const { count, by = "count" } = isObject(top)
    ? expectFields("top", top, ["count", "by"])
    : { count: top };
  const key = isPivot ? String(expectKey("top.by", by)) : expectChoice("top.by", by, figureKeys);
  return {
    count: expectInteger(isObject(top) ? "top.count" : "top", count, 1),
    indexIn: (keys) => keys.indexOf(key),
  };
}
