import { cellError, type Field } from "../columns/column.ts";
import type { RowStore } from "../columns/row_store.ts";
import type { GroupKey, Schema } from "../columns/schema.ts";
import { isMissing } from "../values/objects/objects.ts";
import { textOf } from "../values/objects/text_of.ts";
import { type ChosenRows, type Selection, unpacked } from "./selection.ts";

/** Text without these characters is in its normal form already, which spares a slow call. */
const MAY_COMPOSE = /[\u0300-\uffff]/;

/**
 * Gives a key that is equal for values that print the same, such as two equal dates. It is `null`
 * for a missing value.
 */
export function identityOf(value: unknown): string | null {
  return isMissing(value) ? null : textOf(value);
}

export function identityIn(row: unknown, key: Field, number: number): string | null {
  try {
    return identityOf(key.read(row));
  } catch (cause) {
    throw cellError(cause, `row ${number}`, key);
  }
}

/**
 * Like `identityOf`, but values that look the same are one: empty text joins the missing values,
 * and `é` is the same as one code point or as two.
 */
export function groupIdentityOf(value: unknown): string | null {
  const identity = identityOf(value) || null;
  return identity && MAY_COMPOSE.test(identity) ? identity.normalize() : identity;
}

export function groupIdentityIn(row: unknown, key: Field, number: number): string | null {
  return groupIdentityOf(identityIn(row, key, number));
}

/** Gathers the rows that another selection chose into groups, in order of first appearance. */
export class GatheredRows implements Selection {
  readonly #inner: Selection;
  readonly #schema: Schema;

  constructor(inner: Selection, schema: Schema) {
    this.#inner = inner;
    this.#schema = schema;
  }

  get keepsAll(): boolean | undefined {
    return this.#inner.keepsAll;
  }

  add(row: unknown, number: number): void {
    this.#inner.add(row, number);
  }

  take(): ChosenRows {
    const chosen = this.#inner.take();
    const { groupKeys, store } = this.#schema;
    const levels = groupKeys.map((key) => new GroupNumbers(key, chosen.rows.length, store));
    let count = 0;
    for (const row of unpacked(store, chosen.rows)) {
      let parent = 0;
      for (const level of levels) parent = level.add(row, count, chosen.numberAt(count), parent);
      count++;
    }
    // Each sort is stable, so the outermost level goes last.
    const places = levels.reduceRight<Uint32Array>(
      (order, level) => level.sorted(order),
      new Uint32Array(count).map((_, place) => place),
    );
    return {
      ...chosen,
      rows: Array.from(places, (place) => chosen.rows[place]),
      numberAt: (place) => chosen.numberAt(places[place]),
    };
  }
}

/** Numbers the groups of one level as they first appear, and notes each row's. */
class GroupNumbers {
  readonly #key: GroupKey;
  readonly #store: RowStore;
  readonly #ofRows: Uint32Array;
  readonly #sizes: number[] = [];
  readonly #byName = new Map<string, number>();
  /** For groups of adjacent rows: the latest group within each group of the level above. */
  readonly #lastIn: { readonly identity: string | null; readonly group: number }[] = [];

  constructor(key: GroupKey, rowCount: number, store: RowStore) {
    this.#key = key;
    this.#store = store;
    this.#ofRows = new Uint32Array(rowCount);
  }

  /** Gives the number of the row's group, given that of its group on the level above. */
  add(row: unknown, place: number, number: number, parent: number): number {
    const identity = groupIdentityIn(row, this.#key, number);
    let group: number | undefined;
    if (this.#key.isAdjacent) {
      const last = this.#lastIn[parent];
      group = last?.identity === identity ? last.group : this.#newGroup();
      if (group !== last?.group) this.#lastIn[parent] = { identity, group };
    } else {
      const name = identity === null ? `${parent}` : `${parent} ${identity}`;
      if ((group = this.#byName.get(name)) === undefined) {
        this.#byName.set(name, group = this.#newGroup());
      }
    }
    this.#sizes[group]++;
    return this.#ofRows[place] = group;
  }

  /** Sorts the places of rows by their group numbers, with a stable counting sort. */
  sorted(places: Uint32Array): Uint32Array {
    const starts = new Uint32Array(this.#sizes.length + 1);
    this.#sizes.forEach((size, group) => starts[group + 1] = starts[group] + size);
    const sorted = new Uint32Array(places.length);
    for (const place of places) sorted[starts[this.#ofRows[place]]++] = place;
    return sorted;
  }

  #newGroup(): number {
    this.#store.checkRoom?.(this.#sizes.length, "groups");
    return this.#sizes.push(0) - 1;
  }
}
