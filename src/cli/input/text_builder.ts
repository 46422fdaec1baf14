const PIECES_PER_BLOCK = 1024;

/** Gathers a text from any number of small pieces, in memory close to the text's own size. */
export class TextBuilder {
  #blocks = "";
  #pieces: string[] = [];

  add(piece: string): this {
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
