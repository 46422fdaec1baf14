const PIECES_PER_BLOCK = 1024;

/**
 * The longest text, in code units. A much longer one could not be copied within a heap of 512 MB.
 */
export const MAX_BUILT_LENGTH = 2 ** 26;

/** Gathers a text from any number of small pieces, in memory close to the text's own size. */
export class TextBuilder {
  length = 0;
  readonly #maxLength: number;
  #blocks = "";
  #pieces: string[] = [];

  constructor(maxLength = MAX_BUILT_LENGTH) {
    this.#maxLength = maxLength;
  }

  /** Throws a `RangeError` past the limit, where going on would end the process. */
  add(piece: string): this {
    if ((this.length += piece.length) > this.#maxLength) {
      throw new RangeError(
        "the value's text is over the limit of 64 Mi characters; show a part of it",
      );
    }
    if (this.#pieces.push(piece) === PIECES_PER_BLOCK) {
      this.#blocks += this.#pieces.join("");
      this.#pieces = [];
    }
    return this;
  }

  toString(): string {
    return this.#blocks + this.#pieces.join("");
  }
}

/** Replaces each match of a global pattern. `String.replace` would first list all the matches. */
export function rewrite(text: string, pattern: RegExp, replace: (match: string) => string): string {
  pattern.lastIndex = 0;
  let match = pattern.exec(text);
  if (!match) return text;
  const builder = new TextBuilder();
  let end = 0;
  for (; match; match = pattern.exec(text)) {
    if (match.index > end) builder.add(text.slice(end, match.index));
    end = pattern.lastIndex;
    builder.add(replace(match[0]));
  }
  return builder.add(text.slice(end)).toString();
}
