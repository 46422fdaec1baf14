import { VALUE_KEY } from "../../columns/rows.ts";
import type { Description, FormatOptions, Parser, ParserContext } from "../common/format.ts";
import { forFlags } from "../common/wording.ts";
import { FORMATS } from "../formats.ts";

/**
 * After this many lines without a log record, no more columns are expected, so that a flag that
 * names a missing column can be reported.
 */
const MAX_BANNER_LINES = 1000;
/** A longer line is passed on before its end is known, and so is not taken for a record. */
const MAX_HELD_LENGTH = 2 ** 20;

/**
 * Gives a parser for input that may be a program's banner above its log. It reads by `description`
 * until a line is a record of some log format, and reads the rest in that format.
 */
export async function watchingForLog(
  description: Description,
  options: FormatOptions,
  context: ParserContext,
): Promise<Parser> {
  const banner = await description.createParser({ ...context, isLast: false });
  const logs = await Promise.all(
    FORMATS.flatMap(({ log }) => log ?? []).map(async ({ isRecord, load }) => ({
      isRecord,
      create: await load(options),
    })),
  );
  let log: Parser | undefined;
  let line = context.firstLine;
  let held = "";
  let isLineStart = true;
  const push = (chunk: string, utf8?: Uint8Array): void => {
    if (log) return log.push(chunk, utf8);
    if (line > MAX_BANNER_LINES) context.inputColumns.isComplete = context.isLast;
    const text = held + chunk;
    let start = 0;
    for (
      let end;
      (end = text.indexOf("\n", start)) >= 0;
      start = end + 1, line++, isLineStart = true
    ) {
      const found = isLineStart && logs.find(({ isRecord }) => isRecord(text.slice(start, end)));
      if (!found) continue;
      banner.push(text.slice(0, start));
      banner.end();
      const { filter } = context.inputColumns;
      if (!filter.wants(VALUE_KEY) && !filter.excludes?.(VALUE_KEY)) {
        context.notify(
          forFlags(`the text above line ${line} has no keys; -c with --rest shows it`),
        );
      }
      context.inputColumns.isComplete = false;
      log = found.create({ ...context, firstLine: line });
      return log.push(text.slice(start));
    }
    isLineStart &&= text.length - start < MAX_HELD_LENGTH;
    held = isLineStart ? text.slice(start) : "";
    banner.push(text.slice(0, text.length - held.length));
  };
  return {
    push,
    end() {
      if (held && !log) push("\n");
      (log ?? banner).end();
    },
  };
}
