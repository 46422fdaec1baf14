// Decides whether the footer has a name such as `Total`, what the name is, and which column holds
// it.
import type { GroupKey } from "../../columns/schema.ts";
import { isAggregate } from "../../totals/footers.ts";
import { ROW_NUMBERS, type RowLook, withName } from "../cells.ts";
import { aggregateWord, nameColumnFor } from "../total_names.ts";
import type { PartContext, PartSettings } from "./part.ts";

/** Whether the subtotals of a level show their names. */
export function showsSubtotalNames({ subtotal }: GroupKey, settings: PartSettings): boolean {
  return Boolean(subtotal ?? settings.namesTotals);
}

function isFooterNamed({ schema: { groupKeys }, settings }: PartContext): boolean {
  return settings.labelsFooter ||
    groupKeys.some(({ subtotal }) => subtotal || settings.namesTotals);
}

/**
 * Whether an extra first column must be added: either no column is free for the names of totals, or
 * group headings have no column at all to stand over.
 */
export function needsNameColumn(context: PartContext): boolean {
  const { schema: { columns, groupKeys }, settings } = context;
  if (columns.length === 0) return groupKeys.some((key) => key.column());
  const lacksPlace = (level: number): boolean => nameColumnFor(columns, level) === ROW_NUMBERS;
  return columns.some(({ footer }) => isAggregate(footer)) &&
    ((isFooterNamed(context) && lacksPlace(0)) ||
      groupKeys.some((key, level) => showsSubtotalNames(key, settings) && lacksPlace(level)));
}

/**
 * Gives the look of the footer. In a grouped table it has a name even if a grid does not show that,
 * because the records layout does.
 */
export function footerLook(context: PartContext, rowCount: number): RowLook {
  const { columns, schema, settings, maker } = context;
  const hasName = (settings.labelsFooter || schema.groupKeys.length > 0) &&
    columns.some(({ footer }) => isAggregate(footer));
  if (!hasName) return { role: "footer" };
  const [column, common] = [nameColumnFor(columns, 0), aggregateWord(columns)];
  const word = common ?? "total";
  const hasWord = columns.some(({ footer }) =>
    footer?.toLowerCase() === word && !isAggregate(footer)
  );
  const extent = settings.labelsFooter && Number.isFinite(settings.count) ? ` of ${rowCount}` : "";
  const text = columns[column]?.footer ??
    (hasWord ? "" : word[0].toUpperCase() + word.slice(1) + extent);
  const name = { text: maker.name(text, columns[column]), column, isMixed: !common };
  return isFooterNamed(context) ? withName({ role: "footer", name }) : { role: "footer", name };
}
