import { canRedraw } from "../stream/environment.ts";
import { writeStdout, writeStdoutNow } from "../stream/stdout.ts";
import { LINK_END, RESET } from "../text/escapes.ts";
import { onInterrupt } from "./interrupt.ts";

const LINE_FEED = 0x0a;

/** The command's standard output, on which Ctrl-C leaves no colour on. */
export class Stdout {
  hasStarted = false;
  /** How many lines have been written. They are counted only on a terminal. */
  lineCount = 0;
  readonly #isTerminal = canRedraw();
  readonly #hasColor: boolean;
  readonly #onStart: () => void;
  #isInterrupted = false;

  constructor(hasColor: boolean, onStart: () => void) {
    this.#hasColor = hasColor;
    this.#onStart = onStart;
  }

  readonly write = (bytes: Uint8Array): Promise<void> | void => {
    if (this.#isInterrupted) return new Promise(() => {});
    if (!this.hasStarted) {
      this.hasStarted = true;
      this.#onStart();
      // Only now, since a listener would keep Ctrl-C from ending a long sort.
      if (this.#hasColor) onInterrupt(() => this.#interrupt());
    }
    if (this.#isTerminal) {
      for (let at = -1; (at = bytes.indexOf(LINE_FEED, at + 1)) >= 0;) this.lineCount++;
    }
    // A blocking write is quicker, but would keep the listener from running while it is stuck.
    return this.#hasColor ? writeStdout(bytes) : writeStdoutNow(bytes);
  };

  /** Ctrl-C can cut a line off anywhere, even between a colour and its reset. */
  #interrupt(): Promise<void> | void {
    this.#isInterrupted = true;
    return writeStdout(new TextEncoder().encode(LINK_END + RESET));
  }
}
