import type { DateOrder } from "../caveat.ts";
import type { TwoWays } from "../evidence.ts";
import type { Parsed } from "../parsed.ts";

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

const CLOCK =
  String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?` +
  String.raw`(?: ?(?<half>[ap]m))?`;
const ZONE = String.raw`(?: ?(?<zone>z|ut|utc|[a-z]{2,4}t|msk|wib|(?<= )[a-z]))?` +
  String.raw`(?: ?(?<offset>[-+]\d\d)(?::?(?<offsetMinutes>\d\d))?(?: \([^()]*\)| [a-z]{3,5})?)?`;
const TIME = String.raw`(?:(?:T|,? (?:at )?|:)${CLOCK}${ZONE})?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`;
const MONTH = String.raw`(?<month>[a-z]{3,9})\.?`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?`;

/** Most text does not start as a date does, and is spared the slower patterns. */
const START = /^\s*(\d|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)/i;

const SPELLINGS = [
  // 2024-01-31
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?|[a-z]{3,9})[-/.](?<day>\d\d?)${TIME}`,
  // 31 Jan 2024, as mail has it
  String.raw`(?:${DAY}[-/ ])?${MONTH},?[-/ ](?<year>\d{4}|(?<=\d.*)\d\d)${TIME}`,
  // Jan 31, 2024
  String.raw`${MONTH}[-/ ]${DAY},?[-/ ](?<year>\d{4}|\d\d)${TIME}`,
  // 31/01/2024. With points, a year of two digits would make a date of the version 1.2.10.
  String.raw`(?<first>\d\d?)[-/.](?<next>\d\d?)(?:[-/.](?=\d{4})|[-/]|(?<=\d\d\.\d\d)\.)` +
  String.raw`(?<year>\d{4}|\d\d)${TIME}`,
  // Jan 31 09:00:00 2024 +0100, as git has it
  String.raw`${MONTH} ${DAY} ${CLOCK} (?<year>\d{4})${ZONE}`,
  // Jan 31 09:00:00 UTC 2024, as `date` has it in America and in Britain
  String.raw`${MONTH} ${DAY} ${CLOCK}${ZONE} (?<year>\d{4})`,
  String.raw`${DAY} ${MONTH} ${CLOCK}${ZONE} (?<year>\d{4})`,
];
let patterns: RegExp[] | undefined;

/**
 * A date, in milliseconds since 1970. Way 0 is the usual order of day and month for its spelling.
 */
export interface DateValue extends Parsed, TwoWays {
  /** What the time has beyond those milliseconds. */
  readonly nanoseconds: number;
  /** The name of its zone, if that is not known and so was taken for UTC. */
  readonly unknownZone: string | undefined;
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
    unknownZone: undefined,
  };
}

/** The order that a date of digits is first taken to have: points are a European habit. */
export function usualOrder(text: string): DateOrder {
  return /^\D*\d+\./.test(text) ? "dmy" : "mdy";
}

export function parseDate(typed: string, order?: DateOrder): DateValue | undefined {
  if (typed.length > MAX_DATE_LENGTH || !START.test(typed)) return undefined;
  const text = typed.trim().replace(/\s{2,}|[^\S ]/g, " ");
  patterns ??= SPELLINGS.map((spelling) => new RegExp(`^${WEEKDAY}${spelling}$`, "i"));
  for (const pattern of patterns) {
    const fields = pattern.exec(text)?.groups;
    if (fields) return dateValueOf(typed, fields, order);
  }
}

function dateValueOf(text: string, fields: Fields, order?: DateOrder): DateValue | undefined {
  const { year, month, day, first, next, fraction = "", offset } = fields;
  const isDayFirst = !month && (order ?? usualOrder(text)) === "dmy";
  const usual = month
    ? midnightOf(year!, month, day)
    : midnightOf(year!, isDayFirst ? next! : first!, isDayFirst ? first : next);
  const other = month
    ? usual
    : midnightOf(year!, isDayFirst ? first! : next!, isDayFirst ? next : first);
  const midnight = usual ?? other;
  if (midnight === undefined) return undefined;
  const digits = fraction.padEnd(9, "0");
  const time = secondsOf(fields) * 1000 + Number(digits.slice(0, 3));
  const zone = offset ? undefined : fields.zone?.toUpperCase();
  return {
    kind: "date",
    text,
    value: midnight + time,
    otherValue: (order ? midnight : other ?? midnight) + time,
    proves: order ? undefined : other === undefined ? 0 : usual === undefined ? 1 : undefined,
    nanoseconds: Number(`${digits.slice(3, 9)}.${digits.slice(9)}`),
    unknownZone: zone && !(zone in ZONES) ? zone : undefined,
  };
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
  const hours = half ? Number(hour) % 12 + (half.toLowerCase() === "pm" ? 12 : 0) : Number(hour);
  const minutesEast = offset
    ? Number(offset) * 60 + Number(offset[0] + offsetMinutes)
    : (ZONES[zone.toUpperCase()] ?? 0) * 60;
  return (hours * 60 + Number(minute) - minutesEast) * 60 + Number(second);
}
