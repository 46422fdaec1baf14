import { quote } from "../../text/messages.ts";
import { InputError, UsageError } from "../errors.ts";
import type { Parser, ParserContext } from "./columns.ts";
import { dialectOf } from "./csv_dialect.ts";
import { type CsvRowOptions, CsvRows } from "./csv_rows.ts";
import type { Sufficiency } from "./peek.ts";

export type Format = "csv" | "tsv" | "json" | "ndjson";

export const FORMATS: readonly Format[] = ["csv", "tsv", "json", "ndjson"];

export interface FormatOptions extends Omit<CsvRowOptions, "isLastInput"> {
  readonly format?: Format;
  readonly delimiter?: string;
  readonly skip?: number;
  readonly path?: string;
}

const SAMPLE_LINES = 50;
const SAMPLE_LENGTH = 2 ** 20;

const EXTENSIONS: Readonly<Record<string, Format>> = {
  ".csv": "csv",
  ".tsv": "tsv",
  ".tab": "tsv",
  ".json": "json",
  ".ndjson": "ndjson",
  ".jsonl": "ndjson",
};

// Near misses, such as a comment or an unquoted key, count too: they deserve a JSON error.
const JSON_START =
  /^(\/[/*].*\n\s*)*(\{\s*(["'}/]|\w+\s*:|$)|\[\s*([[\]{"'/]|(-?[\d.]+([eE][-+]?\d+)?|true|false|null|NaN)\s*(,|\]\s*($|[\n[{])|$)|$))/;
const JSON_OBJECTS = /^\s*(\[\s*)?\{\s*"/;
const ARRAY_PER_LINE = /^\[.*\][ \t]*\n\s*\[/;

/** Whether enough text has come to tell its format and, for CSV, its dialect. */
export function judgeSample(start: readonly string[], options: FormatOptions): Sufficiency {
  const text = start.join("");
  if (text.length >= SAMPLE_LENGTH || JSON_OBJECTS.test(text)) return "plenty";
  const lineCount = wholeLines(text).filter((line) => line.trim() !== "").length;
  if (lineCount >= SAMPLE_LINES) return "plenty";
  const isJson = options.format?.endsWith("json") ?? looksLikeJson(text);
  const hasRow = isJson ? /,|[^\s[]\s*\n/.test(text) : lineCount > Number(options.hasHeader);
  return hasRow ? "usable" : "too little";
}

/** The parser for an input, from the flags, its extension and how it starts. */
export async function parserFor(
  input: {
    readonly path: string;
    readonly start: string;
    readonly isWhole: boolean;
    readonly isLast: boolean;
  },
  options: FormatOptions,
  context: ParserContext,
): Promise<Parser> {
  if (/^\s*```/.test(input.start)) {
    throw new InputError(
      "starts with a Markdown code fence; remove both ``` lines",
      context.firstLine,
    );
  }
  const format = options.format ?? detectFormat(input.path, input.start, options);
  if (format === "json" || format === "ndjson") {
    const isLines = format === "ndjson" || ARRAY_PER_LINE.test(input.start.trimStart());
    // Loaded only when it is needed, since every module adds to the start-up.
    const { JsonRows } = await import("./json_rows.ts");
    return new JsonRows({ path: options.path ?? "", isLines }, context);
  }
  if (options.path !== undefined) throw new UsageError(`--path is for JSON, and this is ${format}`);
  const dialect = dialectOf(sampleOf(input.start, input.isWhole), {
    delimiter: options.delimiter ?? (format === "tsv" ? "\t" : undefined),
    header: !options.hasHeader ? "none" : options.skip === undefined ? "below any title" : "first",
  });
  if (dialect.rival) {
    context.notify(
      `split at ${quote(dialect.delimiter)}, though ${quote(dialect.rival)} fits as well; ` +
        "--delimiter settles it",
    );
  }
  return new CsvRows(dialect, { ...options, isLastInput: input.isLast }, context);
}

/** An extension counts unless the content plainly contradicts it. */
function detectFormat(path: string, start: string, options: FormatOptions): Format {
  if (options.delimiter !== undefined) return "csv";
  const byName = EXTENSIONS[/\.\w+$/.exec(path)?.[0].toLowerCase() ?? ""];
  if (byName === "json" || byName === "ndjson") return byName;
  if (byName && !JSON_OBJECTS.test(start)) {
    return byName === "tsv" && start.includes("\t") ? "tsv" : "csv";
  }
  return options.path !== undefined || looksLikeJson(start) ? "json" : "csv";
}

function looksLikeJson(text: string): boolean {
  return JSON_START.test(text.trimStart().slice(0, 4096));
}

/** The first lines that are not blank, with the blank ones among them. */
function sampleOf(text: string, isWhole: boolean): string {
  const usesLastLine = isWhole || !text.trimStart().includes("\n");
  const lines = wholeLines(usesLastLine ? text + "\n" : text);
  let count = 0;
  const end = lines.findIndex((line) => line.trim() !== "" && ++count > SAMPLE_LINES);
  return lines.slice(0, end < 0 ? undefined : end).join("\n") + "\n";
}

function wholeLines(text: string): string[] {
  return text.split("\n").slice(0, -1);
}
