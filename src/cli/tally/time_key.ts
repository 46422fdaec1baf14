import type { Field } from "../../columns/column.ts";
import { type InputColumns, type InputRow, valueAt } from "../../input/common/columns.ts";
import { UsageError } from "../../input/common/errors.ts";
import { instantOf } from "../../values/date/instant.ts";
import { scanPlainDecimal } from "../../values/number/numerals.ts";
import { textOf } from "../../values/objects/text_of.ts";
import { isPlaceholder } from "../../input/common/placeholders.ts";
import { listOfNames } from "../column_name.ts";

/** Each batch is judged by this many of its first rows. */
const SAMPLE_ROWS = 200;
/** A log may start with a long banner, but one that has had no time by now has none. */
const MAX_TIMELESS_ROWS = 1000;
/** The share of a column's values that must be times. */
const MIN_TIME_SHARE = 0.8;
/** The names that a record's own time has. Among several columns of times, they choose one. */
const MAIN_NAME = /^[@_]*(realtime_)?(time|timestamp|ts|t|at|date|datetime|date_time)$/i;
/** A count since 1970 is taken for a time only under such a name, since ids look the same. */
const TIME_NAME = /time|date|epoch|stamp|created|updated|(^|[^a-z])(ts|t|at)$/i;
const [EARLIEST_COUNT_MS, LATEST_COUNT_MS] = [Date.UTC(1980, 0), Date.UTC(2100, 0)];

/** Finds the column that holds the time, where `--time` names none. */
export class TimeKey implements Field {
  readonly #inputColumns: InputColumns;
  readonly #flag: string;
  #slot = -1;
  #rowCount = 0;

  constructor(inputColumns: InputColumns, flag: string) {
    this.#inputColumns = inputColumns;
    this.#flag = flag;
  }

  get isFound(): boolean {
    return this.#slot >= 0;
  }

  get name(): string {
    return this.#inputColumns.names[this.#slot] ?? "time";
  }

  readonly read = (row: unknown): unknown =>
    this.isFound ? valueAt(row as InputRow, this.#slot) : undefined;

  /** Throws if several columns may be the time, or if none has turned up for long. */
  lookIn(rows: readonly InputRow[]): void {
    if (this.isFound) return;
    const { names } = this.#inputColumns;
    const slots = [...names.keys()].filter((slot) => holdsTimes(rows, slot, names[slot]));
    const main = slots.length > 1 ? slots.filter((slot) => MAIN_NAME.test(names[slot])) : slots;
    if (main.length === 1) this.#slot = main[0];
    else if (slots.length > 1) {
      throw new UsageError(
        `Cannot tell which column holds the time for ${this.#flag}; give --time with one of ` +
          listOfNames(slots.map((slot) => names[slot])),
      );
    } else if ((this.#rowCount += rows.length) > MAX_TIMELESS_ROWS) this.end();
  }

  /** Throws if there were rows, and no time in them. */
  end(): void {
    if (this.isFound || this.#rowCount === 0) return;
    throw new UsageError(
      `Cannot find a column of times for ${this.#flag}; give --log for the lines of a log, ` +
        `or --time with one of ${listOfNames(this.#inputColumns.names)}`,
    );
  }
}

function holdsTimes(rows: readonly InputRow[], slot: number, name: string): boolean {
  const texts: string[] = [];
  for (let at = 0; at < rows.length && texts.length < SAMPLE_ROWS; at++) {
    const text = textOf(valueAt(rows[at], slot) ?? "");
    if (text !== "" && !isPlaceholder(text)) texts.push(text);
  }
  const isTime = (text: string): boolean => {
    const ms = instantOf(text)?.value;
    if (ms === undefined || !(scanPlainDecimal(text) || /^[\d.]+e/i.test(text))) {
      return ms !== undefined;
    }
    return TIME_NAME.test(name) && ms >= EARLIEST_COUNT_MS && ms < LATEST_COUNT_MS;
  };
  return texts.length > 0 && texts.filter(isTime).length >= texts.length * MIN_TIME_SHARE;
}
