import { didYouMean, quote } from "../validate/messages.ts";
import {
  type Column,
  type ColumnSettings,
  createColumn,
  type Schema,
  type SortKey,
} from "./columns.ts";
import type { HeaderOptions } from "./headings.ts";
import { canonicalKey, hasKey, isSameKey, type Key, keysOf, readerOf } from "./rows.ts";
import { isMissing, textOf } from "./values.ts";

/** A column that the user listed: by key, or computed. */
export interface ListedColumn extends ColumnSettings {
  readonly key?: Key;
  readonly value?: (row: unknown) => unknown;
}

export interface ListedSortKey extends Pick<SortKey, "order" | "compare"> {
  readonly key: Key;
}

export interface KeySchemaSettings {
  readonly columns: readonly ListedColumn[] | undefined;
  readonly sort: readonly ListedSortKey[];
  readonly header: HeaderOptions | false;
  readonly title: string | undefined;
}

/** The columns that the user listed, or else every key of the rows in first-seen order. */
export class KeySchema implements Schema {
  readonly columns: Column[] = [];
  readonly sortKeys: readonly SortKey[];
  readonly title: string | undefined;
  readonly #settings: KeySchemaSettings;
  readonly #known = new Set<Key>();
  #lastKeys: readonly Key[] = [];
  #longestArray = 0;
  #unseenSortKeys: readonly Key[];
  #firstSortedKeys: readonly Key[] | undefined;

  constructor(settings: KeySchemaSettings) {
    this.#settings = settings;
    this.title = settings.title;
    this.sortKeys = settings.sort.map(({ key, order, compare }) => (
      { name: textOf(key), read: readerOf(key), order, compare }
    ));
    settings.columns?.forEach((column) => this.#add(column));
    this.#unseenSortKeys = settings.sort.map(({ key }) => key)
      .filter((key) => !this.#known.has(canonicalKey(key)));
  }

  checkSortKeys(row: unknown): void {
    if (this.#unseenSortKeys.length === 0) return;
    this.#firstSortedKeys ??= keysOf(row);
    this.#unseenSortKeys = this.#unseenSortKeys.filter((key) => !hasKey(row, key));
  }

  learn(row: unknown): void {
    if (this.#settings.columns || (isMissing(row) && this.columns.length > 0)) return;
    if (Array.isArray(row)) {
      if (row.length <= this.#longestArray) return;
      this.#longestArray = row.length;
    }
    const keys = keysOf(row);
    const last = this.#lastKeys;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      if (key !== last[index] && !this.#known.has(canonicalKey(key))) this.#add({ key });
    }
    this.#lastKeys = keys;
  }

  settle(): void {
    if (!this.#firstSortedKeys || this.#unseenSortKeys.length === 0) return;
    const [key] = this.#unseenSortKeys;
    const names = this.#firstSortedKeys.map(textOf);
    const hint = didYouMean(key, names) || ` (the first row has ${quote(names.join(", "))})`;
    throw new RangeError(`Cannot sort by ${quote(key)}: no such column${hint}`);
  }

  #add(listed: ListedColumn): void {
    const { key, value } = listed;
    const { header, sort } = this.#settings;
    const name = value && key === undefined ? listed.title ?? "" : textOf(key);
    const order = sort.find((sortKey) => isSameKey(sortKey.key, key))?.order;
    const field = { name, read: value ?? readerOf(key) };
    this.columns.push(createColumn(field, listed, { header: header || {}, order }));
    if (!value) this.#known.add(canonicalKey(key));
  }
}
