import { type Cells, isSpanned, ownerOf } from "../cells/cells.ts";
import type { ColumnMeasure } from "../layout/measure.ts";
import type { Layout } from "../layout/plan.ts";
import type { TableMeasure } from "../layout/table_measure.ts";
import type { Text } from "../text/text.ts";
import { BLANK, type Shape } from "../values/shapes.ts";
import { withBar } from "./bar.ts";

/** A value beside its heading. */
export interface LabelledValue {
  readonly measure: ColumnMeasure;
  readonly label: Text;
  readonly value: Text;
  readonly shape: Shape;
}

/** One for each column, including those that came after the row. */
export function rowFields(
  table: TableMeasure,
  cells: Cells,
  row: number,
  bars?: Layout["bars"],
): LabelledValue[] {
  const { looks, columnCount } = cells;
  return table.measures.map((measure, index) => {
    const text = index < columnCount ? cells.textAt(row * columnCount + index) : table.missing;
    const [scale, size] = [bars?.[index], looks[row].bars?.[index]];
    const hasBar = scale && size !== undefined && !isSpanned(looks[row], index);
    return {
      measure,
      label: measure.fullHeading,
      value: hasBar ? withBar(text, size, scale) : text,
      shape: index < columnCount ? cells.shapeAt(row * columnCount + index) : BLANK,
    };
  });
}

/**
 * For the layouts that show one field at a time. Totals have only the columns that have a footer,
 * after the values of their group. Where `isSparse`, a row has only the fields that it fills.
 */
export function labelledFields(
  table: TableMeasure,
  cells: Cells,
  row: number,
  { isSparse, bars }: { readonly isSparse?: boolean; readonly bars?: Layout["bars"] } = {},
): LabelledValue[] {
  const fields = rowFields(table, cells, row, bars);
  const look = cells.looks[row];
  if (look.role === "skipped") return [{ ...fields[0], label: "" }];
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
