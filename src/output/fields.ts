import { type Cells, isSpanned, ownerOf, withName } from "../cells/cells.ts";
import type { ColumnMeasure } from "../layout/measure.ts";
import type { Layout } from "../layout/plan.ts";
import type { TableMeasure } from "../layout/table_measure.ts";
import type { Text } from "../text/text.ts";
import { isAggregate } from "../totals/footers.ts";
import { BLANK, type Shape, TEXT } from "../values/number/shapes.ts";
import { withBar } from "./bar.ts";

/** A value beside its heading. */
export interface LabelledValue {
  readonly measure: ColumnMeasure;
  readonly label: Text;
  readonly value: Text;
  readonly shape: Shape;
}

interface FieldChoices {
  readonly isSparse?: boolean;
  readonly bars?: Layout["bars"];
}

/** Gives a row's field for each column, including columns that appeared after the row was made. */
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
 * Gives the fields that the records and stacked layouts show for a row. A row of totals shows only
 * the values of its outer groups, its name and its figures. With `isSparse`, a data row leaves out
 * its missing values.
 */
export function labelledFields(
  table: TableMeasure,
  cells: Cells,
  row: number,
  choices: FieldChoices = {},
): LabelledValue[] {
  const fields = fieldsOfRole(table, cells, row, choices);
  if (!table.hidesEmpty) return fields;
  const hidden = new Set(table.measures);
  for (const index of table.shown) hidden.delete(table.at(index));
  const shown = fields.filter(({ measure }) => !hidden.has(measure));
  return shown.length > 0 ? shown : fields;
}

function fieldsOfRole(
  table: TableMeasure,
  cells: Cells,
  row: number,
  { isSparse, bars }: FieldChoices,
): LabelledValue[] {
  const fields = rowFields(table, cells, row, bars);
  const look = cells.looks[row];
  if (look.role === "skipped") return [{ ...fields[0], label: "" }];
  if (look.role === "data") {
    const shown = fields.filter(({ value, shape, measure }, index) =>
      ownerOf(look, index) === index && !measure.column.holdsOnlyNames &&
      !(isSparse && shape === BLANK && value === table.missing)
    );
    return shown.length > 0 ? shown : fields.slice(0, 1);
  }
  const { name, merged, role, summary } = withName(look);
  if (summary) {
    const figures = fields.filter((_, index) => summary.filled[index]);
    return [{ ...fields[0], label: "" }, ...figures];
  }
  const shown = fields.flatMap((field, index) => {
    const { column } = field.measure;
    if (merged?.[index]) return field;
    const isOwnText = !isAggregate(column.footer);
    const isLeftOut = column.footer === undefined ||
      (name && isOwnText && (role === "subtotal" || index === name.column));
    return isLeftOut ? [] : { ...field, label: table.footerLabel(column) };
  });
  if (!name || name.text === "") return shown;
  const measure = table.at(name.column);
  const label = role === "subtotal" && measure.column.groupLevel !== undefined
    ? measure.fullHeading
    : "";
  const isOuter = (field: LabelledValue): boolean =>
    merged?.[table.measures.indexOf(field.measure)] === true;
  const named = { measure, label, value: name.text, shape: TEXT };
  return [...shown.filter(isOuter), named, ...shown.filter((field) => !isOuter(field))];
}
