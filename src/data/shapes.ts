import { extentOf } from "../text/width.ts";
import {
  COMMA,
  isNonFinite,
  MAX_NUMERAL_LENGTH,
  parseNumeral,
  POINT,
  type Reading,
} from "./numerals.ts";

/**
 * What alignment needs to know of a cell, in one small integer because every cell has one.
 *
 * A number's shape holds its tail (the width after its whole part) under each reading, and flags.
 */
export type Shape = number;

export const TEXT: Shape = -1;
/** A missing or empty value, which has no say in how its column aligns. */
export const BLANK: Shape = -2;

const PROVES_POINT = 1;
const PROVES_COMMA = 2;
/** Text with a number in it, such as `1.5 kB`. It aligns like a number but may wrap. */
const QUANTITY = 4;
const FLAG_BITS = 3;
const TAIL_BITS = 10;
const MAX_TAIL = (1 << TAIL_BITS) - 1;

const ZERO = 0x30;
const NINE = 0x39;
const MINUS = 0x2d;
const DOT = 0x2e;

export function isNumeric(shape: Shape): boolean {
  return shape >= 0;
}

/** Whether the cell is a number and nothing else, and so must not be wrapped to fit. */
export function isNumber(shape: Shape): boolean {
  return shape >= 0 && !(shape & QUANTITY);
}

export function tailOf(shape: Shape, mark: Reading): number {
  return (shape >> (FLAG_BITS + mark * TAIL_BITS)) & MAX_TAIL;
}

/** The decimal mark that a numeric cell shows its column to use, if it shows any. */
export function markProvedBy(shape: Shape): Reading | undefined {
  return shape & PROVES_POINT ? POINT : shape & PROVES_COMMA ? COMMA : undefined;
}

/** The shape of a cell's text. `isLiteral` says that a point in it is surely a decimal point. */
export function shapeOf(text: string, isLiteral: boolean): Shape {
  const { length } = text;
  if (length === 0) return BLANK;
  if (length > MAX_NUMERAL_LENGTH) return TEXT;

  // Plain decimals and plain words are nearly all cells, and are settled without a pattern.
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  const wholeEnd = digitsEnd(text, start);
  if (wholeEnd === start) {
    if (!startsWithWord(text)) return numeralShape(text);
    return isNonFinite(text) ? pack(0, 0, 0) : TEXT;
  }
  if (wholeEnd === length) return pack(0, 0, 0);
  const next = text.charCodeAt(wholeEnd);
  if (next === MINUS) return TEXT;
  const tail = length - wholeEnd;
  const mayBeGrouped = tail === 4 && !isLiteral;
  if (next === DOT && tail > 1 && !mayBeGrouped && digitsEnd(text, wholeEnd + 1) === length) {
    return pack(tail, tail, PROVES_POINT);
  }
  return numeralShape(text);
}

/** The shape of text that is to align on the first number in it. */
export function quantityShape(text: string): Shape {
  if (text.length > MAX_NUMERAL_LENGTH || text.includes("\n")) return TEXT;
  const number = /\d+(?:,\d{3})*/.exec(text);
  if (!number) return TEXT;
  const tail = extentOf(text).width -
    extentOf(text.slice(0, number.index + number[0].length)).width;
  return tail > MAX_TAIL ? TEXT : pack(tail, tail, QUANTITY);
}

/** A letter starts no number, unless it belongs to a currency such as `R$` or `US$`. */
function startsWithWord(text: string): boolean {
  const lower = text.charCodeAt(0) | 0x20;
  return lower >= 0x61 && lower <= 0x7a && text[1] !== "$" && text[2] !== "$";
}

function numeralShape(text: string): Shape {
  if (text === "-Infinity") return pack(0, 0, 0);
  const numeral = parseNumeral(text);
  if (!numeral) return TEXT;
  const { tailLengths, proves } = numeral;
  const flags = proves === POINT ? PROVES_POINT : proves === COMMA ? PROVES_COMMA : 0;
  return pack(tailLengths[POINT], tailLengths[COMMA], flags);
}

function pack(tailByPoint: number, tailByComma: number, flags: number): Shape {
  return (tailByComma << (FLAG_BITS + TAIL_BITS)) | (tailByPoint << FLAG_BITS) | flags;
}

function digitsEnd(text: string, start: number): number {
  let index = start;
  while (index < text.length) {
    const code = text.charCodeAt(index);
    if (code < ZERO || code > NINE) break;
    index++;
  }
  return index;
}
