import { Evidence, type TwoWays, valueUnder } from "../evidence.ts";
import type { Caveat, DateOrder, Kind, Order, Parsed } from "../kind.ts";
import type { Way } from "../numerals.ts";
import { isObject } from "../objects.ts";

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
const MAX_DATE_LENGTH = 64;

const TIME = String.raw`(?:(?:T|,? +(?:at )?|:)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)?` +
  String.raw` ?(?:Z|UTC|GMT)?(?:([-+])(\d\d):?(\d\d)?)?)?`;
const DAY = String.raw`(\d\d?)(?:st|nd|rd|th|\.)?`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?`;
const spelling = (date: string): RegExp => new RegExp(`^${WEEKDAY}${date}${TIME}$`, "i");

const YEAR_FIRST = spelling(String.raw`(\d{4})[-/.](\d\d?|[a-z]{3,9})[-/.](\d\d?)`);
// With points, a two-digit year would make a date of the version 1.2.10.
const NUMERIC = spelling(
  String.raw`(\d\d?)[-/.](\d\d?)(?:[-/.](?=\d{4})|[-/]|(?<=\d\d\.\d\d)\.)(\d{4}|\d\d)`,
);
const DAY_FIRST = spelling(String.raw`(?:${DAY}[-/ ])?([a-z]{3,9})\.?,?[-/ ](\d{4}|(?<=\d.*)\d\d)`);
const MONTH_FIRST = spelling(String.raw`([a-z]{3,9})\.?[-/ ]${DAY},?[-/ ](\d{4}|\d\d)`);

/** Spares most text the patterns. */
const START = /^\s*(\d|jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)/i;

/** In milliseconds. Way 0 is the usual order of day and month for its spelling. */
interface DateValue extends Parsed, TwoWays {}

/** A `Date`, an instant of `Temporal` and, where dates are read, text in the usual spellings. */
export const DATE: Kind = {
  name: "date",
  mixes: true,
  parse(text, value, { readsDates, dateOrder }, isAsked) {
    if (value instanceof Date) return dateValue(text, value.getTime());
    if (isObject(value) && "epochMilliseconds" in value) {
      return dateValue(text, Number(value.epochMilliseconds));
    }
    if (isAsked && typeof value === "number") return dateValue(text, value);
    return readsDates || isAsked ? parseDate(text, dateOrder) : undefined;
  },
  track(_, __, changed) {
    const evidence = new Evidence(changed);
    const tracker = {
      isShown: false,
      admit(value: Parsed): boolean {
        if (value.kind !== "date") return false;
        evidence.note(value as DateValue);
        return tracker.isShown = true;
      },
      orders: () =>
        evidence.possible.map((way, index) =>
          timeOrder(way, index > 0 ? orderCaveat(evidence) : undefined)
        ),
    };
    return tracker;
  },
};

function timeOrder(way: Way, doubt: Caveat | undefined): Order {
  const estimate = (value: Parsed): number => valueUnder(way, value as DateValue);
  return { doubt, rank: () => 0, estimate, compare: (a, b) => estimate(a) - estimate(b) || 0 };
}

function orderCaveat({ doubtful = "", assumed }: Evidence): Caveat {
  const isDayFirst = (usualOrder(doubtful) === "dmy") === (assumed === 0);
  return { about: "date order", example: doubtful, assumed: isDayFirst ? "dmy" : "mdy" };
}

/** The order that a date of digits is first taken to have: points are a European habit. */
function usualOrder(text: string): DateOrder {
  return /^\D*\d+\./.test(text) ? "dmy" : "mdy";
}

export function parseDate(typed: string, order?: DateOrder): DateValue | undefined {
  if (typed.length > MAX_DATE_LENGTH || !START.test(typed)) return undefined;
  const text = typed.trim();
  let match: RegExpExecArray | null;
  if ((match = YEAR_FIRST.exec(text))) return dateValue(typed, timeOf(match, 1, 2, 3));
  if ((match = DAY_FIRST.exec(text))) return dateValue(typed, timeOf(match, 3, 2, 1));
  if ((match = MONTH_FIRST.exec(text))) return dateValue(typed, timeOf(match, 3, 1, 2));
  if (!(match = NUMERIC.exec(text))) return undefined;

  const times = { dmy: timeOf(match, 3, 2, 1), mdy: timeOf(match, 3, 1, 2) };
  if (order) return dateValue(typed, times[order] ?? times.dmy ?? times.mdy);
  const [usual, other] = usualOrder(text) === "dmy"
    ? [times.dmy, times.mdy]
    : [times.mdy, times.dmy];
  const proves = other === undefined ? 0 : usual === undefined ? 1 : undefined;
  return dateValue(typed, usual ?? other, other ?? usual, proves);
}

function dateValue(
  text: string,
  value: number | undefined,
  otherValue = value,
  proves?: Way,
): DateValue | undefined {
  if (value === undefined || otherValue === undefined || Number.isNaN(value)) return undefined;
  return { kind: "date", text, value, otherValue, proves };
}

/** The arguments say which group holds what. A time without a zone is taken as UTC. */
function timeOf(
  match: RegExpExecArray,
  yearAt: number,
  monthAt: number,
  dayAt: number,
): number | undefined {
  const short = Number(match[yearAt]);
  const year = match[yearAt].length > 2 ? short : short + (short < CENTURY_PIVOT ? 2000 : 1900);
  const name = match[monthAt].toLowerCase();
  const month = (Number(name) || MONTHS.findIndex((known) => known.startsWith(name)) + 1) - 1;
  const date = new Date(0);
  date.setUTCFullYear(year, month, Number(match[dayAt] ?? 1));
  if (date.getUTCMonth() !== month) return undefined;

  const [hour = "0", minute = "0", second = "0", half, sign, zoneHour = "0", zoneMinute = "0"] =
    match.slice(4);
  const hours = half ? Number(hour) % 12 + (half.toLowerCase() === "pm" ? 12 : 0) : Number(hour);
  const zone = (sign === "-" ? -1 : 1) * (Number(zoneHour) * 60 + Number(zoneMinute));
  const seconds = (hours * 60 + Number(minute) - zone) * 60 + Number(second.replace(",", "."));
  return date.getTime() + seconds * 1000;
}
