// The counts of each bin over time.
//
// Without a period, that of the trend is known only at the end. Rows are counted by a finer one of
// which it is sure to be a multiple, and those counts are joined as the times spread. So a bin never
// has more than a thousand or so.
import type { Field } from "../../columns/column.ts";
import { DAY_MS } from "../../values/date/lengths.ts";
import type { TallyRoom } from "../room.ts";
import { Calendar, type Gap, type Moment } from "./calendar.ts";
import { type Period, periodNamed } from "./period.ts";
import type { Times } from "./times.ts";

/** A trend without a period takes the shortest round one that gives at most this many counts. */
const MAX_TREND_LENGTH = 30;
const COUNT_BYTES = 60;
const BIN_BYTES = 200;
/** No month is shorter. */
const MONTH_MS = 28 * DAY_MS;

const named = (names: string): Period[] =>
  names.split(" ").flatMap((name) => periodNamed(name) ?? []);
const years = (count: number): Period => ({
  name: `${count} years`,
  unit: "month",
  size: 12 * count,
});

const ROUND_PERIODS: readonly Period[] = [
  ...named("1s 2s 5s 10s 15s 30s minute 2m 5m 10m 15m 30m hour 2h 3h 6h 12h"),
  ...named("day week month quarter year"),
  ...[2, 5, 10, 20, 50, 100, 500].map(years),
];
/** Each round period is a multiple of the last of these that is not longer. */
const FINE_PERIODS = named("1s minute hour day month");

/** The periods of a trend, and the counts of any bins in them. */
export interface TrendCounts {
  readonly calendar: Calendar;
  readonly starts: readonly number[];
  readonly gaps: readonly Gap[];
  countsOf(bins: readonly number[]): number[];
}

export class Trend {
  readonly field: Field;
  /** Whether a count was lost for want of memory. */
  isLost = false;
  readonly #period: Period | undefined;
  readonly #times: Times;
  readonly #sure: TimeCounts;
  /** Under each convention, the counts of the dates that can be read in two ways. */
  readonly #doubtful: readonly TimeCounts[];

  constructor(period: Period | undefined, times: Times, room: TallyRoom) {
    const counts = (): TimeCounts => new TimeCounts(period, times, room);
    this.field = times.field;
    this.#period = period;
    this.#times = times;
    this.#sure = counts();
    this.#doubtful = [counts(), counts()];
  }

  add(bin: number, value: unknown): void {
    const time = this.#times.timeOf(value);
    if (!time) return;
    const hadRoom = time.other
      ? this.#doubtful[0].add(bin, time) && this.#doubtful[1].add(bin, time.other)
      : this.#sure.add(bin, time);
    this.isLost ||= !hadRoom;
  }

  counts(): TrendCounts {
    const all = [this.#sure, this.#doubtful[this.#times.convention]];
    const ends = all.flatMap((counts) => counts.ends);
    const calendar = new Calendar(this.#period ?? roundPeriodOver(ends, this.#times), this.#times);
    const longerStarts = all.map((counts) => counts.startsIn(calendar));
    const { starts, gaps } = calendar.filled(longerStarts.flatMap((each) => [...each.values()]));
    const indices = new Map(starts.map((start, index) => [start, index]));
    const countsOf = (bins: readonly number[]): number[] => {
      const counts = starts.map(() => 0);
      all.forEach(({ byBin }, at) => {
        for (const bin of bins) {
          byBin[bin]?.forEach((count, start) => {
            counts[indices.get(longerStarts[at].get(start) ?? NaN) ?? 0] += count;
          });
        }
      });
      return counts;
    };
    return { calendar, starts, gaps, countsOf };
  }
}

/** Counts the rows of each bin by the start of their period. */
class TimeCounts {
  readonly byBin: (Map<number, number> | undefined)[] = [];
  /** The earliest moment and the latest. There are none before the first row. */
  ends: readonly Moment[] = [];
  readonly #isPeriodGiven: boolean;
  readonly #times: Times;
  readonly #room: TallyRoom;
  #calendar: Calendar;

  constructor(period: Period | undefined, times: Times, room: TallyRoom) {
    this.#isPeriodGiven = period !== undefined;
    this.#times = times;
    this.#room = room;
    this.#calendar = new Calendar(period ?? FINE_PERIODS[0], times);
  }

  /** Says whether there was room. */
  add(bin: number, moment: Moment): boolean {
    if (!this.#isPeriodGiven) this.#reach(moment);
    const start = this.#calendar.startOf(moment);
    const count = this.byBin[bin]?.get(start) ?? 0;
    const bytes = this.byBin[bin] ? COUNT_BYTES : BIN_BYTES;
    if (count === 0 && !this.#room.take(bytes, "figures")) return false;
    (this.byBin[bin] ??= new Map()).set(start, count + 1);
    return true;
  }

  /** For the start of each period that has a count, the start of the calendar's that holds it. */
  startsIn(calendar: Calendar): Map<number, number> {
    const starts = new Map<number, number>();
    this.byBin.forEach((counts) => {
      for (const start of counts?.keys() ?? []) {
        if (!starts.has(start)) starts.set(start, calendar.startOf(this.#calendar.momentOf(start)));
      }
    });
    return starts;
  }

  /** Stretches the ends to a moment, and goes over to a longer period if they now allow one. */
  #reach(moment: Moment): void {
    const [first = moment, last = moment] = this.ends;
    if (this.ends.length > 0 && moment.ms >= first.ms && moment.ms <= last.ms) return;
    this.ends = moment.ms < first.ms ? [moment, last] : [first, moment];
    const next = FINE_PERIODS[FINE_PERIODS.indexOf(this.#calendar.period) + 1];
    const spanMs = this.ends[1].ms - this.ends[0].ms;
    // Over this span, every round period that is shorter than the next fine one gives too many counts.
    if (next && spanMs > MAX_TREND_LENGTH * leastMsOf(next)) this.#goOverTo(next);
  }

  #goOverTo(period: Period): void {
    const calendar = new Calendar(period, this.#times);
    const longerStarts = this.startsIn(calendar);
    this.byBin.forEach((counts, bin) => {
      const joined = this.byBin[bin] = new Map<number, number>();
      counts?.forEach((count, start) => {
        const longer = longerStarts.get(start) ?? start;
        joined.set(longer, (joined.get(longer) ?? 0) + count);
      });
      this.#room.giveBack(((counts?.size ?? 0) - joined.size) * COUNT_BYTES);
    });
    this.#calendar = calendar;
  }
}

function roundPeriodOver(moments: readonly Moment[], times: Times): Period {
  const inOrder = moments.toSorted((a, b) => a.ms - b.ms);
  const fits = (period: Period): boolean => {
    const calendar = new Calendar(period, times);
    let start = calendar.startOf(inOrder[0]);
    for (let count = 1; count < MAX_TREND_LENGTH; count++) start = calendar.next(start);
    return start >= calendar.startOf(inOrder[inOrder.length - 1]);
  };
  return ROUND_PERIODS.find((period) => moments.length === 0 || fits(period)) ?? years(1000);
}

function leastMsOf({ unit, size }: Period): number {
  return unit === "month" ? size * MONTH_MS : size;
}
