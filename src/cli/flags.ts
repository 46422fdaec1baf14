import { FORMAT_NAMES } from "../input/formats.ts";
import { LAYOUT_MODES } from "../layout/needs.ts";
import { ANSI_MODES } from "../output/output.ts";
import { SUMMARY_CHOICES } from "../options/summary_settings.ts";
import { OUTPUT_NAMES } from "../output/outputs.ts";
import { STYLE_NAMES } from "../styles/built_in.ts";
import { OVERFLOWS } from "../text/breaks.ts";
import { DATE_ORDERS } from "../values/caveat.ts";
import { KIND_NAMES } from "../values/kinds.ts";

interface Flag {
  readonly short?: string;
  /** What its value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  /** The values that a shell completes. For some flags they are the only ones. */
  readonly choices?: readonly string[];
  readonly help: string;
}

const USUAL_ENCODINGS =
  "utf-8 utf-16le utf-16be windows-1252 windows-1251 cp437 cp850 iso-8859-2 shift_jis gbk euc-kr big5"
    .split(" ");

function oneOf(names: readonly string[]): string {
  return `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}

/** Every flag, in the groups and the order of the help. */
// deno-fmt-ignore
export const FLAG_GROUPS = {
  Input: {
    "from": { short: "f", value: "FORMAT", choices: FORMAT_NAMES, help: FORMAT_NAMES.join(", ") },
    "log": { help: "read any log: time, level, message and the rest" },
    "pattern": { value: "REGEX", help: "a field of each (?<name>…), in lines that match" },
    "delimiter": { short: "d", value: "C", choices: ["tab", "space"], help: "one character, or tab (default: detected)" },
    "quote": { value: "C|none", choices: ["none"], help: `around fields (default: " or ', detected)` },
    "escape": { value: "C|none", choices: ["none"], help: "before a quote in a field (default: detected)" },
    "comment": { value: "C", help: "leave out the lines that start with it" },
    "encoding": { value: "NAME", choices: USUAL_ENCODINGS, help: "such as shift_jis (default: detected)" },
    "no-header": { help: "the first line is data; columns are numbered" },
    "names": { value: "a,b", help: "the columns of an input that has no header" },
    "skip": { value: "LINES", help: "lines to pass over; the next is the header" },
    "skip-last": { value: "ROWS", help: "rows to leave out at the end, such as totals" },
    "cut-at": { value: "7,18", help: "where the columns after the first start" },
    "null": { value: "a,b", help: "values that are missing, such as NULL" },
    "path": { value: "a.*.b", help: "where the rows are in JSON; * is every item" },
    "unwrap": { short: "u", help: "find the rows in a JSON document" },
    "decimal": { value: "MARK", choices: ["point", "comma"], help: "point or comma, for numbers such as 1,234" },
    "date-order": { value: "ORDER", choices: DATE_ORDERS, help: "dmy, mdy or ymd, for dates such as 01/02/24" },
    "size-base": { value: "N", choices: ["1000", "1024"], help: "1000 or 1024, for sizes such as 1.5G" },
  },
  Rows: {
    "where": { value: "'a>500'", help: "keep the rows that meet it: = != < <= > >= ~ !~" },
    "columns": { short: "c", value: "a,b", help: "the columns to show, in this order" },
    "exclude": { value: "a,b", help: "the columns to leave out" },
    "hide-empty": { help: "leave out the columns that have no value" },
    "rest": { help: "what -c leaves out, as key=value in one column" },
    "sort": { short: "s", value: "a,b:desc", help: "the columns to sort by" },
    "count": { short: "n", value: "N", help: "the first N rows; negative, the last N" },
    "ends": { value: "N", help: "the first and the last N rows; footers cover all" },
    "peek": { help: "one screen: both ends, and the columns that fit" },
    "group-by": { value: "a,b", help: "group rows; a:heading, or a:adjacent to stream" },
    "subtotals": { value: "MODE", choices: ["named", "plain", "none"], help: "named (on a terminal), plain or none" },
    "live": { value: "KEY", help: "redraw in place; a row replaces its key's last" },
    "index": { help: "number the rows" },
    "kind": { value: "a:version", help: oneOf(KIND_NAMES) },
  },
  Tally: {
    "tally": { value: "a,b", help: "a row for each value, with its count" },
    "stats": { value: "a:p95", help: "sum, mean, min, max, median, pN, distinct, share" },
    "rate": { value: "'a>=500'", help: "the share of each group that meets a condition" },
    "share": { help: "each group's share of all rows" },
    "top": { value: "N", help: "the largest groups, by count or by --sort" },
    "total-row": { help: "the figures of all rows, below the groups" },
    "every": { value: "PERIOD", choices: ["minute", "hour", "day", "week", "month", "quarter", "year"], help: "a row for each 5m, hour, day, week, month, year" },
    "trend": { help: "each group's counts over time, as a sparkline" },
    "time": { value: "a", help: "the column of times (default: detected)" },
    "time-zone": { value: "NAME", choices: ["UTC", "local"], help: "such as Europe/Oslo, or local" },
    "pivot": { value: "a", help: "a column for each value" },
    "describe": { help: "a row for each column: kind, range, commonest" },
  },
  Look: {
    "pretty": { help: "short numbers, dates and lists; tidy headings" },
    "to": { value: "OUTPUT", choices: OUTPUT_NAMES, help: oneOf(OUTPUT_NAMES) },
    "style": { short: "t", value: "NAME", choices: STYLE_NAMES, help: "see --styles (default: rounded)" },
    "title": { value: "TEXT", help: "text above the table" },
    "caption": { value: "TEXT", help: "text below the table" },
    "align": { value: "a:right", help: "left, center, right or decimal; a may be *" },
    "number": { value: "a:2,b:bytes", help: "places or a format; see Formats" },
    "bar": { value: "a,b:100", help: "a bar after each number; :N ends the scale" },
    "markup": { value: "a,b", help: "leave these unescaped in Markdown and HTML" },
    "footer": { value: "b:sum", help: "sum, mean, min, max, count, median, pN or text" },
    "summary": { value: "min,mean", choices: SUMMARY_CHOICES, help: "a row for each, over the columns of numbers" },
    "totals": { value: "MODE", choices: ["rounded", "exact"], help: "rounded (on a terminal) or exact" },
    "highlight": { value: "a,b", help: "draw these like sorted columns" },
    "raw-headers": { help: "headings as in the input, not in title case" },
    "hide-header": { help: "no headings" },
    "repeat-header": { value: "N", help: "the headings again every N rows" },
    "fix": { value: "FROM=TO", help: "replace text in the headings" },
    "sort-symbols": { value: "A,D,POS", help: "default: ↑,↓,trailing (or leading, both)" },
    "row-rules": { help: "a rule between rows" },
    "missing": { value: "TEXT", help: "text for empty and null values" },
    "empty": { value: "TEXT", help: "text for a table without rows" },
    "margins": { value: "T,B,L", help: "space on top, at the bottom and on the left" },
    "bell": { help: "ring the bell at the end" },
  },
  Size: {
    "width": { short: "w", value: "N|none", choices: ["none"], help: "the widest line (default: the terminal's)" },
    "max-column-width": { value: "N|none", choices: ["none"], help: "the cap on each column (default: 99)" },
    "column-width": { value: "a:N", help: "a fixed width for a column" },
    "no-wrap": { value: "a,b", help: "keep their lines whole; others give way" },
    "padding": { value: "N", help: "the cells on each side of a value" },
    "expand": { help: "fill the width" },
    "overflow": { value: "MODE", choices: OVERFLOWS, help: "wrap, ellipsis or clip (default: wrap)" },
    "ellipsis": { value: "a:start", help: "cut long text at its start, middle or end" },
    "keep-grid": { help: "narrow the text before --layout takes over" },
    "records": { short: "x", help: "one field a line; same as --layout records" },
    "layout": { value: "MODE", choices: LAYOUT_MODES, help: oneOf(LAYOUT_MODES) },
    "lookahead": { value: "ROWS|all", choices: ["all"], help: "rows to measure first (pipes: 10000)" },
  },
  Colour: {
    "color": { value: "WHEN", choices: ["auto", "always", "never", "16", "256"], help: "auto, always, never, 16 or 256" },
    "ansi": { value: "MODE", choices: ANSI_MODES, help: "codes in cells: keep, strip or escape (default)" },
  },
  About: {
    "styles": { help: "show a sample of each style" },
    "completions": { value: "SHELL", choices: ["bash", "zsh", "fish"], help: "a script for bash, zsh or fish" },
    "help": { short: "h", help: "every flag; -h shows the usual ones" },
    "version": { short: "V", help: "show the version" },
  },
} as const satisfies Record<string, Record<string, Flag>>;

type FlagGroups = typeof FLAG_GROUPS;
export type FlagName = { [Group in keyof FlagGroups]: keyof FlagGroups[Group] }[keyof FlagGroups];

export const FLAGS: Readonly<Record<FlagName, Flag>> = Object.assign(
  {},
  ...Object.values(FLAG_GROUPS),
);

/** The values that a flag lists. */
export type ChoiceOf<Name extends FlagName> = {
  [Group in keyof FlagGroups]: FlagGroups[Group] extends
    Record<Name, { choices: readonly (infer Choice)[] }> ? Choice : never;
}[keyof FlagGroups];
