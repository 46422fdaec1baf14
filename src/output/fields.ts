import { type Cells, ownerOf } from "../data/cells.ts";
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
    label: measure.fullHeading,
    value: index < columnCount ? texts[row * columnCount + index] : table.missing,
    shape: index < columnCount ? shapes[row * columnCount + index] : BLANK,
  }));
}

/**
 * For the layouts that show one field at a time. Totals have only the columns that have a footer,
 * after the values of their group. Where `isSparse`, a row has only the fields that it fills.
 */
export function labelledFields(
  table: TableMeasure,
  cells: Cells,
  row: number,
  isSparse = false,
): LabelledValue[] {
  const fields = rowFields(table, cells, row);
  const look = cells.looks[row];
  if (look.role === "gap") return [{ ...fields[0], label: "" }];
  if (look.role === "data") {
    const shown = fields.filter(({ value, shape }, index) =>
      ownerOf(look, index) === index && !(isSparse && shape === BLANK && value === table.missing)
    );
    return shown.length > 0 ? shown : fields.slice(0, 1);
  }
  return fields.flatMap((field, index) => {
    const { column } = field.measure;
    if (look.merged?.[index]) return field;
    return column.footer === undefined ? [] : { ...field, label: table.footerLabel(column) };
  });
}
