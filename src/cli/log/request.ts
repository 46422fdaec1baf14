// What `--log` and `--pattern` add to a request. It is loaded only for them.
import type { ColumnSettings } from "../../columns/column.ts";
import { UsageError } from "../../input/common/errors.ts";
import { type Level, LEVELS } from "../../input/log/levels.ts";
import { FieldPatterns } from "../../input/log/patterns.ts";
import { canRedraw, terminalSize, USUAL_SIZE } from "../../stream/environment.ts";
import { expectTimeZone } from "../../values/date/time_zone.ts";
import type { CommandLine } from "../command_line.ts";
import { FlagValues } from "../flag_values.ts";
import type { Request } from "../request.ts";
import { asUsage } from "../usage.ts";
import type { View } from "../view.ts";
import { plainColumns } from "./columns.ts";
import { LEVEL_PAINTS, terminalColumns } from "./terminal.ts";

/** These flags say how to split an input, which both of the others have settled. */
const SPLITTING_FLAGS = [
  "delimiter",
  "quote",
  "escape",
  "cut-at",
  "names",
  "path",
  "unwrap",
] as const;
const LOG_FORMATS = ["json", "ndjson", "logfmt"];
/** These flags ask for a table, which a terminal then gets in place of the lines of a log. */
const TABLE_FLAGS = [
  "to",
  "records",
  "layout",
  "peek",
  "live",
  "group-by",
  "footer",
  "summary",
] as const;

const ANY_COLUMNS: View = {
  settingsOf: (key) => key === "level" ? LEVEL_SETTINGS : undefined,
  rankerOf: (name) => name.trim().toLowerCase() === "level" ? rankOf : undefined,
};
const LEVEL_SETTINGS: ColumnSettings = { paint: (level) => LEVEL_PAINTS[level as Level] };

export function withLogReading(given: Request, flags: CommandLine["flags"]): Request {
  const values = new FlagValues(flags);
  checkFlags(given, values);
  const { input, options, tally, columns, dateOrder } = given;
  if (!input.log) return given;
  const zone = values.text("time-zone");
  const timeZone = zone === undefined ? zone : asUsage(() => expectTimeZone("--time-zone", zone));
  const request = { ...given, input: { ...input, timeZone, dateOrder } };
  // A document has colours by default, and is no place for those of a terminal.
  const view = values.has("to") ? { ...ANY_COLUMNS, settingsOf: () => undefined } : ANY_COLUMNS;
  if (tally || columns.length > 0) return { ...request, view };
  if (!canRedraw() || TABLE_FLAGS.some((flag) => values.has(flag))) {
    return { ...request, view: { ...view, arrange: plainColumns } };
  }
  const width = options.width ?? (terminalSize() ?? USUAL_SIZE).columns;
  const look = { wraps: options.overflow === "wrap", width };
  const hasFrame = values.has("style");
  return {
    ...request,
    view: { ...view, arrange: (inputColumns) => terminalColumns(inputColumns, look) },
    options: {
      ...options,
      style: hasFrame ? options.style : "borderless",
      header: hasFrame && options.header,
      layout: "table",
      keepGrid: true,
      // The view makes the codes in the data visible itself, and these are its own.
      ansi: "keep",
    },
  };
}

function checkFlags({ input: { log, patterns, format } }: Request, values: FlagValues): void {
  const isFormatRival = format !== undefined && !(log && LOG_FORMATS.includes(format));
  const rival = isFormatRival ? `from ${format}` : SPLITTING_FLAGS.find((flag) => values.has(flag));
  if (rival) {
    throw new UsageError(
      `Cannot combine --${log ? "log" : "pattern"}, which reads whole lines, with --${rival}; ` +
        "leave out one of them",
    );
  }
  // A bad pattern is reported before any input is awaited.
  if (patterns) new FieldPatterns(patterns);
}

function rankOf(level: unknown): number | undefined {
  const rank = LEVELS.indexOf(level as Level);
  return rank < 0 ? undefined : rank;
}
