import { decimalText } from "../number/decimal.ts";
import { type Duration, parseDuration } from "./durations.ts";
import { isNumberValue, type NumberValue, parseNumber } from "../number/number_value.ts";
import { POINT, type Way } from "../number/numerals.ts";
import type { Parsed } from "../parsed.ts";
import { type Unit, unitOf } from "./units.ts";

const MAX_LENGTH = 64;
/** Most text does not start as a quantity does, and is spared the slower patterns. */
const START = /^(?:[\d\s.+−$¢-¥₠-₿-]|P[\dT]|[A-Z]{1,2}\$)/;
const WITH_UNIT = /^(.*?\d)([ \u00a0\u2009\u202f]?)([\p{L}°][\p{L}°²³/·]{0,15})( ago)?$/u;

export interface QuantityValue extends Parsed {
  /** The amount. For a time of several parts, such as `2h 5m`, it is in seconds. */
  readonly number: NumberValue;
  /** The unit as it was spelled. It is empty for a bare number. */
  readonly spelling: string;
  /** What stands between the number and the unit. */
  readonly spacing: string;
  /** The unit, if it is one that converts to others. */
  readonly unit: Unit | undefined;
  /** Only a time of several parts has this. */
  readonly duration: Duration | undefined;
}

/** Gives a value as a quantity. A finite number is one without a unit. */
export function quantityOf(value: Parsed): QuantityValue | undefined {
  if (value.kind === "quantity") return value as QuantityValue;
  if (!isNumberValue(value) || !(value.numeral || Number.isFinite(value.value))) return undefined;
  return quantity(value.text, value, "", "");
}

export function parseQuantity(typed: string, mark: Way | undefined): QuantityValue | undefined {
  if (typed.length > MAX_LENGTH || !START.test(typed)) return undefined;
  const text = typed.trim();
  const [, digits = "", spacing, spelling] = WITH_UNIT.exec(text) ?? [];
  const number = parseNumber(digits, digits, mark);
  if (number && Number.isFinite(number.value)) return quantity(typed, number, spelling, spacing);
  const duration = parseDuration(text);
  if (!duration) return undefined;
  const seconds = decimalText(duration.seconds, 0);
  return quantity(typed, parseNumber(seconds, Number(seconds), POINT)!, "s", "", duration);
}

function quantity(
  text: string,
  number: NumberValue,
  spelling: string,
  spacing: string,
  duration?: Duration,
): QuantityValue {
  const unit = spelling ? unitOf(spelling) : undefined;
  return { kind: "quantity", text, number, spelling, spacing, unit, duration };
}
