import { delimitedStartOf, firstLines } from "../delimited/format.ts";
import type { Description, FormatOptions, Sample } from "../format.ts";

/** Columns that are lined up with spaces, unless a delimiter accounts for the lines. */
export async function describeLinedUp(
  sample: Sample,
  options: FormatOptions,
): Promise<Description | undefined> {
  const { format, delimiter, quote, escape } = options;
  if (format ? format !== "columns" : (delimiter ?? quote ?? escape) !== undefined) {
    return undefined;
  }
  const lines = firstLines(sample.lines, 0).filter((line) => line.trim() !== "");
  let maxPreamble = Infinity;
  if (!format) {
    if (!lines.some((line) => / {2}|( \S+){6}/.test(line))) return undefined;
    const { dialect, comments } = delimitedStartOf(sample, options);
    const isDelimited = dialect.fieldCount > 1 &&
      (sample.named !== undefined || (dialect.evenness >= 0.8 && dialect.table.length > 1));
    if (
      isDelimited && (sample.named || !dialect.syntax.isSpaced && dialect.syntax.delimiter === "\t")
    ) return undefined;
    // What was taken for a title may be the header of rows that all have a comma in one value.
    if (isDelimited) {
      maxPreamble = dialect.titles.length === 0 ? -1 : comments.length + dialect.titles.length - 1;
    }
  }
  if (maxPreamble < 0) return undefined;
  // Loaded only when it is needed, since every module adds to the start-up.
  const { describeColumns } = await import("./start.ts");
  return describeColumns(lines, maxPreamble, sample.isWhole, options);
}
