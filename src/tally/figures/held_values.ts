import type { ColumnReading } from "../../columns/reading.ts";
import { LongList } from "../../select/long_list.ts";
import { UnitSamples } from "../../totals/unit_samples.ts";
import {
  isNumberValue,
  packedDecimal,
  scaledNumber,
  textOfPacked,
  valueOfPacked,
} from "../../values/number/number_value.ts";
import { NumberLiteral } from "../../values/number/numerals.ts";
import { restored, snapshotOf } from "../../values/objects/snapshot.ts";
import type { Order } from "../../values/order.ts";
import type { Parsed } from "../../values/parsed.ts";

const A_PLAIN_NUMBER = scaledNumber(1, 0, true);

/** Some held values of one form, with their places in an order. */
export interface Run {
  readonly length: number;
  rankAt(index: number): number;
  /** A plain number that sorts as the value does. Only values that tie are compared exactly. */
  estimateAt(index: number): number;
  /** What is held for the value. It is equal for values that are written the same. */
  itemAt(index: number): unknown;
  valueOf(item: unknown): unknown;
}

/** Holds values, to find their percentiles. A number takes eight bytes, outside the heap. */
export class HeldValues {
  readonly units = new UnitSamples();
  length = 0;
  #numbers: LongList<number> | undefined;
  /** Text such as `12.50`, packed into numbers from which its places can be restored. */
  #decimals: LongList<number> | undefined;
  #others: OtherValues | undefined;

  /** Takes a finite JavaScript number. */
  addNumber(value: number): void {
    if (value !== 0) this.units.note(A_PLAIN_NUMBER);
    (this.#numbers ??= new LongList(Float64Array)).push(value);
    this.length++;
  }

  /** Takes a value that the reading has noted, and that is not missing. */
  add(parsed: Parsed, value: unknown, reading: ColumnReading): void {
    const isNumber = isNumberValue(parsed) && typeof value !== "bigint";
    const packed = isNumber && !parsed.isNative ? packedDecimal(parsed) : undefined;
    // A float of full precision is too long to pack, but is written just as JavaScript writes it.
    const isFloat = isNumber && packed === undefined && parsed.value === parsed.otherValue &&
      Number.isFinite(parsed.value) && String(parsed.value) === parsed.text;
    if (isFloat) return this.addNumber(parsed.value);
    this.units.note(parsed);
    this.length++;
    if (packed !== undefined) (this.#decimals ??= new LongList(Float64Array)).push(packed);
    else (this.#others ??= new OtherValues()).add(parsed, value, reading);
  }

  /** The values, under the order that a reading now assumes. */
  runsUnder(reading: ColumnReading): Run[] {
    const runs = [
      this.#others?.runUnder(reading),
      this.#numbers && runOfNumbers(this.#numbers, (number) => number, (number) => number, reading),
      this.#decimals && runOfNumbers(this.#decimals, valueOfPacked, literalOfPacked, reading),
    ];
    return runs.filter((run) => run !== undefined);
  }
}

function literalOfPacked(packed: number): NumberLiteral {
  return new NumberLiteral(textOfPacked(packed));
}

function runOfNumbers(
  items: LongList<number>,
  sizeOf: (item: number) => number,
  valueOf: (item: number) => unknown,
  reading: ColumnReading,
): Run {
  const [order] = reading.orders("figures");
  const parsedAt = (index: number): Parsed => reading.parseAgain(valueOf(items.at(index)));
  // Among versions or quantities, a number is not ordered by its plain size.
  const isBySize = (reading.kind ?? "number") === "number";
  const rank = order.rank(parsedAt(0));
  return {
    length: items.length,
    rankAt: () => rank,
    estimateAt: isBySize
      ? (index) => sizeOf(items.at(index))
      : (index) => estimateOf(parsedAt(index), order),
    itemAt: (index) => items.at(index),
    valueOf: valueOf as Run["valueOf"],
  };
}

/** Values that are slow to parse, such as `900ms` and dates, with their places in the last order. */
class OtherValues {
  readonly #values = new LongList<unknown>();
  readonly #ranks = new LongList<number>(Int8Array);
  readonly #estimates = new LongList<number>(Float64Array);
  #order: Order | undefined;

  add(parsed: Parsed, value: unknown, reading: ColumnReading): void {
    this.#place(this.#values.length, parsed, this.#follow(reading));
    this.#values.push(snapshotOf(value));
  }

  runUnder(reading: ColumnReading): Run {
    this.#follow(reading);
    return {
      length: this.#values.length,
      rankAt: (index) => this.#ranks.at(index),
      estimateAt: (index) => this.#estimates.at(index),
      itemAt: (index) => this.#values.at(index),
      valueOf: restored,
    };
  }

  /** Gives the assumed order. If later values have changed it, all values are placed anew. */
  #follow(reading: ColumnReading): Order {
    const [order] = reading.orders("figures");
    for (let index = 0; order !== this.#order && index < this.#values.length; index++) {
      this.#place(index, reading.parseAgain(restored(this.#values.at(index))), order);
    }
    return this.#order = order;
  }

  #place(index: number, parsed: Parsed, order: Order): void {
    this.#ranks.set(index, order.rank(parsed));
    this.#estimates.set(index, estimateOf(parsed, order));
  }
}

/** An order may have no estimate for a value, and `NaN` cannot be ranked. */
function estimateOf(parsed: Parsed, order: Order): number {
  return order.estimate(parsed) || 0;
}
