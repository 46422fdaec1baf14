// What the dates of a column leave open.
import type { Caveat, Guess, PlainTopic } from "../caveat.ts";
import type { Evidence } from "../evidence.ts";
import { type DateValue, isKnownZone, usualOrder } from "./date_value.ts";
import { HOUR_MS } from "./lengths.ts";

const HALF_YEAR_MS = 184 * 24 * HOUR_MS;
/** China is at UTC+8, and America's Central Standard Time at UTC-6. */
const CHINA_AHEAD_OF_CST_MS = 14 * HOUR_MS;

/** What the evidence of a column makes of a date such as `01/02/2024`. */
export function dayOrderGuess({ doubtful = "", assumed }: Evidence): Guess {
  const isDayFirst = (usualOrder(doubtful) === "dmy") === (assumed === 0);
  return { about: "date order", example: doubtful, assumed: isDayFirst ? "dmy" : "mdy" };
}

/** Another way to read some dates. It gets a notice only if it would change a result. */
export interface RivalReading {
  readonly isPossible: boolean;
  readonly doubt: Caveat | undefined;
  note(date: DateValue): void;
  timeOf(date: DateValue, assumed: number): number;
}

/**
 * Reads `24-01-15` with its year first. Years repeat more than days do, so this gets a notice only
 * while the first field has no more distinct values than the last: for `24-01-15` and `24-02-16`,
 * but not for `15-01-24` and `16-02-24`.
 */
export class YearFirst implements RivalReading {
  isPossible = false;
  doubt: Caveat | undefined;
  readonly #changed: () => void;
  readonly #firsts = new Set<string>();
  readonly #lasts = new Set<string>();
  #example: string | undefined;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  note({ yearFirst, text }: DateValue): void {
    if (!yearFirst || (this.#example !== undefined && !this.isPossible)) return;
    const example = this.#example ??= text;
    const isPossible = !Number.isNaN(yearFirst.value);
    const isLikely = this.#firsts.add(yearFirst.first).size <= this.#lasts.add(yearFirst.last).size;
    if (isPossible === this.isPossible && isLikely === (this.doubt !== undefined)) return;
    this.isPossible = isPossible;
    this.doubt = isLikely ? { about: "year last", example } : undefined;
    this.#changed();
  }

  timeOf({ yearFirst }: DateValue, assumed: number): number {
    return yearFirst?.value ?? assumed;
  }
}

/** Reads `CST` as China Standard Time. In mail it is America's Central Time, which is assumed. */
export class ChinaTime implements RivalReading {
  isPossible = false;
  doubt: Caveat | undefined;
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  note({ zone, text }: DateValue): void {
    if (zone !== "CST" || this.isPossible) return;
    this.isPossible = true;
    this.doubt = { about: "CST", example: text };
    this.#changed();
  }

  timeOf({ zone }: DateValue, assumed: number): number {
    return zone === "CST" ? assumed - CHINA_AHEAD_OF_CST_MS : assumed;
  }
}

/** Finds dates whose order is unsure because they lack a known zone, a year or a day. */
export class MissingDateParts {
  readonly #caveats = new Map<Caveat["about"], Caveat>();
  #first: DateValue | undefined;
  #earliest = Infinity;
  #latest = -Infinity;

  note(date: DateValue): void {
    const first = this.#first ??= date;
    if (date.zone !== first.zone) {
      const unknown = [date, first].find(({ zone }) => zone && !isKnownZone(zone));
      if (unknown) this.#add("time zone", unknown);
    }
    if (date.lacks !== first.lacks) {
      const partial = date.lacks ? date : first;
      this.#add(partial.lacks === "year" ? "no year" : "no day", partial);
    } else if (date.lacks === "year") this.#noteYearless(date);
    if (date.defiesOrder) this.#add("other order", date);
  }

  caveats(): Caveat[] {
    return [...this.#caveats.values()];
  }

  /**
   * Dates without a year are taken to share one. That is doubtful if they lie over half a year
   * apart: `Dec 30 09:00` and `Jan 2 09:00` more likely lie on both sides of a new year.
   */
  #noteYearless(date: DateValue): void {
    this.#earliest = Math.min(this.#earliest, date.value);
    this.#latest = Math.max(this.#latest, date.value);
    if (this.#latest - this.#earliest > HALF_YEAR_MS) this.#add("one year", date);
  }

  #add(about: PlainTopic, date: DateValue): void {
    if (!this.#caveats.has(about)) this.#caveats.set(about, { about, example: date.text });
  }
}
