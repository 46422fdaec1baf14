import { didYouMean, quote } from "../text/messages.ts";
import { isList, isMissing } from "../values/objects/objects.ts";
import { restored, snapshotOf } from "../values/objects/snapshot.ts";
import { textOf } from "../values/objects/text_of.ts";
import type { ColumnSettings, Field, TableColumn } from "./column.ts";
import { ColumnList, type ColumnListSettings, type NamedSort } from "./column_list.ts";
import { GivenHeadings, type HeaderSettings } from "./given_headings.ts";
import { hasKeyOrPath, keyOrPathReaderOf, withoutPath } from "./paths.ts";
import type { ColumnReading, ReadingSettings } from "./reading.ts";
import type { RowStore } from "./row_store.ts";
import {
  canonicalKey,
  isSameKey,
  type Key,
  keyReaderOf,
  keysOf,
  ownRowOf,
  type Reader,
  shownPartOf,
  viewOf,
} from "./rows.ts";
import { type GroupKey, HEADING_ROW, Refusal, type Schema, type SortKey } from "./schema.ts";
import { isPosition, type NeededKey, UnknownKeys } from "./unknown_keys.ts";

/** If more rows than this each bring a new key, the table may have only so many cells. */
const MAX_KEY_BRINGERS = 1000;
const MAX_SPARSE_CELLS = 10_000_000;

/** A column that the user listed: by key, or computed. */
export interface ListedColumn extends ColumnSettings {
  readonly key?: Key;
  readonly value?: (row: unknown) => unknown;
}

export interface KeySchemaSettings extends ColumnListSettings<Key> {
  /** If the user listed columns, only those are shown. */
  readonly columns: readonly ListedColumn[] | undefined;
  /** Settings by name for the columns found in the rows, if none are listed. `false` hides one. */
  readonly adjustments: ReadonlyMap<string, ColumnSettings | false>;
  /** Fills in what the settings of a column leave open. */
  withDefaults?(settings: ColumnSettings): ColumnSettings;
  readonly header: HeaderSettings | false;
  readonly title: string | undefined;
  readonly totalRow?: object;
  /** The keys and headings that the rows of `summary` have figures for. */
  readonly summarized: readonly string[];
  /** Whether the table is drawn without a key that no row has, in place of an error. */
  readonly forgivesKeys?: boolean;
  readonly notify?: (message: string) => void;
}

/** The columns that the user listed, or else every key of the rows in first-seen order. */
export class KeySchema implements Schema {
  readonly columns: readonly TableColumn[];
  sortKeys: readonly SortKey[];
  groupKeys: readonly GroupKey[];
  readonly title: string | undefined;
  readonly store: RowStore;
  /** The keys that have a column, or are hidden. */
  protected readonly known = new Set<Key>();
  readonly #settings: KeySchemaSettings;
  readonly #list: ColumnList<Key>;
  readonly #headings: GivenHeadings;
  #adjustments = new Map<Key, ColumnSettings | false>();
  /** The computed columns that `sort` and `groupBy` name by their titles. */
  readonly #computed = new Map<Key, ListedColumn>();
  /** It is undefined until the first row has resolved the names in the options. */
  #unknown: UnknownKeys | undefined;
  #hasRows = false;
  #lastKeys: readonly Key[] = [];
  #longestArray = 0;
  #learntRowCount = 0;
  /** How many rows have brought a new key, and the last of them, as `#learntRowCount` counts. */
  #bringerCount = 0;
  #lastBringer = 0;
  #isSettled = false;

  /** `mayReuseRows` says that the source may change a row after giving it, as a generator can. */
  constructor(settings: KeySchemaSettings, mayReuseRows: boolean) {
    this.#settings = settings;
    this.store = {
      allowsRereading: false,
      pack: mayReuseRows ? snapshotOf : (row) => row,
      unpack: restored,
    };
    this.title = settings.title;
    this.#list = new ColumnList(settings, settings.columns !== undefined);
    this.columns = this.#list.all;
    this.#headings = new GivenHeadings(settings.header ? settings.header.given : undefined);
    this.sortKeys = settings.sort.map((listed) => this.#sortKeyOf(listed));
    this.groupKeys = this.#list.groupKeys((name) => this.#orderingFieldNamed(name));
  }

  get awaitsHeadings(): boolean {
    return this.#headings.isAwaited;
  }

  get totalRow(): unknown {
    return viewOf(this.#settings.totalRow);
  }

  adopt(given: unknown): unknown {
    const row = viewOf(given);
    const isHeadingRow = this.#headings.take(row);
    this.#unknown ??= this.#start(row);
    if (isHeadingRow) return HEADING_ROW;
    this.#hasRows = true;
    this.#unknown.note(row);
    return row;
  }

  restart(): void {
    this.#headings.restart();
  }

  /** Whether a name in the options has yet to be found in a row, and so may prove to be wrong. */
  get hasDoubts(): boolean {
    return this.#unknown?.awaitsRows ?? true;
  }

  learn(row: unknown): void {
    if (this.#settings.columns || (isMissing(row) && this.columns.length > 0)) return;
    this.#learntRowCount++;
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

  settle(hasAllRows: boolean): void {
    this.#unknown ??= this.#start(undefined);
    this.checkKeys(hasAllRows);
    const [message] = hasAllRows && !this.#settings.forgivesKeys ? this.#summaryFaults() : [];
    if (message) throw new RangeError(message);
    if (this.#settings.totalRow) this.learn(this.totalRow);
    this.#isSettled = true;
    if (this.columns.length > 0) return;
    // A table without rows shows the columns that the options name, since it has no others.
    for (const [key, settings] of this.#adjustments) {
      if (settings) this.#addFound(key);
    }
  }

  /** Throws for a key to show, sort or group by that no row has had, unless it is forgiven. */
  checkKeys(hasAllRows: boolean): void {
    const [needed] = this.#unknown?.all.filter(({ action }) => action !== "summarize") ?? [];
    if (!needed) return;
    const { forgivesKeys, notify } = this.#settings;
    const message = this.#unknown!.messageFor(needed);
    // A stream may still bring a row with the key, so this is only a notice.
    if (!hasAllRows && (needed.action !== "show" || forgivesKeys)) notify?.(`So far: ${message}`);
    else if (!forgivesKeys) throw new RangeError(message);
  }

  keyFaults(): string[] {
    const unknown = this.#unknown!;
    const others = unknown.all.filter(({ action }) => action !== "summarize");
    return [...others.map((needed) => unknown.messageFor(needed)), ...this.#summaryFaults()];
  }

  /** Gives a message for each name in `summary` that stands for no column, today or another day. */
  #summaryFaults(): string[] {
    const { columns } = this;
    if (!this.#hasRows || columns.length === 0) return [];
    return this.#settings.summarized.flatMap((name) => {
      if (columns.some((column) => column.name === name || column.heading === name)) return [];
      const key = this.#keyOf(name);
      const start = `Cannot summarize ${quote(name)}:`;
      const isHidden = this.known.has(key) || this.#adjustments.get(key) === false;
      if (isHidden) return `${start} its column is not shown`;
      if (this.#settings.columns) {
        const hint = didYouMean(name, columns.map((column) => column.name));
        return `${start} no such column${hint}; name it in columns`;
      }
      const needed = this.#unknown!.all.find((each) =>
        each.action === "summarize" && each.key === key
      );
      return needed ? this.#unknown!.messageFor(needed) : [];
    });
  }

  /**
   * Resolves the names in the options. That must wait for the first row, which may be an array or
   * hold the headings.
   */
  #start(row: unknown): UnknownKeys {
    const { columns, adjustments, sort, groupBy } = this.#settings;
    this.#adjustments = new Map([...adjustments].map(([name, each]) => [this.#keyOf(name), each]));
    // A sort by the key of a listed column means that key, even if the first row lacks it and a
    // computed column has the same title.
    const unlisted = sort.filter(({ key }) => !columns?.some((each) => each.key === key));
    for (const { key } of [...unlisted, ...groupBy]) {
      const computed = columns?.find(({ value, title }) => value && title === key);
      if (computed && !hasKeyOrPath(row, this.#headings.keyOf(key))) {
        this.#computed.set(key, computed);
      }
    }
    for (const column of columns ?? []) this.#addListed(column);
    if (!columns) { for (const key of this.#headings.keys) this.#addFound(key); }
    return new UnknownKeys(this.#neededKeys(row), this.#headings);
  }

  /** The keys that some row must have. One that `columns` names is known without that. */
  #neededKeys(firstRow: unknown): NeededKey[] {
    const { columns, adjustments, sort, groupBy, summarized } = this.#settings;
    const titles = [...adjustments.values()].map((settings) => settings && settings.title);
    const neededTo = (action: NeededKey["action"], names: readonly Key[]): NeededKey[] =>
      names.filter((name) => !this.#computed.has(name)).map((name) => this.#keyOf(name))
        .filter((key) => !this.known.has(key) && !this.#adjustments.has(key))
        .map((key) => ({ key, action }));
    const named = columns?.flatMap(({ key }) => key ?? []) ?? [...adjustments.keys()];
    const shown = isList(shownPartOf(firstRow)) ? named.map((name) => this.#keyOf(name)) : [];
    return [
      ...shown.filter((key) => !isPosition(key)).map((key): NeededKey => ({ key, action: "show" })),
      ...neededTo("sort by", sort.map(({ key }) => key)),
      ...neededTo("group by", groupBy.map(({ key }) => key)),
      ...neededTo("summarize", columns ? [] : summarized.filter((name) => !titles.includes(name))),
    ];
  }

  #keyOf(name: Key): Key {
    return canonicalKey(this.#headings.keyOf(name));
  }

  #isNamed(key: Key, named: { readonly key?: Key }): boolean {
    return isSameKey(this.#headings.keyOf(named.key), key);
  }

  /**
   * Gives the field for a name. Its key is looked up at the first row, which may bring the
   * headings.
   */
  fieldNamed(name: Key, isForCallback = false): Field {
    const readerNow = (): Reader => keyOrPathReaderOf(this.#keyOf(name), isForCallback);
    let read: Reader | undefined;
    return { name: textOf(name), read: (row) => (read ??= readerNow())(row) };
  }

  /**
   * Gives the field to sort or group by. A name that the first row lacks may be the title of a
   * computed column.
   */
  #orderingFieldNamed(name: Key, isForCallback = false): Field {
    const field = this.fieldNamed(name, isForCallback);
    const read = (row: unknown): unknown => {
      const computed = this.#computed.get(name);
      return computed ? computed.value!(ownRowOf(row)) : field.read(row);
    };
    return { ...field, read };
  }

  #sortKeyOf({ key: name, order, compare }: NamedSort<Key>): SortKey {
    const settingsOf = (key: Key): ReadingSettings =>
      this.#settings.columns?.find((each) => this.#isNamed(key, each)) ??
        (this.#adjustments.get(key) || {});
    const readingNow = (): ColumnReading => {
      const computed = this.#computed.get(name);
      const key = this.#keyOf(name);
      return this.#list.readingOf(computed ?? key, textOf(name), computed ?? settingsOf(key));
    };
    let reading: ColumnReading | undefined;
    return {
      ...this.#orderingFieldNamed(name, compare !== undefined),
      order,
      compare,
      reading: () => reading ??= readingNow(),
    };
  }

  #addListed(listed: ListedColumn): void {
    const { value, format, paint, link } = listed;
    if (value) {
      return this.addColumn(
        undefined,
        (row) => this.#computedIn(row, value),
        listed,
        listed,
      );
    }
    const key = this.#headings.keyOf(listed.key);
    this.addColumn(key, keyOrPathReaderOf(key, (format ?? paint ?? link) !== undefined), listed);
  }

  #computedIn(row: unknown, value: (row: unknown) => unknown): unknown {
    const own = ownRowOf(row);
    if (!own || own !== this.#settings.totalRow) return value(own);
    // A row of totals lacks fields such as a name or a price, and so whatever is made from them.
    try {
      const computed = value(own);
      return Number.isNaN(computed) ? undefined : computed;
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
    }
  }

  /**
   * Adds the column for a key found in the rows, with its adjustments. Columns for any adjusted
   * paths into it, such as `port.name` for `port`, follow it.
   */
  #addFound(key: Key): void {
    const name = canonicalKey(key);
    if (this.known.has(name) || !this.admits(name)) return;
    if (this.#adjustments.size === 0) return this.addColumn(key, keyReaderOf(key), {});
    const settings = this.#adjustments.get(name) ?? {};
    const paths = [...this.#adjustments].flatMap(([path, each]) =>
      typeof path === "string" && typeof name === "string" && path.startsWith(`${name}.`)
        ? [{ path, rest: path.slice(name.length + 1), each }]
        : []
    );
    const read = paths.filter(({ each }) => !each).reduce<Reader>(
      (read, { rest }) => (row) => withoutPath(read(row), rest),
      keyReaderOf(key),
    );
    if (settings) this.addColumn(key, read, settings);
    this.known.add(name);
    for (const { path, each } of paths) {
      if (each && !this.known.has(path)) this.addColumn(path, keyOrPathReaderOf(path), each);
    }
  }

  /** Whether a new key gets a column. It throws once the keys have proved to be data. */
  protected admits(key: Key): boolean {
    const rowCount = this.#learntRowCount;
    if (rowCount > this.#lastBringer) this.#bringerCount++;
    this.#lastBringer = rowCount;
    // Once drawing has started, each new key repeats all the headings, which is slower still.
    const isCostly = this.#isSettled || rowCount * this.columns.length > MAX_SPARSE_CELLS;
    if (this.#bringerCount <= MAX_KEY_BRINGERS || !isCostly) return true;
    throw new Refusal(
      `Too many columns: over 1,000 rows have each brought a new key, such as ${quote(key)}; ` +
        "list the keys to show in columns",
    );
  }

  /** Adds a column. One that is `computed` has no key, and is known by that entry in `columns`. */
  protected addColumn(key: Key, read: Reader, settings: ColumnSettings, computed?: object): void {
    const { format, paint, link, span } = settings;
    const title = settings.title ?? this.#headings.headingOf(key, this.columns.length);
    this.#list.add(
      computed ?? canonicalKey(key),
      {
        name: computed ? title ?? "" : textOf(key),
        read,
      },
      {
        ...this.#settings.withDefaults?.(settings) ?? settings,
        title,
        format: format && withOwnRow(format),
        paint: paint && withOwnRow(paint),
        link: link && withOwnRow(link),
        span: span && withOwnRow(span),
      },
      (name) =>
        computed ? this.#computed.get(name) === computed : this.#isNamed(key, { key: name }),
    );
    if (!computed) this.known.add(canonicalKey(key));
  }
}

/**
 * Wraps a callback so that it gets the user's row and not a `RowView`. The wrapper keeps the
 * callback's `length`, by which a footer tells whether it can be called without a row.
 */
function withOwnRow<T>(
  callback: (value: unknown, row: unknown) => T,
): (value: unknown, row: unknown) => T {
  const wrapped = (value: unknown, row: unknown): T => callback(value, ownRowOf(row));
  return Object.defineProperty(wrapped, "length", { value: callback.length });
}
