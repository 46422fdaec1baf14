import { cellError } from "../columns/column.ts";
import { Misfits } from "../columns/reading.ts";
import type { RowStore } from "../columns/row_store.ts";
import type { SortKey } from "../columns/schema.ts";
import type { Caveat } from "../values/caveat.ts";
import { isMissingOrNaN } from "../values/objects/objects.ts";
import { compareInRank, LAST, type Order } from "../values/order.ts";
import type { Comparer, FlatKeys } from "./flat_sort.ts";
import { HeldKeys } from "./held_keys.ts";

/** One key of a sort, with its value for each row that is held. */
export interface SortColumn {
  /** How many orders the key may still turn out to have. A `choice` picks one; 0 is assumed. */
  readonly orderCount: number;
  /** Stands for the orders that are still possible. Its identity changes whenever they do. */
  readonly orders: unknown;
  /**
   * Reads a row's value into `index`. It stays there until `keep`, or a `read` at the same index.
   */
  read(row: unknown, index: number): void;
  /**
   * Holds the value that was just read in less memory, for a row that is kept to the end. `viewOfText`
   * gives a copy of a text that shares memory with the held row.
   */
  shrink?(index: number, viewOfText: (text: string) => string): void;
  /**
   * Keeps only the values at these indices, and renumbers them from 0. If `freshRowAt` gives a row,
   * the value is read from that again, so that its chunk of input can be freed.
   */
  keep(indices: readonly number[], freshRowAt: (index: number) => unknown): void;
  /** Compares two rows directly, which suits a few comparisons. */
  compare(choice: number, a: number, b: number): number;
  /** Lays the keys out flat and gives a comparer, which suits a whole sort. */
  comparer(choice: number, count: number): { readonly compare: Comparer; readonly keys?: FlatKeys };
  /** The caveats for the sort. `differs` says whether another order would change the result. */
  caveats(differs: (choice: number) => boolean): Caveat[];
}

export function sortColumnOf(
  key: SortKey,
  store: RowStore,
  numberAt: (index: number) => number,
): SortColumn {
  return key.compare ? new UserSortColumn(key, store, numberAt) : new KindSortColumn(key);
}

/** Sorts in the order of the column's kind. */
class KindSortColumn implements SortColumn {
  readonly #key: SortKey;
  readonly #sign: number;
  #held: HeldKeys;
  #misfits: Misfits | undefined;
  #lastValue: unknown;

  constructor(key: SortKey) {
    this.#key = key;
    this.#sign = key.order === "desc" ? -1 : 1;
    this.#held = new HeldKeys(key);
  }

  get orders(): readonly Order[] {
    return this.#key.reading().orders("sort");
  }

  get orderCount(): number {
    return this.orders.length;
  }

  read(row: unknown, index: number): void {
    const reading = this.#key.reading();
    const parsed = reading.read(this.#lastValue = this.#key.read(row));
    this.#held.set(index, parsed);
    if (parsed.kind === "misfit") (this.#misfits ??= new Misfits(reading)).note(parsed);
  }

  shrink(index: number, viewOfText: (text: string) => string): void {
    if (typeof this.#lastValue === "string") this.#held.shrink(index, this.#lastValue, viewOfText);
  }

  keep(indices: readonly number[], freshRowAt: (index: number) => unknown): void {
    const kept = new HeldKeys(this.#key);
    indices.forEach((index, place) => {
      const row = freshRowAt(index);
      const held = this.#held.at(index);
      const parsed = row === undefined ? held : this.#key.reading().parseAgain(this.#key.read(row));
      kept.set(place, held.kind === "misfit" ? { kind: "misfit", text: parsed.text } : parsed);
    });
    this.#held = kept;
  }

  compare(choice: number, a: number, b: number): number {
    const order = this.orders[choice];
    const x = this.#held.at(a);
    const y = this.#held.at(b);
    const rank = order.rank(x);
    const otherRank = order.rank(y);
    if (rank === LAST || otherRank === LAST) return rank - otherRank;
    return (rank - otherRank || compareInRank(order, x, y)) * this.#sign;
  }

  comparer(choice: number, count: number): ReturnType<SortColumn["comparer"]> {
    const order = this.orders[choice];
    const held = this.#held;
    const sign = this.#sign;
    const ranks = new Int8Array(count);
    const estimates = new Float64Array(count);
    for (let index = 0; index < count; index++) {
      held.place(index, order, ranks, estimates);
      if (ranks[index] === LAST) continue;
      ranks[index] *= sign;
      // Adding zero turns -0 into 0, which the radix sort would otherwise tell apart by their bits.
      estimates[index] = estimates[index] * sign + 0;
    }
    const compare: Comparer = (a, b) => {
      if (ranks[a] !== ranks[b] || ranks[a] === LAST) return ranks[a] - ranks[b];
      if (estimates[a] < estimates[b]) return -1;
      if (estimates[a] > estimates[b]) return 1;
      if (held.areSame(a, b)) return 0;
      return order.compare(this.#held.at(a), this.#held.at(b)) * sign;
    };
    const tieBreakerAt = (index: number, depth: number): number =>
      ranks[index] === LAST
        ? NaN
        : (order.tieBreaker?.(this.#held.at(index), depth) ?? NaN) * sign + 0;
    return { compare, keys: { ranks, estimates, tieBreakerAt } };
  }

  caveats(differs: (choice: number) => boolean): Caveat[] {
    const doubts = this.orders.flatMap(({ doubt }, choice) =>
      doubt && differs(choice) ? doubt : []
    );
    return [
      ...this.#misfits?.caveats() ?? [],
      ...doubts,
      ...this.#key.reading().orderCaveats("sort"),
    ];
  }
}

/** Sorts in the order of the user's `compare`. */
class UserSortColumn implements SortColumn {
  readonly orderCount = 1;
  readonly orders = undefined;
  readonly #key: SortKey;
  readonly #store: RowStore;
  readonly #numberAt: (index: number) => number;
  #held: unknown[] = [];

  constructor(key: SortKey, store: RowStore, numberAt: (index: number) => number) {
    this.#key = key;
    this.#store = store;
    this.#numberAt = numberAt;
  }

  read(row: unknown, index: number): void {
    this.#held[index] = this.#store.pack(this.#key.read(row));
  }

  keep(indices: readonly number[]): void {
    this.#held = indices.map((index) => this.#held[index]);
  }

  compare(_: number, a: number, b: number): number {
    const { compare, order } = this.#key;
    const store = this.#store;
    const [x, y] = [store.unpack(this.#held[a]), store.unpack(this.#held[b])];
    if (isMissingOrNaN(x) || isMissingOrNaN(y)) {
      return Number(isMissingOrNaN(x)) - Number(isMissingOrNaN(y));
    }
    try {
      return Number(compare!(x, y)) * (order === "desc" ? -1 : 1);
    } catch (cause) {
      throw cellError(
        cause,
        `comparing row ${this.#numberAt(a)} with row ${this.#numberAt(b)}`,
        this.#key,
      );
    }
  }

  comparer(): ReturnType<SortColumn["comparer"]> {
    return { compare: (a, b) => this.compare(0, a, b) };
  }

  caveats(): Caveat[] {
    return [];
  }
}
