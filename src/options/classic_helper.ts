import { type HeaderFix, headingOf, isHeaderFix } from "../columns/headings.ts";
import { hasKey, isSameKey } from "../columns/rows.ts";
import type { Settings } from "../stream/prepare.ts";
import { invalid } from "../text/messages.ts";
import { isIterable, isList, isMissing, isObject } from "../values/objects/objects.ts";
import { textOf } from "../values/objects/text_of.ts";
import { expectFields, expectList, optional } from "./expect.ts";
import type { AlignAttr } from "./loose_cells.ts";
import { resolveSettings } from "./settings.ts";
import type { StyleChoice } from "./style_choice.ts";
import type { Margins } from "./types.ts";

/**
 * Corrections to the headings that are made from keys. A string such as `"ID"` replaces the same
 * letters in any case. A pair, or an object's entry, gives a pattern and its replacement.
 */
export type HeaderFixes =
  | readonly string[]
  | Readonly<Record<string, string>>
  | Iterable<readonly [pattern: string | RegExp, replacement: string]>;

/** A table as io_ansi_table 0.1 and 0.2 describe it. */
export interface Helper {
  /** The cells of each row, in the order of `headers`. */
  readonly rows: readonly (readonly unknown[])[];
  /** The keys from which the headings are made. */
  readonly headers: readonly (string | number)[];
  /** The headers of the key columns. */
  readonly keyHeaders?: readonly (string | number)[];
  /** The fixes of the headings, in the form that `titlecase` takes. */
  readonly headerFixes?: HeaderFixes;
  /** Alignment by header, or a list in the order of `headers`. Default: left. */
  readonly alignAttrs?:
    | Readonly<Record<string, AlignAttr>>
    | Iterable<readonly [header: string | number, align: AlignAttr]>
    | readonly AlignAttr[];
  /** Default: none. */
  readonly margins?: Margins;
  /** Cells are clipped to these. Default: each column's widest cell. */
  readonly columnWidths?: readonly number[];
  /** Default `"plain"`. */
  readonly style?: StyleChoice;
  /** End with `\x07`. */
  readonly bell?: boolean;
}

export const HELPER_FIELDS = [
  "rows",
  "headers",
  "keyHeaders",
  "headerFixes",
  "alignAttrs",
  "margins",
  "columnWidths",
  "style",
  "bell",
] as const;

export const DEFAULT_STYLE = "plain";

/** Makes a heading from a key for the `classic` entry point. A fix such as `"ID"` replaces `Id`. */
export function classicHeading(key: unknown, fixes: HeaderFixes = []): string {
  const pairs = itemsOf("fixes", fixes).map((fix): HeaderFix => {
    if (typeof fix === "string") {
      return [new RegExp(fix.replace(/\W/g, "\\$&"), "i"), fix.replaceAll("$", "$$$$")];
    }
    if (isHeaderFix(fix)) return fix;
    throw new TypeError(invalid("fix", fix, "a string, or [string or RegExp, replacement]"));
  });
  return headingOf(textOf(key ?? ""), { fixes: pairs });
}

/**
 * Turns a list of pairs, the form of an Elixir keyword list, into a `Map` in which the first pair
 * with a key wins. Any other value is returned unchanged.
 */
export function pairsAsMap(collection: unknown): unknown {
  return isPairs(collection) ? new Map(collection.toReversed()) : collection;
}

/** The renderer's settings for a helper. */
export function helperSettings(helper: Helper, color: boolean): Settings {
  expectFields("helper", helper, HELPER_FIELDS);
  expectList("rows", helper.rows).forEach((row, index) => {
    if (hasKey(row, 0) || (isList(row) && row.length === 0) || isMissing(row)) return;
    throw new TypeError(
      invalid(`rows[${index}]`, row, "a list of cells; rows() makes them of maps"),
    );
  });
  const headers = expectList("headers", helper.headers);
  const { style = DEFAULT_STYLE, margins, bell } = helper;
  const keyHeaders = isIterable(helper.keyHeaders) ? [...helper.keyHeaders] : [helper.keyHeaders];
  const alignOf = alignReader(helper.alignAttrs ?? []);
  const fixes = itemsOf("headerFixes", helper.headerFixes ?? []) as HeaderFixes;
  const columns = headers.map((header, index) => ({
    key: index,
    title: classicHeading(header, fixes),
    align: alignOf(header, index) || "left",
    width: optional(expectList, "columnWidths", helper.columnWidths)?.[index],
    highlight: keyHeaders.some((key) => isSameKey(key, header)),
  }));
  const options = { columns, style, margins, bell, overflow: "clip", maxColumnWidth: Infinity };
  return resolveSettings({ ...options, color: color && 16 }, { color }, { hasOuterFillers: false });
}

function alignReader(aligns: unknown): (header: unknown, index: number) => unknown {
  const items = itemsOf("alignAttrs", aligns);
  if (!isPairs(items)) return (_, index) => items[index];
  return (header) => items.find(([key]) => isSameKey(key, header))?.[1];
}

/** The items of an iterable, or the entries of any other object. */
function itemsOf(name: string, value: unknown): unknown[] {
  if (isIterable(value)) return [...value];
  if (isObject(value)) return Object.entries(value);
  throw new TypeError(invalid(name, value, "a list, a Map or an object"));
}

function isPairs(value: unknown): value is [unknown, unknown][] {
  return Array.isArray(value) && value.every((item) => Array.isArray(item) && item.length === 2);
}
