import { canRedraw } from "../stream/environment.ts";
import { writeStdout, writeStdoutNow } from "../stream/stdout.ts";
import { LINE_FEED } from "../text/ascii.ts";
import { LINK_END, RESET } from "../text/escapes.ts";
import { onInterrupt } from "./interrupt.ts";

/** The command's standard output. At Ctrl-C it resets the colours, so that none is left on. */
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
      // The listener is added only now, since it could not run during a long sort, and Ctrl-C would
      // then do nothing.
      if (this.#hasColor) onInterrupt(() => this.#interrupt());
    }
    if (this.#isTerminal) {
      for (let at = -1; (at = bytes.indexOf(LINE_FEED, at + 1)) >= 0;) this.lineCount++;
    }
    // A blocking write is quicker, but while it is stuck the Ctrl-C listener cannot run.
    return this.#hasColor ? writeStdout(bytes) : writeStdoutNow(bytes);
  };

  /** Ctrl-C can cut a line off anywhere, even between a colour and its reset. */
  #interrupt(): Promise<void> | void {
    this.#isInterrupted = true;
    return writeStdout(new TextEncoder().encode(LINK_END + RESET));
  }
}
