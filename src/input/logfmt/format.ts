import type { FormatOptions, InputFormat, Parser, ParserContext } from "../common/format.ts";
import { firstLines, shareOf, withoutBlankLines } from "../common/sample.ts";
import { pairsIn } from "./pairs.ts";

const MAX_FIT = 0.98;

/** A log of `key=value` pairs, a record a line. */
export const logfmtFormat: InputFormat = {
  names: ["logfmt"],
  extensions: { logfmt: "logfmt" },
  maxFit: MAX_FIT,
  describe(sample, options) {
    const lines = withoutBlankLines(firstLines(sample.lines, 0));
    const share = shareOf(lines, isRecord);
    const isAsked = options.format ?? sample.named === "logfmt";
    if (!isAsked && (share === 0 || (sample.named && sample.named !== "logfmt"))) return undefined;
    return {
      format: "logfmt",
      // No header looks like a record, so one in the first line is nearly proof.
      fit: isAsked || isRecord(lines[0]) ? MAX_FIT : 0.35 + 0.4 * share,
      isLog: true,
      notices: [],
      createParser: async (context) => (await load(options))(context),
    };
  },
  silenceMs({ lines }, { format }) {
    return lines.length > 0 && (format === "logfmt" || (!format && isRecord(lines[0])))
      ? 0
      : undefined;
  },
  log: { isRecord, load },
};

/**
 * Whether a line is surely a record. One pair may be a setting, and pairs that commas part are
 * fields.
 */
function isRecord(line: string): boolean {
  if (!/^\s*([a-z_]+ )?[\w@.-]+=/.test(line)) return false;
  const pairs = pairsIn(line.slice(0, 65_536));
  if (pairs === "unclosed") return / [\w.-]+="/.test(line);
  const keys = pairs?.filter(([, value]) => value !== undefined).map(([key]) => key) ?? [];
  return keys.length > 1 && !keys.some((key) => /[,;|]/.test(key));
}

/** Loaded only when it is needed, since every module adds to the start-up. */
async function load(options: FormatOptions): Promise<(context: ParserContext) => Parser> {
  const { logfmtParser } = await import("./parser.ts");
  return (context) => logfmtParser(options, context);
}
