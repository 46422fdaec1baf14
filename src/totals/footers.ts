import type { Column } from "../columns/column.ts";
import { Misfits } from "../columns/misfits.ts";
import type { ColumnReading } from "../columns/reading.ts";
import {
  type Caveat,
  compareInRank,
  LAST,
  type Order,
  type Parsed,
  type Total,
} from "../values/kind.ts";
import { NATURAL_ORDER } from "../values/natural_order.ts";
import { isNonFinite, NumberLiteral } from "../values/numerals.ts";
import { isMissing } from "../values/objects.ts";
import { restored, snapshotOf } from "../values/snapshot.ts";

/** A footer that is computed from the rows shown. */
export type Aggregate = "sum" | "mean" | "min" | "max" | "count";

export const AGGREGATES: readonly Aggregate[] = ["sum", "mean", "min", "max", "count"];

/** Follows the values of one column to give its footer. */
export interface Footer {
  add(value: unknown, row: unknown): void;
  /** What to show, as things stand. */
  result(): unknown;
  caveats(): readonly Caveat[];
}

export function isAggregate(footer: string | undefined): footer is Aggregate {
  return AGGREGATES.includes(footer as Aggregate);
}

export function createFooter(column: Column): Footer | undefined {
  const { footer } = column;
  if (footer === undefined) return undefined;
  if (footer === "sum" || footer === "mean") return new SumFooter(footer, column);
  if (footer === "min" || footer === "max") return new ExtremeFooter(footer, column);
  let count = 0;
  return {
    add: (value) => void (count += isMissing(value) ? 0 : 1),
    result: () => footer === "count" ? count : footer,
    caveats: () => [],
  };
}

class SumFooter implements Footer {
  readonly #of: "sum" | "mean";
  readonly #column: Column;
  readonly #values: ColumnReading;
  readonly #total: Total;
  readonly #misfits: Misfits;
  #sample: unknown;

  constructor(of: "sum" | "mean", column: Column) {
    this.#of = of;
    this.#column = column;
    this.#values = column.values!;
    this.#total = this.#values.total();
    this.#misfits = new Misfits(this.#values);
  }

  add(value: unknown): void {
    if (isMissing(value)) return;
    this.#sample = value;
    const parsed = this.#values.read(value);
    if (!this.#misfits.note(parsed)) this.#total.add(parsed);
  }

  result(): unknown {
    const { format, numberFormat } = this.#column;
    const { text, digits } = this.#total.result(this.#of) ?? {};
    if (text === undefined) return undefined;
    if (numberFormat && digits && !isNonFinite(digits)) {
      return numberFormat.writeDigits(digits, text.endsWith("%"));
    }
    // A total belongs to no row, so a `format` that asks for one cannot be used.
    const value = format && format.length < 2 ? withTypeOf(this.#sample, digits, text) : undefined;
    if (value !== undefined) return format!(value, undefined);
    return text === digits ? new NumberLiteral(text) : text;
  }

  caveats(): Caveat[] {
    const nearMiss = this.#values.nearMiss();
    return [
      ...this.#misfits.caveats(),
      ...this.#total.caveats(this.#of),
      ...nearMiss ? [nearMiss] : [],
    ];
  }
}

/** The total as the type of value that `format` has been given so far, if it has such a form. */
function withTypeOf(sample: unknown, digits: string | undefined, text: string): unknown {
  if (typeof sample === "string") return digits ?? text;
  if (digits === undefined) return undefined;
  if (typeof sample === "number") return Number(digits);
  const isInteger = !digits.includes(".") && !isNonFinite(digits);
  return typeof sample === "bigint" && isInteger ? BigInt(digits) : undefined;
}

interface Extreme {
  readonly parsed: Parsed;
  readonly value: unknown;
  readonly row: unknown;
  /** Among equals the first one stays. */
  readonly place: number;
}

/** Keeps the best value under each order that the column may turn out to have. */
class ExtremeFooter implements Footer {
  readonly #sign: number;
  readonly #column: Column;
  readonly #values: ColumnReading;
  readonly #misfits: Misfits;
  #orders: readonly Order[] = [];
  #bests: Extreme[] = [];
  #count = 0;

  constructor(of: "min" | "max", column: Column) {
    this.#sign = of === "min" ? -1 : 1;
    this.#column = column;
    this.#values = column.values!;
    this.#misfits = new Misfits(this.#values);
  }

  add(value: unknown, row: unknown): void {
    const parsed = this.#values.read(value);
    if (parsed.kind === "missing" || value === "" || this.#misfits.note(parsed)) return;
    const orders = this.#followOrders();
    let extreme: Extreme | undefined;
    for (let index = 0; index < orders.length; index++) {
      const best = this.#bests[index];
      if (best && !this.#beats(orders[index], parsed, best.parsed)) continue;
      this.#bests[index] = extreme ??= {
        parsed,
        value: snapshotOf(value),
        row: this.#column.format && snapshotOf(row),
        place: this.#count++,
      };
    }
  }

  result(): unknown {
    const { format, numberFormat } = this.#column;
    this.#followOrders();
    const [best] = this.#bests;
    if (!best) return undefined;
    const value = restored(best.value);
    return format ? format(value, restored(best.row)) : numberFormat?.write(value) ?? value;
  }

  caveats(): Caveat[] {
    const doubts = this.#followOrders()
      .flatMap(({ doubt }, index) => doubt && this.#bests[index] !== this.#bests[0] ? doubt : []);
    const nearMiss = this.#values.nearMiss();
    return [...this.#misfits.caveats(), ...doubts, ...nearMiss ? [nearMiss] : []];
  }

  #followOrders(): readonly Order[] {
    const { orders } = this.#values;
    if (orders === this.#orders) return orders;
    const held = this.#bests.toSorted((a, b) => a.place - b.place);
    this.#bests = held.length === 0
      ? []
      : orders.map((order) =>
        held.reduce((best, each) => this.#beats(order, each.parsed, best.parsed) ? each : best)
      );
    return this.#orders = orders;
  }

  /** Stray text is neither the least nor the greatest of numbers, and a placeholder of anything. */
  #beats(order: Order, value: Parsed, best: Parsed): boolean {
    const rank = value.kind === "placeholder" ? LAST : order.rank(value);
    const bestRank = best.kind === "placeholder" ? LAST : order.rank(best);
    if (rank !== bestRank) return rank < bestRank;
    return compareInRank(rank === LAST ? NATURAL_ORDER : order, value, best) * this.#sign > 0;
  }
}
