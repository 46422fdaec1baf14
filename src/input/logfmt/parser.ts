import { InputError } from "../common/errors.ts";
import {
  accountForText,
  type FormatOptions,
  isComment,
  type Parser,
  type ParserContext,
} from "../common/format.ts";
import { LineSplitter } from "../common/line_splitter.ts";
import { noticeOfUnseenText } from "../common/unseen_text.ts";
import { JsonRecord } from "../json/record.ts";
import { isRecordLine } from "../json/signs.ts";
import { JsonTokenizer } from "../json/tokenizer.ts";
import { Keys } from "../scanning/keys.ts";
import { type RecordParser, scanningParser } from "../scanning/scanning_parser.ts";
import { hasColoredKey, withoutColors } from "./colors.ts";
import { hasClearPair, type LogLine, readLine } from "./pairs.ts";
import { LogfmtScanner } from "./scanner.ts";

/**
 * Makes a row of each line, with a column for each key. Plain lines, and the words outside any
 * pair, go to the column `value`.
 */
export function logfmtParser(
  options: FormatOptions,
  context: ParserContext,
  isKnownColored = false,
): Parser {
  // Once a logger has coloured a key, the colours in its other lines are its own too.
  let isColored = isKnownColored;
  const { inputColumns } = context;
  let lineNumber = 0;
  /**
   * The previous line, if it left a quote open. It is shown as text if another line follows, and if
   * none does, the input was cut short.
   */
  let unclosed: { text: string; number: number } | undefined;
  const record = new JsonRecord(
    inputColumns,
    (row) => context.emit(row, lineNumber),
    () => lineNumber,
  );
  record.onUnseenText = noticeOfUnseenText(context);

  const addText = (text: string): void => {
    accountForText(context, [text]);
    record.scalar(text, true);
  };
  const isPlainText = (line: LogLine): boolean => {
    const { valueCount, pairs, startsWithWords } = line;
    if (valueCount !== 1) return valueCount === 0;
    if (!startsWithWords || isColored || inputColumns.hasSeen(pairs[0][0])) return false;
    // Prose has a pair now and then, so while the format is on trial one is no evidence for it.
    return context.account !== undefined || !hasClearPair(line);
  };
  const addPairs = ({ pairs, words }: LogLine): void => {
    if (words) {
      context.account?.push({ role: "words", text: words });
      record.presetText(words);
    }
    record.open(true);
    for (const [key, value = "true"] of pairs) {
      record.key(key);
      record.scalar(value || "null", value !== "");
    }
    record.close(true);
  };

  const lines = new LineSplitter(context.firstLine, (given, number) => {
    isColored ||= hasColoredKey(given);
    const text = isColored ? withoutColors(given) : given;
    if (text.trim() === "" || isComment(text, options)) return;
    if (unclosed) {
      context.notify("some lines have a quote that is never closed, and are shown whole");
      addText(unclosed.text);
    }
    [unclosed, lineNumber] = [undefined, number];
    if (isRecordLine(text.trimStart())) {
      // In the account this is text, so that a log that is mostly JSON is read as JSON.
      accountForText(context, [text]);
      return new JsonTokenizer(record, number).push(text.trimStart());
    }
    const line = text.includes("=") ? readLine(text, number) : undefined;
    if (!line || isPlainText(line)) addText(text);
    else if (line.isUnclosed) unclosed = { text, number };
    else addPairs(line);
  });
  const parser: RecordParser<LogfmtScanner> = {
    get isResting() {
      return !unclosed && !lines.unended;
    },
    nextEnd: (text, start) => text.indexOf("\n", start) + 1 || text.length,
    isCut: (rest) => !rest.includes("\n"),
    takeScanned(scanner) {
      const firstLine = lines.line;
      for (let row = scanner.next(); row; row = scanner.next()) context.emit(row, lines.line++);
      return lines.line - firstLine;
    },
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
  // A comment may look like a record, and only the parser knows its mark.
  return options.comment
    ? parser
    : scanningParser(parser, new LogfmtScanner(new Keys(inputColumns)));
}
