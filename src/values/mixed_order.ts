import { NATURAL_ORDER } from "./natural_order.ts";
import { LAST, type Order } from "./order.ts";
import type { KindName, Parsed } from "./parsed.ts";

/** The orders that one kind may have in a column. */
interface KindOrders {
  readonly name: KindName;
  readonly orders: readonly Order[];
}

/**
 * The orders of a column that need not be of one kind: numbers, then dates, then all else as text.
 *
 * A placeholder is text among text alone, and else missing. So while there is only text, a later
 * number may yet send the placeholders to the end.
 */
export function mixedOrders(kinds: readonly KindOrders[], hasBlanks: boolean): Order[] {
  if (kinds.length === 0) {
    return [mixedOrder([], [], false), ...hasBlanks ? [mixedOrder([], [], true)] : []];
  }
  const names = kinds.map(({ name }) => name);
  return kinds.reduce<Order[][]>(
    (choices, { orders }) => orders.flatMap((order) => choices.map((chosen) => [...chosen, order])),
    [[]],
  ).map((chosen) => mixedOrder(names, chosen, true));
}

function mixedOrder(
  names: readonly Parsed["kind"][],
  orders: readonly Order[],
  hasPlaceholdersLast: boolean,
): Order {
  const orderOf = ({ kind }: Parsed): Order =>
    kind === "text"
      ? NATURAL_ORDER
      : kind === names[0]
      ? orders[0]
      : orders[names.indexOf(kind)] ?? NATURAL_ORDER;
  const doubts = orders.flatMap(({ doubt }) => doubt ?? []);
  return {
    doubt: doubts.length === 1 ? doubts[0] : undefined,
    rank({ kind }) {
      if (kind === names[0]) return 0;
      if (kind === "missing" || (kind === "placeholder" && hasPlaceholdersLast)) return LAST;
      return names.includes(kind) ? names.indexOf(kind) : names.length;
    },
    estimate: (value) => orderOf(value).estimate(value),
    tieBreaker: (value, depth) => orderOf(value).tieBreaker?.(value, depth) ?? NaN,
    compare: (a, b) => orderOf(a).compare(a, b),
  };
}
