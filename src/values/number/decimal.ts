/** An exact decimal: `units` × 10^-`scale`. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

export const ZERO: Decimal = { units: 0n, scale: 0 };

/** Takes a finite number as JavaScript spells it, of any length. */
export function parseDecimal(text: string): Decimal {
  const [mantissa, exponent = "0"] = text.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const decimal = { units: BigInt(whole + fraction), scale: fraction.length - Number(exponent) };
  return decimal.scale < 0 ? { units: unitsAt(decimal, 0), scale: 0 } : decimal;
}

export function addDecimals(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: unitsAt(a, scale) + unitsAt(b, scale), scale };
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  const { units } = addDecimals(a, { units: -b.units, scale: b.scale });
  return units < 0n ? -1 : units > 0n ? 1 : 0;
}

export function multiplyDecimal({ units, scale }: Decimal, factor: bigint): Decimal {
  return { units: units * factor, scale };
}

/** Gives the double that is nearest to a decimal. */
export function toNumber({ units, scale }: Decimal): number {
  return Number(`${units}e${-scale}`);
}

/** The quotient in as few places as hold it, or nothing if its fraction has no end. */
export function exactQuotient(dividend: Decimal, divisor: bigint): Decimal | undefined {
  // Each factor 2 or 5 of the divisor takes one place at most.
  let scale = dividend.scale + divisor.toString(2).length;
  let units = unitsAt(dividend, scale);
  if (units % divisor !== 0n) return undefined;
  for (units /= divisor; scale > 0 && units % 10n === 0n; scale--) units /= 10n;
  return { units, scale };
}

/** The quotient to `extraDigits` more places than the dividend has, halves away from zero. */
export function divideDecimal(dividend: Decimal, divisor: number, extraDigits: number): Decimal {
  return roundedQuotient(dividend, BigInt(divisor), dividend.scale + extraDigits);
}

/** The quotient to so many places, halves away from zero. */
export function roundedQuotient(
  { units, scale }: Decimal,
  divisor: bigint,
  places: number,
): Decimal {
  const doubled = 2n * units * 10n ** BigInt(places) / (divisor * 10n ** BigInt(scale));
  return { units: (doubled + (doubled < 0n ? -1n : 1n)) / 2n, scale: places };
}

/** Plain digits, with trailing zeros only to fill `minScale` places. */
export function decimalText({ units, scale }: Decimal, minScale: number): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, "0");
  const point = digits.length - scale;
  const fraction = digits.slice(point).replace(/0+$/, "").padEnd(minScale, "0");
  return (units < 0n ? "-" : "") + digits.slice(0, point) + (fraction ? "." + fraction : "");
}

function unitsAt(decimal: Decimal, scale: number): bigint {
  if (scale === decimal.scale) return decimal.units;
  return decimal.units * 10n ** BigInt(scale - decimal.scale);
}
