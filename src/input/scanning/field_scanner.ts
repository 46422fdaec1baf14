// Finds and measures fields without making a string for any of them.
//
// Most fields are only shown, and making and measuring their strings would take most of a run. So
// one pass over a record's bytes notes where each field lies, how wide it is and what shape it has:
// whether it is a number, and where its decimal mark is. The bytes are later copied straight to the
// output.
//
//     line      42,"Le Havre",7.5
//     offsets   0   4         14
//     widths    2   8         3
//
// A row is therefore borrowed: it only points into lists that the next `open` overwrites. Whoever
// keeps a row past its batch must copy it first, with `valuesOf` or a store's `pack`.

import { ScannedFields, type ScannedRow, UNMEASURED, UNSHAPED } from "../../cells/scanned.ts";
import { DOT, MINUS, SPACE, ZERO_CODE } from "../../text/ascii.ts";
import { SPARE_BYTES } from "../../text/bytes.ts";
import { hasControls } from "../../text/controls.ts";
import { extentOf, loneWidthOf } from "../../text/width.ts";
import { mayBeInNumber, plainShape, type Shape, TEXT } from "../../values/number/shapes.ts";

// What a byte says about its field: that it has a symbol, that it is no number, that it is not all
// printable ASCII, or that the scan of it stops here.
const IS_SYMBOL = 1;
const IS_TEXT = 2;
const IS_UNUSUAL = 4;
const STOPS = 8;

/** The shape of a field with escapes, whose bytes must not be copied to the output. */
const ESCAPED = UNSHAPED - 1;

const BYTE_FLAGS = new Uint8Array(256).fill(IS_UNUSUAL);
for (let code = SPACE; code < 0x7f; code++) {
  const isInWords = /[a-z\d .,:;!?'"()/%+=@#-]/i.test(String.fromCharCode(code));
  BYTE_FLAGS[code] = (mayBeInNumber(code) ? 0 : IS_TEXT) | (isInWords ? 0 : IS_SYMBOL);
}

const encoder = new TextEncoder();

/** Gives the table for `scanField` by which a field ends at any of these ASCII characters. */
export function stoppingAt(characters: string): Uint8Array {
  const flags = BYTE_FLAGS.slice();
  for (const character of characters) flags[character.charCodeAt(0)] = STOPS;
  return flags;
}

/** The fast path of a format. It takes the ordinary records, and leaves the rest to the parser. */
export abstract class FieldScanner extends ScannedFields {
  /** Where the next record starts in the text. */
  index = 0;
  /** Scanners with the same syntax make the same row of a record. */
  abstract readonly syntax: unknown;
  /** The bytes of the text. A zero follows them. */
  protected utf8 = new Uint8Array();
  /** How many bytes the text has. */
  protected size = 0;
  /** Where the next record starts in the bytes. */
  protected offset = 0;
  /** The offset of the byte at hand plus this shift is its index in the text. */
  protected shift = 0;
  protected fieldCount = 0;

  /** Gives the row of the record at `index` and moves past it, or nothing if it is not ordinary. */
  abstract next(): ScannedRow | undefined;

  /** Gives a text that a scanner of the same syntax reads as this row, if a line feed follows. */
  abstract recordOf(row: ScannedRow): string;

  /** Gives a scanner of the same syntax that has lists of its own. */
  abstract another(): FieldScanner;

  /** Starts on a text. If its UTF-8 is at hand, that spares encoding it. */
  open(text: string, utf8?: Uint8Array): void {
    const room = 3 * text.length + SPARE_BYTES;
    if (room > this.utf8.length) {
      this.utf8 = new Uint8Array(2 * room);
      this.bytes = new DataView(this.utf8.buffer);
    }
    if (utf8) this.utf8.set(utf8);
    this.size = utf8 ? utf8.length : encoder.encodeInto(text, this.utf8).written;
    this.utf8[this.size] = 0;
    this.text = text;
    this.reserve(text.length);
    this.offset = this.index = this.fieldCount = 0;
  }

  /**
   * Notes the field that runs from `start` to the first byte at which `flags` stop, and gives that
   * byte's offset. `isLiteral` says that a point in it is surely a decimal point.
   */
  protected scanField(field: number, start: number, flags: Uint8Array, isLiteral = false): number {
    const bytes = this.utf8;
    //  "-12.50 kg"
    //   ^^ ^  ^       start, digits, point, numberEnd
    const digits = bytes[start] === MINUS ? start + 1 : start;
    let at = digits;
    while (isDigit(bytes[at])) at++;
    const point = at;
    if (bytes[at] === DOT && isDigit(bytes[at + 1])) {
      for (at += 2; isDigit(bytes[at]);) at++;
    }
    const numberEnd = at;
    let seen = 0;
    for (let flag = flags[bytes[at]]; flag < STOPS; flag = flags[bytes[++at]]) seen |= flag;

    const isPlainNumber = at === numberEnd && at > digits;
    // A minus after digits, as in `2024-01-31`, shows that the field is no number.
    const shape = isPlainNumber
      ? plainShape(
        point - digits,
        at > point ? at - point - 1 : 0,
        isLiteral || bytes[digits] === ZERO_CODE,
      )
      : seen & IS_TEXT || (point > digits && bytes[point] === MINUS)
      ? TEXT
      : UNSHAPED;
    this.#noteAscii(field, start, at - start, shape, seen);
    if (seen >= IS_UNUSUAL) this.#measure(field);
    return at;
  }

  /** This is apart from `scanField` so that each is small enough for V8 to inline. */
  #noteAscii(field: number, offset: number, size: number, shape: Shape, seen: number): void {
    this.indices[field] = offset + this.shift;
    this.offsets[field] = offset;
    this.sizes[field] = this.lengths[field] = size;
    this.widths[field] = size || UNMEASURED;
    this.shapes[field] = shape;
    this.symbolWidths[field] = seen & IS_SYMBOL;
  }

  /**
   * Lets a field go on at `start`, after an escape, and gives the offset at which it stops again.
   * It must then be read as a value.
   */
  protected scanPastEscape(field: number, start: number, flags: Uint8Array): number {
    const [index, offset] = [this.indices[field], this.offsets[field]];
    const end = this.scanField(field, start, flags);
    this.indices[field] = index;
    this.offsets[field] = offset;
    this.extendAsEscaped(field, end);
    return end;
  }

  /** Lets a field end at an offset, and marks it as one that must be read as a value. */
  protected extendAsEscaped(field: number, end: number): void {
    this.lengths[field] = end + this.shift - this.indices[field];
    this.sizes[field] = end - this.offsets[field];
    this.widths[field] = UNMEASURED;
    this.shapes[field] = ESCAPED;
  }

  protected hasEscapesAt(field: number): boolean {
    return this.shapes[field] === ESCAPED;
  }

  /** Measures a field that has more than printable ASCII. */
  #measure(field: number): void {
    const bytes = this.utf8;
    let length = 0;
    let width = 0;
    let graphemeWidth = 1;
    let areAllLone = true;
    let isText = this.shapes[field] === TEXT;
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
    if (isText) this.shapes[field] = TEXT;
    if (!areAllLone) {
      const text = this.stringAt(field);
      if (hasControls(text)) width = UNMEASURED;
      else ({ width, graphemeWidth } = extentOf(text));
    }
    this.widths[field] = width;
    this.symbolWidths[field] = graphemeWidth || 1;
    this.shift -= this.sizes[field] - length;
  }
}

export function isDigit(code: number): boolean {
  return code >= ZERO_CODE && code <= ZERO_CODE + 9;
}
