import type { ColumnReading } from "../columns/reading.ts";
import type { Caveat } from "../values/caveat.ts";
import { restored, snapshotOf } from "../values/objects/snapshot.ts";
import { compareInRank, LAST, type Order } from "../values/order.ts";
import type { Parsed } from "../values/parsed.ts";
import { NATURAL_ORDER } from "../values/text/natural_order.ts";
import { UnitSamples, unlikeUnitIn } from "./unit_samples.ts";

export interface Best {
  readonly parsed: Parsed;
  readonly value: unknown;
  readonly row: unknown;
  /** The order in which the values were found. Among equal values the first one stays. */
  readonly place: number;
}

/**
 * A minimum or a maximum. It keeps the best value under each order that the reading may yet have.
 */
export class Extreme {
  readonly #of: "min" | "max";
  readonly #reading: ColumnReading;
  readonly #units = new UnitSamples();
  #orders: readonly Order[] | undefined;
  #bests: Best[] = [];
  #count = 0;

  constructor(of: "min" | "max", reading: ColumnReading) {
    this.#of = of;
    this.#reading = reading;
  }

  /** Takes a value that the reading has noted, and the row to give back with it. */
  add(parsed: Parsed, value: unknown, row?: unknown): void {
    this.#units.note(parsed);
    const orders = this.#followOrders();
    let added: Best | undefined;
    for (let index = 0; index < orders.length; index++) {
      const best = this.#bests[index];
      if (best && !this.#beats(orders[index], parsed, best.parsed)) continue;
      added ??= { parsed, value: snapshotOf(value), row: snapshotOf(row), place: this.#count++ };
      this.#bests[index] = added;
    }
  }

  /** Takes in another extreme, whose values this one's reading has noted too. */
  merge(other: Extreme): void {
    for (const sample of other.#units.all) this.#units.note(sample);
    for (const { parsed, value, row } of other.#inOrderFound()) {
      this.add(parsed, restored(value), restored(row));
    }
  }

  /** Gives nothing if there was no value, or if their units do not convert. */
  best(): Best | undefined {
    this.#followOrders();
    const [best] = this.#bests;
    if (!best || unlikeUnitIn([this.#units], this.#reading) !== undefined) return undefined;
    return { ...best, value: restored(best.value), row: restored(best.row) };
  }

  caveats(): Caveat[] {
    const example = unlikeUnitIn([this.#units], this.#reading);
    if (example !== undefined) return [{ about: "no figure", figure: this.#of, example }];
    const doubts = this.#followOrders()
      .flatMap(({ doubt }, index) => doubt && this.#bests[index] !== this.#bests[0] ? doubt : []);
    return [...doubts, ...this.#reading.orderCaveats("figures")];
  }

  #inOrderFound(): Best[] {
    return [...new Set(this.#bests)].sort((a, b) => a.place - b.place);
  }

  /** Gives the reading's present orders. If they changed, it picks the best under each afresh. */
  #followOrders(): readonly Order[] {
    const orders = this.#reading.orders("figures");
    if (orders === this.#orders) return orders;
    const held = this.#inOrderFound();
    this.#bests = held.length === 0
      ? []
      : orders.map((order) =>
        held.reduce((best, each) => this.#beats(order, each.parsed, best.parsed) ? each : best)
      );
    return this.#orders = orders;
  }

  /**
   * Whether a value should replace the best so far. The lower rank wins for a minimum and a maximum
   * alike, so a number always beats stray text, and any value beats a placeholder such as `n/a`.
   */
  #beats(order: Order, value: Parsed, best: Parsed): boolean {
    const rank = value.kind === "placeholder" ? LAST : order.rank(value);
    const bestRank = best.kind === "placeholder" ? LAST : order.rank(best);
    if (rank !== bestRank) return rank < bestRank;
    const comparison = compareInRank(rank === LAST ? NATURAL_ORDER : order, value, best);
    return this.#of === "min" ? comparison < 0 : comparison > 0;
  }
}
