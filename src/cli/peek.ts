// `--peek` is a set of other options, chosen so that the table takes one screen.
import type { TableOptions } from "../options/types.ts";
import { canRedraw, terminalSize, USUAL_SIZE } from "../stream/environment.ts";
import type { FlagValues } from "./flag_values.ts";

const PEEK_RIVALS = ["count", "group-by", "live"] as const;

/** The top, the headings, their rule, the gap, the bottom and the shell's next prompt. */
const FRAME_LINES = 6;
const MAX_SCREENS = 10;

export interface Peek {
  readonly options: TableOptions;
  /** How many lines may go to the number of rows and the names of the columns that are left out. */
  readonly nameLines: number;
}

/** A flag that the user gave wins over the choice that is made here. */
export function peekOf(values: FlagValues, given: TableOptions): Peek | undefined {
  if (!values.has("peek")) return undefined;
  const rival = PEEK_RIVALS.find((flag) => values.has(flag));
  if (rival) throw new RangeError(`Cannot combine --peek with --${rival}`);
  const { columns, rows } = (canRedraw() && terminalSize()) || USUAL_SIZE;
  const nameLines = rows >= 20 ? 4 : 2;
  const summaryCount = given.summary?.length ?? 0;
  const otherLines = (summaryCount && summaryCount + 1) + (values.has("footer") ? 2 : 0) +
    Number(values.has("title")) + Number(values.has("caption"));
  const end = Math.max(1, Math.floor((rows - FRAME_LINES - nameLines - otherLines) / 2));
  const options: TableOptions = {
    ...given,
    count: given.count ?? { first: end, last: end },
    width: given.width ?? columns,
    overflow: given.overflow ?? "ellipsis",
    layout: values.has("layout") || values.has("records") ? given.layout : "table",
  };
  return { options, nameLines };
}

/** What to say after so many lines on a terminal, if they were too many to read. */
export function peekAdvice(lineCount: number): string | undefined {
  const { rows } = terminalSize() ?? USUAL_SIZE;
  return lineCount > MAX_SCREENS * rows ? "--peek shows both ends on one screen" : undefined;
}
