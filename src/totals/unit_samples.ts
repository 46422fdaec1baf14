import type { ColumnReading } from "../columns/reading.ts";
import { isNumberValue } from "../values/number/number_value.ts";
import type { Parsed } from "../values/parsed.ts";
import { ByUnit } from "../values/quantity/by_unit.ts";

/** Keeps one value of each unit. Plain numbers alone, which most groups have, take no map. */
export class UnitSamples {
  #plain: Parsed | undefined;
  #byUnit: ByUnit | undefined;

  get all(): Parsed[] {
    return this.#byUnit?.entries.map(({ sample }) => sample) ?? (this.#plain ? [this.#plain] : []);
  }

  note(value: Parsed): void {
    if (!this.#byUnit) {
      const isPlain = isNumberValue(value) && !value.numeral;
      // A bare zero fits any unit.
      if (isPlain && value.units !== 0) this.#plain ??= value;
      if (isPlain || (value.kind !== "number" && value.kind !== "quantity")) return;
      this.#byUnit = new ByUnit(() => undefined);
      if (this.#plain) this.#byUnit.note(this.#plain);
    }
    this.#byUnit.note(value);
  }
}

/** A value whose unit does not convert to that of the others. The values then have no order. */
export function unlikeUnitIn(
  samples: readonly UnitSamples[],
  reading: ColumnReading,
): string | undefined {
  const units = reading.emptyUnits();
  for (const { all } of samples) all.forEach((sample) => units.note(sample));
  return units.unlikeExample;
}
