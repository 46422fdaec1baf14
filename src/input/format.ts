// What a format of input must say about itself. The formats are listed in `detect.ts`.
import type { InputColumns, InputRow } from "./columns.ts";

export type Format = "csv" | "tsv" | "json" | "ndjson" | "columns";

/** What the flags say about how to read an input. */
export interface FormatOptions {
  readonly format?: Format;
  readonly hasHeader: boolean;
  readonly skip?: number;
  readonly delimiter?: string;
  /** Empty for none, here and below. */
  readonly quote?: string;
  readonly escape?: string;
  readonly comment?: string;
  readonly path?: string;
  readonly unwraps?: boolean;
  /** Whether a row of totals would be sorted or added up with the others. */
  readonly mindsTotals: boolean;
}

/** The start of an input. */
export interface Sample {
  /** What the file's name says. */
  readonly named: Format | undefined;
  readonly text: string;
  /** Its whole lines, without those that `--comment` leaves out. */
  readonly lines: readonly string[];
  /** Whether it is the whole input. */
  readonly isWhole: boolean;
}

/** How one input is written. */
export interface Description {
  readonly format: Format;
  /** What was guessed, and the flag that changes it. */
  readonly notices: readonly string[];
  /** Whether it was chosen for want of anything better, as for the banner above a log. */
  readonly isWeak?: boolean;
  createParser(context: ParserContext): Parser | Promise<Parser>;
}

/** Describes an input, or gives nothing if it is not in this format. */
export type Describer = (
  sample: Sample,
  options: FormatOptions,
) => Description | undefined | Promise<Description | undefined>;

/** Turns the text of one input into rows. Its line ends are all `\n`. */
export interface Parser {
  /** The same text as UTF-8 comes with it, if the input had it so. */
  push(text: string, utf8?: Uint8Array): void;
  end(): void;
}

/** What a parser reports to. */
export interface ParserContext {
  readonly inputColumns: InputColumns;
  readonly firstLine: number;
  /** Whether nothing after this input's header can bring a new name. */
  readonly isLast: boolean;
  emit(row: InputRow): void;
  /** Says something about this input on standard error, once. */
  notify(message: string): void;
  /** Sets, or withdraws, advice that is to be given after the table. */
  advise(message: string | undefined): void;
}

export function isComment(line: string, { comment }: Pick<FormatOptions, "comment">): boolean {
  return Boolean(comment) && line.startsWith(comment!);
}
