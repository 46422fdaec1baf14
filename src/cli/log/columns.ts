// The columns of a log when `--columns` names none.
import type { Field } from "../../columns/column.ts";
import { type InputColumns, type InputRow, valueAt, valuesOf } from "../../input/common/columns.ts";
import { OVERFLOW_KEY } from "../../input/log/fields.ts";
import { pairText } from "../../input/logfmt/pairs.ts";
import { textOf } from "../../values/objects/text_of.ts";
import type { Arrangement } from "../view.ts";

const SHOWN_FIELDS = ["time", "source", "level", "message"] as const;

export type ShownField = typeof SHOWN_FIELDS[number];

/** One of a record's own fields. */
export interface OwnField {
  readonly key: string;
  readonly text: string | null;
}

export function plainColumns(inputColumns: InputColumns): Arrangement {
  const rows = new LogRows(inputColumns);
  const rest = (row: unknown): string | null =>
    rows.ownFieldsOf(row).map(({ key, text }) => key === OVERFLOW_KEY ? text : pairText(key, text))
      .join(" ") || null;
  return {
    columns: [
      ...rows.shownFields.map((name) => (
        { ...rows.field(name), settings: { isOptional: name === "source" } }
      )),
      { name: "…", read: rest, settings: { title: "…", isOptional: true } },
    ],
  };
}

/** Reads the rows that the reader of logs gives. */
export class LogRows {
  readonly #inputColumns: InputColumns;
  #slots: Readonly<Record<string, number>> | undefined;

  constructor(inputColumns: InputColumns) {
    this.#inputColumns = inputColumns;
  }

  /** The fields that have a column, unless the flags exclude them. */
  get shownFields(): ShownField[] {
    return SHOWN_FIELDS.filter((name) => this.#inputColumns.filter.wants(name));
  }

  field(name: ShownField): Field {
    return { name, read: (row) => this.textOf(row, name) };
  }

  textOf(row: unknown, name: ShownField): string | undefined {
    const value = valueAt(row as InputRow, this.#knownSlots()[name]);
    return value ? textOf(value) : undefined;
  }

  ownFieldsOf(row: unknown): OwnField[] {
    const { names, unlistedSlots } = this.#inputColumns;
    const slots = this.#knownSlots();
    const fields: OwnField[] = [];
    valuesOf(row as InputRow).forEach((value, slot) => {
      if (value === undefined || slots[names[slot]] === slot || unlistedSlots.has(slot)) return;
      fields.push({ key: names[slot], text: value === null ? null : textOf(value) });
    });
    return fields;
  }

  /** The reader gives the common fields their slots before its first row. */
  #knownSlots(): Readonly<Record<string, number>> {
    const { names } = this.#inputColumns;
    return this.#slots ??= Object.fromEntries(
      SHOWN_FIELDS.map((name) => [name, names.indexOf(name)]),
    );
  }
}
