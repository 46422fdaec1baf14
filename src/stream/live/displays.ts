import { type TerminalSize, terminalSize } from "../environment.ts";
import type { Drawing, Frames } from "./frames.ts";
import { Screen } from "./screen.ts";

/** For a terminal that does not tell its own. */
const USUAL_SIZE: TerminalSize = { columns: 80, rows: 24 };

/** Where a live table shows. */
export interface Display {
  readonly refreshMs: number;
  /** Whether the first update shows at once. */
  readonly isEager: boolean;
  /** Whether it needs a frame though no row has changed. */
  isStale(): boolean;
  frame(rows: Iterable<unknown>): Drawing;
  last(rows: Iterable<unknown>): Drawing;
  /** Takes the table away, so that something else can be written. */
  erase(): string;
}

/** Redraws in place. */
export function terminalDisplay(frames: Frames): Display {
  const screen = new Screen();
  let size = USUAL_SIZE;
  const sizeNow = (): TerminalSize => terminalSize() ?? USUAL_SIZE;
  const change = ({ text, failure }: Drawing): Drawing => {
    const lines = text.split("\n");
    const bell = lines.pop();
    // What could not be drawn at all leaves the last frame standing.
    return { text: failure && !text ? "" : screen.changeTo(lines, size) + bell, failure };
  };
  return {
    refreshMs: 50,
    isEager: true,
    isStale() {
      const { columns, rows } = sizeNow();
      return columns !== size.columns || rows !== size.rows;
    },
    frame(rows) {
      const { text, failure } = frames.fitting(rows, size = sizeNow());
      return change({ text: failure ? "" : text, failure });
    },
    last(rows) {
      size = sizeNow();
      return change(frames.last(rows));
    },
    erase: () => screen.changeTo([], sizeNow()),
  };
}

/** Writes the whole table now and then, but never the same one twice in a row. */
export function logDisplay(frames: Frames, write: (text: string) => void): Display {
  let written = "";
  const change = (draw: (spill: (text: string) => void) => Drawing): Drawing => {
    let hasSpilled = false;
    const { text, failure } = draw((start) => {
      hasSpilled = true;
      write(start);
    });
    const isSame = text === written && !hasSpilled;
    written = text;
    return { text: isSame ? "" : text, failure };
  };
  return {
    refreshMs: 10_000,
    isEager: false,
    isStale: () => false,
    frame: (rows) => change((spill) => frames.soFar(rows, {}, spill)),
    last: (rows) => change((spill) => frames.last(rows, spill)),
    erase: () => "",
  };
}
