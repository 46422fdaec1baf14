import { type Caveat, compareBy, LAST, type Order, type Parsed } from "../values/kind.ts";
import { isMissing } from "../values/objects.ts";
import { cellError, type SortKey } from "./columns.ts";
import { Misfits } from "./misfits.ts";
import type { RowStore } from "./selection.ts";

/** Compares two held rows by their indices. */
export type Comparer = (a: number, b: number) => number;

/** One key of a sort, with its value for each row that is held. */
export interface SortColumn {
  /** How many orders it may yet turn out to have. The first is assumed. */
  readonly orderCount: number;
  /** Changes whenever those orders do. */
  readonly ordersMark: unknown;
  /** Takes the value of the next row, which is then at this index until `keep` or the next call. */
  read(row: unknown, index: number): void;
  /** Drops all rows but these. `rowAt` is for values that should be read afresh. */
  keep(indices: readonly number[], freshRowAt: (index: number) => unknown): void;
  /** For a few comparisons. */
  compare(choice: number, a: number, b: number): number;
  /** For many. */
  comparer(choice: number, count: number): Comparer;
  /** The row at this index is about to be shown. */
  recall(index: number): void;
  /** `differs` says whether another order would give another result. */
  caveats(differs: (choice: number) => boolean): Caveat[];
}

export function sortColumnOf(
  key: SortKey,
  store: RowStore,
  numberAt: (index: number) => number,
): SortColumn {
  return key.compare ? new UserSortColumn(key, store, numberAt) : new KindSortColumn(key);
}

/** In the order of the column's kind. */
class KindSortColumn implements SortColumn {
  readonly #key: SortKey;
  readonly #sign: number;
  #held: Parsed[] = [];
  #misfits: Misfits | undefined;

  constructor(key: SortKey) {
    this.#key = key;
    this.#sign = key.order === "desc" ? -1 : 1;
  }

  get ordersMark(): readonly Order[] {
    return this.#key.values().orders;
  }

  get orderCount(): number {
    return this.ordersMark.length;
  }

  read(row: unknown, index: number): void {
    const values = this.#key.values();
    const parsed = this.#held[index] = values.read(this.#key.read(row));
    if (parsed.kind === "misfit") (this.#misfits ??= new Misfits(values)).note(parsed);
  }

  keep(indices: readonly number[], freshRowAt: (index: number) => unknown): void {
    this.#held = indices.map((index) => {
      const row = freshRowAt(index);
      return row === undefined
        ? this.#held[index]
        : this.#key.values().parseAgain(this.#key.read(row), this.#held[index]);
    });
  }

  compare(choice: number, a: number, b: number): number {
    const order = this.ordersMark[choice];
    const [x, y] = [this.#held[a], this.#held[b]];
    const isGap = order.rank(x) === LAST || order.rank(y) === LAST;
    return compareBy(order, x, y) * (isGap ? 1 : this.#sign);
  }

  /** Ranks and estimates are laid out flat, since following pointers would take most of the time. */
  comparer(choice: number, count: number): Comparer {
    const order = this.ordersMark[choice];
    const held = this.#held;
    const sign = this.#sign;
    const ranks = new Int8Array(count);
    const estimates = new Float64Array(count);
    for (let index = 0; index < count; index++) {
      const rank = order.rank(held[index]);
      ranks[index] = rank === LAST ? LAST : rank * sign;
      if (rank !== LAST) estimates[index] = order.estimate(held[index]) * sign;
    }
    return (a, b) => {
      if (ranks[a] !== ranks[b] || ranks[a] === LAST) return ranks[a] - ranks[b];
      if (estimates[a] < estimates[b]) return -1;
      return estimates[a] > estimates[b] ? 1 : order.compare(held[a], held[b]) * sign;
    };
  }

  recall(index: number): void {
    this.#key.values().recall(this.#held[index]);
  }

  caveats(differs: (choice: number) => boolean): Caveat[] {
    const doubts = this.ordersMark.flatMap(({ doubt }, choice) =>
      doubt && differs(choice) ? doubt : []
    );
    const nearMiss = this.#key.values().nearMiss();
    return [...this.#misfits?.caveats() ?? [], ...doubts, ...nearMiss ? [nearMiss] : []];
  }
}

/** In the order of the user's `compare`. */
class UserSortColumn implements SortColumn {
  readonly orderCount = 1;
  readonly ordersMark = undefined;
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
    if (isMissing(x) || isMissing(y)) return Number(isMissing(x)) - Number(isMissing(y));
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

  comparer(): Comparer {
    return (a, b) => this.compare(0, a, b);
  }

  recall(): void {}

  caveats(): Caveat[] {
    return [];
  }
}
