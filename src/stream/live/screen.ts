import { sum } from "../../layout/fit.ts";
import { stripEscapes } from "../../text/escapes.ts";
import { linesOf } from "../../text/lines.ts";
import { toText } from "../../text/text.ts";
import { extentOf } from "../../text/width.ts";
import type { TerminalSize } from "../environment.ts";

// Synchronised output, no cursor, and no wrapping, which would spoil the count of lines. Each frame
// undoes all three, so nothing is left to restore, however the program ends.
const BEGIN_REDRAW = "\x1b[?2026h\x1b[?25l\x1b[?7l";
const END_REDRAW = "\x1b[?7h\x1b[?25h\x1b[?2026l";
/** A line feed would make Deno part the write, and the console of Windows 10 ignores `ESC E`. */
const NEXT_LINE = "\r\x1b[B";
const ERASE_RIGHT = "\x1b[K";
const ERASE_BELOW = "\x1b[J";

/**
 * The lines that a live table has on a terminal, above the cursor, and the codes that change them.
 */
export class Screen {
  #lines: readonly string[] = [];
  #columns = Infinity;

  /**
   * Gives the text of one write, or `""` if nothing has changed. `isFull` writes the unchanged lines
   * too, which mends a table that someone else's output has shifted.
   */
  changeTo(given: readonly string[], { columns }: TerminalSize, isFull = false): string {
    const lines = given.map((line) => clipped(line, columns));
    let old = this.#lines;
    let erasure = "";
    if (columns !== this.#columns && old.length > 0) {
      // Terminals break the lines that they hold anew when they are made narrower.
      const height = sum(old.map((line) => Math.ceil(visibleWidthOf(line) / columns) || 1));
      erasure = `\r${up(height)}${erasedBelow()}`;
      old = [];
    }
    this.#lines = lines;
    this.#columns = columns;
    const isKept = (index: number): boolean => !isFull && old[index] === lines[index];
    let first = 0;
    while (first < old.length && isKept(first)) first++;
    if (!erasure && first === old.length && first === lines.length) return "";
    // Moving down does not scroll, so line feeds make room first.
    const addedCount = Math.max(0, lines.length - old.length);
    let codes = `\r${up(old.length + addedCount - first)}`;
    for (let index = first; index < lines.length; index++) {
      const line = lines[index];
      // After a full line, this would erase its last cell.
      if (!isKept(index)) codes += line + (visibleWidthOf(line) < columns ? ERASE_RIGHT : "");
      codes += NEXT_LINE;
    }
    if (isFull || lines.length < old.length) codes += erasedBelow();
    return erasure + "\n".repeat(addedCount) + BEGIN_REDRAW + codes + END_REDRAW;
  }
}

/** A line that the terminal cut would keep its right border, and so look complete. */
function clipped(line: string, columns: number): string {
  if (visibleWidthOf(line) <= columns) return line;
  const [{ body }] = linesOf(toText(line, (escape) => escape), columns, "ellipsis", "");
  return body;
}

/**
 * Erases the lines from the cursor down. From the top left corner, tmux would move them into its
 * scrollback.
 */
function erasedBelow(): string {
  return `\x1b[C${ERASE_BELOW}\r${ERASE_RIGHT}`;
}

function up(count: number): string {
  return count > 0 ? `\x1b[${count}A` : "";
}

function visibleWidthOf(line: string): number {
  return extentOf(stripEscapes(line)).width;
}
