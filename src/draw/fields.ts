import type { Cells } from "../data/cells.ts";
import { BLANK, type Shape } from "../data/shapes.ts";
import type { ColumnMeasure } from "../layout/measure.ts";
import type { Survey } from "../layout/survey.ts";
import type { Text } from "../text/text.ts";

/** A value beside its heading, for the layouts that show one field at a time. */
export interface LabelledValue {
  readonly measure: ColumnMeasure;
  readonly label: Text;
  readonly value: Text;
  readonly shape: Shape;
}

export function rowFields(
  survey: Survey,
  cells: Cells,
  row: number,
  missing: Text,
): LabelledValue[] {
  const { texts, shapes, columnCount } = cells;
  return survey.measures.map((measure, index) => ({
    measure,
    label: measure.heading,
    value: index < columnCount ? texts[row * columnCount + index] : missing,
    shape: index < columnCount ? shapes[row * columnCount + index] : BLANK,
  }));
}

/** Only the columns that have a footer. */
export function footerFields(survey: Survey, footer: Cells): LabelledValue[] {
  return rowFields(survey, footer, 0, "")
    .filter(({ measure }) => measure.column.footer !== undefined)
    .map((field) => ({ ...field, label: survey.footerLabel(field.measure.column) }));
}
