import { ALIGNS, type ColumnSettings, DEFAULT_BAR } from "../columns/column.ts";
import { CELL_FORMAT_NAMES, formatNamed } from "../columns/named_formats.ts";
import { MAX_WIDTH_OR_MARGIN } from "../options/column_settings.ts";
import { expectChoice } from "../options/expect.ts";
import { canRedraw } from "../stream/environment.ts";
import { ELLIPSIS_PLACES } from "../text/breaks.ts";
import { KIND_NAMES } from "../values/kinds.ts";
import { intlWriter, percentWriter } from "../values/number/formats.ts";
import { shortDuration } from "../values/number/short_duration.ts";
import { BAR_TO_100_PERCENT, barEndingAt } from "./bar_scales.ts";
import { type FlagValues, toInteger } from "./flag_values.ts";
import type { FlagName } from "./flags.ts";

/** A setting for a column that is named on the command line. */
export interface ColumnRequest {
  readonly flag: FlagName;
  readonly name: string;
  readonly settings: ColumnSettings;
  /**
   * The name and settings to use instead if the flag's whole item is a column's name, as `12:30` in
   * `--bar 12:30` may be.
   */
  readonly whole?: Pick<ColumnRequest, "name" | "settings">;
}

export function columnRequests(values: FlagValues): ColumnRequest[] {
  const each = (flag: FlagName, example: string, read: (text: string) => ColumnSettings) =>
    values.pairs(flag, example).map(([name, text]) => ({ flag, name, settings: read(text) }));
  return [
    // A format comes first, so that the other flags win over the settings that it implies.
    ...values.pairs("number", "price:2").map(numberRequestOf),
    ...each("align", "price:right", (align) => ({ align: expectChoice("--align", align, ALIGNS) })),
    ...each("ellipsis", "path:start", (place) => ({
      ellipsis: expectChoice("--ellipsis", place, ELLIPSIS_PLACES),
    })),
    ...each("footer", "price:sum", (footer) => ({ footer })),
    ...each("column-width", "note:20", (width) => ({
      width: toInteger("--column-width", width, 1, MAX_WIDTH_OR_MARGIN),
    })),
    ...each(
      "kind",
      "release:version",
      (kind) => ({ kind: expectChoice("--kind", kind, KIND_NAMES) }),
    ),
    ...values.list("bar").map(barRequestOf),
    ...values.list("no-wrap").map((name) => ({
      flag: "no-wrap" as const,
      name,
      settings: { wrap: false },
    })),
    ...(["highlight", "markup"] as const).flatMap((flag) =>
      values.list(flag).map((name) => ({ flag, name, settings: { [flag]: true } }))
    ),
  ];
}

function barRequestOf(item: string): ColumnRequest {
  const bar = canRedraw() ? BAR_TO_100_PERCENT : DEFAULT_BAR;
  const [, name, end] = /^(.+):(\d+(?:\.\d+)?[\p{L}%/]*)$/su.exec(item) ?? [];
  const whole = { name: item, settings: { bar } };
  if (!(parseFloat(end) > 0)) return { flag: "bar", ...whole };
  return { flag: "bar", name, settings: { bar: barEndingAt(end) }, whole };
}

/** Gives the settings for a format as `--number` takes it, such as `2`, `bytes` or `percent:1`. */
function numberSettingsOf(text: string): ColumnSettings {
  const [, percent, digits] = /^(percent:)?(\d\d?)$/.exec(text) ?? [];
  if (digits) {
    const places = toInteger("--number", digits, 0, 20);
    const options = { minimumFractionDigits: places, maximumFractionDigits: places };
    return { numberWriter: percent ? percentWriter(places) : intlWriter(options) };
  }
  const name = expectChoice("--number (a digit, or a name)", text, [
    ...CELL_FORMAT_NAMES,
    "seconds",
  ]);
  if (name !== "seconds") return formatNamed(name);
  const numberWriter = (seconds: string): string => shortDuration(Number(seconds) * 1000);
  return { ...formatNamed("short-duration"), numberWriter };
}

/** Gives the settings in which the command shows a tally's shares, durations or trends. */
export function tallyFormatOf(name: "percent:1" | "short-duration" | "sparkline"): ColumnSettings {
  return { ...numberSettingsOf(name), ...name === "short-duration" && { align: "right" } };
}

function numberRequestOf([name, format]: [string, string]): ColumnRequest {
  // Of several formats for one column the last holds, and nothing of the others must remain.
  const settingsOf = (text: string): ColumnSettings => (
    { numberWriter: undefined, valueWriter: undefined, ...numberSettingsOf(text) }
  );
  const whole = { name, settings: settingsOf(format) };
  const [, shortName] = /^(.+):percent$/s.exec(name) ?? [];
  if (!shortName || !/^\d/.test(format)) return { flag: "number", ...whole };
  return { flag: "number", name: shortName, settings: settingsOf(`percent:${format}`), whole };
}
