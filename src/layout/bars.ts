import { barRoom, type LayoutSettings, valueNeed } from "./needs.ts";
import type { BarScale, Layout } from "./plan.ts";
import type { TableMeasure } from "./table_measure.ts";

/**
 * How often a scale grows to fit a late value exactly. After that it grows to `HEADROOM_FACTOR`
 * times the value: each change of scale starts a new section, and a rising series would otherwise
 * start one on every row.
 */
const EXACT_GROWTHS = 2;
const HEADROOM_FACTOR = 2;

/**
 * Adds the scales of the bars to a layout. A scale of `current` is kept while all values fit it.
 */
export function withBars(
  layout: Layout,
  table: TableMeasure,
  settings: LayoutSettings,
  current?: Layout,
): Layout {
  const { kind, columns, widths } = layout;
  if (kind === "stacked" || !table.measures.some(({ bar }) => bar)) {
    return { ...layout, bars: undefined };
  }
  const bars = table.measures.map((measure, index): BarScale | undefined => {
    const { bar, reversals } = measure;
    const columnWidth = kind === "grid"
      ? widths[columns.indexOf(index)]
      : widths.at(-1) ?? Infinity;
    if (!bar || columnWidth === undefined) return undefined;
    const valueWidth = valueNeed(measure, settings).natural;
    const room = settings.allowsOverhang ? barRoom(measure) : columnWidth - valueWidth;
    const drawn = current?.bars?.[index];
    const last = drawn?.reversals === reversals ? drawn : undefined;
    const hasGrown = last !== undefined &&
      ((bar.min ?? measure.lowest) < last.low || (bar.max ?? measure.highest) > last.high);
    const growths = (last?.growths ?? 0) + Number(hasGrown);
    const slack = growths > EXACT_GROWTHS ? HEADROOM_FACTOR : 1;
    const kept = hasGrown ? undefined : last;
    return {
      low: bar.min ?? kept?.low ?? slack * measure.lowest,
      high: bar.max ?? kept?.high ?? slack * measure.highest,
      width: Math.max(0, Math.min(bar.width, room - 1)),
      valueWidth,
      blank: settings.barTrack ?? settings.barBlank ?? " ",
      empty: settings.barTrack ?? " ",
      growths,
      reversals,
    };
  });
  return { ...layout, bars };
}
