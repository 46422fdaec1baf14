import type { Field } from "../../columns/column.ts";
import { type Dimension, OVERFLOW } from "../bins.ts";
import type { TallyRoom } from "../room.ts";
import { Calendar } from "./calendar.ts";
import type { Period } from "./period.ts";
import type { Times } from "./times.ts";

const NO_TIME = 1;
const PERIOD_BYTES = 120;

/** Numbers the periods of the rows. A doubtful date is numbered by both periods that it may be in. */
export class PeriodDimension implements Dimension {
  readonly field: Field;
  readonly calendar: Calendar;
  readonly #times: Times;
  readonly #room: TallyRoom;
  readonly #numbers = new Map<number | string, number>();
  /** Under each convention, the start of each number's period. */
  readonly #starts = [[NaN, NaN], [NaN, NaN]];
  #lastKey: number | string = NaN;
  #lastNumber = NO_TIME;

  constructor(period: Period, times: Times, room: TallyRoom) {
    this.field = times.field;
    this.calendar = new Calendar(period, times);
    this.#times = times;
    this.#room = room;
  }

  numberOf(value: unknown): number {
    const time = this.#times.timeOf(value);
    if (!time) return NO_TIME;
    const start = this.calendar.startOf(time);
    const otherStart = time.other ? this.calendar.startOf(time.other) : start;
    const key = start === otherStart ? start : `${start} ${otherStart}`;
    // The rows of a log come in order, so most are in the period of the last one.
    if (key !== this.#lastKey) {
      this.#lastNumber = this.#numbers.get(key) ?? this.#add(key, start, otherStart);
      this.#lastKey = key;
    }
    return this.#lastNumber;
  }

  /** Gives `NaN` for the rows that have no time. */
  startAt(number: number): number {
    return this.#starts[this.#times.convention][number];
  }

  #add(key: number | string, start: number, otherStart: number): number {
    if (!this.#room.take(PERIOD_BYTES, "new keys")) return OVERFLOW;
    const number = this.#starts[0].push(start) - 1;
    this.#starts[1].push(otherStart);
    this.#numbers.set(key, number);
    return number;
  }
}
