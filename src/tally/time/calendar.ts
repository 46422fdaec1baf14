import { UNSAID_YEAR } from "../../values/date/date_value.ts";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../values/date/lengths.ts";
import { offsetText, type TimeZone } from "../../values/date/time_zone.ts";
import type { Period } from "./period.ts";

/** Periods are counted from this Monday, so that those of seven days are weeks. */
const ORIGIN_MS = Date.UTC(2000, 0, 3);
/** A longer run of empty periods is left out, since one stray time could make millions of them. */
export const MAX_EMPTY_RUN = 100;
/** A log without years starts in `UNSAID_YEAR`, and may run into the years beside it. */
const UNSAID_YEARS = 2;

/** A moment, and what the clocks of the tally's zone show then, as if that were in UTC. */
export interface Moment {
  readonly ms: number;
  readonly clockMs: number;
}

/** A run of empty periods that was left out, between the starts of two others. */
export interface Gap {
  readonly after: number;
  readonly before: number;
}

/**
 * Cuts time into periods, each of which is known by its start.
 *
 * A period of an hour or less starts at an instant, so the hour that comes twice in autumn is two
 * periods, and the one that spring skips is none. A longer one starts at a time on the clock, so a
 * day has 23, 24 or 25 hours.
 */
export class Calendar {
  readonly period: Period;
  readonly #zone: TimeZone;
  readonly #isByInstant: boolean;

  constructor(period: Period, zone: TimeZone) {
    this.period = period;
    this.#zone = zone;
    this.#isByInstant = period.unit === "ms" && period.size <= HOUR_MS;
  }

  startOf({ ms, clockMs }: Moment): number {
    const { unit, size } = this.period;
    if (unit === "month") return monthStart(Math.floor(monthOf(clockMs) / size) * size);
    const sinceOrigin = clockMs - ORIGIN_MS;
    return (this.#isByInstant ? ms : clockMs) -
      (sinceOrigin - Math.floor(sinceOrigin / size) * size);
  }

  /** The moment at which a period starts, by which a calendar of longer periods can place it. */
  momentOf(start: number): Moment {
    return { ms: start, clockMs: this.#isByInstant ? start + this.#zone.offsetAt(start) : start };
  }

  next(start: number): number {
    const { unit, size } = this.period;
    if (unit === "month") return monthStart(monthOf(start) + size);
    return this.startOf(this.momentOf(start + size));
  }

  /** Sorts the starts of some periods, and adds those of the empty ones between them. */
  filled(starts: Iterable<number>): { starts: number[]; gaps: Gap[] } {
    const all: number[] = [];
    const gaps: Gap[] = [];
    for (const start of Float64Array.from(new Set(starts)).sort()) {
      const { length } = all;
      let empty = length > 0 ? this.next(all[length - 1]) : start;
      for (; empty < start && all.length - length <= MAX_EMPTY_RUN; empty = this.next(empty)) {
        all.push(empty);
      }
      if (all.length - length > MAX_EMPTY_RUN) {
        all.length = length;
        gaps.push({ after: all[length - 1], before: start });
      }
      all.push(start);
    }
    return { starts: all, gaps };
  }

  /** Writes a period's start. A time that the clocks show twice has its offset after it. */
  labelOf(start: number): string {
    const { unit, size } = this.period;
    const date = new Date(this.momentOf(start).clockMs);
    const [, year, month, day, clock] = /^(.+)-(\d\d)-(\d\d)T(.{8})/.exec(date.toISOString()) ?? [];
    const inYear = Math.abs(Number(year) - Number(UNSAID_YEAR)) <= UNSAID_YEARS ? "" : `${year}-`;
    if (unit === "month") {
      if (size >= 12) return year;
      return inYear + (size === 3 ? `Q${Math.ceil(Number(month) / 3)}` : month);
    }
    if (size % DAY_MS === 0) return `${inYear}${month}-${day}`;
    const time = size % MINUTE_MS === 0 ? clock.slice(0, "10:15".length) : clock;
    return `${inYear}${month}-${day} ${time}${this.#offsetIfRepeated(start)}`;
  }

  #offsetIfRepeated(start: number): string {
    if (!this.#isByInstant) return "";
    const zone = this.#zone;
    const own = zone.offsetAt(start);
    const isRepeated = [zone.offsetAt(start - DAY_MS), zone.offsetAt(start + DAY_MS)]
      .some((other) => other !== own && zone.offsetAt(start + own - other) === other);
    return isRepeated ? ` ${offsetText(own)}` : "";
  }
}

/** Counts months from the start of the year 0. */
function monthOf(clockMs: number): number {
  const date = new Date(clockMs);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

function monthStart(month: number): number {
  return new Date(0).setUTCFullYear(0, month);
}
