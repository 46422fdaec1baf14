import { nearestName, quote } from "../text/messages.ts";
import { AGGREGATES, isAggregate } from "../totals/footers.ts";
import { columnFlag } from "./flag_values.ts";
import type { Request } from "./request.ts";

const AGGREGATE_SYNONYMS = new Map(
  Object.entries({
    mean: "avg average ave",
    min: "minimum lowest smallest",
    max: "maximum highest largest",
    count: "cnt len length",
  }).flatMap(([aggregate, words]) => words.split(" ").map((word) => [word, aggregate] as const)),
);

/** A footer may be any text, so one that was meant for an aggregate is no error. "Total" is a label. */
export function footerNotices({ columnRequests }: Request): string[] {
  return columnRequests.flatMap(({ name, settings: { footer } }) => {
    if (footer === undefined || isAggregate(footer)) return [];
    const word = footer.toLowerCase();
    const meant = AGGREGATE_SYNONYMS.get(word) ?? nearestName(word, AGGREGATES);
    if (!meant) return [];
    const flag = columnFlag("footer", name, meant);
    return `Column ${quote(name)}: the footer ${
      quote(footer)
    } is shown as text; to compute it, give ${flag}`;
  });
}
