import { quote } from "../../text/messages.ts";
import { filledCount, isBlank, isNumberOrDate } from "../common/fields.ts";
import type { FormatOptions } from "../common/format.ts";
import { DELIMITERS, type Dialect } from "./dialect.ts";
import { isSpaced, type SampleRecord } from "./header.ts";

/** Characters that part fields in some files, though too seldom to be taken for that unasked. */
const RARE_DELIMITERS = [..."#:~^\x01\x1f"];

/** What was guessed about delimited text that a reader would want to know. */
export function doubtsAbout(
  dialect: Dialect,
  lines: readonly string[],
  options: FormatOptions,
): string[] {
  const { syntax: { delimiter }, rival, titles } = dialect;
  const doubts: string[] = [];
  if (rival) {
    doubts.push(
      `split at ${quote(delimiter)}, though ${quote(rival)} fits as well; --delimiter settles it`,
    );
  }
  const records = titles.filter((record) => isRecordLike(record));
  if (
    records.length > 2 ||
    records.some(({ fields }) => filledCount(fields) > 2 && fields.some(isNumberOrDate))
  ) {
    doubts.push(
      `took the first ${titles.length} lines as the title, though some look like records; ` +
        "--skip 0 makes the first line the header",
    );
  }
  const other = (options.delimiter ?? options.skip) === undefined
    ? otherWayToSplit(dialect, lines)
    : undefined;
  if (other) {
    doubts.push(`read as ${delimiter ? `split at ${quote(delimiter)}` : "one column"}; ${other}`);
  }
  return doubts;
}

function isRecordLike(record: SampleRecord): boolean {
  return record.fields.filter((field) => !isBlank(field)).length > 1 && !isSpaced(record);
}

function otherWayToSplit(
  { syntax, evenness, titles }: Dialect,
  lines: readonly string[],
): string | undefined {
  if (lines.length < 3) return undefined;
  const isEven = (of: readonly string[], separator: string | RegExp, least: number): boolean => {
    const counts = of.map((line) => line.trim().split(separator).length);
    return counts.filter((count) => count >= least && count === counts.at(-1)).length >=
      0.9 * of.length;
  };
  const isSingle = syntax.delimiter === "";
  const rare = RARE_DELIMITERS.find((each) => isEven(lines, each, 3));
  // Times and addresses have colons in every row of many a file.
  const isTimes = rare === ":" && lines.some((line) => /\d:\d\d:\d\d|:\/\//.test(line));
  if (rare && !isTimes && (isSingle || evenness < 0.9 || titles.length > 0)) {
    return `if ${quote(rare)} parts the fields, give --delimiter`;
  }
  if (!isSingle) return undefined;
  const rows = lines.slice(1);
  const areFields = (each: string): boolean =>
    isEven(rows, each, 2) &&
    !rows.some((row) => isNumberOrDate(row) || row.includes(`${each} `) || row[0] === '"');
  const usual = DELIMITERS.find(areFields);
  if (usual) {
    return `if ${quote(usual)} parts the fields, give --delimiter, and --skip for any title`;
  }
  const hasValues = rows.every((row) => row.split(" ").some(isNumberOrDate));
  return isEven(lines, / +/, hasValues ? 2 : 4)
    ? "if spaces part the fields, give --from columns"
    : undefined;
}
