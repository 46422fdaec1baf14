import { isDumbTerminal, terminalSize } from "../stream/environment.ts";
import { showControls } from "../text/controls.ts";
import { extentOf } from "../text/width.ts";

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** Messages, and on a terminal a line of progress while the output is held back. */
export class Stderr {
  /**
   * Advice that is held until the table has been written, so that it does not scroll out of sight.
   */
  advice: string | undefined;
  /** Runs the write of a message. A live table replaces this, to move out of the message's way. */
  makeRoom = (write: () => void): void => write();
  /** Whether a fault was reported after which the command went on. */
  hasFailed = false;
  readonly #said = new Set<string>();
  #nextProgressAt = Deno.stderr.isTerminal() && !isDumbTerminal()
    ? performance.now() + PROGRESS_DELAY_MS
    : Infinity;
  #isProgressShown = false;

  /** Writes a message unless it was written before, as happens when a file is read twice. */
  readonly say = (message: string): void => {
    if (this.#said.has(message)) return;
    this.#said.add(message);
    this.#clearProgress();
    this.makeRoom(() => write(`${wrappedBetweenWords(showControls(message), widthOfStderr())}\n`));
  };

  readonly fail = ({ message }: Error): void => {
    this.hasFailed = true;
    this.say(message);
  };

  giveAdvice(): void {
    if (this.advice) this.say(this.advice);
  }

  /**
   * Shows a line of progress, at most once in an interval. `isUrgent` replaces a line that is
   * showing without that wait. It is for the start of a sort, during which nothing can be updated.
   */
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

function widthOfStderr(): number {
  return Deno.stderr.isTerminal() && terminalSize()?.columns || Infinity;
}

/** A word that is too long is left to the terminal. A flag stays with its value, to be copied. */
export function wrappedBetweenWords(message: string, width: number): string {
  if (width === Infinity) return message;
  const lines: string[] = [];
  for (const [words] of message.matchAll(/(?:--?[a-z][-a-z]* (?:'[^']*')?)?[^ ]*(?: +|$)/g)) {
    const line = lines.pop() ?? "";
    const fits = line === "" || extentOf(line + words.trimEnd()).width <= width;
    lines.push(...fits ? [line + words] : [line.trimEnd(), words]);
  }
  return lines.join("\n").trimEnd();
}

function write(text: string): void {
  const bytes = new TextEncoder().encode(text);
  try {
    for (let done = 0; done < bytes.length;) done += Deno.stderr.writeSync(bytes.subarray(done));
  } catch {
    // With standard error closed there is nowhere left to say so.
  }
}
