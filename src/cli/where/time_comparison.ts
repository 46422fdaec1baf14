import type { Caveat } from "../../values/caveat.ts";
import type { DateValue } from "../../values/date/date_value.ts";
import { instantOf } from "../../values/date/instant.ts";
import { dayOrderGuess } from "../../values/date/doubts.ts";
import { DAY_MS } from "../../values/date/lengths.ts";
import { Evidence, valueUnder } from "../../values/evidence.ts";
import type { Convention } from "../../values/number/numerals.ts";
import type { Parsed } from "../../values/parsed.ts";
import type { Comparison, ComparisonSettings } from "./comparison.ts";
import type { TimeBound } from "./time_bound.ts";

/**
 * Compares times with a bound. One without an offset, as people type it, goes by the clock: that of
 * `--time-zone`, or else the one that each time was written by.
 */
export class TimeComparison implements Comparison {
  doubt: Caveat | undefined;
  readonly #bound: DateValue;
  readonly #settings: ComparisonSettings;
  readonly #lengthMs: number;
  readonly #dayOrders = new Evidence(() => {});

  constructor({ start, lengthMs }: TimeBound, settings: ComparisonSettings) {
    this.#bound = start;
    this.#settings = settings;
    this.#lengthMs = lengthMs;
    this.#dayOrders.note(start);
  }

  read(value: unknown): Parsed | undefined {
    const date = instantOf(value, this.#settings.rules.dateOrder);
    if (date) this.#dayOrders.note(date);
    return date;
  }

  test(value: Parsed, accepts: (sign: number) => boolean): boolean {
    const dayOrders = this.#dayOrders;
    const result = accepts(this.#signOf(value as DateValue, dayOrders.assumed));
    const isOpen = !this.doubt && dayOrders.doubtful !== undefined && dayOrders.possible.length > 1;
    if (isOpen && accepts(this.#signOf(value as DateValue, dayOrders.possible[1])) !== result) {
      this.doubt = dayOrderGuess(dayOrders);
    }
    return result;
  }

  #signOf(date: DateValue, convention: Convention): number {
    const bound = this.#bound;
    const { zone } = this.#settings;
    let [time, limit] = [valueUnder(convention, date), valueUnder(convention, bound)];
    if (bound.offsetMs === undefined && date.offsetMs !== undefined) {
      time += zone ? zone.offsetAt(time) : date.offsetMs;
    } else if (date.offsetMs === undefined && bound.offsetMs !== undefined && zone) {
      limit += zone.offsetAt(limit);
    }
    // What one of the two does not say, the year or the whole day, is left out of both.
    if (date.lacks === "day" || bound.lacks === "day") [time, limit] = [time, limit].map(inDay);
    else if (date.lacks !== bound.lacks) [time, limit] = [time, limit].map(inLeapYear);
    if (time >= limit && time < limit + this.#lengthMs) return 0;
    return time - limit || date.nanoseconds - bound.nanoseconds;
  }
}

function inDay(ms: number): number {
  return ms - Math.floor(ms / DAY_MS) * DAY_MS;
}

function inLeapYear(ms: number): number {
  return new Date(ms).setUTCFullYear(2000);
}
