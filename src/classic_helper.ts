import { headingOf } from "./data/headings.ts";
import type { AlignAttr } from "./draw/loose_cells.ts";
import type { Margins } from "./options.ts";
import { resolveSettings, type Settings } from "./settings.ts";
import type { StyleChoice } from "./styles/resolve.ts";
import { expectFields, expectList, expectString } from "./validate/expect.ts";

/** A table as io_ansi_table 0.1 and 0.2 describe it. */
export interface Helper {
  /** The cells of each row, in the order of `headers`. */
  readonly rows: readonly (readonly unknown[])[];
  /** The keys from which the headings are made. */
  readonly headers: readonly (string | number)[];
  /** The headers of the key columns. */
  readonly keyHeaders?: readonly (string | number)[];
  /** Fixes to the headings: a list as for `titlecase`, or replacements by the text they replace. */
  readonly headerFixes?: readonly string[] | Readonly<Record<string, string>>;
  /** Alignment by header. Default: left. */
  readonly alignAttrs?: Readonly<Record<string, AlignAttr>>;
  /** Default: none. */
  readonly margins?: Margins;
  /** Cells are clipped to these. Default: each column's widest cell. */
  readonly columnWidths?: readonly number[];
  /** Default `"plain"`. */
  readonly style?: StyleChoice;
  /** End with `\x07`. */
  readonly bell?: boolean;
}

const HELPER_FIELDS = [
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

/** A heading by the classic rules, in which a listed fix replaces itself in any letter case. */
export function classicHeading(key: string, fixes: Helper["headerFixes"] = []): string {
  const anyCase = (text: string): RegExp => new RegExp(text.replace(/\W/g, "\\$&"), "i");
  const pairs = Array.isArray(fixes)
    ? fixes.map((fix) => [anyCase(expectString("fix", fix)), fix.replaceAll("$", "$$$$")] as const)
    : Object.entries(fixes);
  return headingOf(key, { fixes: pairs });
}

/** The renderer's settings for a helper. */
export function helperSettings(helper: Helper, color: boolean): Settings {
  expectFields("helper", helper, HELPER_FIELDS);
  expectList("rows", helper.rows);
  expectList("headers", helper.headers);
  const { keyHeaders = [], alignAttrs = {}, style = DEFAULT_STYLE, margins, bell } = helper;
  const columns = helper.headers.map((header, index) => ({
    key: index,
    title: classicHeading(String(header), helper.headerFixes),
    align: (Object.hasOwn(alignAttrs, header) && alignAttrs[header]) || "left",
    width: helper.columnWidths?.[index],
    highlight: keyHeaders.includes(header),
  }));
  const options = { columns, style, margins, bell, overflow: "clip", maxColumnWidth: Infinity };
  const settings = resolveSettings({ ...options, color: color && 16 }, { color });
  return { ...settings, hasOuterFillers: false };
}
