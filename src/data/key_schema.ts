import { didYouMean, quote } from "../text/messages.ts";
import type { ColumnValues } from "../values/column_values.ts";
import type { KindName, ValueRules } from "../values/kind.ts";
import { isList, isMissing } from "../values/objects.ts";
import { restored, snapshotOf } from "../values/snapshot.ts";
import { textOf } from "../values/text_of.ts";
import { ColumnList } from "./column_list.ts";
import { type ColumnSettings, HEADING_ROW, type Schema, type SortKey } from "./columns.ts";
import { GivenHeadings, type HeaderSettings } from "./given_headings.ts";
import { hasNamed, namedReaderOf, withoutPath } from "./paths.ts";
import {
  canonicalKey,
  isSameKey,
  type Key,
  keysOf,
  ownRowOf,
  type Reader,
  readerOf,
  shownPartOf,
  viewOf,
} from "./rows.ts";
import type { RowStore } from "./selection.ts";

/** A column that the user listed: by key, or computed. */
export interface ListedColumn extends ColumnSettings {
  readonly key?: Key;
  readonly value?: (row: unknown) => unknown;
}

export interface ListedSortKey extends Pick<SortKey, "order" | "compare"> {
  readonly key: Key;
}

export interface KeySchemaSettings {
  /** Just these columns, if given. */
  readonly columns: readonly ListedColumn[] | undefined;
  /** Else changes to those that the rows have, by name. `false` hides one. */
  readonly adjustments: ReadonlyMap<string, ColumnSettings | false>;
  readonly sort: readonly ListedSortKey[];
  readonly header: HeaderSettings | false;
  readonly title: string | undefined;
  readonly rules: ValueRules;
}

/** The columns that the user listed, or else every key of the rows in first-seen order. */
export class KeySchema implements Schema {
  readonly columns: ColumnList["all"];
  readonly sortKeys: readonly SortKey[];
  readonly title: string | undefined;
  readonly store: RowStore;
  readonly #settings: KeySchemaSettings;
  readonly #list: ColumnList;
  readonly #headings: GivenHeadings;
  readonly #known = new Set<Key>();
  #adjustments = new Map<Key, ColumnSettings | false>();
  #isStarted = false;
  #lastKeys: readonly Key[] = [];
  #longestArray = 0;
  #unseenSortKeys: readonly Key[] = [];
  #firstSortedKeys: readonly Key[] | undefined;
  /** The names in `columns` that no row has had, while all rows have been arrays. */
  #namesForArrays: readonly Key[] = [];

  /** A source other than an array may change a row after it has given it. */
  constructor(settings: KeySchemaSettings, mayReuseRows: boolean) {
    this.#settings = settings;
    this.store = {
      allowsRereading: false,
      pack: mayReuseRows ? snapshotOf : (row) => row,
      unpack: restored,
    };
    this.title = settings.title;
    this.#list = new ColumnList(settings.header || {}, settings.rules);
    this.columns = this.#list.all;
    this.#headings = new GivenHeadings(settings.header ? settings.header.given : undefined);
    this.sortKeys = settings.sort.map((listed) => this.#sortKeyOf(listed));
  }

  get awaitsHeadings(): boolean {
    return this.#headings.isAwaited;
  }

  adopt(given: unknown): unknown {
    const row = viewOf(given);
    const isHeadingRow = this.#headings.take(row);
    if (!this.#isStarted) this.#start(row);
    if (isHeadingRow) return HEADING_ROW;
    if (this.#namesForArrays.length > 0 && !isMissing(row)) {
      this.#namesForArrays = isList(shownPartOf(row))
        ? this.#namesForArrays.filter((name) => !hasNamed(row, name))
        : [];
    }
    return row;
  }

  restart(): void {
    this.#headings.restart();
  }

  checkSortKeys(row: unknown): void {
    if (this.#unseenSortKeys.length === 0) return;
    this.#firstSortedKeys ??= keysOf(row);
    this.#unseenSortKeys = this.#unseenSortKeys.filter((key) => !hasNamed(row, key));
  }

  /** Whether later rows could still show a name to be wrong. */
  get hasDoubts(): boolean {
    return !this.#isStarted || this.#unseenSortKeys.length + this.#namesForArrays.length > 0;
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
      if (keys[index] !== last[index]) this.#addFound(keys[index]);
    }
    this.#lastKeys = keys;
  }

  settle(): void {
    if (!this.#isStarted) this.#start(undefined);
    this.checkNames();
    if (this.columns.length > 0) return;
    // A table without rows has only these to show.
    for (const [key, settings] of this.#adjustments) {
      if (settings) this.#addFound(key);
    }
  }

  checkNames(): void {
    const [name] = this.#namesForArrays;
    if (name !== undefined) throw this.#headings.noSuchName("show", name);
    if (!this.#firstSortedKeys || this.#unseenSortKeys.length === 0) return;
    const [key] = this.#unseenSortKeys;
    if (this.#firstSortedKeys[0] === 0 && !isPosition(key)) {
      throw this.#headings.noSuchName("sort by", key);
    }
    const names = this.#firstSortedKeys.map(textOf);
    const hint = didYouMean(key, names) || ` (the first row has ${quote(names.join(", "))})`;
    throw new RangeError(`Cannot sort by ${quote(key)}: no such column${hint}`);
  }

  /** What a name means depends on the first row, which may be an array or hold the headings. */
  #start(row: unknown): void {
    const { columns, adjustments, sort } = this.#settings;
    const keyOf = (name: Key): Key => canonicalKey(this.#headings.keyOf(name));
    this.#isStarted = true;
    this.#adjustments = new Map([...adjustments].map(([name, each]) => [keyOf(name), each]));
    for (const column of columns ?? []) this.#addListed(column);
    if (!columns) { for (const key of this.#headings.keys) this.#addFound(key); }
    this.#unseenSortKeys = sort.map(({ key }) => this.#headings.keyOf(key))
      .filter((key) => !this.#known.has(canonicalKey(key)));
    if (!isList(shownPartOf(row))) return;
    const names = columns?.flatMap(({ key }) => key ?? []) ?? [...adjustments.keys()];
    this.#namesForArrays = names.map(keyOf).filter((key) => !isPosition(key));
  }

  /** Its key is looked up at the first row, since the headings may come only with that. */
  #sortKeyOf({ key: name, order, compare }: ListedSortKey): SortKey {
    const keyOf = (): Key => canonicalKey(this.#headings.keyOf(name));
    const kindOf = (key: Key): KindName | undefined => {
      const listed = this.#settings.columns?.find((each) =>
        isSameKey(this.#headings.keyOf(each.key), key)
      );
      return (listed ?? (this.#adjustments.get(key) || undefined))?.kind;
    };
    let read: Reader | undefined;
    let values: ColumnValues | undefined;
    return {
      name: textOf(name),
      order,
      compare,
      read: (row) => (read ??= namedReaderOf(keyOf(), compare !== undefined))(row),
      values: () => values ??= this.#list.valuesOf(keyOf(), kindOf(keyOf())),
    };
  }

  #addListed(listed: ListedColumn): void {
    const { value, format, paint } = listed;
    if (value) return this.#add(undefined, (row) => value(ownRowOf(row)), listed);
    const key = this.#headings.keyOf(listed.key);
    this.#add(key, namedReaderOf(key, (format ?? paint) !== undefined), listed);
  }

  /** Adds a key of the rows, as adjusted, and after it the paths into it that were named. */
  #addFound(key: Key): void {
    const name = canonicalKey(key);
    if (this.#known.has(name)) return;
    const settings = this.#adjustments.get(name) ?? {};
    const paths = [...this.#adjustments].flatMap(([path, each]) =>
      typeof path === "string" && typeof name === "string" && path.startsWith(`${name}.`)
        ? [{ path, rest: path.slice(name.length + 1), each }]
        : []
    );
    const read = paths.filter(({ each }) => !each).reduce<Reader>(
      (read, { rest }) => (row) => withoutPath(read(row), rest),
      readerOf(key),
    );
    if (settings) this.#add(key, read, settings);
    this.#known.add(name);
    for (const { path, each } of paths) {
      if (each && !this.#known.has(path)) this.#add(path, namedReaderOf(path), each);
    }
  }

  /** A computed column has no key. */
  #add(key: Key, read: Reader, settings: ColumnSettings): void {
    const { format, paint } = settings;
    const isComputed = key === undefined && "value" in settings;
    const title = settings.title ?? this.#headings.headingOf(key, this.columns.length);
    const order = this.#settings.sort
      .find((sortKey) => isSameKey(this.#headings.keyOf(sortKey.key), key))?.order;
    this.#list.add(isComputed ? Symbol() : canonicalKey(key), {
      name: isComputed ? title ?? "" : textOf(key),
      read,
    }, {
      ...settings,
      title,
      format: format && withOwnRow(format),
      paint: paint && withOwnRow(paint),
    }, order);
    if (!isComputed) this.#known.add(canonicalKey(key));
  }
}

/** Keeps the number of parameters, which tells whether a callback can do without a row. */
function withOwnRow<T>(
  callback: (value: unknown, row: unknown) => T,
): (value: unknown, row: unknown) => T {
  const wrapped = (value: unknown, row: unknown): T => callback(value, ownRowOf(row));
  return Object.defineProperty(wrapped, "length", { value: callback.length });
}

function isPosition(key: Key): boolean {
  return /^\d+(\.|$)/.test(String(key));
}
