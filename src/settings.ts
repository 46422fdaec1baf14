import { checkColumns, checkHeader, checkSort, MAX_SPACE } from "./column_settings.ts";
import { ANSI_MODES, type CellSettings } from "./data/cells.ts";
import type { Interpreter } from "./data/convention.ts";
import type { KeySchemaSettings } from "./data/key_schema.ts";
import { rankOf } from "./data/ranks.ts";
import type { PageSettings } from "./draw/page.ts";
import { LAYOUT_MODES } from "./layout/needs.ts";
import type { Lookahead } from "./options.ts";
import { compileStyle } from "./styles/compile.ts";
import { resolveStyle } from "./styles/resolve.ts";
import { OVERFLOWS } from "./text/breaks.ts";
import {
  expectBoolean,
  expectChoice,
  expectFields,
  expectInteger,
  expectString,
  optional,
} from "./validate/expect.ts";

/** The options, checked and with every default filled in. */
export type Settings = KeySchemaSettings & CellSettings & PageSettings & {
  /** `Infinity` for all rows. */
  readonly count: number;
  readonly lookahead: Required<Lookahead>;
};

/** The defaults that depend on where the table goes. */
export interface Surroundings {
  readonly color: boolean;
  readonly width?: number;
}

export const OPTION_NAMES = [
  "columns",
  "sort",
  "count",
  "style",
  "color",
  "width",
  "maxColumnWidth",
  "overflow",
  "layout",
  "header",
  "title",
  "rowRules",
  "missing",
  "ansi",
  "margins",
  "bell",
  "lookahead",
] as const;

const INTERPRETER: Interpreter = { rank: rankOf };

/** Throws a `TypeError` or a `RangeError` that names a bad option and the valid choices. */
export function resolveSettings(given: unknown, surroundings: Surroundings): Settings {
  const options = expectFields("options", given, OPTION_NAMES);
  const style = resolveStyle("style", options.style ?? "rounded");
  const depth = expectChoice("color", options.color ?? surroundings.color, [true, false, 16, 256]);
  const color = style.markdown ? false : depth;
  return {
    ...checkColumns("columns", options.columns),
    sort: checkSort("sort", options.sort ?? []),
    count: expectInteger("count", options.count ?? Infinity, -Infinity),
    style: compileStyle(style, color),
    color,
    width: expectInteger("width", options.width ?? surroundings.width ?? Infinity, 1),
    maxColumnWidth: optional(expectWidth, "maxColumnWidth", options.maxColumnWidth),
    overflow: expectChoice("overflow", options.overflow ?? "wrap", OVERFLOWS),
    layout: expectChoice("layout", options.layout ?? "auto", LAYOUT_MODES),
    header: checkHeader("header", options.header ?? true),
    title: optional(expectString, "title", options.title),
    rowRules: expectBoolean("rowRules", options.rowRules ?? false),
    missing: expectString("missing", options.missing ?? ""),
    ansi: expectChoice("ansi", options.ansi ?? "keep", ANSI_MODES),
    margins: checkMargins(options.margins ?? {}),
    bell: expectBoolean("bell", options.bell ?? false),
    lookahead: checkLookahead(options.lookahead ?? {}),
    interpreter: INTERPRETER,
    hasOuterFillers: true,
  };
}

function expectWidth(name: string, value: unknown): number {
  return expectInteger(name, value, 1);
}

function checkMargins(value: unknown): Settings["margins"] {
  const { top = 0, bottom = 0, left = 0 } = expectFields("margins", value, [
    "top",
    "bottom",
    "left",
  ]);
  return {
    top: expectInteger("margins.top", top, -MAX_SPACE, MAX_SPACE),
    bottom: expectInteger("margins.bottom", bottom, 0, MAX_SPACE),
    left: expectInteger("margins.left", left, 0, MAX_SPACE),
  };
}

function checkLookahead(value: unknown): Settings["lookahead"] {
  const { rows = 1000, idleMs = 250 } = expectFields("lookahead", value, ["rows", "idleMs"]);
  return {
    rows: expectInteger("lookahead.rows", rows, 0),
    idleMs: expectInteger("lookahead.idleMs", idleMs, 0),
  };
}
