import type { Field } from "../../columns/column.ts";
import { withKeyedRows } from "../../columns/keyed_rows.ts";
import type { RowStore } from "../../columns/row_store.ts";
import { keyReaderOf, keysOf } from "../../columns/rows.ts";
import { HEADING_ROW, type Schema } from "../../columns/schema.ts";
import { identityIn, identityOf } from "../../select/grouping.ts";
import { invalid } from "../../text/messages.ts";
import { isIterable } from "../../values/objects/objects.ts";
import type { RecentChanges } from "./recent_changes.ts";

/** The rows of a live table as they now are. */
export interface LiveRows {
  /** Takes an item of the source. */
  update(item: unknown): void;
  /** Gives the rows, in a form that can be gone through more than once. */
  current(): Iterable<unknown>;
  /**
   * Maps the numbers of recently changed rows to when they changed, so that they can stay in view.
   */
  changeTimes?(): ReadonlyMap<number, number>;
}

export interface CountedRows extends LiveRows {
  readonly count: number;
}

/** Rows that can also be looked up and removed by the value of their key. */
export interface KeyedRows extends CountedRows {
  get(key: unknown): unknown;
  delete(key: unknown): boolean;
  /** Takes these rows in place of all others. If that fails, the rows stay as they were. */
  replace(rows: Iterable<unknown>): void;
}

/**
 * Holds rows by key. A row takes the place of the one with the same key; one without a key is
 * added.
 */
export function rowsByKey(
  key: Field,
  schema: Pick<Schema, "store" | "adopt">,
  onKeyless: (number: number) => void,
  changes?: RecentChanges,
): KeyedRows {
  const { store } = schema;
  let rows = new Map<unknown, unknown>();
  let number = 0;
  let keylessCount = 0;
  function* identities(): Generator<unknown> {
    for (const identity of rows.keys()) if (identity !== HEADING_ROW) yield identity;
  }
  return {
    get count() {
      return rows.size;
    },
    update(given) {
      const row = schema.adopt ? schema.adopt(given) : given;
      const identity = row === HEADING_ROW ? HEADING_ROW : identityIn(row, key, ++number);
      if (identity === null && keylessCount++ === 0) onKeyless(number);
      if (!rows.has(identity)) store.checkRoom?.(rows.size, "keys");
      changes?.note(identity ?? number, !rows.has(identity));
      rows.set(identity ?? number, store.pack(given));
    },
    replace(given) {
      const before = rows;
      rows = new Map(before.has(HEADING_ROW) ? [[HEADING_ROW, before.get(HEADING_ROW)]] : []);
      try {
        for (const row of given) this.update(row);
      } catch (error) {
        rows = before;
        throw error;
      }
    },
    changeTimes: changes && (() => changes.timesOf(identities())),
    get: (value) => store.unpack(rows.get(identityOf(value))),
    delete: (value) => rows.delete(identityOf(value)),
    current: () => ({
      *[Symbol.iterator]() {
        for (const row of rows.values()) yield store.unpack(row);
      },
    }),
  };
}

/**
 * Holds the rows of a source whose every item is a snapshot: a whole set that replaces the last.
 */
export function rowsBySnapshot(store: RowStore): CountedRows {
  let rows: unknown[] = [];
  return {
    get count() {
      return rows.length;
    },
    update(item) {
      const snapshot = withKeyedRows(item);
      if (!isIterable(snapshot) || typeof snapshot === "string") {
        throw new TypeError(
          invalid("snapshot", item, "all the rows; for one row at a time, give a key"),
        );
      }
      rows = Array.from(snapshot, (row) => store.pack(row));
    },
    current: () => rows.map((row) => store.unpack(row)),
  };
}

/** A copy of a row of any kind, with some of its fields changed. */
export function withChanges(row: unknown, changes: object): unknown {
  const entries = changes instanceof Map ? [...changes] : Object.entries(changes);
  if (row instanceof Map) return new Map([...row, ...entries]);
  const fields = Object.fromEntries(entries);
  if (Array.isArray(row)) return Object.assign([...row], fields);
  // A class's getters may read private fields, which a copy would lack. So a row that has only
  // getters is copied as a plain object of their values.
  const keys = Object.keys(Object(row)).length > 0 ? undefined : keysOf(row);
  if (keys) {
    return { ...Object.fromEntries(keys.map((key) => [key, keyReaderOf(key)(row)])), ...fields };
  }
  return Object.setPrototypeOf({ ...Object(row), ...fields }, Object.getPrototypeOf(row));
}
