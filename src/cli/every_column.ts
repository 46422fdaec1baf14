// A flag's column `*` stands for every column that the setting suits, unless a column has that name.
import type { ColumnSettings } from "../columns/column.ts";
import type { ColumnReading } from "../columns/reading.ts";
import { isPlaceholder } from "../input/common/placeholders.ts";
import { isAggregate, isPercentile } from "../totals/footers.ts";
import type { ColumnCaveat } from "../values/caveat.ts";
import { textOf } from "../values/objects/text_of.ts";
import type { ColumnRequest } from "./column_flags.ts";

export const EVERY_COLUMN = "*";

/** Gives those of the settings for `*` that suit a column, whose first value is `first`. */
export function suitedSettings(
  settings: ColumnSettings,
  reading: ColumnReading,
  first: unknown,
): ColumnSettings {
  const { numberWriter, valueWriter, footer, align, isMonospaced } = settings;
  // A format passes over text by itself, but must also spare the title `1984` among other titles.
  if (numberWriter) {
    return {
      valueWriter,
      numberWriter: (...given) => reading.holdsFigures ? numberWriter(...given) : undefined,
    };
  }
  const text = textOf(first ?? "");
  if (isMonospaced) return valueWriter?.(text, reading.mark) === undefined ? {} : settings;
  const needsFigures = align === "decimal" || isPercentile(footer) ||
    (isAggregate(footer) && footer !== "count");
  return !needsFigures || isPlaceholder(text) || reading.isFigure(text) ? settings : {};
}

/** Whether a caveat only says that the setting for `*` does not suit a column, as was expected. */
export function isExpected(
  { column, caveat: { about } }: ColumnCaveat,
  requests: readonly ColumnRequest[],
): boolean {
  const flag = about === "no format" ? "number" : about === "no bars" ? "bar" : undefined;
  const names = requests.filter((each) => each.flag === flag).map(({ name }) => name.toLowerCase());
  return names.includes(EVERY_COLUMN) && !names.includes(column.toLowerCase());
}
