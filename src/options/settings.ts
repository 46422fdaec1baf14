import { OPTION_REMEDIES, warningsTo } from "../columns/notices.ts";
import { LAYOUT_MODES } from "../layout/needs.ts";
import { ANSI_MODES, type FullMargins, PROSE_ALIGNS } from "../output/output.ts";
import { OUTPUT_NAMES, outputFor } from "../output/outputs.ts";
import type { Overview } from "../output/page.ts";
import type { Ends } from "../select/selection.ts";
import { canShowLive, stdoutSurroundings, type Surroundings } from "../stream/environment.ts";
import type { LiveSettings } from "../stream/live/live.ts";
import type { Settings } from "../stream/prepare.ts";
import { OVERFLOWS } from "../text/breaks.ts";
import { invalid } from "../text/messages.ts";
import { isAggregate } from "../totals/footers.ts";
import { namesIn } from "../totals/summaries.ts";
import type { ValueRules } from "../values/kind.ts";
import { isMissing, isObject, isPlain } from "../values/objects/objects.ts";
import {
  checkColumns,
  checkGroupBy,
  checkHeader,
  checkSort,
  expectKey,
  MAX_WIDTH_OR_MARGIN,
} from "./column_settings.ts";
import {
  expectBoolean,
  expectChoice,
  expectFields,
  expectFunction,
  expectInteger,
  expectString,
  optional,
} from "./expect.ts";
import { BAR_TRACK, PRETTY_OPTIONS, withPrettySettings } from "./pretty.ts";
import { resolveStyle } from "./style_choice.ts";
import { checkSummary } from "./summary_settings.ts";

export const MAX_PADDING = 1000;
const DEFAULT_LOOKAHEAD_ROWS = 1000;
const DEFAULT_IDLE_MS = 250;

export const OPTION_NAMES = [
  "columns",
  "sort",
  "count",
  "groupBy",
  "summary",
  "totalRow",
  "empty",
  "hideEmpty",
  "index",
  "paint",
  "pretty",
  "output",
  "style",
  "color",
  "width",
  "maxColumnWidth",
  "overflow",
  "layout",
  "keepGrid",
  "header",
  "title",
  "caption",
  "titleAlign",
  "captionAlign",
  "htmlAttributes",
  "rowRules",
  "roundTotals",
  "padding",
  "expand",
  "missing",
  "ansi",
  "margins",
  "bell",
  "lookahead",
  "onNotice",
] as const;

/**
 * Checks the user's options and fills in the defaults. A bad option throws a `TypeError` or a
 * `RangeError` that names it and the valid choices. `extras` are internal settings, which only this
 * package's entry points may set.
 */
export function resolveSettings(
  given: unknown,
  surroundings: Surroundings,
  extras: {
    readonly rules?: ValueRules;
    readonly hasOuterFillers?: boolean;
    readonly labelsFooter?: boolean;
    /** The command's columns are not among the options, so it says this itself. */
    readonly asksForAggregates?: boolean;
    readonly overview?: Overview;
    readonly firstTextWidth?: number;
    readonly forgivesKeys?: boolean;
  } = {},
): Settings {
  const options = expectFields("options", given, OPTION_NAMES);
  const isPretty = expectBoolean("pretty", options.pretty ?? false);
  const defaults = isPretty ? PRETTY_OPTIONS : { layout: "auto", roundTotals: false };
  const labelsFooter = extras.labelsFooter ?? isPretty;
  const color = optional(
    (name, value) => expectChoice(name, value, [true, false, 16, 256]),
    "color",
    options.color ?? undefined,
  );
  const header = checkHeader("header", options.header ?? true);
  const width = expectInteger("width", options.width ?? surroundings.width ?? Infinity, 1);
  const layout = expectChoice("layout", options.layout ?? defaults.layout, LAYOUT_MODES);
  const rowRules = checkRowRules(options.rowRules ?? false);
  const ends = isObject(options.count) ? checkEnds(options.count) : undefined;
  const groupBy = checkGroupBy("groupBy", options.groupBy ?? []);
  if (ends && groupBy.length > 0) {
    throw new RangeError(
      "Cannot combine groupBy with count: { first, last }, whose gap would cut through groups; give count a number",
    );
  }
  const [titleAlign, captionAlign] = (["titleAlign", "captionAlign"] as const).map((name) =>
    optional((name, value) => expectChoice(name, value, PROSE_ALIGNS), name, options[name])
  );
  const output = outputFor(
    optional(
      (name, value) => expectChoice(name, value, OUTPUT_NAMES),
      "output",
      options.output ?? undefined,
    ),
    {
      style: resolveStyle("style", options.style ?? "rounded"),
      color: color ?? surroundings.color,
      documentColor: color ?? surroundings.documentColor ?? surroundings.color,
      ansi: expectChoice("ansi", options.ansi ?? "keep", ANSI_MODES),
      width,
      maxColumnWidth: optional(expectWidth, "maxColumnWidth", options.maxColumnWidth),
      overflow: expectChoice("overflow", options.overflow ?? "wrap", OVERFLOWS),
      layout,
      header,
      rowRules: rowRules === true,
      padding: optional(
        (name, value) => expectInteger(name, value, 0, MAX_PADDING),
        "padding",
        options.padding,
      ),
      expand: expectBoolean("expand", options.expand ?? false),
      keepsGrid: expectBoolean("keepGrid", options.keepGrid ?? false),
      firstTextWidth: extras.firstTextWidth,
      barTrack: isPretty ? BAR_TRACK : undefined,
      margins: checkMargins(options.margins ?? {}),
      titleAlign,
      htmlAttributes: checkHtmlAttributes(options.htmlAttributes ?? {}),
      hasOuterFillers: extras.hasOuterFillers ?? true,
    },
  );
  const notify = optional(expectFunction, "onNotice", options.onNotice);
  const { columns, adjustments } = checkColumns("columns", options.columns);
  const summary = checkSummary("summary", options.summary ?? []);
  const settings: Settings = {
    output,
    columns,
    adjustments,
    sort: checkSort("sort", options.sort ?? []),
    count: ends ? Infinity : expectInteger("count", options.count ?? Infinity, -Infinity),
    ends,
    groupBy,
    summary,
    totalRow: optional(expectRow, "totalRow", options.totalRow ?? undefined),
    summarized: namesIn(summary),
    empty: optional(expectString, "empty", options.empty),
    hidesEmpty: expectBoolean("hideEmpty", options.hideEmpty ?? false),
    overview: extras.overview,
    forgivesKeys: extras.forgivesKeys,
    index: expectBoolean("index", options.index ?? false),
    paint: optional(expectFunction, "paint", options.paint),
    rowRules,
    layout,
    isOverflowGiven: !isMissing(options.overflow),
    caption: optional(expectString, "caption", options.caption),
    titleAlign,
    captionAlign,
    namesTotals: !output.hasRules || layout === "records" || layout === "transposed",
    labelsFooter,
    countsSummarized: labelsFooter && (isPretty || surroundings.widthNow !== undefined),
    asksForAggregates: extras.asksForAggregates ?? [...columns ?? adjustments.values()]
      .some((column) => column && isAggregate(column.footer)),
    color: output.color,
    width,
    widthNow: isMissing(options.width) ? surroundings.widthNow : undefined,
    header,
    title: optional(expectString, "title", options.title),
    missing: expectString("missing", options.missing ?? ""),
    bell: expectBoolean("bell", options.bell ?? false),
    lookahead: checkLookahead(options.lookahead ?? {}),
    notify,
    rules: {
      ...extras.rules ?? { warn: notify && warningsTo(notify, OPTION_REMEDIES) },
      roundsTotals: expectBoolean("roundTotals", options.roundTotals ?? defaults.roundTotals),
    },
  };
  return isPretty ? withPrettySettings(settings) : settings;
}

function expectWidth(name: string, value: unknown): number {
  return expectInteger(name, value, 1);
}

function expectRow(name: string, value: unknown): object {
  if (isObject(value)) return value;
  throw new TypeError(invalid(name, value, "a row; to have the table add up, give summary"));
}

function checkRowRules(value: unknown): Settings["rowRules"] {
  return typeof value === "function"
    ? expectFunction("rowRules", value)
    : expectBoolean("rowRules", value);
}

function checkHtmlAttributes(value: unknown): Map<string, string | true> {
  if (!isObject(value) || !isPlain(value)) {
    throw new TypeError(invalid("htmlAttributes", value, "an object of values by name"));
  }
  const attributes = new Map<string, string | true>();
  for (const [name, given] of Object.entries(value)) {
    if (!/^(?!on)[a-z_:][\w:.-]*$/i.test(name)) {
      const expected =
        'letters, digits and "-_:.", not starting with "on", which would run a script';
      throw new RangeError(invalid("name in htmlAttributes", name, expected));
    }
    if (isMissing(given) || given === false) continue;
    const text = typeof given === "number" ? String(given) : given;
    attributes.set(
      name.toLowerCase(),
      text === true || expectString(`htmlAttributes.${name}`, text),
    );
  }
  return attributes;
}

function checkEnds(value: unknown): Ends {
  const { first = 0, last = 0 } = expectFields("count", value, ["first", "last"]);
  return {
    first: expectInteger("count.first", first, 0),
    last: expectInteger("count.last", last, 0),
  };
}

function checkMargins(value: unknown): FullMargins {
  const { top = 0, bottom = 0, left = 0 } = expectFields("margins", value, [
    "top",
    "bottom",
    "left",
  ]);
  return {
    top: expectInteger("margins.top", top, -MAX_WIDTH_OR_MARGIN, MAX_WIDTH_OR_MARGIN),
    bottom: expectInteger("margins.bottom", bottom, 0, MAX_WIDTH_OR_MARGIN),
    left: expectInteger("margins.left", left, 0, MAX_WIDTH_OR_MARGIN),
  };
}

function checkLookahead(value: unknown): Settings["lookahead"] {
  const fields = expectFields("lookahead", value, ["rows", "idleMs"]);
  const { rows = DEFAULT_LOOKAHEAD_ROWS, idleMs = DEFAULT_IDLE_MS } = fields;
  return {
    rows: expectInteger("lookahead.rows", rows, 0),
    idleMs: expectInteger("lookahead.idleMs", idleMs, 0),
  };
}

/**
 * The settings of a live table, and the column by which a row replaces another, if there is one.
 */
export function resolveLiveSettings(
  options: unknown,
): { settings: Settings & LiveSettings; key: string | number | undefined } {
  const names = [...OPTION_NAMES, "key", "refreshMs", "patchConsole"] as const;
  const { key, refreshMs, patchConsole = true, ...rest } = expectFields("options", options, names);
  // Records in place of a grid, in the middle of a run, would make the reader lose their place.
  const keepGrid = rest.keepGrid ?? (canShowLive() && isMissing(rest.layout));
  return {
    settings: {
      ...resolveSettings({ ...rest, keepGrid }, stdoutSurroundings(canShowLive()), {
        forgivesKeys: true,
      }),
      refreshMs: optional((name, value) => expectInteger(name, value, 0), "refreshMs", refreshMs),
      patchesConsole: expectBoolean("patchConsole", patchConsole),
    },
    key: optional(expectKey, "key", key),
  };
}
