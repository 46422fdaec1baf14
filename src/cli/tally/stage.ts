import type { ColumnSettings, Field } from "../../columns/column.ts";
import {
  detachedValue,
  type InputColumns,
  type InputRow,
  type InputValue,
  valueAt,
} from "../../input/common/columns.ts";
import { RecurringTexts } from "../../input/scanning/recurring_texts.ts";
import { MIN_VIEW_LENGTH } from "../../text/detached.ts";
import type { ColumnName } from "../column_name.ts";

/** Takes the input's rows, and gives a few that sum them up. */
export interface SummingStage {
  /** The names that must each match a column of the input. */
  readonly names: readonly ColumnName[];
  /** The rows are borrowed. It throws a `UsageError` if they cannot be summed up as asked. */
  add(rows: readonly InputRow[]): void;
  /** Is called when the input has ended, and throws for what it never had. */
  end?(): void;
  /** Whether the keys of the table are settled, whatever rows may come. */
  readonly hasFixedKeys: boolean;
  table(): SummedTable;
}

/** What a stage gives as things stand. */
export interface SummedTable {
  readonly keys: readonly string[];
  /** A value is text, a number or missing. */
  readonly rows: readonly (readonly unknown[])[];
  readonly total?: readonly unknown[];
  /** How each key is shown, unless the flags say otherwise. */
  readonly settings: readonly ColumnSettings[];
  readonly caption?: string;
  /** The first value of the row that joins several groups. It stays last under any sort. */
  readonly othersLabel?: string;
  /** Whether the first key of `--sort` is to put the largest first, though it does not say so. */
  readonly sortsDown?: boolean;
  /** Reports what the figures have guessed or passed over. */
  warn(): void;
}

/**
 * Gives the name's value in a row, under the input's own spelling of the key once that is known.
 * `recurs` says that most values are likely to come many times.
 */
export function fieldNamed(name: ColumnName, { names }: InputColumns, recurs = false): Field {
  const texts = recurs ? new RecurringTexts() : undefined;
  return {
    get name() {
      return names[name.slot] ?? name.typed;
    },
    read(row) {
      const { slot } = name;
      if (slot < 0) return undefined;
      return texts ? texts.valueAt(row as InputRow, slot) : valueAt(row as InputRow, slot);
    },
  };
}

/** A figure may keep a value until the end, and a long slice would keep its whole chunk of input. */
export function keepable(value: InputValue | undefined): InputValue | undefined {
  const text = typeof value === "string" ? value : value?.text;
  return text !== undefined && text.length >= MIN_VIEW_LENGTH ? detachedValue(value) : value;
}
