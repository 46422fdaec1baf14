import type { BorderWidths, CompiledLine } from "../styles/compile.ts";
import { borderSpreads, closer, dress } from "./items.ts";

export interface TemplateSettings {
  /** What starts every line. */
  readonly indent: string;
  readonly frameWidths: BorderWidths;
  /** The `classic` entry has no filler outside the outer borders. */
  readonly hasOuterFillers: boolean;
}

/** Gaps with this much padding or more are built each time, which bounds the cache. */
const CACHED_PADDING = 32;

/**
 * One type of line, compiled for a set of columns.
 *
 * A line is its cells' texts with a gap before, between and after them. A gap holds everything
 * else: the codes, the padding of both neighbours, and the border.
 */
export class Template {
  /** The codes that are in force over each cell's text. */
  readonly cellCodes: readonly string[];
  readonly #filler: string;
  readonly #borders: readonly string[];
  readonly #gaps: (string | undefined)[][];

  constructor(line: CompiledLine, highlights: readonly boolean[], settings: TemplateSettings) {
    this.cellCodes = highlights.map((isKey) => isKey ? line.key : line.nonKey);
    this.#filler = line.filler;
    const spreads = borderSpreads(line.borderWidths, settings.frameWidths);
    const outer = settings.hasOuterFillers ? this.#fill(0) : "";
    const [left, inner, right] = line.borders.map((border) => dress(line.border, border));
    this.#borders = [
      settings.indent + outer + left + this.#fill(spreads[0][2]),
      this.#fill(spreads[1][0]) + inner + this.#fill(spreads[1][2]),
      this.#fill(spreads[2][0]) + right + outer + "\n",
    ];
    this.#gaps = Array.from({ length: highlights.length + 1 }, () => []);
  }

  /** The gap before cell `index`, given the padding after the last cell and before this one. */
  gap(index: number, after: number, before: number): string {
    if (after >= CACHED_PADDING || before >= CACHED_PADDING) return this.#gap(index, after, before);
    return this.#gaps[index][before * CACHED_PADDING + after] ??= this.#gap(index, after, before);
  }

  /** A line whose cells need no padding. */
  fullLine(cells: readonly string[]): string {
    const start = cells.map((cell, index) => this.#gap(index, 0, 0) + cell).join("");
    return start + this.#gap(cells.length, 0, 0);
  }

  #gap(index: number, after: number, before: number): string {
    const isFirst = index === 0;
    const isLast = index === this.cellCodes.length;
    // Joining gives a flat string, which is quicker to copy into each line than a rope.
    return [
      isFirst ? "" : closer(this.cellCodes[index - 1]) + this.#fill(after),
      this.#borders[isFirst ? 0 : isLast ? 2 : 1],
      isLast ? "" : this.#fill(before) + this.cellCodes[index],
    ].join("");
  }

  #fill(width: number): string {
    return dress(this.#filler, " ".repeat(width));
  }
}
