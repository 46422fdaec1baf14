import { stripEscapes } from "../../text/escapes.ts";
import { extentOf } from "../../text/width.ts";
import type { TerminalSize } from "../environment.ts";

// Synchronised output, no cursor, and no wrapping, which would spoil the count of lines. Each frame
// undoes all three, so nothing is left to restore, however the program ends.
const START = "\x1b[?2026h\x1b[?25l\x1b[?7l";
const END = "\x1b[?7h\x1b[?25h\x1b[?2026l";
/** A line feed would make Deno part the write. */
const NEXT_LINE = "\x1bE";
const ERASE_RIGHT = "\x1b[K";
const ERASE_BELOW = "\x1b[J";

/** The lines that a live table has on a terminal, above the cursor, and the codes that change them. */
export class Screen {
  #lines: readonly string[] = [];
  #columns = Infinity;

  /** Gives the text of one write, or `""` if nothing has changed. */
  changeTo(lines: readonly string[], { columns }: TerminalSize): string {
    let old = this.#lines;
    let codes = "";
    if (columns !== this.#columns && old.length > 0) {
      // Terminals break the lines that they hold anew when they are made narrower.
      const heightOf = (line: string): number =>
        Math.ceil(Math.min(widthOf(line), this.#columns) / columns) || 1;
      codes = `\r${up(old.reduce((height, line) => height + heightOf(line), 0))}${erasedBelow()}`;
      old = [];
    }
    this.#lines = lines;
    this.#columns = columns;
    let first = 0;
    while (first < old.length && old[first] === lines[first]) first++;
    if (!codes && first === old.length && first === lines.length) return "";

    codes += `\r${up(old.length - first)}`;
    for (let index = first; index < lines.length; index++) {
      const line = lines[index];
      // After a full line, this would erase its last cell.
      if (line !== old[index]) codes += line + (widthOf(line) < columns ? ERASE_RIGHT : "");
      codes += NEXT_LINE;
    }
    return START + codes + (lines.length < old.length ? erasedBelow() : "") + END;
  }
}

/** From the top left corner, tmux would move all that `ERASE_BELOW` erases into its scrollback. */
function erasedBelow(): string {
  return `\x1b[C${ERASE_BELOW}\r${ERASE_RIGHT}`;
}

function up(count: number): string {
  return count > 0 ? `\x1b[${count}A` : "";
}

function widthOf(line: string): number {
  return extentOf(stripEscapes(line)).width;
}
