import type { ColumnReading } from "../../columns/reading.ts";
import { Extreme } from "../../totals/extreme.ts";
import { withoutNoise } from "../../values/number/rounding.ts";
import type { Parsed } from "../../values/parsed.ts";
import type { FigureDefinition, Keeper, Keeping } from "./definition.ts";

export const MIN: FigureDefinition = extreme("min");
export const MAX: FigureDefinition = extreme("max");

function extreme(of: "min" | "max"): FigureDefinition {
  /** JavaScript numbers have only one order, so the best of them is all that need be kept. */
  class ExtremeKeeper implements Keeper {
    #number: number | undefined;
    #others: Extreme | undefined;

    addNumber(value: number): void {
      this.#number = Math[of](this.#number ?? value, value);
    }

    add(parsed: Parsed, value: unknown, { reading }: Keeping): void {
      (this.#others ??= new Extreme(of, reading)).add(parsed, value);
    }

    addTo(all: Extreme, reading: ColumnReading): void {
      if (this.#number !== undefined) all.add(reading.parseAgain(this.#number), this.#number);
      if (this.#others) all.merge(this.#others);
    }
  }

  const definition: FigureDefinition<ExtremeKeeper> = {
    Keeper: ExtremeKeeper,
    takes: "main kind",
    resultOf({ keepers, reading, report }) {
      const all = new Extreme(of, reading);
      for (const keeper of keepers) keeper.addTo(all, reading);
      report(() => all.caveats());
      const best = all.best();
      const isRounded = reading.roundsTotals && best?.parsed.kind === "number";
      return (isRounded ? withoutNoise(best.parsed.text) : undefined) ?? best?.value;
    },
  };
  return definition;
}
