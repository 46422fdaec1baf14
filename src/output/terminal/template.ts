import type { BorderWidths, CompiledLine } from "../../styles/compile.ts";
import type { Gutter } from "../sink.ts";
import { borderSpreads, closer, withCodes } from "./items.ts";

export interface TemplateSettings {
  /** What starts every line. */
  readonly indent: string;
  readonly frameWidths: BorderWidths;
  /** The `classic` entry has no filler outside the outer borders. */
  readonly hasOuterFillers: boolean;
}

/** Gutters with more padding, or beyond so many, are built each time, which bounds the cache. */
const MAX_CACHED_PADDING = 256;
const MAX_CACHED_GUTTERS = 16_384;
const SPACES = Array.from({ length: 32 }, (_, width) => " ".repeat(width));

/**
 * One type of line, compiled for a set of columns.
 *
 * A line is its cells' texts with a gutter before, between and after them. A gutter holds everything
 * else: the codes, the padding of both neighbours, and the border.
 */
export class Template {
  /** The codes that are in force over each cell's text. */
  readonly cellCodes: readonly string[];
  /** Whether nothing at all need stand between two cells. */
  readonly cellsTouch: boolean;
  readonly #filler: string;
  readonly #borders: readonly string[];
  /**
   * The gutters that have been built, by the cell, the padding before it, and the padding after the
   * last cell.
   */
  readonly #gutters: (Gutter | undefined)[][][];
  #gutterCount = 0;

  constructor(line: CompiledLine, highlights: readonly boolean[], settings: TemplateSettings) {
    this.cellCodes = highlights.map((isKey) => isKey ? line.key : line.nonKey);
    this.cellsTouch = settings.frameWidths[1] === 0;
    this.#filler = line.filler;
    const spreads = borderSpreads(line.borderWidths, settings.frameWidths);
    const outer = settings.hasOuterFillers ? this.#fill(0) : "";
    const [left, inner, right] = line.borders.map((border) => withCodes(line.border, border));
    this.#borders = [
      settings.indent + outer + left + this.#fill(spreads[0][2]),
      this.#fill(spreads[1][0]) + inner + this.#fill(spreads[1][2]),
      this.#fill(spreads[2][0]) + right + outer + "\n",
    ];
    this.#gutters = highlights.map(() => []);
    this.#gutters.push([]);
  }

  /** The gutter before cell `index`, given the padding after the last cell and before this one. */
  gutter(index: number, after: number, before: number): Gutter {
    return this.#gutters[index][before]?.[after] ?? this.#newGutter(index, after, before);
  }

  /** A line whose cells need no padding. */
  fullLine(cells: readonly string[]): string {
    let line = "";
    for (let index = 0; index <= cells.length; index++) {
      line += this.#closing(index, 0) + this.#opening(index, 0) + (cells[index] ?? "");
    }
    return line;
  }

  #newGutter(index: number, after: number, before: number): Gutter {
    const text = this.#closing(index, after) + this.#opening(index, before);
    // Reading a character flattens the text, which is then quicker to copy into each line.
    text.charCodeAt(0);
    const gutter = { text, words: undefined, byteLength: 0 };
    if (after + before <= MAX_CACHED_PADDING && this.#gutterCount++ < MAX_CACHED_GUTTERS) {
      (this.#gutters[index][before] ??= [])[after] = gutter;
    }
    return gutter;
  }

  /** Gives the text from the end of the cell before `index` to the end of the border. */
  #closing(index: number, padding: number): string {
    if (index === 0) return this.#borders[0];
    const border = this.#borders[index === this.cellCodes.length ? 2 : 1];
    return closer(this.cellCodes[index - 1]) + this.#fill(padding) + border;
  }

  /** Gives the text from the end of the border to the start of cell `index`. */
  #opening(index: number, padding: number): string {
    return index === this.cellCodes.length ? "" : this.#fill(padding) + this.cellCodes[index];
  }

  #fill(width: number): string {
    return withCodes(this.#filler, SPACES[width] ?? " ".repeat(width));
  }
}
