/** What a line is, for those who regroup or pick lines. */
export type Part =
  | "margin"
  | "title"
  | "top"
  | "header"
  | "separator"
  /** The first line of a row, of a record or of the footer. */
  | "row"
  /** A further line of the same. */
  | "more"
  /** Between rows, or above the footer. */
  | "rule"
  | "bottom"
  /** Between sections, where no rule parts them. */
  | "gap"
  | "note";

/** Takes the lines of a table, each with its `\n`. */
export interface Sink {
  write(line: string, part: Part): void;
  /** A section starts. `closing` holds the lines that would end it at any row. */
  startSection?(closing: readonly string[]): void;
}

/** Writes the lines of one row. */
export function writeRow(sink: Sink, lines: readonly string[]): void {
  lines.forEach((line, index) => sink.write(line, index === 0 ? "row" : "more"));
}
