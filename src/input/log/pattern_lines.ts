import { stripEscapes } from "../../text/escapes.ts";
import type { InputValues } from "../common/columns.ts";
import {
  type FormatOptions,
  isComment,
  type Parser,
  type ParserContext,
} from "../common/format.ts";
import { LineSplitter } from "../common/line_splitter.ts";
import type { FieldPatterns } from "./patterns.ts";

/** `--pattern` without `--log`: each line that matches is a row, and each group a column. */
export function patternLinesParser(
  patterns: FieldPatterns,
  options: FormatOptions,
  context: ParserContext,
): Parser {
  const { inputColumns, firstLine, isLast } = context;
  const { names } = patterns;
  const slots = names.map((name) => inputColumns.slotOf(name, 0, firstLine));
  inputColumns.declaredCount = inputColumns.names.length;
  inputColumns.isComplete = isLast;
  const lines = new LineSplitter(firstLine, (line, number) => {
    if (line.trim() === "" || isComment(line, options)) return;
    const groups = patterns.match(stripEscapes(line));
    if (!groups) return;
    const row: InputValues = [];
    for (let at = 0; at < names.length; at++) row[slots[at]] = groups[names[at]] || null;
    context.emit(row, number);
  });
  return {
    push: (text) => lines.push(text),
    end() {
      lines.end();
      const notice = patterns.missNotice(false);
      if (notice) context.notify(notice);
    },
  };
}
