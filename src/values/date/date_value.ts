import type { DateOrder } from "../caveat.ts";
import type { TwoWays } from "../evidence.ts";
import type { Parsed } from "../parsed.ts";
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
/** A leap year after all others, since `ls -l` leaves out the year of the latest files. */
const UNSAID_YEAR = "9996";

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
const START = /^\s*(\d|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)/i;

let patterns: RegExp[] | undefined;

/**
 * A date, in milliseconds since 1970. Way 0 is the usual order of day and month for its spelling.
 */
export interface DateValue extends Parsed, TwoWays {
  /** What the time has beyond those milliseconds. */
  readonly nanoseconds: number;
  /** The name of its zone, if it has one and no offset. */
  readonly zone: string | undefined;
  readonly lacks?: "year" | "day";
  /** Only a date such as `24-01-15` has this. Its value is `NaN` if the year cannot come first. */
  readonly yearFirst?: { readonly value: number; readonly first: string; readonly last: string };
  /** Whether it exists only in another order than the user gave. */
  readonly defiesOrder?: boolean;
}

type Fields = Readonly<Record<string, string | undefined>>;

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
  };
}

/** The order that a date of digits is first taken to have: points are a European habit. */
export function usualOrder(text: string): DateOrder {
  return /^\D*\d+\./.test(text) ? "dmy" : "mdy";
}

export function parseDate(typed: string, order?: DateOrder): DateValue | undefined {
  if (typed.length > MAX_DATE_LENGTH || !START.test(typed)) return undefined;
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

function dateValueOf(text: string, fields: Fields, order?: DateOrder): DateValue | undefined {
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
  const time = secondsOf(fields) * 1000 + Number(digits.slice(0, 3));
  return {
    kind: "date",
    text,
    value: midnight + time,
    otherValue: (given ? midnight : other ?? midnight) + time,
    proves: given ? undefined : other === undefined ? 0 : usual === undefined ? 1 : undefined,
    nanoseconds: Number(`${digits.slice(3, 9)}.${digits.slice(9)}`),
    zone: offset ? undefined : fields.zone?.toUpperCase(),
    lacks: year ? undefined : month ? "year" : "day",
    yearFirst: isShort && !order
      ? { value: (asYearFirst ?? NaN) + time, first, last: year! }
      : undefined,
    defiesOrder: given ? usual === undefined : isShort && order === "ymd",
  };
}

/** The start of the day in this order of day and month, and in the other. */
function midnightsOf(
  { year = UNSAID_YEAR, month, day, first, next }: Fields,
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

/** The whole seconds since midnight in UTC. A time without a zone is taken as UTC. */
function secondsOf(fields: Fields): number {
  const { hour = "0", minute = "0", second = "0", half, zone = "Z", offset, offsetMinutes = "0" } =
    fields;
  const hours = half ? Number(hour) % 12 + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  const minutesEast = offset
    ? Number(offset) * 60 + Number(offset[0] + offsetMinutes)
    : (ZONES[zone.toUpperCase()] ?? 0) * 60;
  return (hours * 60 + Number(minute) - minutesEast) * 60 + Number(second);
}
