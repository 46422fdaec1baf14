// Names the rows of totals. The word in the name depends on the aggregates of the columns:
//
//     │ Bergen total │ 6000        │               all are sums or counts
//     │ Bergen mean  │ 3000        │               all are the same other aggregate
//     │ Bergen total │ 3000 (mean) │ 5120 (max) │  they differ, so each figure names its own

import { cellError, type TableColumn } from "../columns/column.ts";
import { quote } from "../text/messages.ts";
import { hasFigure } from "../totals/footers.ts";
import type { SummarySettings } from "../totals/summaries.ts";
import { textOf } from "../values/objects/text_of.ts";
import type { PartContext } from "./parts/part.ts";

export interface NamedGroup {
  /** The place of the group's key in `groupBy`. */
  readonly level: number;
  readonly value: unknown;
  /** The group's value as its cell shows it, but not yet escaped, or what stands for none. */
  readonly name: string;
  /** What the `subtotal` function gave. It is kept so that a revision does not ask again. */
  ownName?: string;
}

/** The word that stands for all the aggregates of these columns, or nothing if they differ. */
export function aggregateWord(columns: readonly TableColumn[]): string | undefined {
  const words = columns.filter(hasFigure)
    .map(({ footer }) => footer === "sum" || footer === "count" ? "total" : footer);
  return words.every((word) => word === words[0]) ? words[0] : undefined;
}

/** Whether a plain grid shows the names of the subtotals of a level, or else that of the footer. */
export function showsName(
  { schema: { groupKeys }, settings }: PartContext,
  level?: number,
): boolean {
  if (level !== undefined) return Boolean(groupKeys[level].subtotal ?? settings.namesTotals);
  return settings.labelsFooter ||
    groupKeys.some(({ subtotal }) => subtotal || settings.namesTotals);
}

/**
 * Names a subtotal or the footer, whose own text is `ownText`. In a grouped table the footer has a
 * name even if a grid does not show it, since records do.
 */
export function footersName(
  context: PartContext,
  group: NamedGroup | undefined,
  ownText: string | undefined,
): string | undefined {
  const { columns, schema, settings } = context;
  const word = aggregateWord(columns) ?? "total";
  if (group) return ownName(context, group) ?? `${group.name} ${word}`;
  if (!settings.labelsFooter && schema.groupKeys.length === 0) return undefined;
  const hasWord = columns.some((column) =>
    column.footer?.toLowerCase() === word && !hasFigure(column)
  );
  const count = settings.labelsFooter ? countSuffix(context) : "";
  return ownText ?? (hasWord ? "" : word[0].toUpperCase() + word.slice(1) + count);
}

/** Names a row of `summary`: `Mean`, `Mean of 3`, or below a group `Bergen mean`. */
export function summaryName(
  context: PartContext,
  group: NamedGroup | undefined,
  { label, values }: SummarySettings,
): string {
  if (!group) return label + (context.settings.countsSummarized ? countSuffix(context) : "");
  const word = values === "sum" ? "total" : typeof values === "string" ? values : label;
  return `${ownName(context, group) ?? group.name} ${word}`.trimEnd();
}

function countSuffix({ settings, shownCount }: PartContext): string {
  return Number.isFinite(settings.count) ? ` of ${shownCount()}` : "";
}

/** What the `subtotal` function calls a group, if its level has one. */
function ownName({ schema }: PartContext, group: NamedGroup): string | undefined {
  const key = schema.groupKeys[group.level];
  if (typeof key.subtotal !== "function") return undefined;
  try {
    return group.ownName ??= textOf(key.subtotal(group.value ?? group.name) ?? "");
  } catch (cause) {
    throw cellError(cause, `the subtotal of ${quote(group.name)}`, key);
  }
}
