import { fit, type WidthNeed } from "./fit.ts";
import { cellRoom, columnNeed, gridNeeds, type LayoutSettings, recordNeeds } from "./needs.ts";
import { byPriority, expanded, gridOf, type Layout, planLayout } from "./plan.ts";
import type { TableMeasure } from "./table_measure.ts";

/** A column that must widen gets this share of its width on top, and at least `MIN_SLACK` cells. */
const SLACK_SHARE = 0.25;
const MIN_SLACK = 2;

/** The first layout of a table, or the next after a row brought a new key or a wider value. */
export function nextLayout(
  current: Layout | undefined,
  table: TableMeasure,
  settings: LayoutSettings,
): Layout {
  if (!current) return expanded(planLayout(table, settings), table, settings);
  if (!settings.expand || settings.lineRoom === Infinity) {
    return growLayout(current, table, settings);
  }
  // Under `expand` the table already fills the line, so a column can grow only at the cost of
  // others. The current widths are kept if they are enough; otherwise the table is laid out anew.
  const needed = planLayout(table, settings);
  const isEnough =
    haveSameGeometry(current, { ...needed, widths: current.widths, bars: current.bars }) &&
    needed.widths.every((width, at) => width <= current.widths[at]);
  return isEnough ? { ...current, omitted: needed.omitted } : expanded(needed, table, settings);
}

/**
 * Widens the current layout to hold the new measures. Columns do not shrink, unless that is the
 * only way to make room for a new column or to keep a number whole.
 */
function growLayout(current: Layout, table: TableMeasure, settings: LayoutSettings): Layout {
  const { kind, columns, widths } = current;
  if (kind === "stacked" || hasNewColumns(current, table)) return replan(current, table, settings);

  const soFar = (index: number, at: number): WidthNeed => {
    const need = columnNeed(table.at(index), settings);
    return { ...need, natural: Math.max(need.natural, widths[at]) };
  };
  const needs = kind === "records"
    ? recordNeeds(table, settings)
    : gridNeeds(table, columns, settings, columns.map(soFar));
  const room = cellRoom(widths.length, settings);
  const floors = needs.map(({ minimum }, index) => Math.max(minimum, widths[index]));
  const needed = fit(floors, needs.map(({ natural }) => natural), room);
  if (!needed) return replan(current, table, settings);

  const wishes = needed.map((width, index) =>
    width > widths[index] ? withSlack(width, needs[index]) : width
  );
  const omitted = kind === "records" ? 0 : table.shown.length - widths.length;
  const grown = { ...current, widths: fit(needed, wishes, room)!, omitted };
  if (kind === "records" || haveSameGeometry(current, grown)) return grown;
  return gridOf(table, columns, grown.widths, omitted);
}

/**
 * Whether a column has appeared that calls for a new grid. If the grid already leaves columns out,
 * a new one counts only if it has a higher priority than one that is shown.
 */
export function hasNewColumns({ kind, columns, omitted }: Layout, table: TableMeasure): boolean {
  if (kind !== "grid" || table.shown.length === columns.length + omitted) return false;
  return omitted === 0 ||
    byPriority(table).slice(0, columns.length).some((index) => !columns.includes(index));
}

/** Whether rows drawn in the two layouts line up, so that no new section is needed. */
export function haveSameGeometry(a: Layout, b: Layout): boolean {
  const isSame = (x: readonly number[], y: readonly number[]): boolean =>
    x.length === y.length && x.every((each, index) => each === y[index]);
  const scalesOf = ({ bars = [] }: Layout): number[] =>
    bars.flatMap((bar) => bar ? [bar.low, bar.high, bar.width] : []);
  return a.kind === b.kind && isSame(a.widths, b.widths) &&
    (a.kind !== "grid" || isSame(a.columns, b.columns)) && isSame(scalesOf(a), scalesOf(b));
}

/**
 * Adds spare room to a column that must widen. Each widening starts a new section, so growing by a
 * share of the width keeps the sections few even if the values keep getting wider.
 */
function withSlack(width: number, { cap }: WidthNeed): number {
  return Math.min(cap, width + Math.max(MIN_SLACK, Math.ceil(width * SLACK_SHARE)));
}

/** A fresh plan, in which columns keep the width they had as far as there is room. */
export function replan(current: Layout, table: TableMeasure, settings: LayoutSettings): Layout {
  const planned = planLayout(table, settings);
  if (planned.kind !== current.kind || planned.kind === "stacked") return planned;
  const { widths } = planned;
  const before = new Map(current.widths.map((width, at) => [current.columns[at] ?? at, width]));
  const wishes = widths.map((_, at) => before.get(planned.columns[at] ?? at) ?? 0);
  return widenedTo(planned, wishes, settings);
}

/** Widens the columns of a layout toward the wishes, as far as there is room. */
export function widenedTo(
  layout: Layout,
  wishes: readonly number[],
  settings: LayoutSettings,
): Layout {
  const { widths } = layout;
  return { ...layout, widths: fit(widths, wishes, cellRoom(widths.length, settings)) ?? widths };
}
