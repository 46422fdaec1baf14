import { parseDecimal } from "./decimal.ts";
import { shortDuration } from "./short_duration.ts";

/**
 * A format by name. `bytes` writes sizes and `duration` writes milliseconds, as `@std/fmt` does, and
 * `short-duration` writes those briefly. `date` writes a count of seconds or of their thousandths,
 * millionths or billionths since 1970 as ISO 8601 in UTC. `percent` writes 0.26 as `26%`, and
 * `sparkline` draws a list of numbers as `▁▂▄█`.
 */
export type FormatName = "bytes" | "duration" | "short-duration" | "date" | "percent" | "sparkline";

/**
 * Writes a number that is given exactly, as a plain decimal or with an exponent. It gives nothing
 * for one that is out of its range.
 */
export type NumberWriter = (digits: string, isPercentage?: boolean) => string | undefined;

/** The named formats that write a number. */
export const NAMED_FORMATS: Readonly<Record<Exclude<FormatName, "sparkline">, NumberWriter>> = {
  "bytes": writeBytes,
  "duration": writeDuration,
  "short-duration": (digits) => shortDuration(Number(digits)),
  "date": writeDate,
  "percent": percentWriter(0),
};

/** Throws if `Intl` refuses the options. */
export function intlWriter(given: Intl.NumberFormatOptions | Intl.NumberFormat): NumberWriter {
  const format = given instanceof Intl.NumberFormat ? given : new Intl.NumberFormat("en", given);
  const showsPercent = format.resolvedOptions().style === "percent";
  // `format` is given text and not a number, so that it keeps digits that a double would lose.
  return (digits, isPercentage) => {
    const { units, scale } = parseDecimal(digits);
    const places = scale + (isPercentage && showsPercent ? 2 : 0);
    return format.format(`${units}e${-places}` as `${number}`);
  };
}

/** A value that would show as zero with so many places, and is not, gets two digits instead. */
export function percentWriter(places: number): NumberWriter {
  // The first use of `Intl` takes milliseconds, so the writers are made only when they are needed.
  let usual: NumberWriter | undefined;
  let small: NumberWriter | undefined;
  return (digits, isPercentage) => {
    usual ??= intlWriter({ style: "percent", minimumFractionDigits: places });
    const text = usual(digits, isPercentage);
    if (Number(digits) === 0 || /[1-9∞]/.test(text ?? "")) return text;
    small ??= intlWriter({ style: "percent", maximumSignificantDigits: 2 });
    return small(digits, isPercentage);
  };
}

const BYTE_UNITS = ["B", "kB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB"];

function writeBytes(digits: string): string | undefined {
  const bytes = Math.abs(Number(digits));
  if (bytes === Infinity) return undefined;
  const power = Math.max(0, Math.min(BYTE_UNITS.length - 1, Math.floor(Math.log10(bytes) / 3)));
  const amount = bytes < 1 ? bytes : Number((bytes / 1000 ** power).toPrecision(3));
  return `${Number(digits) < 0 ? "-" : ""}${amount} ${BYTE_UNITS[power]}`;
}

const DURATION_UNITS = [["d", 864e5, Infinity], ["h", 36e5, 24], ["m", 6e4, 60], ["s", 1e3, 60], [
  "ms",
  1,
  1000,
]] as const;

/**
 * Writes milliseconds as `@std/fmt` does, except that it keeps a minus and writes zero as `0ms`.
 */
function writeDuration(digits: string): string | undefined {
  const ms = Math.abs(Number(digits));
  // From here up, JavaScript writes a number with an exponent.
  if (ms >= 1e21) return undefined;
  const [, micros = "0", nanos = "0"] = /\.(\d{3})(\d{3})\d$/.exec(ms.toFixed(7)) ?? [];
  const terms = [
    ...DURATION_UNITS.map(([unit, size, limit]) => [Math.trunc(ms / size) % limit, unit] as const),
    [Number(micros), "µs"] as const,
    [Number(nanos), "ns"] as const,
  ].filter(([count]) => count > 0).map((term) => term.join(""));
  return terms.length === 0 ? "0ms" : (Number(digits) < 0 ? "-" : "") + terms.join(" ");
}

/**
 * A time of this size or more is taken for milliseconds. Read as seconds it would lie in the year
 * 5138, and read as milliseconds it lies in 1973.
 */
const LEAST_EPOCH_MS = 1e11;
/** The start of the year 10000. A larger count is taken for a smaller unit than milliseconds. */
const END_EPOCH_MS = 253_402_300_800_000;

function writeDate(digits: string): string | undefined {
  const count = Number(digits);
  const ms = Math.abs(count) < LEAST_EPOCH_MS
    ? count * 1000
    : [count, count / 1e3, count / 1e6].find((each) => Math.abs(each) < END_EPOCH_MS);
  const date = new Date(Math.round(ms ?? NaN));
  const year = date.getUTCFullYear();
  return year >= 0 && year <= 9999 ? date.toISOString() : undefined;
}
