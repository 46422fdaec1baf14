import { shellWord, withCommasEscaped } from "../../text/shell_word.ts";
import { type InputValues, valuesOf } from "../common/columns.ts";
import type { ParserContext } from "../common/format.ts";
import { forFlags } from "../common/wording.ts";

const MIN_ROWS = 5;
const MIN_COLUMNS = 6;
/** After this many rows the advice is no longer revised. */
const MAX_ROWS = 200;
/** A key that at least this share of the records have is worth a column of its own. */
const COMMON_SHARE = 0.6;
/** A table is sparse if less than this share of its cells have a value. */
const SPARSE_SHARE = 0.5;
const MAX_ADVISED_KEYS = 6;

/** Watches the first rows of a log, and advises `--rest` while most of its cells are empty. */
export function watchingForSparseKeys(context: ParserContext): ParserContext {
  if (context.inputColumns.filter.isForTally) return context;
  const counts: number[] = [];
  let rowCount = 0;
  let filledCount = 0;
  let hasAdvised = false;
  const watch = (row: InputValues): void => {
    row.forEach((value, slot) => {
      if (value === null || value === undefined) return;
      counts[slot] = (counts[slot] ?? 0) + 1;
      filledCount++;
    });
    const { names } = context.inputColumns;
    const isSparse = rowCount >= MIN_ROWS && names.length >= MIN_COLUMNS &&
      filledCount < SPARSE_SHARE * rowCount * names.length;
    const common = isSparse
      ? names.filter((_, slot) => counts[slot] >= COMMON_SHARE * rowCount)
      : [];
    const list = shellWord(common.slice(0, MAX_ADVISED_KEYS).map(withCommasEscaped).join(","));
    if (common.length > 0) {
      context.advise(
        forFlags(`most cells are empty; -c ${list} --rest puts the other keys in one column`),
      );
    } else if (hasAdvised) context.advise(undefined);
    hasAdvised = common.length > 0;
  };
  return {
    ...context,
    emit(row, line) {
      if (++rowCount <= MAX_ROWS) watch(valuesOf(row));
      context.emit(row, line);
    },
  };
}
