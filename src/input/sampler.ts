import { type FormatOptions, isComment } from "./format.ts";
import { isRecordLine, JSON_OBJECTS, looksLikeJson } from "./json/signs.ts";
import { MAX_RECORD_LENGTH } from "./limits.ts";

export const SAMPLE_LINES = 50;
const SAMPLE_LENGTH = 2 ** 20;
/** With the look-ahead's own 250 ms, a row from a silent pipe still shows well within a second. */
const SILENCE_MS = 200;
/** Sentences may be the banner of a program that has yet to log its first record. */
const SILENCE_AFTER_PROSE_MS = 1500;

/** Tells, for `peek`, whether enough text has come to know how an input is written. */
export class Sampler {
  readonly #options: FormatOptions;
  /** From the first line that is not part of a block of comments. */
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
    if (this.#commentsLength > MAX_RECORD_LENGTH) return 0;
    if (text.length >= SAMPLE_LENGTH || JSON_OBJECTS.test(text)) return 0;
    const { format, hasHeader } = this.#options;
    const lines = text.split("\n").slice(0, -1).filter((line) =>
      line.trim() !== "" && !isComment(line, this.#options)
    );
    if (lines.some(isRecordLine)) return 0;
    const isJson = format?.endsWith("json") ?? looksLikeJson(text);
    const isProse = !format && !isJson && lines.length > 0 &&
      readsLikeProse(lines.slice(0, SAMPLE_LINES));
    if (lines.length >= SAMPLE_LINES && !isProse) return 0;
    const hasRow = isJson ? /,|[^\s[]\s*\n/.test(text) : lines.length > Number(hasHeader);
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

/** Whether most lines are words, and not fields with a delimiter or padding between them. */
export function readsLikeProse(lines: readonly string[]): boolean {
  const isProse = (line: string): boolean =>
    /\S \S|\.\.\.|^\W*$|^\s+at /.test(line) && !/\t|[,;|]\S|\S {2,}\S.* {2}/.test(line);
  return isProse(lines[0]) && lines.filter(isProse).length >= lines.length / 2;
}
