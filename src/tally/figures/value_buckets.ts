import type { ColumnReading } from "../../columns/reading.ts";
import { type CountedValue, percentileAmong } from "../../totals/percentiles.ts";
import { UnitSamples } from "../../totals/unit_samples.ts";
import { restored, snapshotOf } from "../../values/objects/snapshot.ts";
import type { Parsed } from "../../values/parsed.ts";
import { TallyRoom } from "../room.ts";
import type { Keeping } from "./definition.ts";
import type { HeldValues } from "./held_values.ts";

/** The values of one bucket differ by less than this factor. */
const BUCKET_RATIO = 1.008;
const BUCKETS_PER_LOG = 1 / Math.log(BUCKET_RATIO);
/** The room that a bucket takes, beside the text of its value. */
const BUCKET_BYTES = 160;

/**
 * Counts values that are within 1% of each other together, and keeps the first of them. A few
 * thousand buckets cover any amounts, however many there are. Dates go by their distance from the
 * first one. Words and versions have no size, so each has a bucket of its own.
 */
export class ValueBuckets {
  readonly #buckets = new Map<number | string, CountedValue>();
  #firstDate: number | undefined;

  constructor(readonly units: UnitSamples) {}

  static percentileOf(
    percentage: string,
    all: readonly (HeldValues | ValueBuckets)[],
    reading: ColumnReading,
  ): unknown {
    const others = new ValueBuckets(new UnitSamples());
    const unlimited = { reading, room: new TallyRoom(Infinity) };
    for (const each of all) if (!(each instanceof ValueBuckets)) others.addAll(each, unlimited);
    const values = [others, ...all.filter((each) => each instanceof ValueBuckets)]
      .flatMap((each) => [...each.#buckets.values()])
      .map(({ value, count }) => ({ value: restored(value), count }));
    return percentileAmong(percentage, values, reading);
  }

  /** Each way to add says whether there was room. */
  addNumber(value: number, keeping: Keeping): boolean {
    return this.#count(bucketOf(value), value, 0, keeping);
  }

  add(parsed: Parsed, value: unknown, keeping: Keeping): boolean {
    this.units.note(parsed);
    return this.#count(this.#keyOf(parsed, keeping.reading), value, parsed.text.length, keeping);
  }

  addAll(held: HeldValues, keeping: Keeping): boolean {
    for (const { length, itemAt, valueOf } of held.runsUnder(keeping.reading)) {
      for (let index = 0; index < length; index++) {
        const value = valueOf(itemAt(index));
        const hadRoom = typeof value === "number" && Number.isFinite(value)
          ? this.addNumber(value, keeping)
          : this.add(keeping.reading.parseAgain(value), value, keeping);
        if (!hadRoom) return false;
      }
    }
    return true;
  }

  #keyOf(parsed: Parsed, reading: ColumnReading): number | string {
    if (parsed.kind === "date") {
      const time = reading.orders("figures")[0].estimate(parsed);
      return bucketOf(time - (this.#firstDate ??= time));
    }
    const magnitude = reading.magnitudeOf(parsed);
    return magnitude === undefined ? parsed.text : bucketOf(magnitude);
  }

  #count(key: number | string, value: unknown, length: number, { room }: Keeping): boolean {
    const bucket = this.#buckets.get(key);
    if (bucket) bucket.count++;
    else if (!room.take(BUCKET_BYTES + 2 * length, "figures")) return false;
    else this.#buckets.set(key, { value: snapshotOf(value), count: 1 });
    return true;
  }
}

/** The buckets of negative sizes have odd numbers, and those of positive ones even numbers. */
function bucketOf(size: number): number {
  return 2 * Math.floor(Math.log(Math.abs(size)) * BUCKETS_PER_LOG) + (size < 0 ? 1 : 0);
}
