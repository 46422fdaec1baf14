import { type FormatName, NAMED_FORMATS } from "../values/number/formats.ts";
import type { Convention } from "../values/number/numerals.ts";
import { shortDuration } from "../values/number/short_duration.ts";
import { sparklineOf } from "../values/number/sparkline.ts";
import { textOf } from "../values/objects/text_of.ts";
import { parseQuantity } from "../values/quantity/quantity_value.ts";
import type { ColumnSettings } from "./column.ts";

export const CELL_FORMAT_NAMES = [...Object.keys(NAMED_FORMATS), "sparkline"] as FormatName[];

/** Gives the settings that a format's name stands for. */
export function formatNamed(name: FormatName): ColumnSettings {
  if (name === "sparkline") {
    // Wrapping would drop blanks and shift the periods, so the oldest are cut where room is short.
    return {
      valueWriter: sparklineOf,
      isMonospaced: true,
      wrap: false,
      maxWidth: Infinity,
      ellipsis: "start",
    };
  }
  return {
    numberWriter: NAMED_FORMATS[name],
    valueWriter: name === "short-duration" ? shortenedTime : undefined,
  };
}

/** Writes a time that has its own unit, such as `0.4032s` or `1h2m3s`, as `shortDuration` does. */
function shortenedTime(value: unknown, mark: Convention): string | undefined {
  const time = parseQuantity(textOf(value), mark);
  // `1:30` may be hours or minutes, and `5 min ago` would lose its last word.
  if (time?.unit?.family !== "time" || /^[^:]*:[^:]*$|ago$/.test(time.text)) return undefined;
  return shortDuration(time.number.value * Number(time.unit.factors.decimal) / 1e6);
}
