import type { Parser } from "./format.ts";
import { CHECK_FORMAT, checkRecordLength } from "./limits.ts";

/** Hands over text line by line. */
export class LineSplitter implements Parser {
  /** The number of the line that comes next, or has begun. */
  line: number;
  #partial = "";
  readonly #take: (text: string, line: number) => void;

  constructor(firstLine: number, take: (text: string, line: number) => void) {
    this.line = firstLine;
    this.#take = take;
  }

  /** The line that has begun and not yet ended, if there is one. */
  get unended(): { text: string; number: number } | undefined {
    return this.#partial ? { text: this.#partial, number: this.line } : undefined;
  }

  push(text: string): void {
    let start = 0;
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
      this.#take(this.#partial + text.slice(start, end), this.line++);
      this.#partial = "";
    }
    this.#partial += text.slice(start);
    checkRecordLength(this.#partial.length, this.line, CHECK_FORMAT);
  }

  end(): void {
    if (this.#partial) this.push("\n");
  }
}
