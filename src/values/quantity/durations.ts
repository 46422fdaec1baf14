// Lengths of time that are more than one number and its unit: `2h 5m`, `PT2H5M` and `1:02:03`.
import {
  addDecimals,
  type Decimal,
  decimalText,
  multiplyDecimal,
  parseDecimal,
  ZERO,
} from "../number/decimal.ts";
import { DAYS_TO_SECONDS, SECOND, unitOf } from "./units.ts";

const DURATION_TERM = /(\d+(?:\.\d+)?) ?(\p{L}+)(?:,? (?=\d))?/uy;
const ISO_DURATION = /^(-?)P((?:\d+[YMWD])*)(?:T((?:\d+(?:\.\d+)?[HMS])+))?$/;
/** A duration as a clock shows it. `ps` puts days before the hours, as in `2-03:04:05`. */
const CLOCK_DURATION =
  /^([-+]?)(\d+(?::[0-5]\d){1,2}|\d{1,4}-[0-2]\d(?::[0-5]\d){2})(?:([.,])(\d+))?$/;
/** How many of each field of a clock make one of the next, from the seconds up. */
const CLOCK_RADICES = [60n, 60n, 24n];

/** How a duration such as `01:02.5` is written. */
export interface ClockForm {
  readonly fieldCount: number;
  /** The digits to which the first field is padded with zeros. */
  readonly leadDigits: number;
  readonly mark: string;
  readonly places: number;
}

export interface Duration {
  readonly seconds: Decimal;
  readonly clock?: ClockForm;
}

export function parseDuration(text: string): Duration | undefined {
  if (text.includes(":")) return parseClock(text);
  const nanoseconds = nanosecondsOf(withoutIso(text).replace(/ ago$/, ""));
  return nanoseconds && { seconds: { units: nanoseconds.units, scale: nanoseconds.scale + 9 } };
}

/** Gives a form with the most fields and decimal places of the two, in which to write their sum. */
export function widerClock(a: ClockForm, b: ClockForm): ClockForm {
  const isFirst = (a.fieldCount - b.fieldCount || a.leadDigits - b.leadDigits) >= 0;
  const { mark, places } = a.places >= b.places ? a : b;
  return { ...isFirst ? a : b, mark, places };
}

/**
 * Writes seconds as a clock. The first field never carries over, so `8:30` and `20:45` make
 * `29:15`, which is right whether they are hours and minutes or minutes and seconds.
 */
export function writeClock(seconds: Decimal, form: ClockForm): string {
  const [, sign, whole, fraction] = /^(-?)(\d+)\.?(\d*)$/.exec(decimalText(seconds, form.places))!;
  let rest = BigInt(whole);
  let text = fraction && form.mark + fraction;
  for (const radix of CLOCK_RADICES.slice(0, form.fieldCount - 1)) {
    text = (radix === 24n ? "-" : ":") + String(rest % radix).padStart(2, "0") + text;
    rest /= radix;
  }
  return sign + String(rest).padStart(form.leadDigits, "0") + text;
}

/** Writes seconds in terms such as `1d 2h 5m 3.5s`. */
export function writeTerms({ units, scale }: Decimal): string {
  let rest = units < 0n ? -units : units;
  const terms = DAYS_TO_SECONDS.flatMap(([name, nanoseconds]) => {
    if (name === "s") return rest === 0n ? [] : decimalText({ units: rest, scale }, 0) + name;
    const size = nanoseconds / SECOND * 10n ** BigInt(scale);
    const count = rest / size;
    rest %= size;
    return count === 0n ? [] : count + name;
  });
  return (units < 0n ? "-" : "") + (terms.join(" ") || "0s");
}

function parseClock(text: string): Duration | undefined {
  const [, sign, clock, mark = ".", fraction = ""] = CLOCK_DURATION.exec(text) ?? [];
  if (!clock) return undefined;
  const fields = clock.split(/[-:]/);
  const whole = fields.map(BigInt)
    .reduce((total, field, at) => total * CLOCK_RADICES[fields.length - 1 - at] + field);
  const leadDigits = clock[0] === "0" ? fields[0].length : 1;
  return {
    seconds: parseDecimal(`${sign}${whole}.${fraction}`),
    clock: { fieldCount: fields.length, leadDigits, mark, places: fraction.length },
  };
}

/**
 * Rewrites an ISO 8601 duration, as `Temporal.Duration` prints it, in terms: `PT2H5M` is `2h5m`.
 */
function withoutIso(text: string): string {
  const [, sign, days, clock = ""] = ISO_DURATION.exec(text) ?? [];
  return days === undefined ? text : (sign + days.replace("M", "mo") + clock).toLowerCase();
}

/** Adds up terms such as `2h 5m`. Gives nothing unless each unit is smaller than the one before. */
function nanosecondsOf(text: string): Decimal | undefined {
  const isNegative = text[0] === "-";
  let total: Decimal | undefined;
  let limit: bigint | undefined;
  for (DURATION_TERM.lastIndex = Number(isNegative); DURATION_TERM.lastIndex < text.length;) {
    const [, digits, spelling = ""] = DURATION_TERM.exec(text) ?? [];
    const unit = unitOf(spelling);
    if (unit?.family !== "time" || (limit && unit.factors.decimal >= limit)) return undefined;
    limit = unit.factors.decimal;
    total = addDecimals(
      total ?? ZERO,
      multiplyDecimal(parseDecimal(digits), isNegative ? -limit : limit),
    );
  }
  return total;
}
