// What `pretty` stands for. It all becomes other settings, so that no later stage knows of it.
import type { ColumnSettings } from "../columns/column.ts";
import { toTitleCase } from "../columns/headings.ts";
import type { Settings } from "../stream/prepare.ts";
import { decimalText, parseDecimal, roundedQuotient } from "../values/number/decimal.ts";
import { NAMED_FORMATS } from "../values/number/formats.ts";
import { NumberLiteral } from "../values/number/numerals.ts";
import { isList, isObject } from "../values/objects/objects.ts";
import { textOf } from "../values/objects/text_of.ts";

const MAX_LINES = 10;
/** A number with more places than this was worked out, and not written down by someone. */
const MAX_PLACES = 6;
const ACRONYM =
  /\b(?:Id|Ur[il]|Uuid|Api|Ip|[CG]pu|Pid|Https?|Html|Json|Sql|Dns|Tls|Utc|Sku)(?=s?\b)/g;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d:\d\d)(?:\.0+|(\.\d+))?(?:Z|([-+]\d\d:\d\d))?$/;

/** The defaults of the options. */
export const PRETTY_OPTIONS = { layout: "bands", roundTotals: true } as const;

/** What fills the room beside a bar. */
export const BAR_TRACK = "░";

/** Adds the settings that no public option stands for. */
export function withPrettySettings(settings: Settings): Settings {
  const { header, groupBy, rules } = settings;
  return {
    ...settings,
    header: header && { ...header, caseOf: prettyHeading },
    groupBy: groupBy.map((key) => ({ ...key, subtotal: key.subtotal ?? true })),
    rules: { ...rules, readsDates: true },
    withDefaults: prettyColumn,
  };
}

export function prettyColumn(settings: ColumnSettings): ColumnSettings {
  const { format, numberWriter, valueWriter, kind, maxLines = MAX_LINES } = settings;
  const isDecided = format || numberWriter || valueWriter || kind === "text";
  return {
    ...settings,
    maxLines,
    alignsUnitsRight: true,
    valueWriter: isDecided ? valueWriter : prettyValue,
  };
}

function prettyHeading(key: string): string {
  const parts = /^[\w.]+$/.test(key) ? key.split(/(?<=\w)\.(?=[a-z_])/i) : [key];
  return parts.map(toTitleCase).join(" ")
    .replace(ACRONYM, (word) => word.toUpperCase())
    .replace(/\bP(?=\d\d)/g, "p");
}

/** Writes a value for a person. Gives nothing for one that reads well as it is. */
export function prettyValue(value: unknown): string | undefined {
  if (typeof value === "number" || value instanceof NumberLiteral) return rounded(textOf(value));
  if (typeof value === "string") return prettyTime(value);
  if (!isObject(value)) return undefined;
  if (value instanceof Date || "epochMilliseconds" in value) {
    return prettyTime(textOf(value).replace(/\.\d+Z$/, "Z"));
  }
  if (value instanceof Uint8Array || value instanceof ArrayBuffer) {
    return NAMED_FORMATS.bytes(String(value.byteLength));
  }
  return isList(value) || value instanceof Set ? prettyList([...value]) : undefined;
}

function rounded(digits: string): string | undefined {
  const number = Number(digits);
  if (!(number % 1)) return undefined;
  const decimal = parseDecimal(digits);
  if (decimal.scale <= MAX_PLACES) return undefined;
  return Math.abs(number) < 1
    ? String(Number(number.toPrecision(3)))
    : decimalText(roundedQuotient(decimal, 1n, 2), 0);
}

/** Text is never rounded, so a time keeps any fraction of a second, and any zone but UTC. */
function prettyTime(text: string): string | undefined {
  const [, day, clock, fraction = "", zone] = ISO_TIME.exec(text) ?? [];
  return day && `${day} ${clock}${fraction}${zone ? ` ${zone}` : ""}`;
}

/** A list keeps its brackets and quotes if its items could not be told apart without them. */
function prettyList(items: readonly unknown[]): string | undefined {
  const texts = items.map((item) =>
    isObject(item) && !(item instanceof Date || item instanceof NumberLiteral)
      ? ""
      : prettyValue(item) ?? textOf(item ?? "")
  );
  return texts.some((text) => /^\s*$|,/.test(text)) ? undefined : texts.join(", ");
}
