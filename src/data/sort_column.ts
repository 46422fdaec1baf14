import { type Caveat, compareBy, LAST, type Order, type Parsed } from "../values/kind.ts";
import { isNumberValue, packedDecimal, textOfPacked } from "../values/number_value.ts";
import { isMissing } from "../values/objects.ts";
import { cellError, type SortKey } from "./columns.ts";
import type { Comparer, FlatKeys } from "./flat_sort.ts";
import { LongList } from "./long_list.ts";
import { Misfits } from "./misfits.ts";
import type { RowStore } from "./selection.ts";

/** One key of a sort, with its value for each row that is held. */
export interface SortColumn {
  /** How many orders it may yet turn out to have. The first is assumed. */
  readonly orderCount: number;
  /** Changes whenever those orders do. */
  readonly ordersMark: unknown;
  /** Takes the value of the next row, which is then at this index until `keep` or the next call. */
  read(row: unknown, index: number): void;
  /** The row that was just read will be held to the end, packed like this. */
  shrink?(index: number, packed: unknown, store: RowStore): void;
  /** Drops all rows but these. `freshRowAt` is for values that should be read afresh. */
  keep(indices: readonly number[], freshRowAt: (index: number) => unknown): void;
  /** For a few comparisons. */
  compare(choice: number, a: number, b: number): number;
  /** For many. */
  comparer(choice: number, count: number): { readonly compare: Comparer; readonly keys?: FlatKeys };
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
  /** So as to hold only their text, in a fraction of the memory, values of this kind are parsed again. */
  #textsKind: Parsed["kind"] | undefined;
  /** A number is a plain decimal, packed. */
  #held = new LongList<Parsed | string | number>();
  #misfits: Misfits | undefined;
  #value: unknown;
  /** What the assumed order said of the numbers as they came, so that a sort need not parse them again. */
  readonly #early = {
    order: undefined as Order | undefined,
    start: 0,
    rank: 0,
    estimates: new LongList<number>(Float64Array),
  };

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
    const parsed = values.read(this.#value = this.#key.read(row));
    this.#held.set(index, parsed);
    if (parsed.kind === "misfit") (this.#misfits ??= new Misfits(values)).note(parsed);
  }

  shrink(index: number, packed: unknown, store: RowStore): void {
    const parsed = this.#held.at(index) as Parsed;
    const { kind, text } = parsed;
    const isText = (kind === "number" || kind === "text") && this.#value === text;
    if (!isText || kind !== (this.#textsKind ??= kind)) return;
    this.#held.set(
      index,
      (isNumberValue(parsed) ? packedDecimal(parsed) : undefined) ??
        store.textIn!(packed, text),
    );
    if (kind === "text") return;
    const early = this.#early;
    const [order] = this.ordersMark;
    if (order !== early.order) {
      Object.assign(early, { order, start: index, rank: order.rank(parsed) });
    }
    early.estimates.set(index, order.estimate(parsed));
  }

  keep(indices: readonly number[], freshRowAt: (index: number) => unknown): void {
    this.#held = LongList.of(indices.map((index): Parsed => {
      const row = freshRowAt(index);
      const held = this.#parsedAt(index);
      if (row === undefined) return held;
      const parsed = this.#key.values().parseAgain(this.#key.read(row));
      return held.kind === "misfit" ? { kind: "misfit", text: parsed.text } : parsed;
    }));
  }

  compare(choice: number, a: number, b: number): number {
    const order = this.ordersMark[choice];
    const x = this.#parsedAt(a);
    const y = this.#parsedAt(b);
    const isGap = order.rank(x) === LAST || order.rank(y) === LAST;
    return compareBy(order, x, y) * (isGap ? 1 : this.#sign);
  }

  comparer(choice: number, count: number): ReturnType<SortColumn["comparer"]> {
    const order = this.ordersMark[choice];
    const held = this.#held;
    const early = this.#early;
    const sign = this.#sign;
    const ranks = new Int8Array(count);
    const estimates = new Float64Array(count);
    for (let index = 0; index < count; index++) {
      const isKnown = order === early.order && index >= early.start &&
        typeof held.at(index) !== "object";
      const parsed = isKnown ? undefined : this.#parsedAt(index);
      const rank = parsed ? order.rank(parsed) : early.rank;
      ranks[index] = rank === LAST ? LAST : rank * sign;
      if (rank === LAST) continue;
      // Adding zero makes -0 the same bits as 0.
      estimates[index] = (parsed ? order.estimate(parsed) : early.estimates.at(index)) * sign + 0;
    }
    const compare: Comparer = (a, b) => {
      if (ranks[a] !== ranks[b] || ranks[a] === LAST) return ranks[a] - ranks[b];
      if (estimates[a] < estimates[b]) return -1;
      if (estimates[a] > estimates[b]) return 1;
      if (held.at(a) === held.at(b)) return 0;
      return order.compare(this.#parsedAt(a), this.#parsedAt(b)) * sign;
    };
    const finerAt = (index: number, depth: number): number =>
      ranks[index] === LAST ? NaN : (order.finer?.(this.#parsedAt(index), depth) ?? NaN) * sign + 0;
    return { compare, keys: { ranks, estimates, finerAt } };
  }

  #parsedAt(index: number): Parsed {
    const held = this.#held.at(index);
    if (typeof held === "object") return held;
    if (typeof held === "number") return this.#key.values().parseAgain(textOfPacked(held));
    return this.#textsKind === "text"
      ? { kind: "text", text: held }
      : this.#key.values().parseAgain(held);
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

  comparer(): ReturnType<SortColumn["comparer"]> {
    return { compare: (a, b) => this.compare(0, a, b) };
  }

  caveats(): Caveat[] {
    return [];
  }
}
