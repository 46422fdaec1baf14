import { NumberLiteral } from "../../values/number/numerals.ts";
import { roundedResult } from "../../values/number/rounding.ts";
import type { FigureDefinition } from "./definition.ts";
import { reportedTotal, Sum, valueOfTotal } from "./sum.ts";

export const MEAN: FigureDefinition<Sum> = {
  Keeper: Sum,
  takes: "amounts",
  resultOf(values) {
    const total = reportedTotal("mean", values);
    const mean = total?.result("mean");
    if (!mean?.isPlain || !mean.fullDigits) return valueOfTotal(mean);
    if (values.isFormatted) return new NumberLiteral(mean.fullDigits);
    // A mean of whole numbers that is below 1 is a rate, such as that of the requests that failed.
    // It keeps three significant digits, since one place would turn 96% into `1.0`.
    const size = Number(mean.fullDigits);
    const isRate = values.reading.roundsTotals && size > 0 && size < 1 &&
      !total?.result("sum")?.text.includes(".");
    return isRate ? new NumberLiteral(String(roundedResult(size, 0))) : valueOfTotal(mean);
  },
};
