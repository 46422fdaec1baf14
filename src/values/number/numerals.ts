import { DOT, MINUS, ZERO_CODE } from "../../text/ascii.ts";

/**
 * Some text can be read in two ways, and only the rest of its column tells which convention it
 * follows. For numbers, 0 is a decimal point and 1 a decimal comma. For dates, 0 is the usual order
 * of day and month, and 1 the other.
 */
export type Convention = 0 | 1;

export const POINT = 0;
export const COMMA = 1;

/** A number kept as it was written, in a format whose decimal mark is known to be the point. */
export class NumberLiteral {
  constructor(readonly text: string) {}
}

/** Number-like text, taken apart. */
export interface Numeral {
  /** Its value under each convention, as text that `Number` takes. They differ for `1,234`. */
  readonly values: readonly [string, string];
  /** The only way that its separators allow, if there is just one. */
  readonly proves: Convention | undefined;
  /** A currency sign before it. */
  readonly prefix: string;
  /** A currency or percent sign after it. */
  readonly suffix: string;
  /** The whole part under each convention, separators included. */
  readonly wholes: readonly [string, string];
  /** How many code units follow the whole part under each convention. */
  readonly tailLengths: readonly [number, number];
}

/** Longer runs of digits are text: exact arithmetic on them would not take linear time. */
export const MAX_NUMERAL_LENGTH = 1000;

const SPACE = "[ \\u00a0\\u2009\\u202f]";
const CURRENCY = "(?:[A-Z]{0,2}\\$|[¢£¤¥฿₠-₿])";
const SIGN = "[-+−–]";
const NUMERAL = new RegExp(
  `^(${SPACE}*(\\(|${SIGN}?)((?:${CURRENCY}${SPACE}?)?)(\\(|${SIGN}?))` +
    `(\\.?\\d+(?:(?:[.,'’]|${SPACE})\\d+)*)((?:[eE][-+]?\\d{1,3})?)` +
    `([-)]?)((?:${SPACE}?(?:%|${CURRENCY}))?)(\\)?)${SPACE}*$`,
);

/**
 * The spellings of a negative number, each with an example. In a key, `$` stands for any currency
 * before the number, `9` for its digits and `%` for any suffix. Both signs are optional.
 */
export const NEGATIVE_FORMS: Readonly<Record<string, string>> = {
  "-$9%": "-$8.00",
  "$-9%": "$-8.00",
  "$9-%": "8.00-",
  "($9%)": "(8.00%)",
  "($9)%": "(8.00)%",
  "$(9)%": "$(8.00)",
};
const POSITIVE_FORMS = ["$9%", "+$9%", "$+9%"];
const grouped = (separator: string): string =>
  `[1-9]\\d{0,2}(${separator}|['’]|${SPACE})\\d{3}(?:\\2\\d{3})*`;
const LAKHS = "[1-9]\\d?(?:,\\d\\d)+,\\d{3}";
const BODIES = [
  new RegExp(`^(\\d*|${grouped(",")}|${LAKHS})(\\.\\d+)?$`),
  new RegExp(`^(\\d+|${grouped("\\.")})(,\\d+)?$`),
];
const IP_ADDRESS = /^(?:[01]?\d\d?|2[0-4]\d|25[0-5])(?:\.(?:[01]\d\d|2[0-4]\d|25[0-5])){3}$/;

/** Understands `-1.5e3`, `1,142,700`, `1.200,5`, `(12)`, `$5` and `45%`. */
export function parseNumeral(text: string): Numeral | undefined {
  if (text.length > MAX_NUMERAL_LENGTH) return undefined;
  const plain = scanPlainDecimal(text);
  if (plain && plain.wholeDigits > 0 && plain.places > 3) return longDecimal(text, plain);
  const match = NUMERAL.exec(text);
  if (!match || isIpAddress(text)) return undefined;
  const [, lead, early, prefix, late, body, exponent, after, suffix, close] = match;
  const signs = early + late + after + close;
  const form = signs ? `${early}$${late}9${after}%${close}`.replace(/[−–]/, "-") : "$9%";
  const sign = Object.hasOwn(NEGATIVE_FORMS, form) ? "-" : "";
  if (!sign && !POSITIVE_FORMS.includes(form)) return undefined;
  // A trailing minus needs a separator with two digits after it, as in `8.00-`. `2019-` and `3.8-`
  // are open ranges, and `2-` is a school grade.
  if (after === "-" && !/\D\d\d/.test(body)) return undefined;

  const byPoint = BODIES[POINT].exec(body);
  const byComma = BODIES[COMMA].exec(body);
  if (!byPoint && !byComma) return undefined;
  const [point, comma] = [byPoint ?? byComma!, byComma ?? byPoint!];
  const valueOf = ([, whole, , fraction]: RegExpExecArray): string =>
    sign + whole.replace(/\D/g, "") + (fraction ? "." + fraction.slice(1) : "") + exponent;
  const value = valueOf(point);
  const afterLead = text.length - lead.length;
  return {
    values: [value, comma === point ? value : valueOf(comma)],
    proves: !byComma ? POINT : !byPoint ? COMMA : undefined,
    prefix,
    suffix,
    wholes: [point[1], comma[1]],
    tailLengths: [afterLead - point[1].length, afterLead - comma[1].length],
  };
}

/** A float of full precision reads in only one way, and is spared the patterns. */
function longDecimal(text: string, { wholeDigits, places }: PlainDecimal): Numeral {
  const whole = text.slice(-places - 1 - wholeDigits, -places - 1);
  return {
    values: [text, text],
    proves: POINT,
    prefix: "",
    suffix: "",
    wholes: [whole, whole],
    tailLengths: [places + 1, places + 1],
  };
}

/** Whether a text is an IP address that would pass for a grouped number: `192.168.100.200`. */
export function isIpAddress(text: string): boolean {
  return text.length >= "1.100.100.100".length && IP_ADDRESS.test(text);
}

/** Writes a plain decimal such as `-1234.5` with the signs and separators of a column. */
export function writeNumeral(
  value: string,
  form: { mark: Convention; separator: string; prefix: string; suffix: string },
): string {
  const [, sign, whole, fraction] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(value)!;
  const decimals = fraction ? (form.mark === COMMA ? "," : ".") + fraction : "";
  return sign + form.prefix + withThousands(whole, form.separator) + decimals + form.suffix;
}

/** Puts a separator between the thousands of a whole number. */
export function withThousands(digits: string, separator: string): string {
  return digits.replace(/\B(?=(\d{3})+$)/g, separator);
}

/** Whether a text is JavaScript's spelling of `NaN` or of an infinity. */
export function isNonFinite(text: string): boolean {
  return text === "NaN" || text === "Infinity" || text === "-Infinity";
}

/** Digits with at most a minus and a point, which nearly all numbers are. */
export interface PlainDecimal {
  /** The signed digits without the point. It is exact for up to 15 digits. */
  units: number;
  /** How many digits stand before the point, and how many after it. */
  wholeDigits: number;
  places: number;
  startsWithZero: boolean;
}

const scanned: PlainDecimal = { units: 0, wholeDigits: 0, places: 0, startsWithZero: false };

/**
 * Scans a plain decimal, and gives nothing for other text. It runs for every cell, so to save
 * allocations the result is one shared object, which the next call overwrites.
 */
export function scanPlainDecimal(text: string): Readonly<PlainDecimal> | undefined {
  const { length } = text;
  const start = length > 0 && text.charCodeAt(0) === MINUS ? 1 : 0;
  if (length === start) return undefined;
  let units = 0;
  let point = length;
  for (let index = start; index < length; index++) {
    const digit = text.charCodeAt(index) - ZERO_CODE;
    if (digit >= 0 && digit <= 9) units = units * 10 + digit;
    else if (digit !== DOT - ZERO_CODE || point < length || index === length - 1) return undefined;
    else point = index;
  }
  scanned.units = start > 0 ? -units : units;
  scanned.wholeDigits = point - start;
  scanned.places = Math.max(0, length - 1 - point);
  scanned.startsWithZero = text.charCodeAt(start) === ZERO_CODE;
  return scanned;
}

/** Whether a plain decimal's point could also be a thousands separator, as in `1.234`. */
export function mayBeGrouped(
  wholeDigits: number,
  places: number,
  startsWithZero: boolean,
): boolean {
  return places === 3 && wholeDigits > 0 && wholeDigits < 4 && !startsWithZero;
}
