import type { ColumnReading } from "../../columns/reading.ts";
import type { Total } from "../../values/total.ts";
import type { FigureDefinition } from "./definition.ts";
import { reportedTotal, Sum } from "./sum.ts";

/** The sum of some values over the sum of all. Sums in units that do not convert have no share. */
export const SHARE: FigureDefinition<Sum> = {
  Keeper: Sum,
  takes: "amounts",
  resultOf(values) {
    const whole = values.ofAll(wholeOf);
    values.report(() =>
      (whole?.total.caveats("sum") ?? []).flatMap(({ about, example }) =>
        about === "terms" || about === "no figure"
          ? { about: "no figure", figure: "share", example } as const
          : []
      )
    );
    if (!whole?.magnitude) return undefined;
    const share = (reportedTotal("sum", values)?.result("sum")?.magnitude ?? NaN) / whole.magnitude;
    return Number.isFinite(share) ? share : undefined;
  },
};

function wholeOf(
  sums: readonly Sum[],
  reading: ColumnReading,
): { total: Total; magnitude: number | undefined } | undefined {
  if (sums.some(({ isLost }) => isLost)) return undefined;
  const total = Sum.totalOf(sums, reading);
  return { total, magnitude: total.result("sum")?.magnitude };
}
