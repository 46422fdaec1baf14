import { OPTION_REMEDIES, warningsTo } from "../columns/notices.ts";
import { outputFor } from "../output/outputs.ts";
import type { Overview } from "../output/page.ts";
import { canShowLive, stdoutSurroundings, type Surroundings } from "../stream/environment.ts";
import type { LiveSettings } from "../stream/live/live.ts";
import type { Settings } from "../stream/prepare.ts";
import { isAggregate } from "../totals/footers.ts";
import { namesIn } from "../totals/summaries.ts";
import type { ValueRules } from "../values/kind.ts";
import { isMissing } from "../values/objects/objects.ts";
import { checkColumns, checkHeader, expectKey } from "./column_settings.ts";
import { checkedBy, expectBoolean, expectFields, integerFrom, optional } from "./expect.ts";
import { DEFAULT_LOOKAHEAD, OPTION_CHECKS } from "./option_checks.ts";
import { BAR_TRACK, PRETTY_OPTIONS, withPrettySettings } from "./pretty.ts";
import { resolveStyle } from "./style_choice.ts";

export const OPTION_NAMES = Object.keys(OPTION_CHECKS) as (keyof typeof OPTION_CHECKS)[];

const PLAIN_OPTIONS = { layout: "auto", roundTotals: false } as const;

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
  const options = checkedBy(OPTION_CHECKS, "options", given);
  const defaults = options.pretty ? PRETTY_OPTIONS : PLAIN_OPTIONS;
  const {
    pretty: isPretty = false,
    columns: { columns, adjustments } = checkColumns("columns", undefined),
    header = checkHeader("header", true),
    width = surroundings.width ?? Infinity,
    layout = defaults.layout,
    count = Infinity,
    rowRules = false,
    groupBy = [],
    summary = [],
    color,
    titleAlign,
    onNotice: notify,
  } = options;
  const labelsFooter = extras.labelsFooter ?? isPretty;
  const ends = typeof count === "number" ? undefined : count;
  if (ends && groupBy.length > 0) {
    throw new RangeError(
      "Cannot combine groupBy with count: { first, last }, whose gap would cut through groups; give count a number",
    );
  }
  const output = outputFor(options.output, {
    style: options.style ?? resolveStyle("style", "rounded"),
    color: color ?? surroundings.color,
    documentColor: color ?? surroundings.documentColor ?? surroundings.color,
    ansi: options.ansi ?? "keep",
    width,
    maxColumnWidth: options.maxColumnWidth,
    overflow: options.overflow ?? "wrap",
    layout,
    header,
    rowRules: rowRules === true,
    padding: options.padding,
    expand: options.expand ?? false,
    keepsGrid: options.keepGrid ?? false,
    firstTextWidth: extras.firstTextWidth,
    barTrack: isPretty ? BAR_TRACK : undefined,
    margins: options.margins ?? { top: 0, bottom: 0, left: 0 },
    titleAlign,
    htmlAttributes: options.htmlAttributes ?? new Map(),
    hasOuterFillers: extras.hasOuterFillers ?? true,
  });
  const settings: Settings = {
    output,
    columns,
    adjustments,
    sort: options.sort ?? [],
    count: typeof count === "number" ? count : Infinity,
    ends,
    groupBy,
    summary,
    totalRow: options.totalRow,
    summarized: namesIn(summary),
    empty: options.empty,
    hidesEmpty: options.hideEmpty ?? false,
    overview: extras.overview,
    forgivesKeys: extras.forgivesKeys,
    index: options.index ?? false,
    paint: options.paint,
    rowRules,
    layout,
    isOverflowGiven: options.overflow !== undefined,
    caption: options.caption,
    titleAlign,
    captionAlign: options.captionAlign,
    namesTotals: !output.hasRules || layout === "records" || layout === "transposed",
    labelsFooter,
    countsSummarized: labelsFooter && (isPretty || surroundings.widthNow !== undefined),
    asksForAggregates: extras.asksForAggregates ?? [...columns ?? adjustments.values()]
      .some((column) => column && isAggregate(column.footer)),
    color: output.color,
    width,
    widthNow: options.width === undefined ? surroundings.widthNow : undefined,
    header,
    title: options.title,
    missing: options.missing ?? "",
    bell: options.bell ?? false,
    lookahead: options.lookahead ?? DEFAULT_LOOKAHEAD,
    notify,
    rules: {
      ...extras.rules ?? { warn: notify && warningsTo(notify, OPTION_REMEDIES) },
      roundsTotals: options.roundTotals ?? defaults.roundTotals,
    },
  };
  return isPretty ? withPrettySettings(settings) : settings;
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
      refreshMs: optional(integerFrom(0), "refreshMs", refreshMs),
      patchesConsole: expectBoolean("patchConsole", patchConsole),
    },
    key: optional(expectKey, "key", key),
  };
}
