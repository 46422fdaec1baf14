// Makes the cells of summary rows. The label spans the columns before the first figure:
//
//     │ Rope │   2 │ $30.00 │
//     │ Subtotal   │ $40.00 │
import { cellError } from "../columns/column.ts";
import { codesOf } from "../styles/attributes.ts";
import { didYouMean, quote } from "../text/messages.ts";
import { type Summaries, valueFor } from "../totals/summaries.ts";
import { BLANK, TEXT } from "../values/number/shapes.ts";
import { textOf } from "../values/objects/text_of.ts";
import type { Cells, RowLook } from "./cells.ts";
import type { PartContext } from "./parts/part.ts";

/** The group that summary rows stand below. */
interface Group {
  readonly name: string;
  readonly groupHeadings: RowLook["groupHeadings"];
}

export function addSummaryRows(
  { columns, maker, settings: { color } }: PartContext,
  cells: Cells,
  summaries: Summaries,
  group?: Group,
): void {
  for (const { settings: { label: own, align = "left", paint }, totals } of summaries.all) {
    const label = group ? `${group.name} ${own}`.trimEnd() : own;
    const text = maker.nonMarkup(label, columns[0]);
    const filled = columns.map((_, index) => totals.hasFigureAt(index));
    const { offset } = cells;
    const set = (): void =>
      filled.forEach((isFilled, index) => {
        if (!isFilled) return cells.set(offset + index, index ? "" : text, index ? BLANK : TEXT);
        try {
          maker.setFigure(cells, offset + index, columns[index], totals.resultAt(index) ?? "");
        } catch (cause) {
          throw cellError(cause, `the summary row ${quote(label)}`, columns[index]);
        }
      });
    set();
    if (group) cells.onRevision(set);
    const end = filled.includes(true) ? filled.indexOf(true) : columns.length;
    cells.endRow({
      role: group ? "subtotal" : "footer",
      summary: { filled, align },
      name: { text, column: 0, isMixed: false },
      isNamed: true,
      owners: maker.canSpan && end > 1 ? columns.map((_, at) => at < end ? 0 : at) : undefined,
      groupHeadings: group?.groupHeadings,
      paint: paint === undefined ? undefined : codesOf(paint, color, "paint") || undefined,
    });
  }
}

/**
 * Whether the labels of summary rows need a column of their own, because the first column will hold
 * a figure. This is decided before any cell is made, so only the first row can be consulted.
 */
export function needsLabelColumn({ schema, settings }: PartContext, row: unknown): boolean {
  const [first] = schema.columns;
  const startsWithText = (): boolean => {
    try {
      const text = textOf(first.read(row) ?? "");
      return text !== "" && !settings.rules.isPlaceholder?.(text) && !first.reading.isFigure(text);
    } catch {
      // A value that cannot be read throws again when its cell is made, and is reported with its
      // row.
      return false;
    }
  };
  return first !== undefined &&
    settings.summary.some(({ values }) =>
      typeof values === "string"
        ? first.groupLevel === undefined && row !== undefined && !startsWithText()
        : valueFor(values, first) !== undefined
    );
}

/** Gives an error message if the `summary` option names a column that the table does not have. */
export function unknownSummaryColumnMessage(
  { columns, settings }: PartContext,
): string | undefined {
  if (columns.length === 0 || settings.summary.length === 0) return undefined;
  const names = columns.map(({ name }) => name);
  const name = settings.summary
    .flatMap(({ values }) => typeof values === "string" ? [] : [...values.keys()])
    .find((name) => !columns.some((column) => column.name === name || column.heading === name));
  return name && `Cannot summarize ${quote(name)}: no such column${didYouMean(name, names)}`;
}
