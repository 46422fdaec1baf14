import type { ColumnSettings } from "../columns/column.ts";
import type { NamedGroup, NamedSort } from "../columns/column_list.ts";
import { type HeaderFix, type SortSymbols, SYMBOL_POSITIONS } from "../columns/headings.ts";
import type { InputColumns } from "../input/common/columns.ts";
import type { InputOptions } from "../input/read.ts";
import { MAX_WIDTH_OR_MARGIN } from "../options/column_settings.ts";
import { expectChoice } from "../options/expect.ts";
import { MAX_PADDING } from "../options/option_checks.ts";
import { resolveStyle } from "../options/style_choice.ts";
import { expectAggregate } from "../options/summary_settings.ts";
import type { Margins, TableOptions } from "../options/types.ts";
import { canRedraw } from "../stream/environment.ts";
import { invalid } from "../text/messages.ts";
import type { DateOrder, SizeBase } from "../values/caveat.ts";
import { COMMA, type Convention, POINT } from "../values/number/numerals.ts";
import type { KindName } from "../values/parsed.ts";
import { type ColumnRequest, columnRequests } from "./column_flags.ts";
import type { CommandLine } from "./command_line.ts";
import { FlagValues, splitItems, toInteger } from "./flag_values.ts";
import { inputOptions } from "./input_options.ts";
import { type Peek, peekOf } from "./peek.ts";
import { asksForTally } from "./tally/flags.ts";
import { asUsage } from "./usage.ts";
import type { View } from "./view.ts";

/** What the flags ask for. Columns stay names until the input shows what they name. */
export interface Request {
  readonly input: InputOptions;
  readonly options: TableOptions;
  readonly columns: readonly string[];
  readonly excluded: readonly string[];
  /** Whether the keys that `columns` leaves out are shown as pairs in a last column. */
  readonly showsRest: boolean;
  readonly sort: readonly NamedSort<string>[];
  readonly groupBy: readonly NamedGroup<string>[];
  /** Whether the footer gets a label such as `Total` even in a table without groups. */
  readonly labelsFooter: boolean;
  readonly liveKey: string | undefined;
  /** What `--where` asks of the input's rows. */
  readonly conditions: readonly string[];
  /** Gives what `--kind` says of a name, for the stages before the table. */
  readonly kindOf: (name: string) => KindName | undefined;
  readonly timeZone: string | undefined;
  /** The flags, if they ask for a tally. The columns, sorts and groups here are then of its rows. */
  readonly tally: FlagValues | undefined;
  /** What holds for every column, unless a request says otherwise. */
  readonly columnDefaults: ColumnSettings;
  /** Fills in what the flags leave open about a column. */
  withDefaults?(settings: ColumnSettings, inputColumns: InputColumns): ColumnSettings;
  readonly peek: Peek | undefined;
  readonly view?: View;
  readonly columnRequests: readonly ColumnRequest[];
  readonly decimalMark: Convention | undefined;
  readonly dateOrder: DateOrder | undefined;
  readonly sizeBase: SizeBase | undefined;
  /** Whether a flag says what becomes of a table that is too wide. */
  readonly namesLayout: boolean;
  /** Whether a number of rows to read ahead was given, which then holds for files too. */
  readonly limitsLookahead: boolean;
}

const PIPE_LOOKAHEAD_ROWS = 10_000;
const COLORS = { auto: undefined, always: true, never: false, 16: 16, 256: 256 } as const;

const SUBTOTALS = { named: true, plain: undefined, none: false } as const;

export function requestOf({ flags }: CommandLine): Request {
  const values = new FlagValues(flags);
  return asUsage(() => {
    const lookahead = values.integer("lookahead", 0, "all");
    const decimal = values.choice("decimal");
    if (values.has("rest") && !values.has("columns")) {
      throw new RangeError("Cannot apply --rest without --columns, which says what the rest is");
    }
    const sizeBase = values.choice("size-base");
    const input = inputOptions(values);
    const tally = asksForTally(values) ? values : undefined;
    const requests = columnRequests(values);
    const options = tableOptions(values, lookahead ?? (tally ? Infinity : PIPE_LOOKAHEAD_ROWS));
    const peek = peekOf(values, options);
    return {
      input,
      options: peek?.options ?? options,
      peek,
      columnDefaults: peek ? { maxLines: 1 } : {},
      columns: values.list("columns"),
      showsRest: values.has("rest"),
      excluded: values.list("exclude"),
      sort: values.list("sort").map((item) => {
        const [, key, order] = /^(.*?)(?::(asc|desc))?$/is.exec(item)!;
        return { key, order: order?.toLowerCase() === "desc" ? "desc" : "asc" };
      }),
      groupBy: groupByOf(values),
      labelsFooter: isForPerson(values)
        ? values.text("subtotals") !== "plain"
        : values.text("subtotals") === "named" && !values.has("group-by"),
      liveKey: values.text("live"),
      tally,
      conditions: values.all("where"),
      kindOf: (name) => kindAmong(requests, name),
      timeZone: values.text("time-zone"),
      columnRequests: requests,
      decimalMark: decimal && (decimal === "comma" ? COMMA : POINT),
      dateOrder: values.choice("date-order"),
      sizeBase: sizeBase && Number(sizeBase) as SizeBase,
      namesLayout: (["layout", "records", "peek"] as const).some((flag) => values.has(flag)),
      limitsLookahead: lookahead !== undefined && lookahead < Infinity,
    };
  });
}

/** Of several kinds for one name, the last holds. */
function kindAmong(requests: readonly ColumnRequest[], wanted: string): KindName | undefined {
  const folded = (name: string): string => name.trim().toLowerCase();
  return requests.findLast(({ name, settings }) => settings.kind && folded(name) === folded(wanted))
    ?.settings.kind;
}

/** Whether the defaults are those that suit a person, and not a program. */
function isForPerson(values: FlagValues): boolean {
  return canRedraw() || values.has("pretty");
}

function groupByOf(values: FlagValues): NamedGroup<string>[] {
  const mode = values.choice("subtotals") ??
    (isForPerson(values) ? "named" : "plain");
  const hasTotals = values.has("group-by") || values.has("footer") || values.has("summary");
  if (values.has("subtotals") && !hasTotals) {
    throw new RangeError("Cannot apply --subtotals without groups; give --group-by COLUMN");
  }
  const hasHeadingIfKeyHidden = canRedraw() && (values.has("columns") || values.has("exclude"));
  return values.list("group-by").map((item) => {
    const [, key, words] = /^(.*?)((?::adjacent|:heading){0,2})$/s.exec(item)!;
    const [isAdjacent, hasHeading] = [words.includes(":adjacent"), words.includes(":heading")];
    return { key, isAdjacent, hasHeading, hasHeadingIfKeyHidden, subtotal: SUBTOTALS[mode] };
  });
}

function tableOptions(values: FlagValues, lookahead: number): TableOptions {
  const color = values.choice("color") ?? "auto";
  const ends = values.integer("ends", 0);
  const rival = (["count", "group-by"] as const).find((flag) => values.has(flag));
  if (ends !== undefined && rival) throw new RangeError(`Cannot combine --ends with --${rival}`);
  const padding = values.text("padding");
  return {
    count: ends === undefined ? values.integer("count", -Infinity) : { first: ends, last: ends },
    index: values.has("index"),
    pretty: values.has("pretty"),
    caption: values.text("caption"),
    padding: padding === undefined ? undefined : toInteger("--padding", padding, 0, MAX_PADDING),
    expand: values.has("expand"),
    keepGrid: values.has("keep-grid"),
    output: values.choice("to"),
    style: resolveStyle("--style", values.text("style") ?? "rounded"),
    color: COLORS[color],
    width: values.integer("width", 1, "none"),
    maxColumnWidth: values.integer("max-column-width", 1, "none"),
    overflow: values.choice("overflow"),
    layout: values.choice("layout") ??
      (values.has("records") ? "records" : isForPerson(values) ? "bands" : "auto"),
    header: !values.has("hide-header") && {
      titleCase: !values.has("raw-headers"),
      repeat: values.integer("repeat-header", 1),
      fixes: values.all("fix").map(fixOf),
      sortSymbols: sortSymbolsOf(values.text("sort-symbols")),
    },
    title: values.text("title"),
    rowRules: values.has("row-rules"),
    roundTotals: (values.choice("totals") ?? (isForPerson(values) ? "rounded" : "exact")) ===
      "rounded",
    summary: values.all("summary").flatMap(splitItems).map((name) =>
      expectAggregate("--summary", name)
    ),
    hideEmpty: values.has("hide-empty"),
    empty: values.text("empty"),
    missing: values.text("missing"),
    ansi: values.choice("ansi") ?? "escape",
    margins: marginsOf(values.text("margins") ?? "0,0,0"),
    bell: values.has("bell"),
    lookahead: { rows: lookahead, idleMs: lookahead === Infinity ? Infinity : undefined },
  };
}

function fixOf(text: string): HeaderFix {
  const equals = text.indexOf("=", 1);
  if (equals < 0) throw new RangeError(invalid("--fix", text, "a form like Id=ID"));
  return [text.slice(0, equals), text.slice(equals + 1)];
}

function sortSymbolsOf(text: string | undefined): SortSymbols | undefined {
  if (text === undefined) return undefined;
  const [asc, desc, position = "trailing", ...rest] = splitItems(text);
  if (desc === undefined || rest.length > 0) {
    throw new RangeError(invalid("--sort-symbols", text, "a form like ^,v or ^,v,leading"));
  }
  return { asc, desc, position: expectChoice("--sort-symbols", position, SYMBOL_POSITIONS) };
}

function marginsOf(text: string): Margins {
  const parts = text.split(",");
  if (parts.length !== 3) {
    throw new RangeError(invalid("--margins", text, "top,bottom,left, like 1,1,2"));
  }
  const [top, bottom, left] = parts
    .map((part, index) =>
      toInteger("--margins", part, index === 0 ? -MAX_WIDTH_OR_MARGIN : 0, MAX_WIDTH_OR_MARGIN)
    );
  return { top, bottom, left };
}
