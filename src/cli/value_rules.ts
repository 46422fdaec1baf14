import { type Remedies, warningsTo } from "../columns/notices.ts";
import { isPlaceholder } from "../input/common/placeholders.ts";
import { canRedraw } from "../stream/environment.ts";
import { isSize } from "../values/quantity/quantity_value.ts";
import { shellWord, withCommasEscaped } from "../text/shell_word.ts";
import type { ValueRules } from "../values/kind.ts";
import { isExpected } from "./every_column.ts";
import type { Request } from "./request.ts";

const FLAG_REMEDIES: Remedies = {
  kind: (columns, kind) => `give ${columnFlag("kind", columns, kind)}`,
  footer: (columns, aggregate) => `give ${columnFlag("footer", columns, aggregate)}`,
  sizeBase: (base) => `give --size-base ${base}`,
  decimalMark: (mark) => `give --decimal ${mark}`,
  dateOrder: (order) => `give --date-order ${order}`,
};

/**
 * The command's rules for reading values. Files hold only text, so dates and placeholders such as
 * `N/A` are recognised in it. Each guess is reported with the flag that settles it.
 */
export function inputRules(
  { decimalMark, dateOrder, sizeBase, columnRequests = [] }: Partial<Request>,
  notify: (message: string) => void,
): ValueRules {
  const warnOfAll = warningsTo(notify, FLAG_REMEDIES);
  const warn: ValueRules["warn"] = (found, ...rest) =>
    warnOfAll?.(found.filter((each) => !isExpected(each, columnRequests)), ...rest);
  const alignsRight = canRedraw() ? isSize : undefined;
  return { decimalMark, dateOrder, sizeBase, readsDates: true, isPlaceholder, alignsRight, warn };
}

/** Writes a flag such as `--kind a:version`, with any comma in the column's name escaped. */
function columnFlag(flag: string, columns: readonly string[], setting: string): string {
  return `--${flag} ${
    shellWord(columns.map((column) => `${withCommasEscaped(column)}:${setting}`).join())
  }`;
}
