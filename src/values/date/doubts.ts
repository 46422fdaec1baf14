// What the dates of a column leave open, other than the order of day and month.
import type { Caveat, PlainTopic } from "../caveat.ts";
import { type DateValue, isKnownZone } from "./date_value.ts";

const HOUR_MS = 3_600_000;
const HALF_YEAR_MS = 184 * 24 * HOUR_MS;

/** Another way to read some dates. It is said only if it would change a result. */
export interface Rival {
  readonly isPossible: boolean;
  readonly doubt: Caveat | undefined;
  note(date: DateValue): void;
  timeOf(date: DateValue, assumed: number): number;
}

/** `24-01-15` may start with its year, unless more days than years would then be the same. */
export class YearFirst implements Rival {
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

/** `CST` is America's in mail, but also what a machine in China prints. */
export class ChinaTime implements Rival {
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
    return zone === "CST" ? assumed - 14 * HOUR_MS : assumed;
  }
}

/** What dates do not say, where that bears on their order: a known zone, a year, a day. */
export class DateGaps {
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

  /** Dates that lie over half a year apart would lie closer across a new year. */
  #noteYearless(date: DateValue): void {
    this.#earliest = Math.min(this.#earliest, date.value);
    this.#latest = Math.max(this.#latest, date.value);
    if (this.#latest - this.#earliest > HALF_YEAR_MS) this.#add("one year", date);
  }

  #add(about: PlainTopic, date: DateValue): void {
    if (!this.#caveats.has(about)) this.#caveats.set(about, { about, example: date.text });
  }
}
