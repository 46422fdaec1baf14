import { ALIGNS, type ColumnSettings, DEFAULT_BAR } from "../columns/column.ts";
import { MAX_WIDTH_OR_MARGIN } from "../options/column_settings.ts";
import { expectChoice } from "../options/expect.ts";
import { canRedraw } from "../stream/environment.ts";
import { ELLIPSIS_PLACES } from "../text/breaks.ts";
import { KIND_NAMES } from "../values/kinds.ts";
import {
  type FormatName,
  intlWriter,
  NAMED_FORMATS,
  type NumberWriter,
} from "../values/number/formats.ts";
import { shortDuration } from "../values/number/short_duration.ts";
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
    ...each("number", "price:2", (format) => ({ numberWriter: numberWriterOf(format) })),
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
  const bar = { ...DEFAULT_BAR, scalesTo100Percent: canRedraw() };
  const [, name, end] = /^(.+):(\d+(?:\.\d+)?[\p{L}%/]*)$/su.exec(item) ?? [];
  const whole = { name: item, settings: { bar } };
  if (!(parseFloat(end) > 0)) return { flag: "bar", ...whole };
  return { flag: "bar", name, settings: { bar: { ...DEFAULT_BAR, end } }, whole };
}

function numberWriterOf(text: string): NumberWriter {
  if (/^\d\d?$/.test(text)) {
    const places = toInteger("--number", text, 0, 20);
    return intlWriter({ minimumFractionDigits: places, maximumFractionDigits: places });
  }
  const name = expectChoice("--number (a digit, or a name)", text, [
    ...Object.keys(NAMED_FORMATS),
    "short-duration",
    "percent",
  ]);
  if (name === "short-duration") return (digits) => shortDuration(Number(digits));
  return name === "percent" ? intlWriter({ style: "percent" }) : NAMED_FORMATS[name as FormatName];
}
