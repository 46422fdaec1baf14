import { ScannedRow } from "../../cells/scanned.ts";
import { CARRIAGE_RETURN, LINE_FEED } from "../../text/ascii.ts";
import { FieldScanner, stoppingAt } from "../scanning/field_scanner.ts";
import { BACKSLASH, unescaped } from "./quoting.ts";

export interface ScannedSyntax {
  readonly delimiter: string;
  /** The quote is empty if there is none. */
  readonly quote: string;
  /** Whether quotes around a delimiter may be plain text, so that the tokenizer must decide. */
  readonly isLenient: boolean;
}

/**
 * Whether the scanner can read a syntax. Delimiter and quote must each be a byte that no number
 * has.
 */
export function canScan({ delimiter, quote }: ScannedSyntax): boolean {
  return delimiter !== quote && !/[-.\d\\\0\x80-\uffff]/.test(delimiter + quote);
}

/**
 * Splits the ordinary lines of CSV, in a text of whole lines. A field may be quoted, if the quotes
 * hold no backslash and no line break.
 */
export class LineScanner extends FieldScanner {
  readonly syntax: string;
  readonly #given: ScannedSyntax;
  readonly #delimiter: number;
  readonly #quote: number;
  readonly #bareFlags: Uint8Array;
  readonly #quotedFlags: Uint8Array;

  constructor(given: ScannedSyntax) {
    super();
    const { delimiter, quote, isLenient } = this.#given = given;
    this.syntax = JSON.stringify([delimiter, quote, isLenient]);
    this.#delimiter = delimiter.charCodeAt(0) || -1;
    this.#quote = quote.charCodeAt(0) || -1;
    this.#bareFlags = stoppingAt("\n\r" + quote + delimiter.slice(0, 1));
    this.#quotedFlags = stoppingAt(
      "\n" + quote + BACKSLASH + (isLenient ? delimiter.slice(0, 1) : ""),
    );
  }

  /** Moves on by one line, even if it leaves that to the tokenizer. */
  next(): ScannedRow | undefined {
    const bytes = this.utf8;
    const quote = this.#quote;
    const first = this.fieldCount;
    let field = first;
    let at = this.offset;
    this.shift = this.index - at;
    do {
      const isQuoted = bytes[at] === quote;
      at = this.scanField(
        field,
        isQuoted ? at + 1 : at,
        isQuoted ? this.#quotedFlags : this.#bareFlags,
      );
      if (isQuoted) {
        while (bytes[at] === quote && bytes[at + 1] === quote) {
          at = this.scanPastEscape(field, at + 2, this.#quotedFlags);
        }
        if (bytes[at++] !== quote) return this.#passOver();
      }
      field++;
    } while (bytes[at++] === this.#delimiter);
    // Only the bytes have the CR of a CRLF, and the text does not.
    if (bytes[at - 1] === CARRIAGE_RETURN) {
      at++;
      this.shift--;
    }
    if (bytes[at - 1] !== LINE_FEED) return this.#passOver();
    this.offset = at;
    this.index = at + this.shift;
    this.fieldCount = field;
    return new ScannedRow(this, first, field - first);
  }

  /** An empty field is a missing value. */
  valueAt(field: number): string | null {
    const text = this.stringAt(field);
    if (!this.hasEscapesAt(field)) return text || null;
    return unescaped(text, { quote: this.#given.quote, escape: "" });
  }

  fieldsOf({ first, length }: ScannedRow): string[] {
    return Array.from({ length }, (_, slot) => this.valueAt(first + slot) ?? "");
  }

  recordOf(row: ScannedRow): string {
    const [first, last] = [row.first, row.first + row.length - 1];
    const start = this.indices[first] - (this.offsets[first] - this.startOf(row));
    const end = this.indices[last] + this.lengths[last] +
      (this.endOf(row) - this.offsets[last] - this.sizes[last]);
    return this.text.slice(start, end);
  }

  another(): LineScanner {
    return new LineScanner(this.#given);
  }

  /** The offset at which a row's line starts in the bytes, with any opening quote. */
  startOf({ first }: ScannedRow): number {
    const start = this.offsets[first];
    return start > 0 && this.utf8[start - 1] === this.#quote ? start - 1 : start;
  }

  endOf({ first, length }: ScannedRow): number {
    const end = this.offsets[first + length - 1] + this.sizes[first + length - 1];
    return this.utf8[end] === this.#quote ? end + 1 : end;
  }

  #passOver(): undefined {
    this.offset = this.utf8.indexOf(LINE_FEED, this.offset) + 1;
    this.index = this.text.indexOf("\n", this.index) + 1;
  }
}
