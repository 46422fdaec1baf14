import type { ColumnSettings, Field, TableColumn } from "../columns/column.ts";
import { ColumnList } from "../columns/column_list.ts";
import type { HeaderOptions, SortOrder } from "../columns/headings.ts";
import type { ColumnReading } from "../columns/reading.ts";
import type { GroupKey, Schema, SortKey } from "../columns/schema.ts";
import {
  type InputColumns,
  type InputRow,
  type KeyFilter,
  valueAt,
  valuesOf,
} from "../input/common/columns.ts";
import { UsageError } from "../input/common/errors.ts";
import { pairText } from "../input/logfmt/pairs.ts";
import { quote } from "../text/messages.ts";
import type { ValueRules } from "../values/kind.ts";
import { textOf } from "../values/objects/text_of.ts";
import type { ColumnRequest } from "./column_flags.ts";
import { ColumnName } from "./column_name.ts";
import { EVERY_COLUMN, suitedSettings } from "./every_column.ts";
import type { FlagName } from "./flags.ts";
import type { LateKeys } from "./late_keys.ts";
import { PackedRows } from "./packed_rows.ts";
import type { Request } from "./request.ts";
import type { Arrangement } from "./view.ts";

/** Marks a name of `--columns` that was given its column before its key had turned up. */
const AWAITED = -1;
const REST = "…";

/** The columns of the input, with what the flags say about them. */
export class InputSchema implements Schema {
  readonly columns: readonly TableColumn[];
  readonly sortKeys: readonly SortKey[];
  readonly groupKeys: readonly GroupKey[];
  /** The field that `--live` names. */
  readonly liveKey: Field | undefined;
  readonly store = new PackedRows();
  readonly #request: Request;
  readonly #inputColumns: InputColumns;
  readonly #list: ColumnList<ColumnName>;
  readonly #notify: (message: string) => void;
  readonly #arrangement: Arrangement | undefined;
  /** The names that `--columns` lists. */
  readonly #listed: readonly ColumnName[];
  readonly #excluded: readonly ColumnName[];
  /** The name in each of the request's `columnRequests`, which flags such as `--align` make. */
  readonly #configured: readonly ColumnName[];
  /**
   * For each of `#configured`, the flag's whole item as a name, which wins if a column has it:
   * `--bar 12:30` may mean the column `12:30`, and not the column `12` with a scale up to 30.
   */
  readonly #wholeNames: readonly (ColumnName | undefined)[];
  /** The names that must each match a single column, shown or not, such as those of `--sort`. */
  readonly #needed: readonly ColumnName[];
  /** For each name of `--columns`, the slots that have been given a column for it. */
  readonly #shown = new Map<ColumnName, Set<number>>();
  /** The slots that only rows left out by `--where` may have had, and what gives each a column. */
  readonly #unusedSlots = new Map<number, () => void>();
  /** How many slots have been given their columns. */
  #slotCount = -1;
  /** The slots that `--rest` passes over, since they have a column or are excluded. */
  #placedSlots = new Set<number>();
  #shownTitles = Infinity;
  #hasRestColumn = false;
  /** The row whose columns are being added. */
  #bringer: InputRow = [];
  /** If this is set, keys that come late may share one column. */
  lateKeys: LateKeys | undefined;

  constructor(
    request: Request,
    inputColumns: InputColumns,
    header: HeaderOptions,
    rules: ValueRules,
    notify: (message: string) => void,
  ) {
    const named = (typed: string, flag: FlagName): ColumnName =>
      new ColumnName(typed, flag, inputColumns, header);
    this.#request = request;
    this.#inputColumns = inputColumns;
    this.#notify = notify;
    this.#listed = request.columns.map((name) => named(name, "columns"));
    this.#excluded = request.excluded.map((name) => named(name, "exclude"));
    const sort = request.sort.map((each) => ({ ...each, key: named(each.key, "sort") }));
    this.#configured = request.columnRequests.map(({ name, flag }) => named(name, flag));
    this.#wholeNames = request.columnRequests.map(({ whole, flag }) =>
      whole && named(whole.name, flag)
    );
    const groupBy = request.groupBy.map((each) => ({ ...each, key: named(each.key, "group-by") }));
    this.#list = new ColumnList({ header, rules, sort, groupBy }, this.#listed.length > 0);
    this.columns = this.#list.all;
    const live = request.liveKey === undefined ? [] : [named(request.liveKey, "live")];
    const configured = this.#configured.filter(({ typed }) => typed !== EVERY_COLUMN);
    this.#needed = [...[...sort, ...groupBy].map(({ key }) => key), ...configured, ...live];
    this.liveKey = live.map((name) => this.#fieldNamed(name))[0];
    inputColumns.filter = this.#filter();
    this.#arrangement = request.view?.arrange?.(inputColumns);
    this.groupKeys = this.#arrangement?.groupKeys ??
      this.#list.groupKeys((name) => this.#fieldNamed(name));
    this.sortKeys = sort.map(({ key, order }) => this.#sortKeyOf(key, order));
  }

  get title(): string | undefined {
    return this.#request.options.title ?? [...this.#inputColumns.titles].join("\n");
  }

  get ordersKeys(): boolean {
    return this.#listed.length > 0;
  }

  get caption(): string {
    return [...this.#inputColumns.captions.values()].join("\n");
  }

  /**
   * Adds the columns that a row brings. Slots are given out in first-seen order, so the row's
   * length says how many columns there are so far.
   */
  learn(row: unknown): void {
    const { names, declaredCount } = this.#inputColumns;
    const slotCount = this.#listed.length > 0
      ? names.length
      : Math.max((row as InputRow).length, declaredCount);
    if (slotCount > this.#slotCount) {
      this.#bringer = row as InputRow;
      this.lateKeys?.note(this.#bringer, this.#inputColumns);
      if (this.#arrangement) this.#addArranged(this.#arrangement);
      else this.#addColumns(slotCount);
    }
    if (this.#unusedSlots.size === 0) return;
    for (const [slot, place] of this.#unusedSlots) {
      if (valueAt(row as InputRow, slot) === undefined) continue;
      this.#bringer = row as InputRow;
      this.#unusedSlots.delete(slot);
      place();
    }
  }

  restart(): void {
    this.#arrangement?.restart?.();
  }

  settle(hasAllRows: boolean): void {
    if (this.#inputColumns.isEmpty) return;
    this.learn([]);
    this.#shownTitles = this.#inputColumns.titles.size;
    if (hasAllRows) return this.checkNames();
    if (this.lateKeys) this.lateKeys.goesOn = true;
    for (const { notFoundMessage } of this.#unmatched()) this.#notify(`So far: ${notFoundMessage}`);
  }

  /**
   * Is called after each batch. It throws as soon as a name is sure to match nothing, and reports
   * titles that came too late to be shown.
   */
  checkProgress(): void {
    if (this.#inputColumns.isComplete) {
      // A row with extra fields may yet bring a column that is named by its position.
      const name = this.#unmatched().find(({ typed }) => !/^\d+$/.test(typed));
      if (name) throw new UsageError(name.notFoundMessage);
    }
    if (this.#request.options.title !== undefined) return;
    for (const late of [...this.#inputColumns.titles].slice(this.#shownTitles)) {
      this.#notify(`A later input has the title ${quote(late)}`);
    }
  }

  /**
   * Throws for a name that matches no column. An empty input has no columns, so no name is wrong
   * for it.
   */
  checkNames(): void {
    const [name] = this.#unmatched();
    if (name && !this.#inputColumns.isEmpty) throw new UsageError(name.notFoundMessage);
  }

  /**
   * Whether a row is the header again, as from a tool that prints its whole table over and over.
   */
  repeatsHeader(row: unknown): boolean {
    const { names, declaredCount } = this.#inputColumns;
    const values = valuesOf(row as InputRow);
    return declaredCount > 1 && values.length === declaredCount &&
      values.every((value, slot) => value === names[slot]);
  }

  /**
   * Forgets what was learnt from the values so far, so that a live table's next drawing starts
   * anew.
   */
  withFreshReadings(): this {
    this.#list.resetReadings();
    return this;
  }

  /** Whether every name in the flags matches a column. */
  get matchesAllNames(): boolean {
    return this.#unmatched().length === 0;
  }

  /** Whether the flags name any column. */
  get hasNames(): boolean {
    return this.#listed.length + this.#excluded.length + this.#needed.length > 0;
  }

  #unmatched(): ColumnName[] {
    return [
      ...[...this.#listed, ...this.#excluded].filter((name) =>
        name.slots.length === 0 && !name.isPassedOver
      ),
      ...this.#needed.filter((name) =>
        name.slot < 0 && !this.#wholeNameAt(this.#configured.indexOf(name))
      ),
    ];
  }

  /** Keys that nothing shows or sorts by get no slot, and so cost nothing. */
  #filter(): KeyFilter {
    const needed = [...this.#needed, ...this.#wholeNames.filter((name) => name !== undefined)];
    const all = [...this.#listed, ...needed];
    return {
      names: (key) => all.some((name) => name.covers(key)),
      reachesInto: (key) => all.some((name) => name.reachesInto(key)),
      excludes: (key) => this.#excluded.some((name) => name.covers(key)),
      wants: (key) => {
        if (needed.some((name) => name.covers(key))) return true;
        // Only an exact match is dropped here. `--exclude id` also means `ID`, but only if no key
        // `id` turns up, which is not known yet.
        const excluders = this.#excluded.filter(({ typed }) =>
          key.startsWith(typed) && (key.length === typed.length || key[typed.length] === ".")
        );
        for (const name of excluders) name.isPassedOver = true;
        if (excluders.length > 0) return false;
        return this.#listed.length === 0 || this.#request.showsRest ||
          [...this.#listed, ...this.#excluded].some((name) => name.covers(key));
      },
    };
  }

  #addArranged({ columns }: Arrangement): void {
    for (const { settings, ...field } of columns) {
      const slot = this.#inputColumns.names.indexOf(field.name);
      this.#add(
        slot < 0 ? field : slot,
        field,
        (name) => slot >= 0 && name.slot === slot,
        settings,
      );
    }
    this.#slotCount = Infinity;
  }

  #addColumns(slotCount: number): void {
    const excluded = new Set(
      this.#excluded.flatMap((name) =>
        name.isPassedOver && name.slot >= 0 && this.#inputColumns.names[name.slot] !== name.typed
          ? []
          : name.slots
      ),
    );
    const addSlot = (slot: number): void => {
      if (excluded.has(slot)) return;
      const read = (row: unknown): unknown => valueAt(row as InputRow, slot);
      const field = { name: this.#inputColumns.names[slot], read, slot };
      this.#add(slot, field, (other) => other.slot === slot);
    };
    const place = (slot: number): void => {
      const isNamed = excluded.has(slot) || this.#needed.some((name) => name.slot === slot);
      if (!isNamed && this.lateKeys?.admits(slot) === false) {
        return this.#addRestColumn(this.lateKeys.pairSettings);
      }
      addSlot(slot);
      this.#placedSlots.add(slot);
    };
    if (this.#listed.length === 0) {
      for (let slot = Math.max(0, this.#slotCount); slot < slotCount; slot++) {
        const isSure = this.#request.conditions.length === 0 ||
          slot < this.#inputColumns.declaredCount;
        if (isSure) place(slot);
        else this.#unusedSlots.set(slot, () => place(slot));
      }
    }
    for (const name of this.#listed) {
      const { slots } = name;
      let shown = this.#shown.get(name);
      if (!shown) {
        this.#shown.set(name, shown = new Set());
        // A name without a key so far gets its column now, so that the order of `--columns` holds.
        if (slots.length === 0) {
          this.#add(name.typed, this.#fieldNamed(name), (other) => other.isSameAs(name));
          shown.add(AWAITED);
        }
      }
      for (const slot of slots) {
        if (!shown.has(slot) && !(slot === name.slot && shown.has(AWAITED))) addSlot(slot);
        shown.add(slot);
      }
    }
    if (this.#request.showsRest) {
      this.#addRestColumn({});
      this.#placedSlots = new Set([...excluded, ...this.#listed.flatMap(({ slots }) => slots)]);
    }
    this.#slotCount = slotCount;
  }

  #addRestColumn(settings: ColumnSettings): void {
    if (this.#hasRestColumn) return;
    this.#hasRestColumn = true;
    const field = { name: REST, read: (row: unknown) => this.#restOf(row as InputRow) };
    this.#list.add(REST, field, { ...settings, title: REST }, () => false);
  }

  #restOf(row: InputRow): string | null {
    const { names, declaredCount, unlistedSlots } = this.#inputColumns;
    // A null is shown as `key=`, since the record did have that key. Under a header every row has
    // every key, so there a null says nothing and is left out.
    const isLeftOut = (value: unknown, slot: number): boolean =>
      value === undefined || (value === null && slot < declaredCount) ||
      this.#placedSlots.has(slot) || unlistedSlots.has(slot);
    const pairs = valuesOf(row).flatMap((value, slot) =>
      isLeftOut(value, slot) ? [] : pairText(names[slot], value === null ? null : textOf(value))
    );
    return pairs.join(" ") || null;
  }

  #add(
    key: unknown,
    field: Field,
    isNamedBy: (name: ColumnName) => boolean,
    own?: ColumnSettings,
  ): void {
    const title = this.#inputColumns.isHeaderInDoubt ? field.name : undefined;
    const usual = { title, ...this.#request.view?.settingsOf(field.name, field.slot), ...own };
    const named = this.#settingsFor(isNamedBy);
    const suited = this.#requestsForEvery().map(({ settings }) => {
      const reading = this.#list.readingOf(key, field.name, named);
      return suitedSettings(settings, reading, field.read(this.#bringer));
    });
    const settings = Object.assign(usual, ...suited, named);
    const filled = this.#request.withDefaults?.(settings, this.#inputColumns) ?? settings;
    this.#list.add(key, field, filled, isNamedBy);
  }

  #settingsFor(isNamedBy: (name: ColumnName) => boolean): ColumnSettings {
    const all = this.#request.columnRequests.map(({ settings, whole }, index) => {
      const wholeName = this.#wholeNameAt(index);
      if (wholeName) return isNamedBy(wholeName) && whole!.settings;
      return isNamedBy(this.#configured[index]) && settings;
    });
    // The kind decides how a column is read, so it is needed before any value can be looked at.
    const kinds = this.#requestsForEvery().map(({ settings: { kind } }) => kind && { kind });
    return Object.assign({}, this.#request.columnDefaults, ...kinds, ...all);
  }

  #requestsForEvery(): ColumnRequest[] {
    return this.#request.columnRequests.filter(({ name }, index) =>
      name === EVERY_COLUMN && this.#configured[index].slot < 0
    );
  }

  #wholeNameAt(index: number): ColumnName | undefined {
    const name = this.#wholeNames[index];
    return name && name.slot >= 0 ? name : undefined;
  }

  #sortKeyOf(name: ColumnName, order: SortOrder): SortKey {
    const field = this.#fieldNamed(name);
    const rankOf = this.#request.view?.rankerOf(name.typed);
    if (rankOf) {
      const ranks = this.#list.readingOf(rankOf, name.typed, {});
      return { ...field, read: (row) => rankOf(field.read(row)), order, reading: () => ranks };
    }
    let reading: ColumnReading | undefined;
    const readingNow = (): ColumnReading => {
      const { slot, typed } = name;
      const settings = this.#settingsFor((other) => other.isSameAs(name));
      // Until the column turns up, all its values are missing.
      if (slot < 0) return this.#list.readingOf(typed, typed, settings);
      return reading = this.#list.readingOf(slot, this.#inputColumns.names[slot], settings);
    };
    return { ...field, order, reading: () => reading ?? readingNow() };
  }

  #fieldNamed(name: ColumnName): Field {
    return {
      name: this.#inputColumns.names[name.slot] ?? name.typed,
      read: (row) => name.slot < 0 ? undefined : valueAt(row as InputRow, name.slot),
    };
  }
}
