import { quote } from "../../text/messages.ts";
import { VALUE_KEY } from "../../columns/rows.ts";
import type { ParserContext } from "./format.ts";
import { forFlags } from "./wording.ts";

/**
 * Gives the function to call for a line of text that has none of the wanted keys. Its row is blank,
 * though `panic: out of range` may be the line most worth seeing. Only the first one is named.
 */
export function noticeOfUnseenText(
  { inputColumns, notify }: ParserContext,
): (text: string, line: number) => void {
  let isNeeded = true;
  return (text, line) => {
    if (isNeeded && !inputColumns.filter.excludes?.(VALUE_KEY)) {
      notify(forFlags(
        `line ${line} has none of the keys asked for, and counts as blank: ${quote(text)}; ` +
          `-c with --rest shows such lines, as does the column ${VALUE_KEY}`,
      ));
    }
    isNeeded = false;
  };
}
