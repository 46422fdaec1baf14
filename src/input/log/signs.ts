// How the lines of some logs start. Without `--log` they only lead to hints that name it, so this
// file is all of its folder that every run loads.
import type { Description, FormatOptions, ParserContext } from "../common/format.ts";
import { MAJORITY, SAMPLE_LINES, shareOf, withoutBlankLines } from "../common/sample.ts";
import { option, phrase } from "../common/wording.ts";

/** `docker compose logs` prints `web-1  | `, and `kubectl logs --prefix` prints `[pod/web/app] `. */
export const SOURCE_PREFIX = /^(?:([A-Za-z\d][\w.-]*) +\|(?: |$)|\[(pod\/[^\s\]]+)\](?: |$))/;

/** The fields that every record has, in the order of their columns. */
export const COMMON_FIELDS = ["time", "source", "level", "message", "template"] as const;
export const ACCESS_FIELDS = [
  "client",
  "user",
  "method",
  "path",
  "query",
  "status",
  "bytes",
  "referer",
  "agent",
] as const;

/** No sign reaches further into a line. */
const MAX_SIGN_LENGTH = 300;
const MAX_SAMPLE_LENGTH = 65_536;

/** A sort of log that only `--log` takes apart. */
interface LogSign {
  readonly pattern: RegExp;
  /** What the notice calls it. One without a name may well be a table, and gets no notice. */
  readonly name?: string;
  readonly fields: readonly string[];
}

const SIGNS: readonly LogSign[] = [
  {
    pattern: /^(?:\S+ ){3,6}\[(?:\d\d\/\w{3}\/\d{4}|\d{4}-\d\d-\d\d)[:T ][^\]]+\] +"/,
    name: "an access log",
    fields: ["level", ...ACCESS_FIELDS],
  },
  {
    pattern:
      /^<\d{1,3}>(?:1 |[A-Z][a-z]{2} )|^(?:[A-Z][a-z]{2} [ \d]?\d [\d:]{8}|\d{4}-\d\d-\d\dT[\d:.]+[-+][\d:]+) [\w.-]+ [\w./()-]+(?:\[\d+\])?: /,
    name: "syslog",
    fields: ["level", "host", "program", "pid"],
  },
  {
    // A table may have a bar after its first column too, but then it has more, or a header.
    pattern:
      /^\[pod\/\S+\] |^[\w.-]+ +\| (?:\{"|(?:[\w.]+=\S.* )[\w.]+=)|^[\w.-]*[a-z][-_]\d+ +\|(?!.* \| )/,
    name: "a log with a prefix on each line",
    fields: ["level", "source"],
  },
  {
    pattern: /^\[\d{4}-\d\d-\d\d [\d:.]{8,}(?: \(\w+\))?\] /,
    name: "a log with a time on each line",
    fields: ["level"],
  },
  { pattern: /^\W?(?:[\d/-]{5,10}[T ])?\d\d:\d\d:\d\d\S* \S/, fields: ["level"] },
];

/** Most tables have none of these, and so are spared compiling the signs' expressions. */
const IN_EVERY_SIGN = /[:|[<]/;

/** If an input that is read without `--log` looks like a log, says so, and which keys it has. */
export async function hintAtLog(
  start: string,
  { isLog }: Description,
  { format, delimiter, cuts, names }: FormatOptions,
  { inputColumns, notify }: ParserContext,
): Promise<void> {
  const lines = signLinesOf(start);
  const sign = logSignOf(lines);
  // A user who says how to split the lines has seen them.
  const isAsked = (format ?? delimiter ?? cuts ?? names) !== undefined;
  if (sign?.name && !isAsked) {
    notify(phrase(`this looks like ${sign.name}; `, option("log", true), " reads its fields"));
  }
  if (sign) {
    inputColumns.isFoundByLog = (await import("./hints.ts")).keyTestBySign(sign.fields, lines);
  } else if (isLog && COMMON_FIELDS.some((name) => inputColumns.filter.names(name))) {
    inputColumns.isFoundByLog = (await import("./hints.ts")).keyTestByKeys(inputColumns);
  }
}

/** The first lines of an input, without colours and without the indented ones of stacks. */
function signLinesOf(start: string): string[] {
  return withoutBlankLines(start.slice(0, MAX_SAMPLE_LENGTH).split("\n", SAMPLE_LINES))
    // deno-lint-ignore no-control-regex
    .map((line) => line.slice(0, MAX_SIGN_LENGTH).replace(/\x1b\[[\d;]*m/g, ""))
    .filter((line) => !/^\s/.test(line));
}

/** Gives the sort of log that at least half of the lines look like. */
function logSignOf(lines: readonly string[]): LogSign | undefined {
  if (!lines.some((line) => IN_EVERY_SIGN.test(line))) return undefined;
  return SIGNS.find(({ pattern }) => shareOf(lines, (line) => pattern.test(line)) >= MAJORITY);
}
