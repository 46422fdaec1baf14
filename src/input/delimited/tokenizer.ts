import type { ScannedRow } from "../../cells/scanned.ts";
import { LINE_FEED, SPACE } from "../../text/ascii.ts";
import { TextBuilder } from "../../text/text_builder.ts";
import { InputError } from "../common/errors.ts";
import { isComment, type Parser } from "../common/format.ts";
import { CHECK_FORMAT, checkRecordLength, MAX_FIELDS, tooManyColumns } from "../common/limits.ts";
import { option, phrase } from "../common/wording.ts";
import {
  afterSpaces,
  BACKSLASH,
  closingQuote,
  fitOf,
  indexOrEnd,
  type Quoting,
  unescaped,
} from "./quoting.ts";
import { canScan, LineScanner } from "./scanner.ts";

export interface DelimitedSyntax {
  /** The delimiter is empty for a file of one column. */
  readonly delimiter: string;
  /** The quote is `"` by default, and empty if there is none. */
  readonly quote?: string;
  /**
   * The escape is empty if there is none. If it is not given, each line is tried with and without a
   * backslash as the escape.
   */
  readonly escape?: string;
  /** What to assume for a line that reads as well with a backslash as without. */
  readonly prefersBackslash?: boolean;
  /** Whether the quote is only a guess. */
  readonly isQuoteGuessed?: boolean;
  /** Whether the file puts a space after each delimiter, which is then no part of a field. */
  readonly isSpaced?: boolean;
  readonly comment?: string;
  readonly firstLine?: number;
}

/** A record whose last field has an open quote at the end of a line. */
interface OpenField {
  readonly fields: string[];
  readonly line: number;
  /** The field as typed, from its start. */
  readonly raw: TextBuilder;
  delimiters: number;
}

/**
 * Splits text, whose line ends are all `\n`, into records of fields.
 *
 * A quote counts only at the start of a field, and a field that goes on after its closing quote
 * is kept as typed. Most TSV is written without any quoting, and a single quote may be an
 * apostrophe, so those are also plain text when they are never closed or would swallow a row.
 */
export class DelimitedTokenizer implements Parser {
  /** How many fields a record should have, once that is known. */
  fieldCount = 2;
  /** Whether the record being emitted has a field with text after its closing quote. */
  hasStrayQuote = false;
  /** How many more lines have read better with a backslash as the escape than without. */
  backslashVotes: number;
  readonly #delimiter: string;
  readonly #syntax: DelimitedSyntax;
  readonly #isLenient: boolean;
  readonly #plain: Quoting;
  readonly #escaped: Quoting;
  readonly #emit: (fields: string[], line: number) => void;
  readonly #takeScanned: ((row: ScannedRow, line: number) => boolean) | undefined;
  readonly #scanner: LineScanner | undefined;
  /** The quoting of the line that is being read. */
  #quoting: Quoting;
  #line: number;
  #recordLine = 0;
  #recordLength = 0;
  #partialLine = "";
  #open: OpenField | undefined;

  /**
   * `takeScanned` is the fast path. It is offered each line that the scanner could split, and says
   * whether it took it. All other records go to `emit`.
   */
  constructor(
    syntax: DelimitedSyntax,
    emit: (fields: string[], line: number) => void,
    takeScanned?: (row: ScannedRow, line: number) => boolean,
  ) {
    const { delimiter, quote = '"', escape, isSpaced } = syntax;
    // A file of one column gets a line feed as its delimiter, which no line holds.
    this.#delimiter = delimiter || "\n";
    this.#syntax = syntax;
    this.#isLenient = (delimiter === "\t" && syntax.quote === undefined) ||
      syntax.isQuoteGuessed === true;
    this.#plain = { quote, escape: "" };
    this.#escaped = { quote, escape: escape ?? BACKSLASH };
    this.#quoting = escape ? this.#escaped : this.#plain;
    this.backslashVotes = Number(syntax.prefersBackslash ?? false);
    this.#line = syntax.firstLine ?? 1;
    this.#emit = emit;
    this.#takeScanned = takeScanned;
    const scanned = { delimiter, quote, isLenient: this.#isLenient };
    const mayScan = takeScanned && !isSpaced && !escape && canScan(scanned);
    this.#scanner = mayScan ? new LineScanner(scanned) : undefined;
  }

  push(text: string, utf8?: Uint8Array): void {
    const first = text.indexOf("\n");
    const last = text.lastIndexOf("\n");
    if (first >= 0) this.#takeLine(this.#takePartialLine() + text.slice(0, first));
    if (last > first) {
      const bytes = utf8?.subarray(utf8.indexOf(LINE_FEED) + 1, utf8.lastIndexOf(LINE_FEED) + 1);
      this.#takeLines(text.slice(first + 1, last + 1), bytes);
    }
    this.#partialLine += text.slice(last + 1);
    this.#checkLength(this.#partialLine.length);
  }

  end(): void {
    if (this.#partialLine) this.#takeLine(this.#takePartialLine());
    while (this.#open) this.#abandonQuote(this.#open, "");
  }

  #takePartialLine(): string {
    const line = this.#partialLine;
    this.#partialLine = "";
    return line;
  }

  #takeLines(text: string, utf8: Uint8Array | undefined): void {
    const scanner = this.#scanner;
    if (!scanner) return text.split("\n").slice(0, -1).forEach((line) => this.#takeLine(line));
    const { comment } = this.#syntax;
    scanner.open(text, utf8);
    for (let start; (start = scanner.index) < text.length;) {
      const row = scanner.next();
      if (!row || this.#open || (comment && text.startsWith(comment, start))) {
        this.#takeLine(text.slice(start, scanner.index - 1));
      } else if (this.#takeScanned!(row, this.#line)) this.#line++;
      else {
        this.hasStrayQuote = false;
        this.#emit(scanner.fieldsOf(row), this.#line++);
      }
    }
  }

  #takeLine(line: string): void {
    this.#checkLength(line.length);
    if (this.#syntax.escape === undefined) this.#chooseEscape(line);
    if (this.#open) {
      this.#recordLength += line.length + 1;
      this.#continueQuoted(this.#open, line);
    } else if (!isComment(line, this.#syntax)) {
      this.#recordLine = this.#line;
      this.#recordLength = line.length + 1;
      this.hasStrayQuote = false;
      this.#readFields(line, 0, []);
    }
    this.#line++;
  }

  /**
   * Decides whether a backslash escapes a quote in this line. `"C:\logs\",1` reads well only if it
   * does not, and `"27\"",4` only if it does.
   */
  #chooseEscape(line: string): void {
    let preference = this.#open && this.#quoting === this.#escaped ? 1 : this.backslashVotes;
    if (this.#plain.quote && line.includes(BACKSLASH + this.#plain.quote)) {
      const fieldsWanted = this.fieldCount - (this.#open?.fields.length ?? 0);
      const place = { delimiter: this.#delimiter, isOpen: this.#open !== undefined, fieldsWanted };
      const [plain, escaped] = [fitOf(line, place, this.#plain), fitOf(line, place, this.#escaped)];
      // A quote that stays open may start a field of several lines. That reading loses only to a
      // perfect one, and only if the earlier lines have not spoken for it.
      const isDecisive = Math.min(plain, escaped) !== 1 || Math.max(plain, escaped) === 3 &&
          (escaped > plain ? preference >= 0 : preference <= 1);
      if (plain !== escaped && isDecisive) {
        preference = escaped - plain;
        this.backslashVotes += Math.sign(preference);
      }
    }
    this.#quoting = preference > 0 ? this.#escaped : this.#plain;
  }

  #readFields(line: string, start: number, fields: string[]): void {
    const { quote } = this.#quoting;
    while (start <= line.length) {
      let end = this.#fieldEnd(line, start);
      const mayBeQuoted = start < end &&
        (line[start] === quote || line.charCodeAt(start) === SPACE);
      if (!mayBeQuoted) fields.push(this.#unquoted(line.slice(start, end)));
      else if ((end = this.#readMaybeQuoted(line, start, end, fields)) < 0) return;
      if (fields.length > MAX_FIELDS) throw tooManyColumns(this.#recordLine);
      start = end + this.#delimiter.length;
    }
    this.#emit(fields, this.#recordLine);
  }

  /**
   * Gives the value of a field without quotes, in which only an escape that `--escape` named
   * counts.
   */
  #unquoted(field: string): string {
    const { quote, escape } = this.#escaped;
    return this.#syntax.escape
      ? unescaped(field, { quote: "", escape }, quote + this.#delimiter)
      : field;
  }

  /** Adds the field and gives its end, or gives -1 if it goes on in the next line. */
  #readMaybeQuoted(line: string, start: number, plainEnd: number, fields: string[]): number {
    const open = afterSpaces(line, start, plainEnd);
    const asTyped = (end: number): number => {
      const hasSpace = this.#syntax.isSpaced && fields.length > 0 && open > start;
      fields.push(this.#unquoted(line.slice(hasSpace ? start + 1 : start, end)));
      return end;
    };
    if (open === plainEnd || line[open] !== this.#quoting.quote) return asTyped(plainEnd);

    const close = this.#closingQuote(line, open + 1);
    if (close < 0) {
      const raw = line.slice(start);
      const delimiters = this.#isLenient ? this.#countDelimiters(raw) : 0;
      this.#open = {
        fields,
        line: this.#line,
        raw: new TextBuilder(Infinity).add(raw),
        delimiters,
      };
      return -1;
    }
    const end = close < plainEnd ? plainEnd : this.#fieldEnd(line, close + 1);
    if (afterSpaces(line, close + 1, end) < end) {
      this.hasStrayQuote = true;
      return asTyped(this.#isLenient ? plainEnd : end);
    }
    const swallowsColumn = this.#isLenient && close > plainEnd && this.fieldCount > 2 &&
      this.#countDelimiters(line) === this.fieldCount - 1;
    if (swallowsColumn) return asTyped(plainEnd);
    fields.push(this.#unescaped(line.slice(open + 1, close)));
    return end;
  }

  #continueQuoted(open: OpenField, line: string): void {
    const close = this.#closingQuote(line, 0);
    const inside = close < 0 ? line : line.slice(0, close);
    if (
      this.#isLenient &&
      (open.delimiters += this.#countDelimiters(inside)) >= Math.max(1, this.fieldCount - 1)
    ) {
      return this.#abandonQuote(open, "\n" + line);
    }
    if (close < 0) return void open.raw.add("\n").add(line);
    const end = this.#fieldEnd(line, close + 1);
    // What seemed to close the field is most likely the opening quote of a later one.
    if (afterSpaces(line, close + 1, end) < end) return this.#abandonQuote(open, "\n" + line);

    const raw = open.raw.add("\n").add(inside).toString();
    this.#open = undefined;
    open.fields.push(this.#unescaped(raw.slice(raw.indexOf(this.#quoting.quote) + 1)));
    this.#readFields(line, end + this.#delimiter.length, open.fields);
  }

  /**
   * Gives up on a quote that is never closed. If quotes may be plain text, as in TSV, it reads the
   * lines again with this one as text, and otherwise it throws.
   */
  #abandonQuote(open: OpenField, rest: string): void {
    if (!this.#isLenient) {
      const { quote } = this.#quoting;
      throw new InputError(
        "the quote opened here is never closed",
        open.line,
        phrase(
          `close it, and write a quote inside a field as ${quote}${quote}, or give `,
          option("quote", "none"),
        ),
      );
    }
    const [first, ...others] = (open.raw.toString() + rest).split("\n");
    const current = this.#line;
    const end = this.#fieldEnd(first, 0);
    this.#open = undefined;
    this.#line = open.line;
    open.fields.push(first.slice(0, end));
    this.#readFields(first, end + 1, open.fields);
    this.#line++;
    for (const line of others) this.#takeLine(line);
    this.#line = current;
  }

  /** A single quote with more text after it is an apostrophe: `'Men's boots'`, `'Kids' hats'`. */
  #closingQuote(line: string, start: number): number {
    let close = closingQuote(line, start, this.#quoting);
    while (close >= 0 && this.#quoting.quote === "'" && this.#isBeforeWord(line, close + 1)) {
      close = closingQuote(line, close + 1, this.#quoting);
    }
    return close;
  }

  #isBeforeWord(line: string, index: number): boolean {
    return !line.startsWith(this.#delimiter, index) &&
      /^ ?[\p{L}\d]/u.test(line.slice(index, index + 3));
  }

  #unescaped(text: string): string {
    return unescaped(text, this.#quoting, this.#syntax.escape ? this.#delimiter : "");
  }

  #fieldEnd(line: string, start: number): number {
    const { escape } = this.#syntax;
    let end = indexOrEnd(line, this.#delimiter, start);
    for (let at = start; escape && at < end; at++) {
      if (line[at] === escape && ++at === end) end = indexOrEnd(line, this.#delimiter, end + 1);
    }
    return end;
  }

  #countDelimiters(text: string): number {
    let count = 0;
    for (let index = -1; (index = text.indexOf(this.#delimiter, index + 1)) >= 0;) count++;
    return count;
  }

  #checkLength(lineLength: number): void {
    if (!this.#open) return checkRecordLength(lineLength, this.#line, CHECK_FORMAT);
    checkRecordLength(
      lineLength + this.#recordLength,
      this.#recordLine,
      "a quote in it may never be closed",
    );
  }
}
