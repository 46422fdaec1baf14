import type { BorderWidths, CompiledLine } from "../../styles/compile.ts";
import type { Gutter } from "../sink.ts";
import { borderSpreads, resetAfter, withCodes } from "./items.ts";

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
const SPACES_BY_WIDTH = Array.from({ length: 32 }, (_, width) => " ".repeat(width));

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
  /** For each cell, the codes that cover its padding as well as its text. */
  readonly #fills: readonly string[];
  /** The border before each cell, and last the one that ends the line. */
  readonly #borders: readonly string[];
  /**
   * The gutters that have been built, by the cell, the padding before it, and the padding after the
   * last cell.
   */
  readonly #gutters: (Gutter | undefined)[][][];
  #gutterCount = 0;

  constructor(
    line: CompiledLine,
    highlights: readonly boolean[],
    settings: TemplateSettings,
    fills: readonly string[] = [],
  ) {
    this.#fills = fills;
    this.cellCodes = highlights.map((isKey) => isKey ? line.key : line.nonKey);
    this.cellsTouch = settings.frameWidths[1] === 0;
    this.#filler = line.filler;
    const spreads = borderSpreads(line.borderWidths, settings.frameWidths);
    const outer = settings.hasOuterFillers ? this.#fill(0) : "";
    const borderBefore = (index: number): string => {
      const kind = index === 0 ? 0 : index === highlights.length ? 2 : 1;
      const [before, , after] = spreads[kind];
      return (kind === 0 ? settings.indent + outer : this.#fill(before, index - 1)) +
        this.#withPadding(line.borders[kind], line.border, index, kind === 1) +
        (kind === 2 ? outer + "\n" : this.#fill(after, index));
    };
    const borders = [borderBefore(0)];
    for (let index = 1; index < highlights.length; index++) {
      const isLikeLast = index > 1 && fills.length === 0;
      borders.push(isLikeLast ? borders[1] : borderBefore(index));
    }
    borders.push(borderBefore(highlights.length));
    this.#borders = borders;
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
    return resetAfter(this.cellCodes[index - 1]) + this.#fill(padding, index - 1) +
      this.#borders[index];
  }

  /** Gives the text from the end of the border to the start of cell `index`. */
  #opening(index: number, padding: number): string {
    return index === this.cellCodes.length
      ? ""
      : this.#fill(padding, index) + this.cellCodes[index];
  }

  /** A border holds the padding of its two cells, which goes to a cell that is filled. */
  #withPadding(border: string, codes: string, index: number, isInner: boolean): string {
    const left = this.#fillAt(index - 1);
    const right = this.#fillAt(index);
    if (!left && !right) return withCodes(codes, border);
    const share = isInner && border.trim() === "" ? border.length >> 1 : Infinity;
    const lead = left ? Math.min(share, border.length - border.trimStart().length) : 0;
    const trail = right ? Math.min(share, border.length - border.trimEnd().length) : 0;
    return this.#fill(lead, index - 1) +
      withCodes(codes, border.slice(lead, border.length - trail)) +
      this.#fill(trail, index);
  }

  /** Reading past the ends of a list is slow, and most lines have no fills at all. */
  #fillAt(cell: number): string {
    return cell >= 0 && cell < this.#fills.length ? this.#fills[cell] : "";
  }

  /** Gives spaces, which may be part of a cell. */
  #fill(width: number, cell = -1): string {
    return withCodes(
      this.#filler + this.#fillAt(cell),
      SPACES_BY_WIDTH[width] ?? " ".repeat(width),
    );
  }
}
