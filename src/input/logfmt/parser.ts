import { InputError } from "../common/errors.ts";
import {
  type FormatOptions,
  isComment,
  type Parser,
  type ParserContext,
} from "../common/format.ts";
import { JsonRecord } from "../json/record.ts";
import { LineSplitter } from "../common/line_splitter.ts";
import { pairsIn } from "./pairs.ts";

/**
 * Makes a row of each line, as of a JSON object. A line of plain text goes to the column `value`.
 */
export function logfmtParser(options: FormatOptions, context: ParserContext): Parser {
  let lineNumber = 0;
  /** A line with an open quote. It is text if another follows, and else the input was cut short. */
  let unclosed: { text: string; number: number } | undefined;
  const record = new JsonRecord(context.inputColumns, context.emit, () => lineNumber);
  const lines = new LineSplitter(context.firstLine, (text, number) => {
    if (text.trim() === "" || isComment(text, options)) return;
    if (unclosed) {
      context.notify("some lines have a quote that is never closed, and are shown whole");
      record.scalar(unclosed.text, true);
    }
    const pairs = pairsIn(text, lineNumber = number);
    unclosed = pairs === "unclosed" ? { text, number } : undefined;
    if (pairs === "unclosed") return;
    if (!pairs) return record.scalar(text, true);
    record.open(true);
    for (const [key, value = "true"] of pairs) {
      record.key(key);
      record.scalar(value || "null", value !== "");
    }
    record.close(true);
  });
  return {
    push: (text) => lines.push(text),
    end() {
      lines.end();
      if (!unclosed) return;
      throw new InputError(
        "the quote opened here is never closed; the input may be cut short",
        unclosed.number,
      );
    },
  };
}
