import type { BorderWidths, CompiledLine } from "../styles/compile.ts";
import { borderSpreads, closer, dress } from "./items.ts";

export interface TemplateSettings {
  /** What starts every line. */
  readonly indent: string;
  readonly frameWidths: BorderWidths;
  /** The `classic` entry has no filler outside the outer borders. */
  readonly hasOuterFillers: boolean;
}

/** All that stands between the texts of two cells. */
export interface Gap {
  readonly text: string;
  /** The text as UTF-8, kept here by a writer that needs it. */
  utf8: { readonly words: readonly number[]; readonly length: number } | undefined;
}

/** Gaps with this much padding or more are built each time, which bounds the cache. */
const MAX_CACHED_PADDING = 32;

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
  readonly #gaps: (Gap | undefined)[][];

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
  gap(index: number, after: number, before: number): Gap {
    const gaps = this.#gaps[index];
    const key = before * MAX_CACHED_PADDING + after;
    const isCached = after < MAX_CACHED_PADDING && before < MAX_CACHED_PADDING;
    const cached = isCached ? gaps[key] : undefined;
    if (cached) return cached;
    const gap = { text: this.#gap(index, after, before), utf8: undefined };
    return isCached ? gaps[key] = gap : gap;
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
