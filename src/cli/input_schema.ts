import { ColumnList } from "../data/column_list.ts";
import type { Column, ColumnSettings, Field, Schema, SortKey } from "../data/columns.ts";
import type { HeaderOptions, SortOrder } from "../data/headings.ts";
import { quote } from "../text/messages.ts";
import type { ColumnValues } from "../values/column_values.ts";
import type { ValueRules } from "../values/kind.ts";
import { ColumnName } from "./column_name.ts";
import { UsageError } from "./errors.ts";
import type { FlagName } from "./flags.ts";
import type { InputColumns, InputRow } from "./input/columns.ts";
import { PACKED_ROWS } from "./packed_rows.ts";
import type { Request } from "./request.ts";

/** The columns of the input, with what the flags say about them. */
export class InputSchema implements Schema {
  readonly columns: readonly Column[];
  readonly sortKeys: readonly SortKey[];
  readonly store = PACKED_ROWS;
  readonly #request: Request;
  readonly #inputColumns: InputColumns;
  readonly #list: ColumnList;
  readonly #notify: (message: string) => void;
  readonly #listed: readonly ColumnName[];
  readonly #sorted: readonly ColumnName[];
  readonly #adjusted: readonly ColumnName[];
  #shownTitles = Infinity;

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
    this.#list = new ColumnList(header, rules);
    this.columns = this.#list.all;
    this.#notify = notify;
    this.#listed = request.columns.map((name) => named(name, "columns"));
    this.#sorted = request.sort.map(({ name }) => named(name, "sort"));
    this.#adjusted = request.columnRequests.map(({ name, flag }) => named(name, flag));
    this.sortKeys = this.#sorted.map((name, index) =>
      this.#sortKeyOf(name, request.sort[index].order)
    );
  }

  get title(): string | undefined {
    return this.#request.options.title ?? [...this.#inputColumns.titles].join("\n");
  }

  /** Slots are given out in first-seen order, so a row's length tells which it has reached. */
  learn(row: unknown): void {
    if (this.columns.length < (this.#listed.length || (row as InputRow).length)) {
      this.#addColumns((row as InputRow).length);
    }
  }

  settle(hasAllRows: boolean): void {
    if (this.#inputColumns.names.length === 0) return;
    this.#addColumns(this.#inputColumns.declaredCount);
    this.#shownTitles = this.#inputColumns.titles.size;
    if (hasAllRows) return this.checkNames();
    for (const { complaint } of this.#unmatched()) this.#notify(`So far: ${complaint}`);
  }

  /** After each batch: fails as soon as a name is sure to match nothing. */
  review(): void {
    if (this.#inputColumns.isComplete) {
      // A row with extra fields may yet bring a column that is named by its position.
      const name = this.#unmatched().find(({ typed }) => !/^\d+$/.test(typed));
      if (name) throw new UsageError(name.complaint);
    }
    if (this.#request.options.title !== undefined) return;
    for (const late of [...this.#inputColumns.titles].slice(this.#shownTitles)) {
      this.#notify(`A later input has the title ${quote(late)}`);
    }
  }

  /** An empty input has no columns, and no name is wrong for it. */
  checkNames(): void {
    const [name] = this.#unmatched();
    if (name && this.#inputColumns.names.length > 0) throw new UsageError(name.complaint);
  }

  #unmatched(): ColumnName[] {
    return [...this.#listed, ...this.#sorted, ...this.#adjusted].filter(({ slot }) => slot < 0);
  }

  #addColumns(slotCount: number): void {
    for (const name of this.#listed.slice(this.columns.length)) {
      this.#add(
        name.slot < 0 ? name.typed : name.slot,
        this.#fieldNamed(name),
        (other) => other.isSameAs(name),
      );
    }
    if (this.#listed.length > 0) return;
    for (let slot = this.columns.length; slot < slotCount; slot++) {
      const read = (row: unknown): unknown => (row as InputRow)[slot];
      this.#add(
        slot,
        { name: this.#inputColumns.names[slot], read },
        (other) => other.slot === slot,
      );
    }
  }

  #add(key: unknown, field: Field, isNamedBy: (name: ColumnName) => boolean): void {
    const order = this.#request.sort.find((_, index) => isNamedBy(this.#sorted[index]))?.order;
    this.#list.add(key, field, this.#settingsFor(isNamedBy), order);
  }

  #settingsFor(isNamedBy: (name: ColumnName) => boolean): ColumnSettings {
    const requests = this.#request.columnRequests.filter((_, index) =>
      isNamedBy(this.#adjusted[index])
    );
    return Object.assign({}, ...requests.map(({ settings }) => settings));
  }

  #sortKeyOf(name: ColumnName, order: SortOrder): SortKey {
    let values: ColumnValues | undefined;
    const valuesNow = (): ColumnValues => {
      const { slot, typed } = name;
      const found = this.#list.valuesOf(
        slot < 0 ? typed : slot,
        this.#settingsFor((other) => other.isSameAs(name)).kind,
      );
      // Until the column turns up, all its values are missing.
      return slot < 0 ? found : values = found;
    };
    return { ...this.#fieldNamed(name), order, values: () => values ?? valuesNow() };
  }

  #fieldNamed(name: ColumnName): Field {
    return {
      name: this.#inputColumns.names[name.slot] ?? name.typed,
      read: (row) => name.slot < 0 ? undefined : (row as InputRow)[name.slot],
    };
  }
}
