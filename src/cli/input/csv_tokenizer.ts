import { TextBuilder } from "../../text/text_builder.ts";
import { InputError } from "../errors.ts";
import type { Parser } from "./columns.ts";
import { MAX_COLUMNS, MAX_RECORD_LENGTH, recordTooLong, tooManyColumns } from "./limits.ts";

const QUOTE = 0x22;
const SPACE = 0x20;

export interface CsvSyntax {
  /** Empty for a file of one column. */
  readonly delimiter: string;
  /** Whether the file puts a space after each delimiter, which is then no part of a field. */
  readonly isSpaced?: boolean;
  readonly firstLine?: number;
  readonly maxFields?: number;
}

/** A record whose last field has an open quote at the end of a line. */
interface OpenField {
  readonly fields: string[];
  readonly line: number;
  /** The field as typed, from its start. */
  readonly raw: TextBuilder;
  tabs: number;
}

/**
 * Splits text, whose line ends are all `\n`, into records of fields.
 *
 * A quote counts only at the start of a field, and a field that goes on after its closing quote
 * is kept as typed. Most TSV is written without any quoting, so there a quote is also plain text
 * when it is never closed or would swallow a row's worth of tabs.
 */
export class CsvTokenizer implements Parser {
  /** How many fields a record should have, once that is known. */
  fieldCount = 2;
  readonly #delimiter: string;
  readonly #isTsv: boolean;
  readonly #isSpaced: boolean;
  readonly #maxFields: number;
  readonly #emit: (fields: string[], line: number) => void;
  #line: number;
  #recordLine = 0;
  #recordLength = 0;
  #lastCount = 0;
  #partialLine = "";
  #open: OpenField | undefined;

  constructor(syntax: CsvSyntax, emit: (fields: string[], line: number) => void) {
    // A line holds no line feed, so nothing is split.
    this.#delimiter = syntax.delimiter || "\n";
    this.#isTsv = syntax.delimiter === "\t";
    this.#isSpaced = syntax.isSpaced ?? false;
    this.#maxFields = syntax.maxFields ?? MAX_COLUMNS;
    this.#line = syntax.firstLine ?? 1;
    this.#emit = emit;
  }

  push(text: string): void {
    let start = 0;
    // Looked for again only once they are passed, so that no stretch is searched twice.
    let quote = -1;
    let delimiter = -1;
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
      if (quote < start) quote = indexOrEnd(text, '"', start);
      if (start === 0) this.#takeLine(this.#partialLine + text.slice(0, end));
      else if (quote < end || this.#open || this.#isSpaced) this.#takeLine(text.slice(start, end));
      else delimiter = this.#takePlainLine(text, start, end, delimiter);
    }
    this.#partialLine = start === 0 ? this.#partialLine + text : text.slice(start);
    this.#checkLength(this.#partialLine.length);
  }

  end(): void {
    if (this.#partialLine) this.#takeLine(this.#partialLine);
    this.#partialLine = "";
    while (this.#open) this.#abandonQuote(this.#open, "");
  }

  /** Most lines have no quote, and are split where they lie. Takes and gives the next delimiter. */
  #takePlainLine(text: string, start: number, end: number, next: number): number {
    const delimiter = this.#delimiter;
    const fields = new Array<string>(this.#lastCount);
    let count = 0;
    if (next < start) next = indexOrEnd(text, delimiter, start);
    for (; next < end; next = indexOrEnd(text, delimiter, start)) {
      fields[count++] = text.slice(start, next);
      start = next + delimiter.length;
    }
    fields[count++] = text.slice(start, end);
    if (count > this.#maxFields) throw tooManyColumns(this.#line);
    if (count !== this.#lastCount) this.#lastCount = fields.length = count;
    this.#emit(fields, this.#line++);
    return next;
  }

  #takeLine(line: string): void {
    this.#checkLength(line.length);
    if (this.#open) {
      this.#recordLength += line.length + 1;
      this.#continueQuoted(this.#open, line);
    } else {
      this.#recordLine = this.#line;
      this.#recordLength = line.length + 1;
      this.#readFields(line, 0, []);
    }
    this.#line++;
  }

  #readFields(line: string, start: number, fields: string[]): void {
    while (start <= line.length) {
      let end = this.#fieldEnd(line, start);
      const first = start < end ? line.charCodeAt(start) : 0;
      if (first !== QUOTE && first !== SPACE) fields.push(line.slice(start, end));
      else if ((end = this.#readMaybeQuoted(line, start, end, fields)) < 0) return;
      if (fields.length > this.#maxFields) throw tooManyColumns(this.#recordLine);
      start = end + this.#delimiter.length;
    }
    this.#emit(fields, this.#recordLine);
  }

  /** Adds the field and gives its end, or gives -1 if it goes on in the next line. */
  #readMaybeQuoted(line: string, start: number, plainEnd: number, fields: string[]): number {
    const open = afterSpaces(line, start, plainEnd);
    const asTyped = (end: number): number => {
      fields.push(
        line.slice(this.#isSpaced && fields.length > 0 && open > start ? start + 1 : start, end),
      );
      return end;
    };
    if (open === plainEnd || line.charCodeAt(open) !== QUOTE) return asTyped(plainEnd);

    const close = closingQuote(line, open + 1);
    if (close < 0) {
      const raw = line.slice(start);
      const tabs = this.#isTsv ? countTabs(raw) : 0;
      this.#open = { fields, line: this.#line, raw: new TextBuilder(Infinity).add(raw), tabs };
      return -1;
    }
    const end = close < plainEnd ? plainEnd : this.#fieldEnd(line, close + 1);
    if (afterSpaces(line, close + 1, end) < end) return asTyped(this.#isTsv ? plainEnd : end);
    const swallowsColumn = this.#isTsv && close > plainEnd && this.fieldCount > 2 &&
      countTabs(line) === this.fieldCount - 1;
    if (swallowsColumn) return asTyped(plainEnd);
    fields.push(unescape(line.slice(open + 1, close)));
    return end;
  }

  #continueQuoted(open: OpenField, line: string): void {
    const close = closingQuote(line, 0);
    const inside = close < 0 ? line : line.slice(0, close);
    if (this.#isTsv && (open.tabs += countTabs(inside)) >= Math.max(1, this.fieldCount - 1)) {
      return this.#abandonQuote(open, "\n" + line);
    }
    if (close < 0) return void open.raw.add("\n").add(line);
    const end = this.#fieldEnd(line, close + 1);
    // What seemed to close the field is most likely the opening quote of a later one.
    if (afterSpaces(line, close + 1, end) < end) return this.#abandonQuote(open, "\n" + line);

    const raw = open.raw.add("\n").add(inside).toString();
    open.fields.push(unescape(raw.slice(raw.indexOf('"') + 1)));
    this.#open = undefined;
    this.#readFields(line, end + this.#delimiter.length, open.fields);
  }

  /** In TSV, reads the lines again with the quote as plain text. */
  #abandonQuote(open: OpenField, rest: string): void {
    if (!this.#isTsv) {
      throw new InputError(
        'the quote opened here is never closed; close it, and write a quote inside a field as ""',
        open.line,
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

  #fieldEnd(line: string, start: number): number {
    return indexOrEnd(line, this.#delimiter, start);
  }

  #checkLength(lineLength: number): void {
    if (lineLength + (this.#open ? this.#recordLength : 0) <= MAX_RECORD_LENGTH) return;
    throw this.#open
      ? recordTooLong(this.#recordLine, "a quote in it may never be closed")
      : recordTooLong(this.#line, "check --from, or split it");
  }
}

function indexOrEnd(text: string, sought: string, start: number): number {
  const index = text.indexOf(sought, start);
  return index < 0 ? text.length : index;
}

/** The first quote that is not one of a doubled pair, or -1. */
function closingQuote(line: string, start: number): number {
  let index = line.indexOf('"', start);
  while (index >= 0 && line[index + 1] === '"') index = line.indexOf('"', index + 2);
  return index;
}

function afterSpaces(line: string, start: number, end: number): number {
  while (start < end && line.charCodeAt(start) === SPACE) start++;
  return start;
}

function unescape(quoted: string): string {
  return quoted.includes('"') ? quoted.split('""').join('"') : quoted;
}

function countTabs(text: string): number {
  let count = 0;
  for (let index = -1; (index = text.indexOf("\t", index + 1)) >= 0;) count++;
  return count;
}
