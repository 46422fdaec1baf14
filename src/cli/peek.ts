// `--peek` is a set of other options, chosen so that the table takes one screen.
import type { TableOptions } from "../options/types.ts";
import type { Overview } from "../output/page.ts";
import { canRedraw, terminalSize, USUAL_SIZE } from "../stream/environment.ts";
import { showControls } from "../text/controls.ts";
import { extentOf } from "../text/width.ts";
import { withThousands } from "../values/number/numerals.ts";
import type { FlagValues } from "./flag_values.ts";

const PEEK_RIVALS = ["count", "group-by", "live"] as const;

/**
 * The lines of a screen that hold no row: the top border, the headings, their rule, the mark for
 * the rows left out, the bottom border and the shell's next prompt.
 */
const FRAME_LINES = 6;
/** `--peek` is advised after a table that took more screens than this. */
const MAX_SCREENS = 10;
/** A screen of this many lines can spare more of them for naming the columns that are left out. */
const TALL_SCREEN_LINES = 20;

/** The first column of text tells the rows apart, so it gets this width before more are shown. */
const FIRST_TEXT_WIDTH = 24;
/** A name that takes more than this share of the width is not worth starting a new line for. */
const MAX_NAME_SHARE = 0.5;

export interface Peek {
  readonly options: TableOptions;
  readonly overview: Overview;
  readonly firstTextWidth: number | undefined;
}

/** Gives the options for `--peek`, if it was asked for. The user's other flags win over them. */
export function peekOf(values: FlagValues, given: TableOptions): Peek | undefined {
  if (!values.has("peek")) return undefined;
  const rival = PEEK_RIVALS.find((flag) => values.has(flag));
  if (rival) throw new RangeError(`Cannot combine --peek with --${rival}`);
  const { columns, rows } = (canRedraw() && terminalSize()) || USUAL_SIZE;
  const maxNoteLines = rows >= TALL_SCREEN_LINES ? 4 : 2;
  const summaryCount = given.summary?.length ?? 0;
  const otherLines = (summaryCount && summaryCount + 1) + (values.has("footer") ? 2 : 0) +
    Number(values.has("title")) + Number(values.has("caption"));
  const end = Math.max(1, Math.floor((rows - FRAME_LINES - maxNoteLines - otherLines) / 2));
  const options: TableOptions = {
    ...given,
    count: given.count ?? { first: end, last: end },
    width: given.width ?? columns,
    overflow: given.overflow ?? "ellipsis",
    layout: values.has("layout") || values.has("records") ? given.layout : "table",
  };
  const overview: Overview = (...given) => overviewNotes(...given, maxNoteLines);
  return { options, overview, firstTextWidth: canRedraw() ? FIRST_TEXT_WIDTH : undefined };
}

/** Advises `--peek` if a table of this many lines was too long to read on the terminal. */
export function peekAdvice(lineCount: number): string | undefined {
  const { rows } = terminalSize() ?? USUAL_SIZE;
  return lineCount > MAX_SCREENS * rows ? "--peek shows both ends on one screen" : undefined;
}

/**
 * Gives a note with the number of rows and the names of the columns that are left out, as many as
 * fit in `maxLines` lines:
 *
 *     1,200 rows; columns not shown: flag,
 *     owner, built, class, draught, and 3 more
 */
function overviewNotes(
  rowCount: number,
  names: readonly string[],
  width: number,
  maxLines: number,
): string[] {
  // The first call of `toLocaleString` would take 20 ms.
  const rows = `${withThousands(String(rowCount), ",")} row${rowCount === 1 ? "" : "s"}`;
  if (names.length === 0) return [rows];
  const lines = [`${rows}; columns not shown:`];
  for (const [at, name] of names.entries()) {
    const isLast = at === names.length - 1;
    const item = showControls(name.replace(/\s+/g, " ")) + (isLast ? "" : ",");
    const isLastLine = lines.length === maxLines;
    const rest = isLastLine && !isLast ? ` and ${names.length - at} more` : "";
    if (extentOf(`${lines.at(-1)} ${item}${rest}`).width <= width) {
      lines.push(`${lines.pop()} ${item}`);
    } else if (!isLastLine && extentOf(item).width <= width * MAX_NAME_SHARE) lines.push(item);
    else return lines.with(-1, `${lines.at(-1)} ${at > 0 ? "and " : ""}${names.length - at} more`);
  }
  return lines;
}
