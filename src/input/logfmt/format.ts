import type { FormatOptions, InputFormat, Parser, ParserContext } from "../common/format.ts";
import {
  firstLines,
  isPadded,
  MAJORITY,
  SAMPLE_LINES,
  shareOf,
  SILENCE_MS,
  withoutBlankLines,
} from "../common/sample.ts";
import { hasColoredKey } from "./colors.ts";
import { isRecord } from "./pairs.ts";

/** A pipe is taken for a log without any wait once it has started with this many records. */
const MIN_SURE_RECORDS = 3;

/** A log of `key=value` pairs, a record a line. */
export const logfmtFormat: InputFormat = {
  names: ["logfmt"],
  extensions: { logfmt: "logfmt" },
  describe({ lines: all, named }, options) {
    const lines = withoutBlankLines(firstLines(all, 0));
    const isSettled = options.format !== undefined || named === "logfmt";
    // Prose may hold pairs now and then. So pairs that follow words, as in `INFO up a=1 b=2`, make
    // a log only if at least half of the lines have pairs.
    const mayBeLog = !named &&
      (lines.some((line) => isRecord(line, hasColoredKey(line))) ||
        shareOf(lines, (line) => isRecord(line, true)) >= MAJORITY);
    if (!isSettled && !mayBeLog) return undefined;
    // A record here and there may be a warning among the rows of a tool's table.
    const hasMarks = shareOf(lines, (line) => isRecord(line)) > MAJORITY;
    const hasHeadings = lines.slice(0, lines.findIndex((line) => line.includes("="))).some(
      isPadded,
    );
    return {
      format: "logfmt",
      isSettled,
      areMarksCutBy: ({ index, fields }) =>
        hasColoredKey(all[index]) ||
        (hasMarks && isRecord(all[index]) && (partQuotedValue(fields) ||
          (partPairs(fields) && !(hasHeadings && startsWithCell(all[index], fields))))),
      hasKeys: true,
      isLog: true,
      notices: [],
      createParser: async (context) => (await load(options, lines.some(hasColoredKey)))(context),
    };
  },
  silenceMs({ lines }, { format }) {
    if (lines.length === 0 || (format ?? "logfmt") !== "logfmt") return undefined;
    if (!format && !isRecord(lines[0], true)) return undefined;
    // A line or two of pairs may be settings that a tool prints above its table, so more must come.
    const isSure = format || lines.length >= SAMPLE_LINES ||
      (lines.length >= MIN_SURE_RECORDS && lines.every((line) => isRecord(line)));
    return isSure ? 0 : SILENCE_MS;
  },
  // An indented line is part of a message, as in the output of `git log`, and starts no log.
  log: { isRecord: (line) => /^\S/.test(line) && isRecord(line, hasColoredKey(line)), load },
};

/** Whether the pairs of a record have come to lie in several fields. */
function partPairs(fields: readonly string[]): boolean {
  return fields.filter((field) => field.includes("=")).length > 1;
}

function partQuotedValue(fields: readonly string[]): boolean {
  return fields.some((field) => /="[^"]*$/.test(field));
}

/**
 * Whether the first field of a line is a lined-up cell, since it holds several pairs or is padded:
 *
 *     LABELS   SELECTOR
 *     a=1 b=2  app=web
 *     a=3      app=db
 */
function startsWithCell(line: string, [first]: readonly string[]): boolean {
  const after = line.trimStart().slice(first.length);
  return after.startsWith(isRecord(first) ? " " : "  ");
}

/** Imports the parser only when it is needed, since every module adds to the start-up time. */
async function load(
  options: FormatOptions,
  isColored = false,
): Promise<(context: ParserContext) => Parser> {
  const { logfmtParser } = await import("./parser.ts");
  return (context) => logfmtParser(options, context, isColored);
}
