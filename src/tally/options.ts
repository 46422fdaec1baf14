// Checks the options of the library's tally, and makes its plan of them.
import { expectKey } from "../options/column_settings.ts";
import {
  type Checked,
  checkedBy,
  expectBoolean,
  expectChoice,
  expectFields,
  expectFunction,
  expectInteger,
} from "../options/expect.ts";
import { invalid, quote } from "../text/messages.ts";
import { expectTimeZone } from "../values/date/time_zone.ts";
import { isObject, isPlain } from "../values/objects/objects.ts";
import { expectFigure, type Figure } from "./figures/figures.ts";
import { KeyField } from "./key_field.ts";
import { keyOfFigure, type TallyPlan, type TimePlan, type TopPlan } from "./plan.ts";
import { expectPeriod } from "./time/period.ts";

const OPTION_CHECKS = {
  by: (name: string, keys: unknown): KeyField[] =>
    [...new Set([keys].flat())].map((key) => expectField(name, key)),
  values: checkValues,
  share: expectBoolean,
  top: checkTop,
  time: expectField,
  every: expectPeriod,
  timeZone: expectTimeZone,
  trend: expectBoolean,
  pivot: expectField,
  onNotice: expectFunction,
};

export interface TallySettings {
  readonly plan: Omit<TallyPlan, "rules">;
  /** Every field that the plan reads. */
  readonly fields: readonly KeyField[];
  readonly notify: ((message: string) => void) | undefined;
}

export function tallySettingsOf(options: unknown): TallySettings {
  const given = checkedBy(OPTION_CHECKS, "options", options);
  const { by = [], values: figures = [], share: hasShare, pivot, onNotice: notify } = given;
  const time = timePlanOf(given);
  if (pivot && figures.length > 1) {
    throw new RangeError(
      `Cannot pivot by ${quote(pivot.name)} with ${figures.length} figures: ` +
        `keep one of ${figures.map(keyOfFigure).join(", ")} in values`,
    );
  }
  const figureKeys = [
    ...pivot ? ["total"] : ["count", ...figures.map(keyOfFigure)],
    ...hasShare ? ["share"] : [],
  ];
  const groupKeys = [...time && !time.isTrend ? [time.field] : [], ...by].map(({ name }) => name);
  checkGroupKeys(groupKeys, [...figureKeys, ...time?.isTrend ? ["trend"] : []]);
  // The keys of a pivot come from the rows, so any name may turn out to be one.
  if (given.top && !pivot) expectChoice("top.by", given.top.by, figureKeys);
  const top = given.top && topPlanOf(given.top);
  const fields = new Set([...by, ...figures.map(({ field }) => field), time && given.time, pivot]);
  return {
    plan: { by, figures, hasShare, time, pivot, top },
    fields: [...fields].filter((field) => field !== undefined),
    notify,
  };
}

function expectField(name: string, key: unknown): KeyField {
  return new KeyField(String(expectKey(name, key)));
}

function checkValues(name: string, values: unknown): { field: KeyField; figure: Figure }[] {
  if (!isObject(values) || !isPlain(values)) {
    throw new TypeError(invalid(name, values, 'figures by key, such as { ms: "mean" }'));
  }
  return Object.entries(values).flatMap(([key, figures]) => {
    const field = new KeyField(key);
    return [...new Set([figures ?? []].flat())]
      .map((figure) => ({ field, figure: expectFigure(`${name}[${quote(key)}]`, figure) }));
  });
}

function timePlanOf(given: Checked<typeof OPTION_CHECKS>): TimePlan | undefined {
  const { time: field, every: period, timeZone: zone, trend: isTrend } = given;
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

function checkTop(name: string, top: unknown): { count: number; by: string } {
  if (!isObject(top)) return { count: expectInteger(name, top, 1), by: "count" };
  const { count, by = "count" } = expectFields(name, top, ["count", "by"]);
  return {
    count: expectInteger(`${name}.count`, count, 1),
    by: String(expectKey(`${name}.by`, by)),
  };
}

function topPlanOf({ count, by }: { count: number; by: string }): TopPlan {
  return { count, indexIn: (keys) => keys.indexOf(by) };
}
