// What a format of input must say about itself. The formats are listed in `formats.ts`.

import type { InputColumns, InputRow } from "./columns.ts";
import type { InputError } from "./errors.ts";
import type { Wording } from "./wording.ts";

/** A format in which input may be written, such as CSV or JSON. */
export interface InputFormat {
  /** The values of `--from` that ask for it. */
  readonly names: readonly string[];
  /** Maps each file extension to the one of `names` that it suggests. */
  readonly extensions?: Readonly<Record<string, string>>;
  /**
   * Works out from its start how to read an input in this format. Gives nothing if it cannot be
   * read so. A format is less strict about that when `--from` asks for it.
   */
  describe(
    sample: Sample,
    options: FormatOptions,
  ): Description | undefined | Promise<Description | undefined>;
  /**
   * How many milliseconds to wait for more text from a pipe that starts like this, before
   * `describe` is called: 0 if the start is enough, and `Infinity` if it is too little. Gives
   * nothing for a start that is not in this format.
   */
  silenceMs?(start: Pick<Sample, "text" | "lines">, options: FormatOptions): number | undefined;
  /**
   * Lets the reader switch to this format in mid-input. Only log formats have it, because a program
   * may print a long banner before its first record.
   */
  readonly log?: {
    isRecord(line: string): boolean;
    load(options: FormatOptions): Promise<(context: ParserContext) => Parser>;
  };
}

/** What the flags say about how to read an input. */
export interface FormatOptions {
  /** The value of `--from`. */
  readonly format?: string;
  readonly hasHeader: boolean;
  /** The headings that `--names` gives to an input that has none. */
  readonly names?: readonly string[];
  readonly skip?: number;
  readonly delimiter?: string;
  /** The quote and the escape are empty if the user asked for none. */
  readonly quote?: string;
  readonly escape?: string;
  readonly comment?: string;
  readonly path?: string;
  readonly unwraps?: boolean;
  /** The terminal cells, counted from 0, at which the columns after the first start. */
  readonly cuts?: readonly number[];
  /** How many rows are left out at the end of each table. */
  readonly skipLast?: number;
  /** Whether the input may be that of a tool which redraws its own output. */
  readonly isLive?: boolean;
  /**
   * Whether a flag sorts, adds up or draws bars. A row of totals in the input would distort those,
   * so the user is then warned of one.
   */
  readonly mindsTotals: boolean;
}

/** The start of an input. */
export interface Sample {
  /** The format that the file's extension suggests. */
  readonly named: string | undefined;
  readonly text: string;
  /** Its whole lines, without those that `--comment` leaves out. */
  readonly lines: readonly string[];
  /** Whether it is the whole input. */
  readonly isWhole: boolean;
}

/** How one input is written. */
export interface Description {
  /** The value of `--from` that would ask for it. */
  readonly format: string;
  /** Whether the file's name or first characters leave no doubt about the format. */
  readonly isSettled?: boolean;
  /**
   * Is given if the input has marks that this format's writer put there, such as quotes or borders.
   * Says whether another format, by splitting a line as it did, has cut through them.
   */
  readonly areMarksCutBy?: (split: SplitLine) => boolean;
  /** Whether the input has a record that no table would have, so that only log formats compete. */
  readonly isSurelyLog?: boolean;
  /** Whether each value comes with its key, so that `--names` has nothing to name. */
  readonly hasKeys?: boolean;
  /** Whether its rows are records with keys of their own, one a line. */
  readonly isLog?: boolean;
  /** What was guessed, and the flag that changes it. */
  readonly notices: readonly Wording[];
  /**
   * Whether the lines are mere prose, which may be the banner above a log. The reader then watches
   * for a log record, and switches format when one comes.
   */
  readonly isWeak?: boolean;
  createParser(context: ParserContext): Parser | Promise<Parser>;
}

/** Turns the text of one input into rows. Its line ends are all `\n`. */
export interface Parser {
  /** If the input was UTF-8, the bytes come with the text. Their lines may end in CRLF. */
  push(text: string, utf8?: Uint8Array): void;
  end(): void;
}

/**
 * What a parser made of each line at the start of an input, from which detection scores the format.
 * Lines with no content of their own are not listed: rules, row counts, and the later lines of a
 * quoted field.
 */
export type Account = AccountEntry[];

export type AccountEntry = SplitLine | WholeText;

export interface SplitLine {
  /**
   * An `uneven` row has a number of fields that the table does not explain, and a `forced` one was
   * split for want of anything better.
   */
  readonly role: "header" | "row" | "uneven" | "forced";
  readonly fields: readonly string[];
  /** The index of the line in the sample. */
  readonly index: number;
}

/** A line that was kept whole, or the `words` that stand outside the pairs of a log's record. */
export interface WholeText {
  readonly role: "text" | "words";
  readonly text: string;
}

export function accountForText({ account }: ParserContext, lines: readonly string[]): void {
  for (const text of lines) account?.push({ role: "text", text });
}

/** What a parser reports to. */
export interface ParserContext {
  readonly inputColumns: InputColumns;
  readonly firstLine: number;
  /** Whether this is the last input, so that no new column can come after its header. */
  readonly isLast: boolean;
  /** Is given only while detection tries the parser on the first lines, which it must list here. */
  readonly account?: Account;
  /** Passes on a row, with the number of the line on which it starts. */
  emit(row: InputRow, line: number): void;
  /** Ends the table, and gives the context of another that follows it in the same input. */
  nextTable(): ParserContext;
  /** Gives a notice. Notices that differ only in their numbers show once. */
  notify(message: Wording): void;
  /** Reports a line that is broken, and is shown as text. Reading goes on, but the run has failed. */
  reportFault(error: InputError): void;
  /** Sets, or withdraws, advice that is to be given after the table. */
  advise(message: Wording | undefined): void;
}

export function isComment(line: string, { comment }: Pick<FormatOptions, "comment">): boolean {
  return Boolean(comment) && line.startsWith(comment!);
}
