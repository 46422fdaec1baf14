import { parseDecimal } from "./decimal.ts";

/** A format by name: sizes from bytes, or times from milliseconds, as `@std/fmt` writes them. */
export type FormatName = "bytes" | "duration";

/** Writes a number that is given exactly, as a plain decimal or with an exponent. */
export type NumberWriter = (digits: string, isPercentage?: boolean) => string;

export const NAMED_FORMATS: Readonly<Record<FormatName, NumberWriter>> = {
  bytes: writeBytes,
  duration: writeDuration,
};

/** Throws if `Intl` refuses the options. */
export function intlWriter(options: Intl.NumberFormatOptions): NumberWriter {
  const format = new Intl.NumberFormat("en", options);
  // Given text, it keeps digits that a double would lose.
  return (digits, isPercentage) => {
    const { units, scale } = parseDecimal(digits);
    const places = scale + (isPercentage && options.style === "percent" ? 2 : 0);
    return format.format(`${units}e${-places}` as `${number}`);
  };
}

const BYTE_UNITS = ["B", "kB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB"];

function writeBytes(digits: string): string {
  const bytes = Math.abs(Number(digits));
  const power = Math.max(0, Math.min(BYTE_UNITS.length - 1, Math.floor(Math.log10(bytes) / 3)));
  const amount = bytes < 1 ? bytes : Number((bytes / 1000 ** power).toPrecision(3));
  return `${Number(digits) < 0 ? "-" : ""}${amount} ${BYTE_UNITS[power]}`;
}

const DURATION_UNITS = [["d", 864e5, Infinity], ["h", 36e5, 24], ["m", 6e4, 60], ["s", 1e3, 60], [
  "ms",
  1,
  1000,
]] as const;

/** Where `@std/fmt` would drop the sign, or write nothing for zero, this does not. */
function writeDuration(digits: string): string {
  const ms = Math.abs(Number(digits));
  const [, micros = "0", nanos = "0"] = /\.(\d{3})(\d{3})\d$/.exec(ms.toFixed(7)) ?? [];
  const terms = [
    ...DURATION_UNITS.map(([unit, size, limit]) => [Math.trunc(ms / size) % limit, unit] as const),
    [Number(micros), "µs"] as const,
    [Number(nanos), "ns"] as const,
  ].filter(([count]) => count > 0).map((term) => term.join(""));
  return terms.length === 0 ? "0ms" : (Number(digits) < 0 ? "-" : "") + terms.join(" ");
}
