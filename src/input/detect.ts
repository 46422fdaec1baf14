import { describeDelimited } from "./delimited/format.ts";
import { UsageError } from "./errors.ts";
import {
  type Describer,
  type Description,
  type Format,
  type FormatOptions,
  isComment,
  type Sample,
} from "./format.ts";
import { describeJson } from "./json/format.ts";
import { describeLinedUp } from "./lined_up/format.ts";

export const FORMATS: readonly Format[] = ["csv", "tsv", "json", "ndjson", "columns"];

/** The first that describes an input reads it. */
const DESCRIBERS: readonly Describer[] = [describeJson, describeLinedUp, describeDelimited];

const EXTENSIONS: Readonly<Record<string, Format>> = {
  csv: "csv",
  tsv: "tsv",
  tab: "tsv",
  json: "json",
  ndjson: "ndjson",
  jsonl: "ndjson",
};

/** Tells how an input is written, from the flags, its name and how it starts. */
export async function describeInput(
  { path, text, isWhole }: {
    readonly path: string;
    readonly text: string;
    readonly isWhole: boolean;
  },
  options: FormatOptions,
): Promise<Description> {
  const usesLastLine = isWhole || !text.trimStart().includes("\n");
  const lines = text.split("\n").slice(0, usesLastLine ? undefined : -1);
  const extension = /\.(\w+)(\.gz)?$/i.exec(path)?.[1].toLowerCase() ?? "";
  const sample: Sample = {
    named: Object.hasOwn(EXTENSIONS, extension) ? EXTENSIONS[extension] : undefined,
    text,
    lines: lines.map((line) => isComment(line, options) ? "" : line),
    isWhole,
  };
  for (const describe of DESCRIBERS) {
    const description = await describe(sample, options);
    if (!description) continue;
    if (description.format.endsWith("json") || (options.path === undefined && !options.unwraps)) {
      return description;
    }
    throw new UsageError(
      `--${options.unwraps ? "unwrap" : "path"} is for JSON, and this is ${description.format}`,
    );
  }
  throw new Error("Delimited text takes any input");
}
