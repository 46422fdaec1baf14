import { ColumnReading } from "../columns/reading.ts";
import type { ValueRules } from "../values/kind.ts";
import { compareInRank } from "../values/order.ts";

/** Sorts items by a value of each, as a column is sorted. Missing values come last. */
export function sortedByValue<Item>(
  items: readonly Item[],
  valueOf: (item: Item) => unknown,
  direction: "asc" | "desc",
  rules: ValueRules,
): Item[] {
  const reading = new ColumnReading("", { ...rules, warn: undefined });
  const entries = items.map((item) => ({ item, parsed: reading.read(valueOf(item)) }));
  const [order] = reading.orders("sort");
  const sign = direction === "asc" ? 1 : -1;
  return entries.sort(({ parsed: a }, { parsed: b }) =>
    order.rank(a) - order.rank(b) || (a.kind === "missing" ? 0 : sign * compareInRank(order, a, b))
  ).map(({ item }) => item);
}
