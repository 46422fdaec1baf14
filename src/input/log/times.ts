// Finds the time of a record, and writes it in one way: `2024-03-09T10:15:32.123+01:00`. The
// fraction and the offset are the log's own, and may be absent.
import type { DateOrder } from "../../values/caveat.ts";
import { usualOrder } from "../../values/date/date_value.ts";
import { instantOf } from "../../values/date/instant.ts";
import { DAY_MS } from "../../values/date/lengths.ts";
import { offsetText, type TimeZone } from "../../values/date/time_zone.ts";
import { MONTH_NAMES, TIME_SPELLINGS, ZONE_OFFSETS } from "./time_spellings.ts";

const CLOCK_END = "2024-03-09T10:15:32".length;
/** Most times are written as they should be. A day past the 28th is checked the long way. */
const USUAL_TIME =
  /^2\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[-+](?:0\d|1[0-4]):[0-5]\d)?$/;
/** Seconds, milliseconds, microseconds or nanoseconds since 1970, in the years 2001 to 2286. */
const COUNT = /^([1-9]\d{9})((?:\d{3}){0,3})(?:\.(\d+))?$/;

const SPELLINGS = TIME_SPELLINGS.map(([, pattern, place]) => ({
  pattern: new RegExp(`(?:${pattern})(?![\\dA-Za-z]|[.:]\\d)`, "y"),
  isOnlyFirst: place === "first",
}));

type TimeFields = Readonly<Record<string, string | undefined>>;

export interface FoundTime {
  readonly time: string;
  readonly end: number;
  /** The letter of the level, where that is a part of the time's word. */
  readonly letter: string | undefined;
}

/** What a time left unsaid, and was taken to be. */
export type TimeGuess =
  | { readonly about: "year" | "day" }
  | { readonly about: "order"; readonly example: string; readonly order: DateOrder };

export class TimeReader {
  readonly #onGuess: (guess: TimeGuess) => void;
  /** The order of a date of digits, once the user has given it or a date has proved it. */
  #order: DateOrder | undefined;

  constructor(order: DateOrder | undefined, onGuess: (guess: TimeGuess) => void) {
    this.#order = order;
    this.#onGuess = onGuess;
  }

  /** Reads the time that starts at this index of a line. */
  at(line: string, start: number, isFirst: boolean): FoundTime | undefined {
    for (const { pattern, isOnlyFirst } of SPELLINGS) {
      pattern.lastIndex = start;
      const fields = isFirst || !isOnlyFirst ? pattern.exec(line)?.groups : undefined;
      const time = fields && this.#timeOf(fields);
      if (time) return { time, end: pattern.lastIndex, letter: fields.letter };
    }
  }

  /** Reads a value that is a time and nothing else. */
  read(text: string): string | undefined {
    if (USUAL_TIME.test(text)) return text;
    const counted = timeOfCount(/^\d\.\d+e\+?\d+$/i.test(text) ? String(Number(text)) : text);
    if (counted) return counted;
    const found = this.at(text, 0, true);
    // Go ends a time with a reading of its own clock, and JavaScript with the name of the zone.
    return found && /^(?: [A-Z]{3,5})?(?: m=\S+)?$/.test(text.slice(found.end))
      ? found.time
      : undefined;
  }

  #timeOf(fields: TimeFields): string | undefined {
    const { count, hour = "", minute = "", second = "0", half, milliseconds, zone = "" } = fields;
    if (count) return timeOfCount(count);
    const day = this.#dayOf(fields);
    const hours = half ? Number(hour) % 12 + (half.toLowerCase() === "p" ? 12 : 0) : hour;
    const fraction = fields.fraction ?? milliseconds?.padStart(3, "0");
    return day && `${day}T${two(hours)}:${two(minute)}:${two(second)}` +
        (fraction ? `.${fraction}` : "") + (offsetOf(fields.offset) ?? ZONE_OFFSETS[zone] ?? "");
  }

  #dayOf({ year, month, monthName, day, digits }: TimeFields): string | undefined {
    if (digits) return this.#dayOfDigits(digits);
    if (!day) {
      this.#onGuess({ about: "day" });
      const now = new Date();
      return dayText(now.getFullYear(), now.getMonth() + 1, now.getDate());
    }
    const monthNumber = monthName ? MONTH_NAMES.indexOf(monthName) + 1 : Number(month);
    if (year) return dayText(fullYear(year), monthNumber, Number(day));
    const latest = latestDay(monthNumber, Number(day));
    if (latest) this.#onGuess({ about: "year" });
    return latest;
  }

  /** Reads a date such as `09/03/2024`, which may have its day, its month or its year first. */
  #dayOfDigits(text: string): string | undefined {
    const [first, next, last] = text.split(/\D/);
    const days = {
      mdy: dayText(fullYear(last), Number(first), Number(next)),
      dmy: dayText(fullYear(last), Number(next), Number(first)),
      ymd: last.length === 2 && first.length === 2
        ? dayText(fullYear(first), Number(next), Number(last))
        : undefined,
    };
    const known = this.#order && days[this.#order];
    if (known) return known;
    // Java's loggers write `24/03/09`, and few other programs leave out the century.
    const possible = [...new Set(["ymd", usualOrder(text), "mdy", "dmy"] as const)]
      .filter((order) => days[order]);
    const [order] = possible;
    if (possible.length === 1) this.#order ??= order;
    if (possible.some((other) => days[other] !== days[order])) {
      this.#onGuess({ about: "order", example: text, order });
    }
    return days[order];
  }
}

/** Gives a time by the clocks of a zone. One without an offset is taken to be by those already. */
export function inZone(time: string, zone: TimeZone): string {
  const [, fraction = "", offset] = /^(\.\d+)?(.*)$/.exec(time.slice(CLOCK_END)) ?? [];
  const ms = offset ? instantOf(time)?.value : undefined;
  if (ms === undefined) return time;
  const offsetMs = zone.offsetAt(ms);
  return clockText(ms + offsetMs) + fraction + (offsetMs === 0 ? "Z" : offsetText(offsetMs));
}

/** A count is taken apart as text, since one of nanoseconds has more digits than a number holds. */
function timeOfCount(text: string): string | undefined {
  const match = COUNT.exec(text);
  if (!match) return undefined;
  const [, seconds, smaller, decimals = ""] = match;
  const fraction = smaller + decimals;
  return `${clockText(Number(seconds) * 1000)}${fraction && `.${fraction}`}Z`;
}

function clockText(ms: number): string {
  return new Date(ms).toISOString().slice(0, CLOCK_END);
}

/** The latest such day that has begun somewhere on Earth. */
function latestDay(month: number, day: number): string | undefined {
  const tomorrow = new Date(Date.now() + DAY_MS);
  const isAhead = (month - 1 - tomorrow.getUTCMonth() || day - tomorrow.getUTCDate()) > 0;
  const year = tomorrow.getUTCFullYear() - Number(isAhead);
  return dayText(month === 2 && day === 29 ? year - year % 4 : year, month, day);
}

/** Gives nothing for a day that does not exist. */
function dayText(year: number, month: number, day: number): string | undefined {
  const exists = month >= 1 && month <= 12 && day >= 1 && year >= 1000 &&
    (day <= 28 || new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day);
  return exists ? `${year}-${two(month)}-${two(day)}` : undefined;
}

function fullYear(digits: string): number {
  return Number(digits) + (digits.length === 2 ? 2000 : 0);
}

function offsetOf(written: string | undefined): string | undefined {
  if (written === undefined || written === "Z") return written;
  return `${written.slice(0, 3)}:${written.length > 3 ? written.slice(-2) : "00"}`;
}

function two(number: string | number): string {
  return String(number).padStart(2, "0");
}
