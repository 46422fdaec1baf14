import type { Field } from "../../columns/column.ts";
import type { Caveat } from "../../values/caveat.ts";
import type { DateValue } from "../../values/date/date_value.ts";
import { dayOrderGuess, YearFirst } from "../../values/date/doubts.ts";
import { instantOf } from "../../values/date/instant.ts";
import { DAY_MS } from "../../values/date/lengths.ts";
import { fixedZone, instantOfClock, type TimeZone } from "../../values/date/time_zone.ts";
import { Evidence } from "../../values/evidence.ts";
import type { ValueRules } from "../../values/kind.ts";
import { type Convention, scanPlainDecimal } from "../../values/number/numerals.ts";
import { isMissing } from "../../values/objects/objects.ts";
import { textOf } from "../../values/objects/text_of.ts";
import { detached } from "../../text/detached.ts";
import { timeCaveat, timelessCaveat } from "../caveats.ts";
import type { TimePlan } from "../plan.ts";
import type { Moment } from "./calendar.ts";

const HALF_YEAR_MS = 183 * DAY_MS;
/** A count below this, such as `2024` or `20240309`, lies before 1973 and may be no time at all. */
const LEAST_LIKELY_COUNT = 1e8;

/** A row's time. `01/02/2024` has another, until some date shows which of the two is meant. */
export interface RowTime extends Moment {
  readonly other: Moment | undefined;
}

/** Reads the time of each row, in the zone of the tally. */
export class Times implements TimeZone {
  readonly #plan: TimePlan;
  readonly #rules: ValueRules;
  readonly #dayOrders = new Evidence(() => {});
  readonly #yearFirst = new YearFirst(() => {});
  readonly #caveats = new Map<Caveat["about"], Caveat>();
  #zone: TimeZone | undefined;
  #timelessCount = 0;
  #timelessExample = "";
  #lastYearless: number | undefined;

  constructor(plan: TimePlan, rules: ValueRules) {
    this.#plan = plan;
    this.#rules = rules;
    this.#zone = plan.zone;
  }

  get field(): Field {
    return this.#plan.field;
  }

  /** Goes by the zone that was given, or else by the offset of the first time. */
  offsetAt(ms: number): number {
    return this.#zone?.offsetAt(ms) ?? 0;
  }

  /** Says whether a row's own time holds, or its other one. */
  get convention(): Convention {
    return this.#dayOrders.assumed;
  }

  timeOf(value: unknown): RowTime | undefined {
    const date = instantOf(value, this.#rules.dateOrder);
    if (!date || !this.#canPlace(date)) {
      this.#timelessCount++;
      this.#timelessExample ||= isMissing(value) ? "" : detached(textOf(value));
      return undefined;
    }
    this.#zone ??= fixedZone(date.offsetMs ?? 0);
    this.#note(date, value);
    const { ms, clockMs } = this.#momentAt(
      date.lacks === "year" ? this.#inNearestYear(date) : date.value,
      date,
    );
    const isDoubtful = date.otherValue !== date.value;
    return { ms, clockMs, other: isDoubtful ? this.#momentAt(date.otherValue, date) : undefined };
  }

  caveats(): Caveat[] {
    const [count, example] = [this.#timelessCount, this.#timelessExample];
    return [
      ...count > 0 ? [timelessCaveat(count, example, this.#plan.isTrend)] : [],
      ...this.#dayOrders.possible.length > 1 ? [dayOrderGuess(this.#dayOrders)] : [],
      ...this.#yearFirst.isPossible && this.#yearFirst.doubt ? [this.#yearFirst.doubt] : [],
      ...this.#caveats.values(),
    ];
  }

  /** A date without a year is in no known week or year, and a time without a day in no known day. */
  #canPlace({ lacks }: DateValue): boolean {
    const { period } = this.#plan;
    if (!lacks || !period) return true;
    if (lacks === "day") return period.unit === "ms" && period.size < DAY_MS;
    return period.name !== "week" && period.name !== "year";
  }

  #note(date: DateValue, value: unknown): void {
    this.#dayOrders.note(date);
    this.#yearFirst.note(date);
    const add = (about: "other order" | "own clock" | "small count"): void => {
      if (this.#caveats.has(about)) return;
      this.#caveats.set(about, timeCaveat(about, detached(textOf(value))));
    };
    if (date.defiesOrder) add("other order");
    if (date.offsetMs === undefined && this.#plan.zone && date.text.includes(":")) add("own clock");
    const isSmall = Math.abs(date.value) < LEAST_LIKELY_COUNT * 1000;
    if (isSmall && (typeof value === "number" || scanPlainDecimal(date.text))) add("small count");
  }

  /** A time without an offset is what the clock showed, and is not moved to another zone. */
  #momentAt(value: number, { offsetMs }: DateValue): Moment {
    return offsetMs === undefined
      ? { ms: instantOfClock(this, value), clockMs: value }
      : { ms: value, clockMs: value + this.offsetAt(value) };
  }

  /** In a log without years, `Jan 1` comes after `Dec 31`, and not 365 days before it. */
  #inNearestYear({ value }: DateValue): number {
    const last = this.#lastYearless ?? value;
    const date = new Date(value);
    if (Math.abs(value - last) > HALF_YEAR_MS) {
      date.setUTCFullYear(date.getUTCFullYear() + Math.round((last - value) / (2 * HALF_YEAR_MS)));
    }
    return this.#lastYearless = date.getTime();
  }
}
