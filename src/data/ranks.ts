import { stripEscapes } from "../text/escapes.ts";
import { compareDecimals, parseDecimal } from "./decimal.ts";
import { isNonFinite, NumberLiteral, parseNumeral, POINT, type Reading } from "./numerals.ts";
import { isMissing } from "../values/objects.ts";
import { textOf } from "../values/text_of.ts";

/** The kinds of value, in ascending order. */
export const Kind = {
  NUMBER: 0,
  DATE: 1,
  TEXT: 2,
  MISSING: 3,
  /** Text such as `n/a`: missing among numbers and dates, and text otherwise. */
  PLACEHOLDER: 4,
} as const;

/** A value made ready for comparing, so that it is parsed once and not at each comparison. */
export interface Rank {
  readonly kind: (typeof Kind)[keyof typeof Kind];
  /** A number or a time under reading 0. For text, a first guess at its place, or `NaN`. */
  readonly value: number;
  /** The same under reading 1. */
  readonly otherValue: number;
  /** The only reading that the value allows, if there is just one. */
  readonly proves: Reading | undefined;
  /** The text to compare, or the digits of a number too long for `value` to hold exactly. */
  readonly text: string;
}

const MAX_EXACT_LENGTH = 15;
/** As many base-28 digits as a double holds exactly. */
const PREFIX_LENGTH = 11;
const MISSING = textRank(Kind.MISSING, "");

let collator: Intl.Collator | undefined;

export function textRank(kind: Rank["kind"], text: string): Rank {
  const value = letterPrefixOf(text);
  return { kind, value, otherValue: value, proves: undefined, text };
}

/**
 * The first letters as a number, or `NaN` unless they are all ASCII letters and spaces. Where two
 * such numbers differ the collator would agree, and need not be asked.
 */
function letterPrefixOf(text: string): number {
  let prefix = 0;
  for (let index = 0; index < PREFIX_LENGTH; index++) {
    prefix = prefix * 28 + (index < text.length ? placeOf(text.charCodeAt(index)) : 0);
  }
  return prefix;
}

/** The end of a text is 0, a space 1, and the letters of either case follow. */
function placeOf(code: number): number {
  if (code === 0x20) return 1;
  const letter = (code | 0x20) - 0x61;
  return letter >= 0 && letter < 26 ? 2 + letter : NaN;
}

/** Ranks any value. A `mark` settles number-like text that could be read in two ways. */
export function rankOf(value: unknown, mark?: Reading): Rank {
  if (isMissing(value)) return MISSING;
  if (typeof value === "number") return valueRank(Kind.NUMBER, value);
  if (value instanceof Date) return valueRank(Kind.DATE, value.getTime());
  if (typeof value === "object" && "epochMilliseconds" in value) {
    return valueRank(Kind.DATE, Number(value.epochMilliseconds));
  }
  const text = stripEscapes(textOf(value));
  if (isNonFinite(text)) return valueRank(Kind.NUMBER, Number(text));
  const numeral = parseNumeral(text);
  if (!numeral) return textRank(Kind.TEXT, text);

  const known = value instanceof NumberLiteral ? POINT : mark;
  const digits = numeral.values[known ?? 0];
  return {
    kind: Kind.NUMBER,
    value: Number(digits),
    otherValue: Number(numeral.values[known ?? 1]),
    proves: numeral.proves,
    text: digits.length > MAX_EXACT_LENGTH ? digits : "",
  };
}

/** Ascending order of two ranks of one kind. */
export function compareRanks(a: Rank, b: Rank, reading: Reading): number {
  if (a.kind > Kind.DATE) {
    if (a.text === b.text) return 0;
    // The locale is named so that the order is the same on every machine.
    return (collator ??= new Intl.Collator("en", { numeric: true })).compare(a.text, b.text);
  }
  const x = reading === 0 ? a.value : a.otherValue;
  const y = reading === 0 ? b.value : b.otherValue;
  if (x !== y) return x < y ? -1 : 1;
  if (a.text === b.text || !Number.isFinite(x)) return 0;
  return compareDecimals(parseDecimal(a.text || String(x)), parseDecimal(b.text || String(y)));
}

function valueRank(kind: Rank["kind"], value: number): Rank {
  if (Number.isNaN(value)) return MISSING;
  return { kind, value, otherValue: value, proves: undefined, text: "" };
}
