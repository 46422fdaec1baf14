import { expectTimeZone } from "../../values/date/time_zone.ts";
import { expectFigure, type Figure } from "../../tally/figures/figures.ts";
import { expectPeriod } from "../../tally/time/period.ts";
import type { TimePlan } from "../../tally/plan.ts";
import { quote } from "../../text/messages.ts";
import type { FlagValues } from "../flag_values.ts";
import { TALLY_FLAGS } from "./flags.ts";

/** What the flags ask of a tally, with the columns as they were typed. */
export interface TallyRequest {
  readonly by: readonly string[];
  readonly figures: readonly {
    readonly name: string;
    readonly figure: Figure;
    readonly isFormatted: boolean;
  }[];
  /** The conditions of `--rate`. */
  readonly rates: readonly string[];
  readonly hasShare: boolean;
  readonly hasTotalRow: boolean;
  /** The name is missing where the time is to be found. */
  readonly time: { readonly name: string | undefined; readonly plan: PeriodPlan } | undefined;
  readonly pivot: string | undefined;
  readonly topCount: number | undefined;
  /** Whether the first key of `--sort` has its direction, and is not left to `--top`. */
  readonly hasSortDirection: boolean;
  readonly describes: boolean;
  /** A tally's figures are rounded in a pipe too, unless `--totals exact` is given. */
  readonly roundsTotals: boolean;
}

type PeriodPlan<Plan = TimePlan> = Plan extends unknown ? Omit<Plan, "field"> : never;

/** Throws a `RangeError` for flags that do not fit. */
export function tallyRequestOf(values: FlagValues): TallyRequest {
  checkCompany(values);
  const formatted = values.list("number")
    .map((item) => lettersOf(item.replace(/(:percent)?:[^:]*$/, "")));
  const isFormatted = (key: string): boolean =>
    formatted.includes(lettersOf(key)) || formatted.includes("*") ||
    (values.has("pivot") && formatted.length > 0);
  const figures = values.pairs("stats", "ms:mean,ms:p95").map(([name, figure]) => (
    { name, figure: expectFigure("--stats", figure), isFormatted: isFormatted(name + figure) }
  ));
  const rates = values.all("rate");
  const [pivot, ...morePivots] = values.list("pivot");
  if (morePivots.length > 0) {
    throw new RangeError(
      `Cannot --pivot by several columns: give ${quote(morePivots[0])} to --tally`,
    );
  }
  const figureNames = [...figures.map(({ name, figure }) => `${name}:${figure}`), ...rates];
  if (pivot !== undefined && figureNames.length > 1) {
    throw new RangeError(
      `Cannot --pivot with ${figureNames.length} figures: keep one of ${figureNames.join(", ")}`,
    );
  }
  return {
    by: values.list("tally"),
    figures,
    rates,
    hasShare: values.has("share"),
    hasTotalRow: values.has("total-row"),
    time: timeRequestOf(values),
    pivot,
    topCount: values.integer("top", 1),
    hasSortDirection: /:(asc|desc)$/i.test(values.list("sort")[0] ?? ""),
    describes: values.has("describe"),
    roundsTotals: values.text("totals") !== "exact",
  };
}

function checkCompany(values: FlagValues): void {
  const [flag, ...others] = TALLY_FLAGS.filter((each) => values.has(each));
  if (values.has("live")) {
    throw new RangeError(
      `Cannot combine --${flag} with --live; on a terminal a tally is live anyway`,
    );
  }
  const rival = [...others, "top" as const, "total-row" as const].find((each) => values.has(each));
  if (flag === "describe" && rival) {
    throw new RangeError(`Cannot combine --describe, which is a tally of its own, with --${rival}`);
  }
}

function timeRequestOf(values: FlagValues): TallyRequest["time"] {
  const [name, every, zoneName] = [
    values.text("time"),
    values.text("every"),
    values.text("time-zone"),
  ];
  const period = every === undefined ? undefined : expectPeriod("--every", every);
  const zone = zoneName === undefined ? undefined : expectTimeZone("--time-zone", zoneName);
  if (values.has("trend")) return { name, plan: { zone, period, isTrend: true } };
  return period && { name, plan: { zone, period, isTrend: false } };
}

/** Gives one text for a key and its heading, such as `ms_mean` and `Ms Mean`. */
function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[\s_]/g, "");
}
