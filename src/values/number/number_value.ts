// Parses values as numbers. Quantities and versions are built on the result too.
import { ZERO_CODE } from "../../text/ascii.ts";
import type { Guess } from "../caveat.ts";
import { type Decimal, parseDecimal } from "./decimal.ts";
import type { Ambiguous, Evidence } from "../evidence.ts";
import {
  type Convention,
  isNonFinite,
  mayBeGrouped,
  NumberLiteral,
  type Numeral,
  parseNumeral,
  POINT,
  scanPlainDecimal,
} from "./numerals.ts";
import type { Parsed } from "../parsed.ts";

/** Whole numbers of this many digits are exact in a double. */
const MAX_EXACT_DIGITS = 15;
export const POWERS_OF_TEN = Array.from(
  { length: MAX_EXACT_DIGITS + 1 },
  (_, power) => Number(`1e${power}`),
);

const SCALES = MAX_EXACT_DIGITS + 1;
const MAX_PACKED_UNITS = 2 ** 53 / SCALES;

export interface NumberValue extends Parsed, Ambiguous {
  /**
   * The parts of a number such as `$1,200`. A plain decimal has none, since it is `units` ×
   * 10^-`scale`, and nor has an infinity.
   */
  readonly numeral: Numeral | undefined;
  readonly units: number;
  readonly scale: number;
  /** Whether it was a JavaScript number, whose text says nothing of how the column is written. */
  readonly isNative: boolean;
}

export function isNumberValue(value: Parsed): value is NumberValue {
  return value.kind === "number";
}

/** Parses a number in any spelling. A `mark` settles text that could be read in two ways. */
export function parseNumber(
  text: string,
  value: unknown,
  mark: Convention | undefined,
): NumberValue | undefined {
  const isNative = typeof value === "number";
  const known = isNative || value instanceof NumberLiteral ? POINT : mark;
  const plain = plainNumber(text, isNative, known);
  if (plain) return plain;
  if (isNonFinite(text)) {
    return numberValue(text, Number(text), Number(text), undefined, undefined, isNative);
  }
  let numeral = parseNumeral(text);
  if (!numeral) return undefined;
  if (known !== undefined) numeral = settled(numeral, known);
  const [first, second] = numeral.values;
  const proves = isNative ? undefined : numeral.proves;
  return numberValue(text, Number(first), Number(second), proves, numeral, isNative);
}

/**
 * Packs a plain decimal into one number, from which `textOfPacked` restores its text. Gives nothing
 * if that would change the text, as for `007` or `.5`, or if the digits do not fit.
 */
export function packedDecimal({ text, numeral, units, scale }: NumberValue): number | undefined {
  const start = units < 0 ? 1 : 0;
  const first = text.charCodeAt(start);
  const isUsual = first === ZERO_CODE
    ? text.length === start + 1 + (scale && scale + 1)
    : first > ZERO_CODE && first <= ZERO_CODE + 9;
  return isUsual && !numeral && Math.abs(units) < MAX_PACKED_UNITS
    ? units * SCALES + scale
    : undefined;
}

/**
 * Gives a small number for the form of a positive plain decimal, and -1 for any other value.
 * Decimals of one form are the same evidence of a column's kind. `12.5` and `3.1` share a form, but
 * `3.10` and `3.25` do not, since the trailing zero suggests a version.
 */
export function decimalFormOf(value: Parsed): number {
  if (!isNumberValue(value) || value.numeral || value.units <= 0) return -1;
  const { text, scale, proves } = value;
  if (text.charCodeAt(0) < ZERO_CODE) return -1;
  const endsInZero = scale > 1 && text.charCodeAt(text.length - 1) === ZERO_CODE &&
    text.at(-scale) !== "0";
  return 4 * scale + (endsInZero ? 2 : 0) + (proves === undefined ? 0 : 1);
}

export function valueOfPacked(packed: number): number {
  const units = Math.floor(packed / SCALES);
  return units / POWERS_OF_TEN[packed - units * SCALES];
}

export function textOfPacked(packed: number): string {
  return valueOfPacked(packed).toFixed(packed - Math.floor(packed / SCALES) * SCALES);
}

/** Makes the number `units` × 10^-`scale`, which has no text. */
export function scaledNumber(units: number, scale: number, isNative: boolean): NumberValue {
  const value = units / POWERS_OF_TEN[scale];
  return numberValue("", value, value, undefined, undefined, isNative, units, scale);
}

/** Gives the exact value of a number, or nothing for an infinity. */
export function exactValueOf(number: NumberValue, convention: Convention): Decimal | undefined {
  if (number.numeral) return parseDecimal(number.numeral.values[convention]);
  return Number.isFinite(number.value)
    ? { units: BigInt(number.units), scale: number.scale }
    : undefined;
}

/** What the evidence of a column makes of a number such as `1,234`. */
export function decimalMarkGuess({ doubtful = "", assumed }: Evidence): Guess {
  return { about: "decimal mark", example: doubtful, assumed };
}

/** Parses a plain decimal that a double holds exactly and that reads in only one way. */
export function plainNumber(
  text: string,
  isNative: boolean,
  known?: Convention,
): NumberValue | undefined {
  const plain = scanPlainDecimal(text);
  if (!plain || plain.wholeDigits + plain.places > MAX_EXACT_DIGITS) return undefined;
  const { units, places: scale } = plain;
  const isAmbiguous = mayBeGrouped(plain.wholeDigits, scale, plain.startsWithZero);
  if (isAmbiguous && known !== POINT) return undefined;
  const value = units / POWERS_OF_TEN[scale];
  const proves = scale === 0 || isAmbiguous || isNative ? undefined : POINT;
  return numberValue(text, value, value, proves, undefined, isNative, units, scale);
}

function numberValue(
  text: string,
  value: number,
  otherValue: number,
  proves: Convention | undefined,
  numeral: Numeral | undefined,
  isNative: boolean,
  units = 0,
  scale = 0,
): NumberValue {
  return { kind: "number", text, value, otherValue, proves, numeral, units, scale, isNative };
}

/** Makes both readings of a numeral the one under the given decimal mark. */
function settled(numeral: Numeral, mark: Convention): Numeral {
  const { values, wholes } = numeral;
  return { ...numeral, values: [values[mark], values[mark]], wholes: [wholes[mark], wholes[mark]] };
}
