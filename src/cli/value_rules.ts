import { type Remedies, warningsTo } from "../columns/notices.ts";
import { isPlaceholder } from "../input/common/placeholders.ts";
import { listItem, shellWord } from "../text/shell_word.ts";
import type { ValueRules } from "../values/kind.ts";
import type { Request } from "./request.ts";

const FLAG_REMEDIES: Remedies = {
  kind: (column, kind) => `give ${columnFlag("kind", column, kind)}`,
  footer: (column, aggregate) => `give ${columnFlag("footer", column, aggregate)}`,
  sizeBase: (_, base) => `give --size-base ${base}`,
  decimalMark: (mark) => `give --decimal ${mark}`,
  dateOrder: (order) => `give --date-order ${order}`,
};

/**
 * Files have dates as text and placeholders for missing values, and the command says what it
 * assumed.
 */
export function inputRules(
  { decimalMark, dateOrder, sizeBase }: Pick<Request, "decimalMark" | "dateOrder" | "sizeBase">,
  notify: (message: string) => void,
): ValueRules {
  const warn = warningsTo(notify, FLAG_REMEDIES);
  return { decimalMark, dateOrder, sizeBase, readsDates: true, isPlaceholder, warn };
}

/** Writes a flag such as `--kind a:version`, with any comma in the column's name escaped. */
function columnFlag(flag: string, column: string, setting: string): string {
  return `--${flag} ${shellWord(`${listItem(column)}:${setting}`)}`;
}
