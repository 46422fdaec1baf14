import type {
  Description,
  FormatOptions,
  InputFormat,
  Parser,
  ParserContext,
  Sample,
} from "../common/format.ts";
import { SAMPLE_LINES, SILENCE_MS } from "../common/sample.ts";
import { option, phrase } from "../common/wording.ts";
import type { JsonOptions } from "./parser.ts";
import { isRecordLine, JSON_OBJECTS, looksLikeJson, recordStartIn } from "./signs.ts";

const ARRAY_PER_LINE = /^\[.*\][ \t]*\n\s*\[/;
/** This many lines are looked at to tell whether the records have text before them. */
const PREFIX_SAMPLE_LINES = 20;

/** A JSON document, values one after another, or a log of objects among other lines. */
export const jsonFormat: InputFormat = {
  names: ["json", "ndjson"],
  extensions: { json: "json", ndjson: "ndjson", jsonl: "ndjson" },
  describe: describeJson,
  silenceMs({ text, lines }, { format }) {
    if (JSON_OBJECTS.test(text) || lines.some(isRecordLine)) return 0;
    if (!(format ? format.endsWith("json") : looksLikeJson(text))) return undefined;
    return lines.length >= SAMPLE_LINES ? 0 : /,|[^\s[]\s*\n/.test(text) ? SILENCE_MS : Infinity;
  },
  log: {
    isRecord: isRecordLine,
    async load(options) {
      const { jsonParser } = await import("./parser.ts");
      return (context) =>
        jsonParser(
          { ...options, areArraysRows: false, isLog: true, takesPrefixes: false },
          context,
        );
    },
  },
};

function describeJson(sample: Sample, options: FormatOptions): Description | undefined {
  const { named, lines } = sample;
  const text = options.comment ? lines.join("\n") : sample.text;
  let format = options.format ?? named;
  // An extension such as `.csv` rules JSON out, unless the text starts with `{"` or `[{"`.
  if (format && !format.endsWith("json")) {
    if (!JSON_OBJECTS.test(text)) return undefined;
    format = "json";
  }
  const startsAsJson = looksLikeJson(text);
  const hasRecordLines = lines.some(isRecordLine);
  const isLog = hasRecordLines && (!startsAsJson || startsWithBrokenRecord(lines));
  const hasPrefixes = !format && !startsAsJson && !isLog && areMostPrefixed(lines);
  if (
    !format && !startsAsJson && !isLog && !hasPrefixes && options.path === undefined &&
    !options.unwraps
  ) return undefined;
  const mayBeOtherLog = !format && options.path === undefined && !options.unwraps &&
    (isLog || isRecordLine(lines[0]?.trimStart() ?? ""));
  const isLines = format === "ndjson" || hasPrefixes;
  return {
    format: isLines ? "ndjson" : "json",
    // Nothing else starts as a JSON document does, and a fault in it deserves JSON's own error.
    isSettled: !mayBeOtherLog,
    isSurelyLog: true,
    hasKeys: JSON_OBJECTS.test(text) && options.path === undefined && !options.unwraps,
    // The last item of a list may stand alone on its line too, and the list is no log for that.
    isLog: isLines || isLog || (hasRecordLines && !text.trimStart().startsWith("[")),
    notices: hasPrefixes
      ? [
        phrase(
          "read as JSON records with text before each; if it is not, give ",
          option("from", "csv"),
        ),
      ]
      : [],
    createParser: (context) =>
      jsonParserFor({
        ...options,
        areArraysRows: isLines || ARRAY_PER_LINE.test(text.trimStart()),
        isLog: isLog || isLines,
        takesPrefixes: isLines,
      }, context),
  };
}

/** Whether two records follow a first line that is only the start of one. No document goes on so. */
function startsWithBrokenRecord(lines: readonly string[]): boolean {
  const [first, second = "", third = ""] = lines.filter(Boolean);
  return first[0] === "{" && !isRecordLine(first.replace(/,\s*$/, "")) && isRecordLine(second) &&
    isRecordLine(third);
}

/**
 * Whether the first line and most others are an object after some text, as `docker compose logs`
 * prints them: `web-1 | {"level":"info"}`.
 */
function areMostPrefixed(lines: readonly string[]): boolean {
  const some = lines.filter(Boolean).slice(0, PREFIX_SAMPLE_LINES);
  const isPrefixed = (line: string): boolean =>
    /^[^{",;\t]+ \{"/.test(line) && recordStartIn(line) > 0;
  return some.length > 0 && isPrefixed(some[0]) && some.filter(isPrefixed).length > some.length / 2;
}

/** Imports the parser only when it is needed, since every module adds to the start-up time. */
async function jsonParserFor(options: JsonOptions, context: ParserContext): Promise<Parser> {
  return (await import("./parser.ts")).jsonParser(options, context);
}
