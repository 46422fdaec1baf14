import { didYouMean, invalid, quote } from "../../text/messages.ts";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "../../values/date/lengths.ts";

const UNIT_MS: Readonly<Record<string, number>> = {
  s: SECOND_MS,
  m: MINUTE_MS,
  h: HOUR_MS,
  d: DAY_MS,
};
/** A longer period would reach beyond the years that a `Date` has. */
const MAX_PERIOD_MS = 36_500 * DAY_MS;

/** A length of time: so many milliseconds, or so many months of the calendar. */
export interface Period {
  readonly name: string;
  readonly unit: "ms" | "month";
  readonly size: number;
}

const NAMED_PERIODS: readonly Period[] = [
  { name: "minute", unit: "ms", size: MINUTE_MS },
  { name: "hour", unit: "ms", size: HOUR_MS },
  { name: "day", unit: "ms", size: DAY_MS },
  { name: "week", unit: "ms", size: 7 * DAY_MS },
  { name: "month", unit: "month", size: 1 },
  { name: "quarter", unit: "month", size: 3 },
  { name: "year", unit: "month", size: 12 },
];

/** What people type for a period, and the name that it has here. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^(1? ?sec(ond)?s?|s)$/, "1s"],
  [/^(\d+) ?(?:(s)ec(?:ond)?|(m)in(?:ute)?|(h)(?:ou)?r|(d)ay)s?$/, "$1$2$3$4$5"],
  [/^1? ?w(ee)?k?(ly)?$/, "week"],
  [/^1? ?mo(nth)?(ly)?$/, "month"],
  [/^1? ?y(ea)?r?(ly)?$/, "year"],
  [/^daily$/, "day"],
  [/^hourly$/, "hour"],
];

/** Checks a period that the user gave under this name. */
export function expectPeriod(name: string, value: unknown): Period {
  const isText = typeof value === "string";
  const period = isText ? periodNamed(value) : undefined;
  if (period) return period;
  const names = NAMED_PERIODS.map((each) => each.name);
  const [pattern, meant] = SYNONYMS.find(([each]) => isText && each.test(value)) ?? [];
  const hint = pattern && meant
    ? ` (did you mean ${quote(String(value).replace(pattern, meant))}?)`
    : didYouMean(value, names);
  const expected = `a whole number with s, m, h or d, such as 5m, or one of ${names.join(", ")}`;
  throw new (isText ? RangeError : TypeError)(invalid(name, value, expected, hint));
}

export function periodNamed(name: string): Period | undefined {
  const [, count, unit] = /^(\d+)([smhd])$/.exec(name) ?? [];
  const size = Number(count) * UNIT_MS[unit];
  if (size > 0 && size <= MAX_PERIOD_MS) return { name, unit: "ms", size };
  return NAMED_PERIODS.find((period) => period.name === name);
}
