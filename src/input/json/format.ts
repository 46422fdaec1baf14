import type { Description, FormatOptions, Parser, ParserContext, Sample } from "../format.ts";
import type { JsonOptions } from "./parser.ts";
import { isRecordLine, JSON_OBJECTS, looksLikeJson, recordStartIn } from "./signs.ts";

/** After so many, a name that matches no column is taken to be wrong. */
const MAX_BANNER_LINES = 1000;
const ARRAY_PER_LINE = /^\[.*\][ \t]*\n\s*\[/;

/** A JSON document, values one after another, or a log of objects among other lines. */
export function describeJson(sample: Sample, options: FormatOptions): Description | undefined {
  const { named, lines } = sample;
  const text = options.comment ? lines.join("\n") : sample.text;
  const isDelimited = (options.delimiter ?? options.quote ?? options.escape) !== undefined;
  if (options.format ? !options.format.endsWith("json") : isDelimited) return undefined;
  let format = options.format ?? named;
  // An extension counts unless the content plainly contradicts it.
  if (format && !format.endsWith("json")) {
    if (!JSON_OBJECTS.test(text)) return undefined;
    format = "json";
  }
  const startsAsJson = looksLikeJson(text);
  const isLog = !startsAsJson && lines.some(isRecordLine);
  const hasPrefixes = !format && !startsAsJson && !isLog && areAllPrefixed(lines);
  if (
    !format && !startsAsJson && !isLog && !hasPrefixes && options.path === undefined &&
    !options.unwraps
  ) return undefined;
  const isLines = format === "ndjson" || hasPrefixes;
  return {
    format: isLines ? "ndjson" : "json",
    notices: hasPrefixes
      ? ["read as JSON records with text before each; if it is not, give --from csv"]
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

/** Reads as described until a line is a JSON object, and from there on as the log that it is. */
export async function watchingForLog(
  description: Description,
  options: FormatOptions,
  context: ParserContext,
): Promise<Parser> {
  const first = await description.createParser({ ...context, isLast: false });
  const { jsonParser } = await import("./parser.ts");
  let log: Parser | undefined;
  let line = context.firstLine;
  let held = "";
  let isLineStart = true;
  const push = (chunk: string): void => {
    if (log) return log.push(chunk);
    if (line > MAX_BANNER_LINES) context.inputColumns.isComplete = context.isLast;
    const text = held + chunk;
    let start = 0;
    for (
      let end;
      (end = text.indexOf("\n", start)) >= 0;
      start = end + 1, line++, isLineStart = true
    ) {
      if (!isLineStart || text[start] !== "{" || !isRecordLine(text.slice(start, end))) continue;
      first.push(text.slice(0, start));
      first.end();
      context.inputColumns.isComplete = false;
      log = jsonParser({ ...options, areArraysRows: false, isLog: true, takesPrefixes: false }, {
        ...context,
        firstLine: line,
      });
      return log.push(text.slice(start));
    }
    held = isLineStart && text[start] === "{" && text.length - start < 2 ** 20
      ? text.slice(start)
      : "";
    isLineStart &&= held !== "" || start === text.length;
    first.push(text.slice(0, text.length - held.length));
  };
  return {
    push,
    end() {
      if (held && !log) push("\n");
      (log ?? first).end();
    },
  };
}

/** As `docker compose logs` prints them. A delimiter straight before the object makes it a field. */
function areAllPrefixed(lines: readonly string[]): boolean {
  const some = lines.filter(Boolean).slice(0, 20);
  const isPrefixed = (line: string): boolean =>
    /^[^{",;\t]+ \{"/.test(line) && recordStartIn(line) > 0;
  return some.length > 0 && isPrefixed(some[0]) && some.filter(isPrefixed).length > some.length / 2;
}

/** Loaded only when it is needed, since every module adds to the start-up. */
async function jsonParserFor(options: JsonOptions, context: ParserContext): Promise<Parser> {
  return (await import("./parser.ts")).jsonParser(options, context);
}
