import type { ColumnSettings, Field } from "../columns/column.ts";
import type { GroupKey } from "../columns/schema.ts";
import type { InputColumns } from "../input/common/columns.ts";

/** How the rows of one sort of input are shown, where the flags say nothing else. */
export interface View {
  /** Gives the columns that stand in place of one for each key. */
  arrange?(inputColumns: InputColumns): Arrangement;
  settingsOf(key: string, slot?: number): ColumnSettings | undefined;
  /** For a key whose values have an order of their own, gives what to sort by in a value's place. */
  rankerOf(typedName: string): ((value: unknown) => unknown) | undefined;
}

export interface Arrangement {
  /** A column is that of the key with its name, if the input has one. */
  readonly columns: readonly (Field & { readonly settings?: ColumnSettings })[];
  readonly groupKeys?: readonly GroupKey[];
  /** Is called when the rows are about to come again from the first. */
  restart?(): void;
}
