import type { LineRole } from "../output/sink.ts";
import { drawingOf, type Settings } from "./prepare.ts";

/**
 * Joining as it goes frees the pieces of each line while they are cheap to collect. Much longer
 * stretches would each be a large object to V8, which is slow to allocate.
 */
const JOIN_LENGTH = 16_384;
/** A small cell can make a huge row, and a heap that runs out ends the process. */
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
