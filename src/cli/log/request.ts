// What `--log` and `--pattern` add to a request. It is loaded only for them.
import type { ColumnSettings } from "../../columns/column.ts";
import { STANDARD_INPUT } from "../../input/common/input_name.ts";
import { type Level, rankOfLevel } from "../../input/log/levels.ts";
import { FieldPatterns } from "../../input/log/patterns.ts";
import { canRedraw, terminalSize, USUAL_SIZE } from "../../stream/environment.ts";
import { expectTimeZone } from "../../values/date/time_zone.ts";
import type { CommandLine } from "../command_line.ts";
import { FlagValues } from "../flag_values.ts";
import type { Request } from "../request.ts";
import { asUsage } from "../usage.ts";
import type { View } from "../view.ts";
import { plainColumns } from "./columns.ts";
import { LEVEL_PAINTS, type Look, terminalColumns } from "./terminal.ts";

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

/** A longer file is shown as it is read, and so without the wait for a pass that measures it. */
const MAX_MEASURED_BYTES = 2 ** 20;
const LOOKAHEAD_ROWS = 1000;

const ANY_COLUMNS: View = {
  settingsOf: (key) => key === "level" ? LEVEL_SETTINGS : undefined,
  rankerOf: (name) => name.trim().toLowerCase() === "level" ? rankOfLevel : undefined,
};
const LEVEL_SETTINGS: ColumnSettings = { paint: (level) => LEVEL_PAINTS[level as Level] };

export function withLogReading(given: Request, { flags, paths }: CommandLine): Request {
  const values = new FlagValues(flags);
  // A bad pattern is reported before any input is awaited.
  if (given.input.patterns) new FieldPatterns(given.input.patterns);
  const { input, options, tally, columns, dateOrder, timeZone: zone } = given;
  if (!input.log) return given;
  const timeZone = zone === undefined ? zone : asUsage(() => expectTimeZone("--time-zone", zone));
  const request = { ...given, input: { ...input, timeZone, dateOrder } };
  // A document has colours by default, and is no place for those of a terminal.
  const view = values.has("to") ? { ...ANY_COLUMNS, settingsOf: () => undefined } : ANY_COLUMNS;
  if (tally || columns.length > 0) return { ...request, view };
  if (!canRedraw() || TABLE_FLAGS.some((flag) => values.has(flag))) {
    return { ...request, view: { ...view, arrange: plainColumns } };
  }
  const look: Look = {
    wraps: options.overflow === "wrap",
    widthNow: () => options.width ?? (terminalSize() ?? USUAL_SIZE).columns,
    mayGoOn: paths.length === 0 || !paths.every(isShortFile),
    nameLength: paths.length > 1 ? Math.max(...paths.map(({ length }) => length)) : 0,
  };
  const startsEarly = look.mayGoOn && !values.has("lookahead");
  const hasFrame = values.has("style");
  return {
    ...request,
    view: { ...view, arrange: (inputColumns) => terminalColumns(inputColumns, look) },
    namesLayout: true,
    limitsLookahead: given.limitsLookahead || startsEarly,
    options: {
      ...options,
      pretty: false,
      lookahead: startsEarly ? { rows: LOOKAHEAD_ROWS } : options.lookahead,
      style: hasFrame ? options.style : "borderless",
      header: hasFrame && options.header,
      layout: "table",
      keepGrid: true,
      // The view makes the codes in the data visible itself, and these are its own.
      ansi: "keep",
    },
  };
}

function isShortFile(path: string): boolean {
  try {
    const info = path === STANDARD_INPUT ? undefined : Deno.statSync(path);
    return info?.isFile === true && info.size <= MAX_MEASURED_BYTES;
  } catch {
    // Opening the file will say what is wrong with it.
    return false;
  }
}
