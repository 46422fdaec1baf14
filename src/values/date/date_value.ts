import type { DateOrder } from "../caveat.ts";
import type { Ambiguous } from "../evidence.ts";
import type { Parsed } from "../parsed.ts";
import { HOUR_MS, MINUTE_MS } from "./lengths.ts";
import { SPELLINGS, WEEKDAY } from "./spellings.ts";

const MONTHS = [
  "january",
  "february",
  "march",
  "april",
  "may",
  "june",
  "july",
  "august",
  "september",
  "october",
  "november",
  "december",
];
/** A two-digit year from here up is in the 1900s, as POSIX has it. */
const CENTURY_PIVOT = 69;
const MAX_DATE_LENGTH = 80;
/**
 * The year given to a date that has none. It is later than any real year, because `ls -l` leaves
 * out the year of the newest files, and it is a leap year so that `Feb 29` exists.
 */
export const UNSAID_YEAR = "9996";

/** The zones of RFC 5322, in hours east of UTC. */
const ZONES: Readonly<Record<string, number>> = {
  Z: 0,
  UT: 0,
  UTC: 0,
  GMT: 0,
  EDT: -4,
  EST: -5,
  CDT: -5,
  CST: -6,
  MDT: -6,
  MST: -7,
  PDT: -7,
  PST: -8,
};

/** Most text does not start as a date does, and is spared the slower patterns. */
const DATE_START =
  /^\s*(\d|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)/i;

let patterns: RegExp[] | undefined;

/**
 * A date, in milliseconds since 1970. For `01/02/2024`, `value` follows the order of day and month
 * that `usualOrder` gives, and `otherValue` the opposite order.
 */
export interface DateValue extends Parsed, Ambiguous {
  /** The part of the time that is finer than a millisecond. */
  readonly nanoseconds: number;
  /** The name of the date's time zone, unless it has none or also has a numeric offset. */
  readonly zone: string | undefined;
  /** How far its clock is ahead of UTC. A date that does not say is read as if it were in UTC. */
  readonly offsetMs: number | undefined;
  readonly lacks?: "year" | "day";
  /**
   * The reading of a date such as `24-01-15` with its year first, and its first and last fields.
   * The value is `NaN` if that day does not exist. Dates with a longer year lack this.
   */
  readonly yearFirst?: { readonly value: number; readonly first: string; readonly last: string };
  /** Whether the date is impossible in the order that the user gave, and was read in another. */
  readonly defiesOrder?: boolean;
}

type DateFields = Readonly<Record<string, string | undefined>>;

export function instantValue(text: string, value: number, nanoseconds = 0): DateValue | undefined {
  if (Number.isNaN(value)) return undefined;
  return {
    kind: "date",
    text,
    value,
    otherValue: value,
    proves: undefined,
    nanoseconds,
    zone: undefined,
    offsetMs: 0,
  };
}

/**
 * The order to assume for a date of digits, until its column proves another. Points are a European
 * habit, so `01.02.2024` is in February, while `01/02/2024` is in January.
 */
export function usualOrder(text: string): DateOrder {
  return /^\D*\d+\./.test(text) ? "dmy" : "mdy";
}

export function parseDate(typed: string, order?: DateOrder): DateValue | undefined {
  if (typed.length > MAX_DATE_LENGTH || !DATE_START.test(typed)) return undefined;
  const text = typed.trim().replace(/\s{2,}|[^\S ]/g, " ");
  patterns ??= SPELLINGS.map(([, spelling]) => new RegExp(`^${WEEKDAY}${spelling}$`, "i"));
  for (const pattern of patterns) {
    const fields = pattern.exec(text)?.groups;
    if (fields) return dateValueOf(typed, fields, order);
  }
}

export function isKnownZone(zone: string): boolean {
  return zone in ZONES;
}

function dateValueOf(text: string, fields: DateFields, order?: DateOrder): DateValue | undefined {
  const { year, month, first, next, fraction = "", offset } = fields;
  const isShort = first?.length === 2 && year!.length === 2;
  const asYearFirst = isShort ? midnightOf(first, next!, year) : undefined;
  const isYearFirst = order === "ymd" && asYearFirst !== undefined;
  const given = order === "ymd" && !isYearFirst ? undefined : order;
  const [usual, other] = isYearFirst
    ? [asYearFirst]
    : midnightsOf(fields, given ?? usualOrder(text));
  const midnight = usual ?? other;
  if (midnight === undefined) return undefined;
  const digits = fraction.padEnd(9, "0");
  const offsetMs = offsetOf(fields);
  const time = secondsOf(fields) * 1000 + Number(digits.slice(0, 3)) - (offsetMs ?? 0);
  return {
    kind: "date",
    text,
    value: midnight + time,
    otherValue: (given ? midnight : other ?? midnight) + time,
    proves: given ? undefined : other === undefined ? 0 : usual === undefined ? 1 : undefined,
    nanoseconds: Number(`${digits.slice(3, 9)}.${digits.slice(9)}`),
    zone: offset ? undefined : fields.zone?.toUpperCase(),
    offsetMs,
    lacks: year ? undefined : month ? "year" : "day",
    yearFirst: isShort && !order
      ? { value: (asYearFirst ?? NaN) + time, first, last: year! }
      : undefined,
    defiesOrder: given ? usual === undefined : isShort && order === "ymd",
  };
}

/** The start of the day with day and month in the given order, and then with them swapped. */
function midnightsOf(
  { year = UNSAID_YEAR, month, day, first, next }: DateFields,
  order: DateOrder,
): (number | undefined)[] {
  if (first === undefined) {
    const midnight = month ? midnightOf(year, month, day) : 0;
    return [midnight, midnight];
  }
  const both = [midnightOf(year, first, next), midnightOf(year, next!, first)];
  return order === "dmy" ? both.reverse() : both;
}

/** Gives nothing for a day that does not exist. */
function midnightOf(year: string, month: string, day = "1"): number | undefined {
  const century = year.length > 2 ? 0 : Number(year) < CENTURY_PIVOT ? 2000 : 1900;
  const name = month.toLowerCase();
  const index = (Number(name) || MONTHS.findIndex((known) => known.startsWith(name)) + 1) - 1;
  const date = new Date(0);
  date.setUTCFullYear(century + Number(year), index, Number(day));
  return date.getUTCMonth() === index ? date.getTime() : undefined;
}

/** The whole seconds since midnight, by the date's own clock. */
function secondsOf({ hour = "0", minute = "0", second = "0", half }: DateFields): number {
  const hours = half ? Number(hour) % 12 + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  return (hours * 60 + Number(minute)) * 60 + Number(second);
}

function offsetOf({ zone = "", offset, offsetMinutes = "0" }: DateFields): number | undefined {
  if (offset) return (Number(offset) * 60 + Number(offset[0] + offsetMinutes)) * MINUTE_MS;
  const name = zone.toUpperCase();
  return isKnownZone(name) ? ZONES[name] * HOUR_MS : undefined;
}
