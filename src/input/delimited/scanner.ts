// Splits ordinary lines of CSV without making a string for any field.
//
// Most fields are only shown, and making and measuring their strings would take most of a run. So
// one pass over a line's bytes notes where each field lies, how wide it is and what shape it has:
// whether it is a number, and where its decimal mark is. The bytes are later copied straight to the
// output.
//
//     line      42,"Le Havre",7.5
//     offsets   0   4         14
//     widths    2   8         3
//
// A row is therefore borrowed: it only points into lists that the next `open` overwrites. Whoever
// keeps a row past its batch must copy it first, with `valuesOf` or a store's `pack`.

import { ScannedFields, ScannedRow, UNMEASURED, UNSHAPED } from "../../cells/scanned.ts";
import { SPARE_BYTES } from "../../text/bytes.ts";
import { hasControls } from "../../text/controls.ts";
import { extentOf, loneWidthOf } from "../../text/width.ts";
import { mayBeInNumber, plainShape, TEXT } from "../../values/number/shapes.ts";
import { unescaped } from "./quoting.ts";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO_CODE = 0x30;
const BACKSLASH_CODE = 0x5c;

// What a byte says about its field: that it is no number, that it is not all printable ASCII, or
// that the scan of it stops here.
const IS_TEXT = 1;
const IS_UNUSUAL = 2;
const STOPS = 4;

/** The shape of a field with doubled quotes, whose bytes must not be copied to the output. */
const HAS_DOUBLED_QUOTES = UNSHAPED - 1;

const BYTE_FLAGS = new Uint8Array(256).fill(IS_UNUSUAL);
for (let code = SPACE; code < 0x7f; code++) BYTE_FLAGS[code] = mayBeInNumber(code) ? 0 : IS_TEXT;

const encoder = new TextEncoder();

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
 * The fast path for ordinary lines: one pass over their bytes splits and measures the fields. A
 * field may be quoted, if the quotes hold no backslash and no line break.
 */
export class LineScanner extends ScannedFields {
  /** Where the next line starts in the text. */
  index = 0;
  readonly #delimiter: number;
  readonly #quote: number;
  readonly #bareFlags: Uint8Array;
  readonly #quotedFlags: Uint8Array;
  #bytes = new Uint8Array();
  /** Where the next line starts in the bytes. */
  #offset = 0;
  #fieldCount = 0;

  constructor(readonly syntax: ScannedSyntax) {
    super();
    const delimiter = this.#delimiter = syntax.delimiter.charCodeAt(0) || -1;
    const quote = this.#quote = syntax.quote.charCodeAt(0) || -1;
    this.#bareFlags = byteFlagsWith([LINE_FEED, CARRIAGE_RETURN, quote, delimiter]);
    this.#quotedFlags = byteFlagsWith([
      LINE_FEED,
      quote,
      BACKSLASH_CODE,
      syntax.isLenient ? delimiter : -1,
    ]);
  }

  /** Starts on a text of whole lines. If its UTF-8 is at hand, that spares encoding it. */
  open(text: string, utf8?: Uint8Array): void {
    const room = 3 * text.length + SPARE_BYTES;
    if (room > this.#bytes.length) {
      this.#bytes = new Uint8Array(2 * room);
      this.bytes = new DataView(this.#bytes.buffer);
    }
    if (utf8) this.#bytes.set(utf8);
    else encoder.encodeInto(text, this.#bytes);
    this.text = text;
    this.reserve(text.length);
    this.#offset = this.index = this.#fieldCount = 0;
  }

  /** Moves on by one line and gives its row, or nothing if the line is left to the tokenizer. */
  next(): ScannedRow | undefined {
    const bytes = this.#bytes;
    const { indices, lengths, offsets, sizes, widths, graphemeWidths, shapes } = this;
    const first = this.#fieldCount;
    let field = first;
    let at = this.#offset;
    // An offset in the bytes plus this shift is the index in the text.
    let shift = this.index - at;
    do {
      const isQuoted = bytes[at] === this.#quote;
      const flags = isQuoted ? this.#quotedFlags : this.#bareFlags;
      const start = isQuoted ? ++at : at;
      //  "-12.50 kg"
      //   ^^ ^  ^       start, digits, point, numberEnd
      const digits = bytes[at] === MINUS ? ++at : at;
      while (isDigit(bytes[at])) at++;
      const point = at;
      if (bytes[at] === DOT && isDigit(bytes[at + 1])) {
        for (at += 2; isDigit(bytes[at]);) at++;
      }
      const numberEnd = at;
      let seen = 0;
      for (let flag; (flag = flags[bytes[at]]) < STOPS; at++) seen |= flag;

      const stop = at;
      while (isQuoted && bytes[at] === this.#quote && bytes[at + 1] === this.#quote) {
        for (at += 2; flags[bytes[at]] < STOPS; at++) seen |= flags[bytes[at]];
      }
      const size = at - start;
      indices[field] = start + shift;
      offsets[field] = start;
      sizes[field] = lengths[field] = widths[field] = size;
      graphemeWidths[field] = 1;
      // A minus after digits, as in `2024-01-31`, shows that the field is no number.
      const isDashed = seen === 0 && point > digits && bytes[point] === MINUS;
      if (at > stop) {
        if (seen & IS_UNUSUAL) shift -= this.#measure(field, true);
        widths[field] = UNMEASURED;
        shapes[field] = HAS_DOUBLED_QUOTES;
      } else if (seen === IS_TEXT || isDashed) shapes[field] = TEXT;
      else if (at === numberEnd && at > digits) {
        const places = at > point ? at - point - 1 : 0;
        shapes[field] = plainShape(point - digits, places, bytes[digits] === ZERO_CODE);
      } else if (seen & IS_UNUSUAL) shift -= this.#measure(field, (seen & IS_TEXT) > 0);
      else {
        if (size === 0) widths[field] = UNMEASURED;
        shapes[field] = UNSHAPED;
      }
      field++;
      if (isQuoted && bytes[at++] !== this.#quote) return this.#passOver();
    } while (bytes[at++] === this.#delimiter);
    // Only the bytes have the CR of a CRLF, and the text does not.
    if (bytes[at - 1] === CARRIAGE_RETURN) {
      at++;
      shift--;
    }
    if (bytes[at - 1] !== LINE_FEED) return this.#passOver();
    this.#offset = at;
    this.index = at + shift;
    this.#fieldCount = field;
    return new ScannedRow(this, first, field - first);
  }

  override stringAt(field: number): string {
    const text = super.stringAt(field);
    return this.shapes[field] === HAS_DOUBLED_QUOTES
      ? unescaped(text, { quote: this.syntax.quote, escape: "" })
      : text;
  }

  /** The offset at which a row's line starts in the bytes, with any opening quote. */
  startOf({ first }: ScannedRow): number {
    const start = this.offsets[first];
    return start > 0 && this.#bytes[start - 1] === this.#quote ? start - 1 : start;
  }

  endOf({ first, length }: ScannedRow): number {
    const end = this.offsets[first + length - 1] + this.sizes[first + length - 1];
    return this.#bytes[end] === this.#quote ? end + 1 : end;
  }

  /**
   * Measures a field that has more than printable ASCII. Gives how many more bytes than code units
   * it has.
   */
  #measure(field: number, isText: boolean): number {
    const bytes = this.#bytes;
    let length = 0;
    let width = 0;
    let graphemeWidth = 1;
    let areAllLone = true;
    for (let at = this.offsets[field], end = at + this.sizes[field]; at < end; length++) {
      let code = bytes[at++];
      if (code >= SPACE && code < 0x7f) {
        width++;
        continue;
      }
      if (code >= 0x80) {
        const more = code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3;
        code &= 0x3f >> more;
        for (let count = 0; count < more; count++) code = code << 6 | bytes[at++] & 0x3f;
        if (more === 3) length++;
        isText ||= !mayBeInNumber(code);
      }
      const own = loneWidthOf(code);
      areAllLone &&= own > 0;
      width += own;
      if (own > graphemeWidth) graphemeWidth = own;
    }
    this.lengths[field] = length;
    this.shapes[field] = isText ? TEXT : UNSHAPED;
    if (!areAllLone) {
      const text = this.stringAt(field);
      if (hasControls(text)) width = UNMEASURED;
      else ({ width, graphemeWidth } = extentOf(text));
    }
    this.widths[field] = width;
    this.graphemeWidths[field] = graphemeWidth;
    return this.sizes[field] - length;
  }

  #passOver(): undefined {
    this.#offset = this.#bytes.indexOf(LINE_FEED, this.#offset) + 1;
    this.index = this.text.indexOf("\n", this.index) + 1;
  }
}

function byteFlagsWith(stops: readonly number[]): Uint8Array {
  const flags = BYTE_FLAGS.slice();
  for (const code of stops) if (code >= 0) flags[code] = STOPS;
  return flags;
}

function isDigit(code: number): boolean {
  return code >= ZERO_CODE && code <= ZERO_CODE + 9;
}
