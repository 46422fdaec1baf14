import { sum, type WidthNeed } from "./fit.ts";
import { cellRoom, gridNeeds, type LayoutSettings, recordNeeds } from "./needs.ts";
import { planLayout } from "./plan.ts";
import type { TableMeasure } from "./table_measure.ts";

/** The widest padding, up to the one that was asked for, under which no word has to be broken. */
export function paddingThatFits(
  table: TableMeasure,
  asked: number,
  roomWith: (padding: number) => LayoutSettings,
): number {
  const room = roomWith(asked);
  if (table.measures.length === 0 || keepsWords(table, room)) return asked;
  const paddings = Array.from({ length: Math.min(asked, room.lineRoom) }, (_, padding) => padding);
  const all = [...table.measures.keys()];
  const fitsWhole = (settings: LayoutSettings): boolean =>
    !["records", "transposed"].includes(room.layout) &&
    holdsFloors(gridNeeds(table, all, settings), settings);
  return paddings.findLast((padding) => fitsWhole(roomWith(padding))) ??
    paddings.findLast((padding) => keepsWords(table, roomWith(padding))) ?? 0;
}

function keepsWords(table: TableMeasure, settings: LayoutSettings): boolean {
  const { kind, columns } = planLayout(table, settings);
  const isGrid = kind === "grid" && settings.layout !== "transposed";
  return holdsFloors(
    isGrid ? gridNeeds(table, columns, settings) : recordNeeds(table, settings),
    settings,
  );
}

function holdsFloors(needs: readonly WidthNeed[], settings: LayoutSettings): boolean {
  return sum(needs.map(({ floor }) => floor)) <= cellRoom(needs.length, settings);
}
