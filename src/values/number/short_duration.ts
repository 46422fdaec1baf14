import { MINUTE_MS } from "../date/lengths.ts";
import { textOf } from "../objects/text_of.ts";
import { withoutNoise } from "./rounding.ts";

/** The units of a time below a minute, each with its size in milliseconds. */
const SMALL_UNITS = [["s", 1e3], ["ms", 1], ["µs", 1e-3], ["ns", 1e-6]] as const;
/** The units of a longer time, each with its size in seconds. */
const LARGE_UNITS = [["d", 86_400], ["h", 3600], ["m", 60], ["s", 1]] as const;

/**
 * Writes a time briefly: with three significant digits below a minute, and in two units from there
 * on. It serves as a column's `format`.
 *
 * @example
 * ```ts
 * import { shortDuration } from "@x/ansi-table";
 *
 * shortDuration(35.31234); // "35.3ms"
 * shortDuration(7_500_000); // "2h 5m"
 * ```
 *
 * @param ms The time in milliseconds.
 * @returns Text such as `400µs`, `1.23s` or `1m 40s`. What is no finite number stays as it is.
 */
export function shortDuration(ms: number): string {
  let size: number;
  try {
    // The noise of floating point must not decide which way a time is rounded.
    size = Math.abs(withoutNoise(String(ms)) ?? Number(ms));
  } catch {
    // A symbol cannot be made a number, and nor can an object without a prototype.
    return textOf(ms);
  }
  if (!Number.isFinite(size) || !/\d/.test(String(ms))) return String(ms);
  // Rounding comes before the unit is chosen, so that 999.7 ms is `1s` and not `1000ms`.
  const rounded = Number(size.toPrecision(3));
  if (rounded === 0) return "0ms";
  return (ms < 0 ? "-" : "") + (rounded < MINUTE_MS ? inOneUnit(rounded) : inTwoUnits(size / 1000));
}

function inOneUnit(ms: number): string {
  const [unit, size] = SMALL_UNITS.find(([, size]) => ms >= size) ?? SMALL_UNITS.at(-1)!;
  return `${Number((ms / size).toPrecision(3))}${unit}`;
}

function inTwoUnits(seconds: number): string {
  const unitsFor = (time: number): (typeof LARGE_UNITS)[number][] => {
    const largest = LARGE_UNITS.findIndex(([, size]) => Math.max(time, 60) >= size);
    return LARGE_UNITS.slice(largest, largest + 2);
  };
  const [, [, step]] = unitsFor(seconds);
  const rounded = Math.round(seconds / step) * step;
  const [[major, majorSize], [minor, minorSize]] = unitsFor(rounded);
  const rest = Math.round(rounded % majorSize / minorSize);
  return `${Math.floor(rounded / majorSize)}${major}${rest > 0 ? ` ${rest}${minor}` : ""}`;
}
