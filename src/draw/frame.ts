import { Cells } from "../data/cells.ts";
import type { Align } from "../data/columns.ts";
import { POINT } from "../data/numerals.ts";
import type { CompiledLine, CompiledStyle } from "../styles/compile.ts";
import type { Overflow } from "../text/breaks.ts";
import type { Text } from "../text/text.ts";
import { rowLines, type Slot } from "./row.ts";
import { Template, type TemplateSettings } from "./template.ts";

export interface FrameSettings extends TemplateSettings {
  readonly style: CompiledStyle;
}

/** A slot in which text stands on the left. */
export function textSlot(width: number, limit: number, overflow: Overflow): Slot {
  return { width, limit, overflow, align: "left", tail: 0, mark: POINT };
}

/** The rules and the templates of a style for one set of columns. */
export class Frame {
  readonly #slots: readonly Slot[];
  readonly #highlights: readonly boolean[];
  readonly #settings: FrameSettings;
  readonly #stripes: Template[] = [];

  constructor(slots: readonly Slot[], highlights: readonly boolean[], settings: FrameSettings) {
    this.#slots = slots;
    this.#highlights = highlights;
    this.#settings = settings;
  }

  /** The template for the row at this place in the table. */
  stripe(rowIndex: number): Template {
    const { rows } = this.#settings.style;
    const index = rowIndex % rows.length;
    return this.#stripes[index] ??= this.#template(rows[index]);
  }

  /** A rule as a list of one line, or of none if the style lacks it. */
  rule(line: CompiledLine | undefined): string[] {
    if (!line) return [];
    const { isMarkdown } = this.#settings.style;
    const dashes = this.#slots.map(({ width, align }) =>
      isMarkdown ? alignmentCell(width, align) : line.dash.repeat(width)
    );
    return [this.#template(line).fullLine(dashes)];
  }

  headings(texts: readonly Text[]): string[] {
    return [...this.#lines(this.#settings.style.header, Cells.ofRow(texts))];
  }

  /** A footer looks like the headings, without what marks the key columns there. */
  footer(cells: Cells, slots: readonly Slot[] = this.#slots): Iterable<string> {
    const { header } = this.#settings.style;
    return this.#lines({ ...header, key: header.nonKey }, cells, slots);
  }

  #lines(line: CompiledLine, cells: Cells, slots: readonly Slot[] = this.#slots): Iterable<string> {
    return rowLines(this.#template(line), slots, cells, 0, "");
  }

  #template(line: CompiledLine): Template {
    return new Template(line, this.#highlights, this.#settings);
  }
}

function alignmentCell(width: number, align: Align): string {
  return (align === "center" ? ":" : "-") + "-".repeat(width - 2) + (align === "left" ? "-" : ":");
}
