import type { Field } from "../../columns/column.ts";
import { withKeyedRows } from "../../columns/keyed_rows.ts";
import type { RowStore } from "../../columns/row_store.ts";
import { keysOf, readerOf } from "../../columns/rows.ts";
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
  /** When the latest rows changed, by their numbers, if those are to stay in view. */
  changeTimes?(): ReadonlyMap<number, number>;
}

export interface CountedRows extends LiveRows {
  readonly count: number;
}

/** Rows that can also be looked up and removed by the value of their key. */
export interface KeyedRows extends CountedRows {
  get(key: unknown): unknown;
  delete(key: unknown): boolean;
}

/** A row replaces the one with its key, in that one's place. One without the key is kept. */
export function rowsByKey(
  key: Field,
  schema: Pick<Schema, "store" | "adopt">,
  onKeyless: (number: number) => void,
  changes?: RecentChanges,
): KeyedRows {
  const { store } = schema;
  const rows = new Map<unknown, unknown>();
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

/** Holds rows of which each item of the source is a whole new set. */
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
  // A copy could not run the getters of a class, which may read private fields.
  const keys = Object.keys(Object(row)).length > 0 ? undefined : keysOf(row);
  if (keys) {
    return { ...Object.fromEntries(keys.map((key) => [key, readerOf(key)(row)])), ...fields };
  }
  return Object.setPrototypeOf({ ...Object(row), ...fields }, Object.getPrototypeOf(row));
}
