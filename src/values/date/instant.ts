// Reads a value that is known to be a time, which allows more than the kind `date` does.
import type { DateOrder } from "../caveat.ts";
import { scanPlainDecimal } from "../number/numerals.ts";
import { isMissing, isObject } from "../objects/objects.ts";
import { textOf } from "../objects/text_of.ts";
import { type DateValue, instantValue, parseDate } from "./date_value.ts";
import { parseIsoTime } from "./iso_time.ts";

/**
 * A count since 1970 is in the first unit in which it is below the limit. Each limit is the year
 * 5138 in that unit, and 1973 in the next.
 */
const COUNT_UNITS = [
  { limit: 1e11, perSecond: 1 },
  { limit: 1e14, perSecond: 1e3 },
  { limit: 1e17, perSecond: 1e6 },
  { limit: 1e20, perSecond: 1e9 },
];
/** The start of the year 0, and that of the year 10000. */
const [FIRST_MS, END_MS] = [-62_167_219_200_000, 253_402_300_800_000];

/**
 * Reads a `Date`, a `Temporal` value, text in any spelling of a date, or a count of seconds,
 * milliseconds, microseconds or nanoseconds since 1970.
 */
export function instantOf(value: unknown, order?: DateOrder): DateValue | undefined {
  if (isMissing(value)) return undefined;
  if (typeof value === "number") return instantAt("", msOfCount(value));
  if (value instanceof Date) return instantAt("", value.getTime());
  if (isObject(value) && "epochMilliseconds" in value) {
    const instant = instantAt("", Number(value.epochMilliseconds));
    const offsetMs = "offsetNanoseconds" in value ? Number(value.offsetNanoseconds) / 1e6 : 0;
    return instant && { ...instant, offsetMs };
  }
  const text = textOf(value);
  const date = parseIsoTime(text);
  if (date) return date;
  const isCount = scanPlainDecimal(text) || /^\d(\.\d+)?e\+?\d+$/i.test(text);
  return isCount ? instantAt(text, msOfCount(Number(text))) : parseDate(text, order);
}

/** Gives the milliseconds of a count since 1970, whose size tells its unit, or else `NaN`. */
function msOfCount(count: number): number {
  const unit = COUNT_UNITS.find(({ limit }) => Math.abs(count) < limit);
  if (!unit) return NaN;
  // A fraction of a second is rounded, since 0.123 times 1,000 need not be 123 in a double.
  return unit.perSecond === 1
    ? Math.round(count * 1000)
    : Math.floor(count / (unit.perSecond / 1000));
}

function instantAt(text: string, ms: number): DateValue | undefined {
  return ms >= FIRST_MS && ms < END_MS ? instantValue(text, ms) : undefined;
}
