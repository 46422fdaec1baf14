import { type Column, ColumnList, type Field, type Schema, type SortKey } from "../data/columns.ts";
import type { HeaderOptions } from "../data/headings.ts";
import { NumberLiteral } from "../data/numerals.ts";
import { quote } from "../validate/messages.ts";
import { ColumnName } from "./column_name.ts";
import { UsageError } from "./errors.ts";
import type { FlagName } from "./flags.ts";
import { type Catalog, detached, type InputRow } from "./input/catalog.ts";
import type { Request } from "./request.ts";

/** The columns of the input, with what the flags say about them. */
export class InputSchema implements Schema {
  readonly columns: readonly Column[];
  readonly sortKeys: readonly SortKey[];
  readonly isRepeatable = true;
  readonly #request: Request;
  readonly #catalog: Catalog;
  readonly #list: ColumnList;
  readonly #notify: (message: string) => void;
  readonly #listed: readonly ColumnName[];
  readonly #sorted: readonly ColumnName[];
  readonly #adjusted: readonly ColumnName[];
  #shownTitles = Infinity;

  constructor(
    request: Request,
    catalog: Catalog,
    header: HeaderOptions,
    notify: (message: string) => void,
  ) {
    const named = (typed: string, flag: FlagName): ColumnName =>
      new ColumnName(typed, flag, catalog, header);
    this.#request = request;
    this.#catalog = catalog;
    this.#list = new ColumnList(header);
    this.columns = this.#list.all;
    this.#notify = notify;
    this.#listed = request.columns.map((name) => named(name, "columns"));
    this.#sorted = request.sort.map(({ name }) => named(name, "sort"));
    this.#adjusted = request.columnRequests.map(({ name, flag }) => named(name, flag));
    this.sortKeys = this.#sorted.map((name, index) => (
      { ...this.#fieldNamed(name), order: request.sort[index].order }
    ));
  }

  get title(): string | undefined {
    return this.#request.options.title ?? [...this.#catalog.titles].join("\n");
  }

  /** Slots are given out in first-seen order, so a row's length tells which it has reached. */
  learn(row: unknown): void {
    if (this.columns.length < (this.#listed.length || (row as InputRow).length)) {
      this.#addColumns((row as InputRow).length);
    }
  }

  detach(row: unknown): InputRow {
    return (row as InputRow).map((value) => {
      if (typeof value === "string") return detached(value);
      return value && new NumberLiteral(detached(value.text));
    });
  }

  settle(hasAllRows: boolean): void {
    if (this.#catalog.names.length === 0) return;
    this.#addColumns(this.#catalog.declaredCount);
    this.#shownTitles = this.#catalog.titles.size;
    if (hasAllRows) return this.checkNames();
    for (const { complaint } of this.#unmatched()) this.#notify(`So far: ${complaint}`);
  }

  /** After each batch: fails as soon as a name is sure to match nothing. */
  review(): void {
    if (this.#catalog.isComplete) {
      // A row with extra fields may yet bring a column that is named by its position.
      const name = this.#unmatched().find(({ typed }) => !/^\d+$/.test(typed));
      if (name) throw new UsageError(name.complaint);
    }
    if (this.#request.options.title !== undefined) return;
    for (const late of [...this.#catalog.titles].slice(this.#shownTitles)) {
      this.#notify(`A later input has the title ${quote(late)}`);
    }
  }

  /** Moves facts about the columns to the columns' slots in a row. */
  bySlot<T>(facts: readonly T[] | undefined): readonly (T | undefined)[] | undefined {
    if (!facts) return undefined;
    // A later file may bring columns that no row has shown yet.
    if (this.#listed.length === 0) {
      return facts.length < this.#catalog.names.length ? undefined : facts;
    }
    const moved: T[] = [];
    this.#listed.forEach(({ slot }, index) => slot >= 0 && (moved[slot] = facts[index]));
    return moved;
  }

  /** An empty input has no columns, and no name is wrong for it. */
  checkNames(): void {
    const [name] = this.#unmatched();
    if (name && this.#catalog.names.length > 0) throw new UsageError(name.complaint);
  }

  #unmatched(): ColumnName[] {
    return [...this.#listed, ...this.#sorted, ...this.#adjusted].filter(({ slot }) => slot < 0);
  }

  #addColumns(slotCount: number): void {
    for (const name of this.#listed.slice(this.columns.length)) {
      this.#add(
        this.#fieldNamed(name),
        (other) => other.slot === name.slot && (name.slot >= 0 || other.typed === name.typed),
      );
    }
    if (this.#listed.length > 0) return;
    for (let slot = this.columns.length; slot < slotCount; slot++) {
      const read = (row: unknown): unknown => (row as InputRow)[slot];
      this.#add({ name: this.#catalog.names[slot], read }, (other) => other.slot === slot);
    }
  }

  #add(field: Field, isNamedBy: (name: ColumnName) => boolean): void {
    const { columnRequests, sort } = this.#request;
    const requests = columnRequests.filter((_, index) => isNamedBy(this.#adjusted[index]));
    const settings = Object.assign({}, ...requests.map(({ settings }) => settings));
    const order = sort.find((_, index) => isNamedBy(this.#sorted[index]))?.order;
    this.#list.add(field, settings, order);
  }

  #fieldNamed(name: ColumnName): Field {
    return {
      name: this.#catalog.names[name.slot] ?? name.typed,
      read: (row) => name.slot < 0 ? undefined : (row as InputRow)[name.slot],
    };
  }
}
