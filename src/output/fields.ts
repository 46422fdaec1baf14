import type { Cells } from "../data/cells.ts";
import type { ColumnMeasure } from "../layout/measure.ts";
import type { TableMeasure } from "../layout/table_measure.ts";
import type { Text } from "../text/text.ts";
import { BLANK, type Shape } from "../values/shapes.ts";

/** A value beside its heading. */
export interface LabelledValue {
  readonly measure: ColumnMeasure;
  readonly label: Text;
  readonly value: Text;
  readonly shape: Shape;
}

/** One for each column, including those that came after the row. */
export function rowFields(table: TableMeasure, cells: Cells, row: number): LabelledValue[] {
  const { texts, shapes, columnCount } = cells;
  return table.measures.map((measure, index) => ({
    measure,
    label: measure.heading,
    value: index < columnCount ? texts[row * columnCount + index] : table.missing,
    shape: index < columnCount ? shapes[row * columnCount + index] : BLANK,
  }));
}

/** For the layouts that show one field at a time. A footer has only the columns that have one. */
export function labelledFields(table: TableMeasure, cells: Cells, row: number): LabelledValue[] {
  const fields = rowFields(table, cells, row);
  if (cells.looks[row].role === "data") return fields;
  return fields.filter(({ measure }) => measure.column.footer !== undefined)
    .map((field) => ({ ...field, label: table.footerLabel(field.measure.column) }));
}
