import { type FormatOptions, isComment } from "../common/format.ts";
import { FORMATS } from "../formats.ts";
import { MAX_RECORD_LENGTH } from "../common/limits.ts";
import { readsLikeProse, SAMPLE_LINES, SILENCE_MS } from "../common/sample.ts";

const SAMPLE_LENGTH = 2 ** 20;
/** Sentences may be the banner of a program that has yet to log its first record. */
const SILENCE_AFTER_PROSE_MS = 1500;

/** Tells, for `peek`, whether enough text has come to know how an input is written. */
export class Sampler {
  readonly #options: FormatOptions;
  /** The text so far, from the first line that is not part of a block of comments. */
  #text = "";
  #isInComments = true;
  #commentsLength = 0;

  constructor(options: FormatOptions) {
    this.#options = options;
  }

  readonly judge = (chunk: string): number => {
    this.#text += chunk;
    if (this.#isInComments) this.#dropComments();
    const text = this.#text;
    if (this.#commentsLength > MAX_RECORD_LENGTH || text.length >= SAMPLE_LENGTH) return 0;
    const { format, hasHeader } = this.#options;
    const lines = text.split("\n").slice(0, -1).filter((line) =>
      line.trim() !== "" && !isComment(line, this.#options)
    );
    for (const { silenceMs } of FORMATS) {
      const ms = silenceMs?.({ text, lines }, this.#options);
      if (ms !== undefined) return ms;
    }
    const isProse = !format && lines.length > 0 && readsLikeProse(lines.slice(0, SAMPLE_LINES));
    if (lines.length >= SAMPLE_LINES && !isProse) return 0;
    const hasRow = lines.length > Number(hasHeader);
    // Lines that start with # may be the data themselves.
    if (!hasRow) {
      return this.#commentsLength > 0 && lines.length === 0 ? SILENCE_AFTER_PROSE_MS : Infinity;
    }
    return isProse ? SILENCE_AFTER_PROSE_MS : SILENCE_MS;
  };

  #dropComments(): void {
    const text = this.#text;
    let start = 0;
    for (
      let end;
      (text[start] === "#" || text[start] === "\n") && (end = text.indexOf("\n", start)) >= 0;
    ) {
      start = end + 1;
    }
    this.#isInComments = start === text.length || text[start] === "#";
    this.#commentsLength += text.slice(0, start).trim().length;
    this.#text = text.slice(start);
  }
}
