import type { HeaderOptions } from "../../columns/headings.ts";
import type { ResultColumn } from "../../tally/result.ts";
import { quote } from "../../text/messages.ts";
import { percentageOf } from "../../totals/percentiles.ts";
import { slotAmong } from "../column_name.ts";
import type { Request } from "../request.ts";

/**
 * Names the footers and summaries that would pass for a figure of all rows, and are none. A mean of
 * means counts a group of one row like one of a million, and distinct values do not add up.
 */
export function misleadingTotalsIn(
  columns: readonly ResultColumn[],
  { columnRequests, options: { summary = [] } }: Request,
  header: HeaderOptions,
): string[] {
  const keys = columns.map(({ key }) => key);
  const misleading = columns.flatMap((column, slot) => {
    if (column.role !== "figure") return [];
    const footers = columnRequests
      .flatMap(({ name, settings }) =>
        slotAmong(keys, name, header) === slot ? settings.footer : []
      );
    const aggregate = [...footers, ...summary]
      .find((each) => typeof each === "string" && misleads(each, column.wanted.figure));
    return aggregate ? { key: column.key, aggregate } : [];
  });
  return misleading.slice(0, 1).map(({ key, aggregate }) =>
    `Column ${quote(key)}: the ${aggregate} below it is that of the groups' figures, ` +
    "and not of the rows; --total-row gives the figure of all rows"
  );
}

function misleads(aggregate: string, figure: string): boolean {
  const isMiddle = (name: string): boolean => name === "mean" || percentageOf(name) !== undefined;
  if (aggregate === "sum") return figure !== "sum" && figure !== "share";
  return isMiddle(aggregate) && isMiddle(figure);
}
