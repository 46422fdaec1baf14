// Makes every row of totals. The name of a footer or a subtotal takes one free column, and that of
// a summary row spans the columns before its first figure:
//
//     │ Bergen       │ Petrel │ 5120 │
//     │ Bergen total │        │ 5120 │    a subtotal
//     │ Bergen mean           │ 5120 │    a row of `summary`
//     │ Total        │        │ 6012 │    `totalRow`
import { type Align, cellError, type TableColumn } from "../columns/column.ts";
import { codesOf } from "../styles/attributes.ts";
import { quote } from "../text/messages.ts";
import { plainOf, surrounded } from "../text/text.ts";
import { hasFigure, showsInSubtotal } from "../totals/footers.ts";
import type { SummarySettings } from "../totals/summaries.ts";
import { aggregatorAt, type Figures, type Totals } from "../totals/totals.ts";
import { isNumeric, quantityShape, TEXT } from "../values/number/shapes.ts";
import type { Cells, Deferred } from "./cells.ts";
import { isLeftOut, nameColumnFor } from "./name_columns.ts";
import type { PartContext } from "./parts/part.ts";
import {
  BLANK_CELL,
  type Cell,
  type TotalCell,
  type TotalLook,
  type TotalName,
  withName,
} from "./row_look.ts";
import {
  aggregateWord,
  footersName,
  type NamedGroup,
  showsName,
  summaryName,
} from "./total_names.ts";

export interface TotalledGroup extends NamedGroup {
  readonly headings: TotalLook["groupHeadings"];
  /** By column, the cells of the grouping columns, which continue through a subtotal. */
  readonly keyCells: readonly (Deferred<Cell> | undefined)[];
}

/** Appends the footer, or the subtotal of a `group`, and then the rows of the summary. */
export function addTotalRows(
  context: PartContext,
  cells: Cells,
  totals: Totals,
  group?: TotalledGroup,
): void {
  for (const at of totals.figures.keys()) {
    cells.deferTotalRow(() => {
      // The figures are asked for anew, since later rows may have brought columns.
      const figures = totals.figures[at];
      return figures.summary
        ? summaryLook(context, figures, figures.summary, group)
        : footersLook(context, figures, group);
    });
  }
}

/** Appends the row of totals that the caller worked out, if the schema has one. */
export function addGivenTotalRow(context: PartContext, cells: Cells): void {
  const row = context.schema.totalRow;
  if (row) cells.deferTotalRow(() => givenLook(context, row));
}

function givenLook(context: PartContext, row: unknown): TotalLook {
  const { columns, maker } = context;
  const cells = columns.map((column): TotalCell => {
    try {
      const value = column.countsRows ? "" : column.read(row) ?? "";
      if (value === "") return BLANK_CELL;
      return { ...maker.givenTotal(value, column, row), holds: "figure" };
    } catch (cause) {
      throw cellError(cause, "the total row", column);
    }
  });
  const first = columns.findIndex((column, at) =>
    cells[at].holds || !(column.countsRows || isLeftOut(context, column))
  );
  // Row numbers leave their column free, for a name that has no other place.
  const column = cells[first]?.holds ? columns.findIndex(({ countsRows }) => countsRows) : first;
  const name = columns[column] && labelAt(context, column, "Total", "left");
  return { role: "total", covers: "table", isSummary: true, cells, name, isNamed: true };
}

function labelAt(
  { columns, maker }: PartContext,
  column: number,
  label: string,
  align: Align,
): TotalName {
  const text = maker.nonMarkup(label, columns[column]);
  return { text, shape: TEXT, isLabel: true, column, align };
}

function footersLook(
  context: PartContext,
  figures: Figures,
  group: TotalledGroup | undefined,
): TotalLook | undefined {
  const { columns, maker } = context;
  const isNamed = showsName(context, group?.level);
  // In a subtotal, the cells of the grouping columns up to its level continue from the row above.
  // The exception is the level's own column if it has a footer to show there.
  const merged = group &&
    columns.map((column) =>
      (column.groupLevel ?? Infinity) < group.level ||
      (column.groupLevel === group.level && !showsInSubtotal(column))
    );
  const hasContent = columns.some((column, index) =>
    column.footer !== undefined && (!merged || (!merged[index] && showsInSubtotal(column, isNamed)))
  );
  if (!hasContent) return undefined;

  const word = aggregateWord(columns);
  const cells = columns.map((column, index): TotalCell => {
    const { footer } = column;
    if (merged?.[index]) {
      return { ...group!.keyCells[index]?.() ?? BLANK_CELL, whenNamed: BLANK_CELL };
    }
    if (footer === undefined) return BLANK_CELL;
    const isOnlyInFooter = group && !showsInSubtotal(column);
    if (!hasFigure(column)) {
      const { text, shape } = isOnlyInFooter ? BLANK_CELL : maker.figure(footer, column, true);
      return { text, shape, isLabel: true, holds: "text", whenNamed: group && BLANK_CELL };
    }
    const { text, shape } = figureCell(context, figures, index);
    const whenNamed = word ? undefined : withAggregate({ text, shape }, column);
    return { text, shape, holds: "figure", whenNamed };
  });
  const column = nameColumnFor(context, group?.level ?? 0);
  const text = footersName(context, group, columns[column]?.footer);
  const align = columns[column]?.align === "center" ? "center" : "left";
  const look: TotalLook = {
    role: "total",
    covers: group ? "group" : "table",
    cells,
    name: text !== undefined && columns.some(hasFigure)
      ? { text: maker.name(text, columns[column]), shape: TEXT, isLabel: true, column, align }
      : undefined,
    merged,
    groupHeadings: group?.headings,
  };
  return isNamed ? withName(look) : look;
}

function summaryLook(
  context: PartContext,
  figures: Figures,
  summary: SummarySettings,
  group: TotalledGroup | undefined,
): TotalLook {
  const { columns, maker, settings: { color } } = context;
  const { align = "left", paint } = summary;
  const label = summaryName(context, group, summary);
  const cells = columns.map((_, index): TotalCell =>
    aggregatorAt(figures, index)
      ? { ...figureCell(context, figures, index, label), holds: "figure" }
      : BLANK_CELL
  );
  const firstFigure = cells.findIndex(({ holds }) => holds);
  const end = firstFigure < 0 ? columns.length : firstFigure;
  const column = Math.max(0, columns.slice(0, end).findIndex((each) => !isLeftOut(context, each)));
  const spans = maker.canSpan && end - column > 1;
  return {
    role: "total",
    covers: group ? "group" : "table",
    isSummary: true,
    cells,
    name: labelAt(context, column, label, align),
    isNamed: true,
    owners: spans ? columns.map((_, at) => at > column && at < end ? column : at) : undefined,
    groupHeadings: group?.headings,
    paint: paint === undefined ? undefined : codesOf(paint, color, "paint") || undefined,
  };
}

/** Makes the cell of one figure. Only a summary row has a `label`, and its figures are no markup. */
function figureCell(
  { columns, maker }: PartContext,
  { aggregators }: Figures,
  index: number,
  label?: string,
): Cell {
  try {
    return maker.figure(aggregators[index]!.result() ?? "", columns[index], label === undefined);
  } catch (cause) {
    const place = label === undefined ? "the footer" : `the summary row ${quote(label)}`;
    throw cellError(cause, place, columns[index]);
  }
}

/** Makes a figure say its aggregate, as in `5120 (max)`, for a row whose name cannot say them all. */
function withAggregate(figure: Cell, { footer }: TableColumn): Cell {
  if (plainOf(figure.text) === "") return figure;
  const text = surrounded(figure.text, "", ` (${footer})`);
  const shape = isNumeric(figure.shape) ? quantityShape(plainOf(text)) : figure.shape;
  return { text, shape, figure };
}
