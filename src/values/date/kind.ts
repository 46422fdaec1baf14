import type { Caveat, Guess } from "../caveat.ts";
import { type DateValue, instantValue, parseDate } from "./date_value.ts";
import {
  ChinaTime,
  dayOrderGuess,
  MissingDateParts,
  type RivalReading,
  YearFirst,
} from "./doubts.ts";
import { Evidence, valueUnder } from "../evidence.ts";
import type { Kind, KindTracker } from "../kind.ts";
import { isObject } from "../objects/objects.ts";
import type { Order } from "../order.ts";
import type { Parsed } from "../parsed.ts";

const NANOSECONDS_PER_MS = 1_000_000n;

/**
 * A `Date`, an instant of `Temporal` and, if the rules allow it, text in one of the `SPELLINGS`.
 */
export const DATE: Kind = {
  name: "date",
  keepsOrderIfMixed: true,
  parse(text, value, { readsDates, dateOrder }, isKindGiven) {
    if (value instanceof Date) return instantValue(text, value.getTime());
    if (isObject(value) && "epochMilliseconds" in value) {
      const ms = Number(value.epochMilliseconds);
      const exact = "epochNanoseconds" in value && value.epochNanoseconds;
      return instantValue(
        text,
        ms,
        typeof exact === "bigint" ? Number(exact - BigInt(ms) * NANOSECONDS_PER_MS) : 0,
      );
    }
    if (isKindGiven && typeof value === "number") return instantValue(text, value);
    return readsDates || isKindGiven ? parseDate(text, dateOrder) : undefined;
  },
  track: ({ changed }) => new DateTracker(changed),
};

class DateTracker implements KindTracker {
  isEvident = false;
  readonly #dayOrders: Evidence;
  readonly #rivals: readonly RivalReading[];
  readonly #missingParts = new MissingDateParts();

  constructor(changed: () => void) {
    this.#dayOrders = new Evidence(changed);
    this.#rivals = [new YearFirst(changed), new ChinaTime(changed)];
  }

  stillFitsWith(value: Parsed): boolean {
    if (value.kind !== "date") return false;
    const date = value as DateValue;
    this.#dayOrders.note(date);
    this.#missingParts.note(date);
    for (const rival of this.#rivals) rival.note(date);
    return this.isEvident = true;
  }

  orders(): Order[] {
    const { possible, assumed } = this.#dayOrders;
    return [
      ...possible.map((convention, index) =>
        orderBy((date) => valueUnder(convention, date), index > 0 ? this.guesses()[0] : undefined)
      ),
      ...this.#rivals.filter(({ isPossible }) => isPossible).map((rival) =>
        orderBy((date) => rival.timeOf(date, valueUnder(assumed, date)), rival.doubt)
      ),
    ];
  }

  guesses(): Guess[] {
    return [dayOrderGuess(this.#dayOrders)];
  }

  orderCaveats(): Caveat[] {
    return this.#missingParts.caveats();
  }
}

function orderBy(timeOf: (date: DateValue) => number, doubt: Caveat | undefined): Order {
  const estimate = (value: Parsed): number => timeOf(value as DateValue);
  return {
    doubt,
    rank: () => 0,
    estimate,
    compare: (a, b) =>
      estimate(a) - estimate(b) || (a as DateValue).nanoseconds - (b as DateValue).nanoseconds,
  };
}
