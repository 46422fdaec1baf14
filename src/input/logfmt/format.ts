import type { FormatOptions, InputFormat, Parser, ParserContext } from "../common/format.ts";
import {
  firstLines,
  SAMPLE_LINES,
  shareOf,
  SILENCE_MS,
  withoutBlankLines,
} from "../common/sample.ts";
import { isRecord } from "./pairs.ts";

/** A log of `key=value` pairs, a record a line. */
export const logfmtFormat: InputFormat = {
  names: ["logfmt"],
  extensions: { logfmt: "logfmt" },
  describe({ lines: all, named }, options) {
    const lines = withoutBlankLines(firstLines(all, 0));
    const isSettled = options.format !== undefined || named === "logfmt";
    // Any text may have pairs in a sentence now and then, so lines with a prefix must be the rule.
    const mayBeLog = !named &&
      (lines.some((line) => isRecord(line)) ||
        shareOf(lines, (line) => isRecord(line, true)) >= 0.5);
    if (!isSettled && !mayBeLog) return undefined;
    return {
      format: "logfmt",
      isSettled,
      isLog: true,
      notices: [],
      createParser: async (context) => (await load(options))(context),
    };
  },
  silenceMs({ lines }, { format }) {
    if (lines.length === 0 || (format ?? "logfmt") !== "logfmt") return undefined;
    if (!format && !isRecord(lines[0], true)) return undefined;
    // One record may be the settings above a table.
    const isSure = format || lines.length >= SAMPLE_LINES ||
      (lines.length > 2 && lines.every((line) => isRecord(line)));
    return isSure ? 0 : SILENCE_MS;
  },
  log: { isRecord: (line) => isRecord(line), load },
};

/** Loaded only when it is needed, since every module adds to the start-up. */
async function load(options: FormatOptions): Promise<(context: ParserContext) => Parser> {
  const { logfmtParser } = await import("./parser.ts");
  return (context) => logfmtParser(options, context);
}
