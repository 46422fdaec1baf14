import { isDumbTerminal } from "../stream/environment.ts";
import { showControls } from "../text/controls.ts";

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** Messages, and on a terminal a line of progress while the output is held back. */
export class Stderr {
  /** What to say after the table, where it is seen. */
  advice: string | undefined;
  /** Makes room for a message, where a table is being redrawn. */
  around = (write: () => void): void => write();
  readonly #said = new Set<string>();
  #nextProgressAt = Deno.stderr.isTerminal() && !isDumbTerminal()
    ? performance.now() + PROGRESS_DELAY_MS
    : Infinity;
  #isProgressShown = false;

  /** Says a thing once, though a file is read twice. */
  readonly say = (message: string): void => {
    if (this.#said.has(message)) return;
    this.#said.add(message);
    this.#clearProgress();
    this.around(() => write(showControls(message) + "\n"));
  };

  giveAdvice(): void {
    if (this.advice) this.say(this.advice);
  }

  /** `isUrgent` replaces a line that is showing at once, as nothing can be drawn during a sort. */
  showProgress(text: string, isUrgent = false): void {
    const now = performance.now();
    if (now < this.#nextProgressAt && !(isUrgent && this.#isProgressShown)) return;
    this.#nextProgressAt = now + PROGRESS_INTERVAL_MS;
    this.#isProgressShown = true;
    write(CLEAR_LINE + text);
  }

  endProgress(): void {
    this.#nextProgressAt = Infinity;
    this.#clearProgress();
  }

  #clearProgress(): void {
    if (this.#isProgressShown) write(CLEAR_LINE);
    this.#isProgressShown = false;
  }
}

function write(text: string): void {
  const bytes = new TextEncoder().encode(text);
  try {
    for (let done = 0; done < bytes.length;) done += Deno.stderr.writeSync(bytes.subarray(done));
  } catch {
    // With standard error closed there is nowhere left to say so.
  }
}
