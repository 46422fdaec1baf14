import { percentileCaveats } from "../../totals/percentiles.ts";
import { unlikeUnitIn } from "../../totals/unit_samples.ts";
import { lacksValue, type Parsed } from "../../values/parsed.ts";
import { estimateCaveat, NO_ROOM } from "../caveats.ts";
import type { FigureDefinition, Keeper, Keeping } from "./definition.ts";
import { heldPercentile } from "./held_percentile.ts";
import { HeldValues } from "./held_values.ts";
import { ValueBuckets } from "./value_buckets.ts";

/** The room that a held number takes, with the copies that are made while it is ranked. */
const NUMBER_BYTES = 32;
/** The room that any other value takes, beside its text. */
const OTHER_BYTES = 64;
/** The lists of a bin take this much while they are short. */
const LISTS_BYTES = 400;
/** Fewer values than this take less room than their buckets would. */
const MIN_ESTIMATED_COUNT = 8192;

/** Holds the values of a bin, and once the tally's room is tight, only their buckets. */
class Ranked implements Keeper {
  values: HeldValues | ValueBuckets = new HeldValues();
  /** Whether a value was lost for want of memory. */
  isLost = false;
  #heldBytes = 0;

  addNumber(value: number, keeping: Keeping): void {
    const values = this.#valuesWithRoomFor(NUMBER_BYTES, keeping);
    if (values instanceof HeldValues) values.addNumber(value);
    else if (values?.addNumber(value, keeping) === false) this.isLost = true;
  }

  add(parsed: Parsed, value: unknown, keeping: Keeping): void {
    if (lacksValue(parsed)) return;
    const bytes = parsed.kind === "number" ? NUMBER_BYTES : OTHER_BYTES + 2 * parsed.text.length;
    const values = this.#valuesWithRoomFor(bytes, keeping);
    if (values instanceof HeldValues) values.add(parsed, value, keeping.reading);
    else if (values?.add(parsed, value, keeping) === false) this.isLost = true;
  }

  #valuesWithRoomFor(bytes: number, keeping: Keeping): Ranked["values"] | undefined {
    const { values } = this;
    const { room } = keeping;
    if (this.isLost) return undefined;
    if (values instanceof ValueBuckets) return values;
    const neededBytes = values.length === 0 ? LISTS_BYTES + bytes : bytes;
    const staysExact = !room.isTight || values.length < MIN_ESTIMATED_COUNT;
    if (staysExact && room.take(neededBytes, "figures")) {
      this.#heldBytes += neededBytes;
      return values;
    }
    room.giveBack(this.#heldBytes);
    const buckets = this.values = new ValueBuckets(values.units);
    this.isLost = !buckets.addAll(values, keeping);
    return this.isLost ? undefined : buckets;
  }
}

export function percentile(percentage: string): FigureDefinition<Ranked> {
  return {
    Keeper: Ranked,
    takes: "main kind",
    resultOf({ keepers, reading, report }) {
      if (keepers.some(({ isLost }) => isLost)) {
        return void report(() => [NO_ROOM]);
      }
      const all = keepers.map(({ values }) => values);
      const units = all.map((values) => values.units);
      report(() => percentileCaveats(units, reading));
      if (unlikeUnitIn(units, reading) !== undefined) return undefined;
      if (all.every((values) => values instanceof HeldValues)) {
        return heldPercentile(percentage, all, reading);
      }
      report(() => [estimateCaveat("percentiles")]);
      return ValueBuckets.percentileOf(percentage, all, reading);
    },
  };
}
