// Chooses the column in which the name of a row of totals stands, and adds one if there is none.
import type { TableColumn } from "../columns/column.ts";
import { addedColumn } from "../columns/column_list.ts";
import { hasFigure, isKeptIfEmpty, isPercentile } from "../totals/footers.ts";
import { valueFor } from "../totals/summaries.ts";
import { textOf } from "../values/objects/text_of.ts";
import type { PartContext } from "./parts/part.ts";
import { ROW_NUMBERS } from "./row_look.ts";
import { showsName } from "./total_names.ts";

/** Whether `hideEmpty` leaves a column out as things stand, so that a name had better avoid it. */
export function isLeftOut({ filledColumns }: PartContext, column: TableColumn): boolean {
  if (column.holdsOnlyNames) return column.isSpare === true;
  return filledColumns.size > 0 && !filledColumns.has(column) && !isKeptIfEmpty(column);
}

/**
 * Chooses the column that holds the names of the totals at one level of `groupBy`: that level's own
 * column, or else the first free one. Gives `ROW_NUMBERS` if no column is free.
 */
export function nameColumnFor(
  context: PartContext,
  level: number,
  columns = context.columns,
): number {
  const isOwn = (column: TableColumn): boolean => column.groupLevel === level && !hasFigure(column);
  // The column of an outer group is not free, since its merged cell runs through this row. Nor is a
  // column of markup, since a name comes from the data and must not be read as markup.
  const isFree = (column: TableColumn): boolean =>
    !hasFigure(column) && (column.groupLevel ?? Infinity) >= level && !column.markup &&
    !column.countsRows;
  const candidates = [...columns.filter(isOwn), ...columns.filter(isFree)];
  const chosen = candidates.find((column) => !isLeftOut(context, column)) ??
    candidates.find(({ isSpare }) => isSpare) ?? candidates[0];
  return chosen ? columns.indexOf(chosen) : ROW_NUMBERS;
}

/**
 * Gives the column that must stand before the schema's to hold names, if there is one. This is
 * decided before any cell is made, so only the first row can be consulted.
 */
export function addedNameColumn(context: PartContext, row: unknown): TableColumn | undefined {
  // Whether a footer such as `median` is a figure depends on the column's values.
  for (const column of context.schema.columns) {
    if (row !== undefined && isPercentile(column.footer)) {
      column.reading.read(textIn(row, column) || null);
    }
  }
  const isNeeded = lacksNameColumn(context, row);
  if (!isNeeded && !mayLoseNameColumn(context, row)) return undefined;
  return addedColumn("", { holdsOnlyNames: true, isSpare: !isNeeded }, () => "");
}

/** Whether no column is free for names, or group headings have no column at all to stand over. */
function lacksNameColumn(context: PartContext, row: unknown): boolean {
  const { columns, groupKeys } = context.schema;
  if (columns.length === 0) return groupKeys.some((key) => key.column());
  const lacksPlace = (level?: number): boolean =>
    showsName(context, level) && nameColumnFor(context, level ?? 0, columns) === ROW_NUMBERS;
  const hasFigures = columns.some(hasFigure);
  return (hasFigures && [undefined, ...groupKeys.keys()].some(lacksPlace)) ||
    (!context.settings.index && summarizesFirstColumn(context, row));
}

/** Whether a column that would hold names starts empty, so that `hideEmpty` may leave it out. */
function mayLoseNameColumn(context: PartContext, row: unknown): boolean {
  const { schema: { columns, groupKeys }, settings } = context;
  if (!settings.hidesEmpty || row === undefined) return false;
  const levels = settings.labelsFooter ? [0, ...groupKeys.keys()] : [...groupKeys.keys()];
  const places = columns.some(hasFigure)
    ? levels.map((level) => nameColumnFor(context, level, columns))
    : [];
  if (settings.summary.length > 0 && !settings.index) places.push(0);
  return places.some((at) => columns[at] && textIn(row, columns[at]) === "");
}

/** Whether a summary row will have a figure in the first column, where its label would stand. */
function summarizesFirstColumn({ schema, settings }: PartContext, row: unknown): boolean {
  const [first] = schema.columns;
  const startsWithoutFigure = (): boolean => {
    const text = textIn(row, first);
    // Under `hideEmpty`, a spare column is there in case an empty one proves to hold numbers.
    if (text === "") return settings.hidesEmpty === true;
    return !settings.rules.isPlaceholder?.(text) && !first.reading.isFigure(text);
  };
  return settings.summary.some(({ values }) =>
    typeof values === "string"
      ? first.groupLevel === undefined && row !== undefined && !startsWithoutFigure()
      : valueFor(values, first) !== undefined
  );
}

function textIn(row: unknown, column: TableColumn): string {
  try {
    return textOf(column.read(row) ?? "");
  } catch {
    // A value that cannot be read throws again when its cell is made, and is reported with its row.
    return "";
  }
}
