import type { LineRole } from "../output/sink.ts";
import { drawingOf, type Settings } from "./prepare.ts";

/**
 * Lines are joined whenever they reach this length, which frees their pieces while those are still
 * cheap to collect. Much longer strings would be large objects to V8, which are slow to allocate.
 */
const JOIN_LENGTH = 16_384;
/**
 * Limits the lines of one row. A cell with many line breaks in a wide table can make a huge row,
 * and running out of heap would end the process with no error to catch.
 */
const MAX_ROW_LENGTH = 100_000_000;

/** Measures all rows, and joins the lines whose role is wanted. */
export function drawToString(
  rows: Iterable<unknown>,
  settings: Settings,
  isWanted?: (role: LineRole) => boolean,
): string {
  let text = "";
  let lines: string[] = [];
  let length = 0;
  let rowLength = 0;
  const steps = drawingOf(rows, settings)({
    write(line, role) {
      rowLength = role === "more" ? rowLength + line.length : 0;
      if (rowLength > MAX_ROW_LENGTH) {
        throw new RangeError(
          "A row's lines are over the limit of 100 million characters for formatTable; " +
            "printTable and renderTable have none",
        );
      }
      if (isWanted && !isWanted(role)) return;
      lines.push(line);
      if ((length += line.length) < JOIN_LENGTH) return;
      text += lines.join("");
      lines = [];
      length = 0;
    },
  });
  for (const _ of steps);
  return text + lines.join("");
}
