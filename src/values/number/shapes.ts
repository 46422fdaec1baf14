// A cell's shape is all that alignment needs to know of its text: whether it is a number, and how
// much of it lies to the right of its whole part. That part is its tail. A column pads each number
// on the right until all tails are as wide as the widest, which lines up the decimal marks:
//
//     text      tail    padded
//     5120      0       "5120   "
//     12.25     3       "  12.25"
//
// Which mark is the decimal one may be known only after the whole column is seen, so a shape holds
// the tail under both. It is one small integer, because every cell has one.

import { LOWER_A, LOWER_Z, UPPER_A, UPPER_Z } from "../../text/ascii.ts";
import { extentOf, isPrintableAscii } from "../../text/width.ts";
import { DigitPatterns } from "./digit_patterns.ts";
import {
  COMMA,
  type Convention,
  isIpAddress,
  isNonFinite,
  MAX_NUMERAL_LENGTH,
  mayBeGrouped,
  type Numeral,
  parseNumeral,
  POINT,
  scanPlainDecimal,
} from "./numerals.ts";

/**
 * The shape of text is negative. That of a number has these bits:
 *
 *     1.234,5 €      ┌ tail by comma ┬ tail by point ┬ quantity ┬ proves comma ┬ proves point ┐
 *          ^^^^      └──── 10 bits ──┴──── 10 bits ──┴────── 1 ─┴────────── 1 ─┴────────── 1 ─┘
 */
export type Shape = number;

export const TEXT: Shape = -1;
/** A missing or empty value, which has no say in how its column aligns. */
export const BLANK: Shape = -2;
/** Formatted text with several numbers in it, such as `1h 2m`. Its column aligns right. */
export const COMPOUND: Shape = -3;
/** A number with no tail. */
const WHOLE: Shape = 0;

const PROVES_POINT = 1;
const PROVES_COMMA = 2;
/** Text with a number in it, such as `1.5 kB`. It aligns like a number but may wrap. */
const HAS_UNIT = 4;
const FLAG_BITS = 3;
const TAIL_BITS = 10;
const MAX_TAIL = (1 << TAIL_BITS) - 1;

/** Beyond Latin-1, every sign that a number may hold lies between Thai (for `฿`) and `−`. */
const THAI = 0x0e00;
const LAST_SIGN = 0x2212;

const patterns = new DigitPatterns(parsedShape);

export function isNumeric(shape: Shape): boolean {
  return shape >= 0;
}

/** Whether the cell is a number and nothing else, and so must not be wrapped to fit. */
export function isNumber(shape: Shape): boolean {
  return shape >= 0 && !(shape & HAS_UNIT);
}

export function tailOf(shape: Shape, mark: Convention): number {
  return (shape >> (FLAG_BITS + mark * TAIL_BITS)) & MAX_TAIL;
}

/** The decimal mark that a numeric cell shows its column to use, if it shows any. */
export function markProvedBy(shape: Shape): Convention | undefined {
  return shape & PROVES_POINT ? POINT : shape & PROVES_COMMA ? COMMA : undefined;
}

/** The shape of a cell's text. `isLiteral` says that a point in it is surely a decimal point. */
export function shapeOf(text: string, isLiteral: boolean): Shape {
  return startsInLowerCase(text) ? TEXT : plainDecimalShape(text, isLiteral) ?? otherShape(text);
}

/**
 * Gives the shape of printable ASCII, and nothing for other text. A plain decimal is known to be
 * ASCII once it is scanned, so it is not scanned again to check.
 */
export function asciiShapeOf(text: string, isLiteral: boolean): Shape | undefined {
  return plainDecimalShape(text, isLiteral) ??
    (isPrintableAscii(text) ? otherShape(text) : undefined);
}

/** The shape of a JavaScript number, given the text that `String` makes of it. */
export function numberShapeOf(value: number, text: string): Shape {
  if ((value | 0) === value) return WHOLE;
  // Between these bounds JavaScript writes plain digits, so the point need only be found.
  const point = value > 1e-6 && value < 1e21 ? text.indexOf(".") : -1;
  return point < 0 ? shapeOf(text, true) : decimalShape(text.length - point - 1);
}

/** The shape of text that is to align on the number in it, if it holds just one. */
export function quantityShape(text: string): Shape {
  if (text.length > MAX_NUMERAL_LENGTH || text.includes("\n")) return TEXT;
  const digits = /\d(?:.*\d)?/.exec(text);
  if (!digits) return TEXT;
  const numeral = parseNumeral(digits[0]);
  if (!numeral) return COMPOUND;
  const end = digits.index + digits[0].length;
  const unitWidth = extentOf(text).width - extentOf(text.slice(0, end)).width;
  const [byPoint, byComma] = numeral.tailLengths.map((length) => length + unitWidth);
  return Math.max(byPoint, byComma) > MAX_TAIL ? TEXT : packShape(byPoint, byComma, HAS_UNIT);
}

function startsInLowerCase(text: string): boolean {
  const first = text.length > 0 ? text.charCodeAt(0) : 0;
  return first >= LOWER_A && first <= LOWER_Z;
}

function plainDecimalShape(text: string, isLiteral: boolean): Shape | undefined {
  const plain = scanPlainDecimal(text);
  return plain && plainShape(plain.wholeDigits, plain.places, isLiteral || plain.startsWithZero);
}

/** The shape of a plain decimal with so many digits before and after its point. */
export function plainShape(wholeDigits: number, places: number, isSurelyDecimal: boolean): Shape {
  if (wholeDigits + (places && places + 1) > MAX_NUMERAL_LENGTH) return TEXT;
  return mayBeGrouped(wholeDigits, places, isSurelyDecimal)
    ? packShape(places + 1, 0, 0)
    : decimalShape(places);
}

/** Whether a number, in whatever spelling, may hold this code point. */
export function mayBeInNumber(code: number): boolean {
  if (code >= 0x80) return code < 0xc0 || (code >= THAI && code <= LAST_SIGN);
  return (code >= UPPER_A && code <= UPPER_Z) ||
    "0123456789 .,'+-()$%e NaN Infinity".includes(String.fromCharCode(code));
}

function otherShape(text: string): Shape {
  if (text.length === 0) return BLANK;
  // Most cells that are not plain decimals are words, which their first character rules out.
  if (startsInLowerCase(text)) return TEXT;
  const first = text.charCodeAt(0);
  if (first >= UPPER_A && first <= UPPER_Z) {
    if (text.length <= "Infinity".length && isNonFinite(text)) return WHOLE;
    if (text[1] !== "$" && text[2] !== "$") return TEXT;
  }
  if (first >= 0x80 && !mayBeInNumber(first)) return TEXT;
  if (isNonFinite(text)) return WHOLE;
  if (text[4] === "-" && text[7] === "-") return TEXT;
  const shape = patterns.get(text);
  // The cache ignores the values of digits, but those alone tell the IP address `192.168.100.200`
  // from the number `992.168.100.200`, so an address is parsed afresh.
  return shape === TEXT || (shape !== undefined && !isIpAddress(text)) ? shape : parsedShape(text);
}

function parsedShape(text: string): Shape {
  const numeral = parseNumeral(text);
  return numeral ? numeralShape(numeral) : TEXT;
}

/** Gives the shape of a plain decimal with this many places. */
export function decimalShape(places: number): Shape {
  return places === 0 ? WHOLE : packShape(places + 1, places + 1, PROVES_POINT);
}

function numeralShape({ tailLengths, proves }: Numeral): Shape {
  const flags = proves === POINT ? PROVES_POINT : proves === COMMA ? PROVES_COMMA : 0;
  return packShape(tailLengths[POINT], tailLengths[COMMA], flags);
}

function packShape(tailByPoint: number, tailByComma: number, flags: number): Shape {
  return (tailByComma << (FLAG_BITS + TAIL_BITS)) | (tailByPoint << FLAG_BITS) | flags;
}
