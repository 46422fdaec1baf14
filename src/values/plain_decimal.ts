const ZERO_CODE = 0x30;
const MINUS = 0x2d;
const DOT = 0x2e;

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

/** Every cell is scanned, so the result is one object that the next call overwrites. */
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

/** Whether the point could also part thousands, as in `1.234`. */
export function mayBeGrouped(
  wholeDigits: number,
  places: number,
  startsWithZero: boolean,
): boolean {
  return places === 3 && wholeDigits > 0 && wholeDigits < 4 && !startsWithZero;
}
