import type { DateOrder } from "../../values/caveat.ts";
import { type DateValue, parseDate } from "../../values/date/date_value.ts";
import { DAY_MS, MINUTE_MS, SECOND_MS } from "../../values/date/lengths.ts";

/** A time as the user typed it: an instant, or a whole period that starts there. */
export interface TimeBound {
  readonly start: DateValue;
  /** It is 0 for an instant. */
  readonly lengthMs: number;
}

/** A year, a month or a quarter, as a tally writes it. */
const MONTHS = /^([12]\d{3})(?:-(0[1-9]|1[0-2])|-Q([1-4]))?$/i;
const CLOCK = /^\d\d?:\d\d(:\d\d)?$/;

/**
 * Reads a date, a time of day such as `10:30`, or a period such as `2024-02`. For equality, a date
 * stands for the whole day, minute or second that it names.
 */
export function timeBoundOf(
  text: string,
  order: DateOrder | undefined,
  isForEquality: boolean,
): TimeBound | undefined {
  const [, year, month, quarter] = MONTHS.exec(text) ?? [];
  if (year) {
    const first = quarter ? 3 * Number(quarter) - 2 : Number(month ?? 1);
    const start = parseDate(`${year}-${first}-1`);
    const endMs = Date.UTC(Number(year), first - 1 + (quarter ? 3 : month ? 1 : 12));
    return start && { start, lengthMs: endMs - start.value };
  }
  const clock = CLOCK.test(text) ? parseDate(`1970-01-01 ${text}`) : undefined;
  const start = clock ? { ...clock, lacks: "day" as const } : parseDate(text, order);
  return start && { start, lengthMs: isForEquality ? lastUnitOf(text) : 0 };
}

function lastUnitOf(text: string): number {
  const [, seconds, fraction] = /(?<![-+]\d\d):\d\d(:\d\d([.,]\d)?)?/.exec(text) ?? [];
  if (seconds) return fraction ? 0 : SECOND_MS;
  return /:|[ap]\.?m\.?$/i.test(text) ? MINUTE_MS : DAY_MS;
}
