import type { Gap } from "./template.ts";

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

/** Takes a row of one line piece by piece. */
export interface LineWriter {
  add(gap: Gap, text: string): void;
  /** The line is complete. */
  commit(): void;
  /** The row turned out to need more than this. */
  discard(): void;
}

/** Takes the lines of a table, each with its `\n`. */
export interface Sink {
  write(line: string, part: Part): void;
  /** Whether drawing should pause, so that the lines so far can be passed on. */
  readonly isFull?: boolean;
  /** For a sink that can do better with the pieces of a row than with their string. */
  readonly rowWriter?: LineWriter;
  /** A section starts. `closing` holds the lines that would end it at any row. */
  startSection?(closing: readonly string[]): void;
}

/** Joins the pieces of a row for a sink that takes strings. */
export class StringWriter implements LineWriter {
  readonly #sink: Sink;
  #line = "";

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  add(gap: Gap, text: string): void {
    this.#line = this.#line + gap.text + text;
  }

  commit(): void {
    this.#sink.write(this.#line, "row");
    this.discard();
  }

  discard(): void {
    this.#line = "";
  }
}

/** Writes the lines of one row, and pauses whenever the sink is full. */
export function* writeRow(sink: Sink, lines: Iterable<string>): Generator<void> {
  let part: Part = "row";
  for (const line of lines) {
    sink.write(line, part);
    part = "more";
    if (sink.isFull) yield;
  }
}
