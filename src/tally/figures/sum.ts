import type { ColumnReading } from "../../columns/reading.ts";
import { MAX_RUNNING_UNITS } from "../../values/number/exact_sum.ts";
import { isNumberValue, POWERS_OF_TEN, scaledNumber } from "../../values/number/number_value.ts";
import { NumberLiteral } from "../../values/number/numerals.ts";
import type { Parsed } from "../../values/parsed.ts";
import type { Total, WrittenTotal } from "../../values/total.ts";
import { NO_ROOM } from "../caveats.ts";
import type { FigureDefinition, Keeper, Keeping, KeptValues } from "./definition.ts";

/** A longer number may have the noise of floating point, which only a `Total` takes off. */
const MAX_PLAIN_LENGTH = 15;
/** The room that a `Total` takes. */
const TOTAL_BYTES = 1500;

/**
 * An exact sum. Plain decimals, which most values are, take one scaled integer. Only other values
 * need a `Total`, which is twenty times as large.
 */
export class Sum implements Keeper {
  /** Whether a value was lost for want of memory. */
  isLost = false;
  #count = 0;
  #units = 0;
  #scale = 0;
  #areNative = true;
  #others: Total | undefined;

  static totalOf(sums: readonly Sum[], reading: ColumnReading): Total {
    const total = reading.total();
    for (const sum of sums) sum.#addPlainTo(total);
    for (const sum of sums) if (sum.#others) total.merge(sum.#others);
    return total;
  }

  addNumber(value: number, keeping: Keeping): void {
    if ((value | 0) === value) this.#addPlain(value, 0, keeping);
    else this.add(keeping.reading.parseAgain(value), value, keeping);
  }

  add(parsed: Parsed, _value: unknown, keeping: Keeping): void {
    const isPlain = isNumberValue(parsed) && !parsed.numeral && Number.isFinite(parsed.value) &&
      parsed.text.length <= MAX_PLAIN_LENGTH;
    if (!isPlain) return this.#othersFor(keeping)?.add(parsed);
    this.#addPlain(parsed.units, parsed.scale, keeping);
    this.#areNative &&= parsed.isNative;
  }

  #addPlain(units: number, scale: number, keeping: Keeping): void {
    const finer = Math.max(scale, this.#scale);
    const before = this.#units * POWERS_OF_TEN[finer - this.#scale];
    const added = units * POWERS_OF_TEN[finer - scale];
    if (Math.abs(before) + Math.abs(added) <= MAX_RUNNING_UNITS) {
      this.#count++;
      this.#units = before + added;
      this.#scale = finer;
      return;
    }
    const others = this.#othersFor(keeping);
    if (others) this.#addPlainTo(others);
    [this.#count, this.#units, this.#scale] = [1, units, scale];
  }

  #addPlainTo(total: Total): void {
    if (this.#count === 0) return;
    total.add(scaledNumber(this.#units, this.#scale, this.#areNative), this.#count);
  }

  #othersFor({ reading, room }: Keeping): Total | undefined {
    if (!this.#others && room.take(TOTAL_BYTES, "figures")) this.#others = reading.total();
    this.isLost ||= !this.#others;
    return this.#others;
  }
}

export const SUM: FigureDefinition<Sum> = {
  Keeper: Sum,
  takes: "amounts",
  resultOf: (values) => valueOfTotal(reportedTotal("sum", values)?.result("sum")),
};

/** The total of some values. There is none if all of them were passed over, or some were lost. */
export function reportedTotal(
  of: "sum" | "mean",
  { keepers, reading, hasStrays, report }: KeptValues<Sum>,
): Total | undefined {
  if (keepers.length === 0 && hasStrays) return undefined;
  if (keepers.some(({ isLost }) => isLost)) {
    report(() => [NO_ROOM]);
    return undefined;
  }
  const total = Sum.totalOf(keepers, reading);
  report(() => [...total.caveats(of), ...reading.caveats("figures")]);
  return total;
}

export function valueOfTotal(total: WrittenTotal | undefined): unknown {
  return total?.isPlain ? new NumberLiteral(total.text) : total?.text;
}
