import { writeStdout, writeStdoutNow } from "../stream/stdout.ts";
import { LINK_END, RESET } from "../text/escapes.ts";
import { onInterrupt } from "./interrupt.ts";

/** The command's standard output, on which Ctrl-C leaves no colour on. */
export class Stdout {
  hasStarted = false;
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
    // A blocking write is quicker, but would keep the listener from running while it is stuck.
    return this.#hasColor ? writeStdout(bytes) : writeStdoutNow(bytes);
  };

  /** Ctrl-C can cut a line off anywhere, even between a colour and its reset. */
  #interrupt(): Promise<void> | void {
    this.#isInterrupted = true;
    return writeStdout(new TextEncoder().encode(LINK_END + RESET));
  }
}
