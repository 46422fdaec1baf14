// What a format of input must say about itself. The formats are listed in `formats.ts`.

import type { InputColumns, InputRow } from "./columns.ts";

/** A way in which input may be written. */
export interface InputFormat {
  /** The values of `--from` that ask for it. */
  readonly names: readonly string[];
  /** For each extension of a file, the name that it suggests. */
  readonly extensions?: Readonly<Record<string, string>>;
  /** Gives nothing if the input cannot be in this format, unless `--from` asks for it. */
  describe(
    sample: Sample,
    options: FormatOptions,
  ): Description | undefined | Promise<Description | undefined>;
  /**
   * How long a pipe that starts like this may be silent before it is described: 0 if this is enough,
   * and `Infinity` if it is too little. It gives nothing for a start that is not in this format.
   */
  silenceMs?(start: Pick<Sample, "text" | "lines">, options: FormatOptions): number | undefined;
  /** A format of logs has this, because its first record may come long after a banner. */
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
  /** Whether a row of totals would be sorted, added up or given a bar with the others. */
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
  /** Whether the input's name or first characters leave no doubt, so that no account is needed. */
  readonly isSettled?: boolean;
  /** Whether the input has a record that no table would have, so that only logs come into question. */
  readonly isSurelyLog?: boolean;
  /** Whether its rows are records with keys of their own, one a line. */
  readonly isLog?: boolean;
  /** What was guessed, and the flag that changes it. */
  readonly notices: readonly string[];
  /** Whether it was chosen for want of anything better, as for the banner above a log. */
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
 * What became of the lines at the start of an input. Lines that are no part of any table's content
 * are not listed: rules, row counts, and the later lines of a quoted field.
 */
export type Account = AccountEntry[];

export interface AccountEntry {
  /**
   * An `uneven` row has another number of fields than the header, and a `forced` one was split for
   * want of anything better. `text` is a line that was kept whole, and `words` are those that stand
   * outside the pairs of a log's record.
   */
  readonly role: "header" | "row" | "uneven" | "forced" | "text" | "words";
  readonly fields: readonly string[];
}

export function accountForText({ account }: ParserContext, lines: readonly string[]): void {
  if (account) { for (const line of lines) account.push({ role: "text", fields: [line] }); }
}

/** What a parser reports to. */
export interface ParserContext {
  readonly inputColumns: InputColumns;
  readonly firstLine: number;
  /** Whether nothing after this input's header can bring a new name. */
  readonly isLast: boolean;
  /** A parser that is only being tried adds its lines to this. */
  readonly account?: Account;
  emit(row: InputRow): void;
  /** Ends the table, and gives the context of another that follows it in the same input. */
  nextTable(): ParserContext;
  /** Says something about this input on standard error, once for all the lines that it holds for. */
  notify(message: string): void;
  /** Sets, or withdraws, advice that is to be given after the table. */
  advise(message: string | undefined): void;
}

export function isComment(line: string, { comment }: Pick<FormatOptions, "comment">): boolean {
  return Boolean(comment) && line.startsWith(comment!);
}
