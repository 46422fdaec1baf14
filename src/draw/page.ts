import type { Cells } from "../data/cells.ts";
import { lineRoom } from "../layout/needs.ts";
import type { Layout } from "../layout/plan.ts";
import { isSameFrame } from "../layout/sections.ts";
import type { Survey } from "../layout/survey.ts";
import type { Text } from "../text/text.ts";
import { GridSection } from "./grid_section.ts";
import { proseLines } from "./prose.ts";
import { RecordsSection } from "./records_section.ts";
import type { Section, SectionSettings } from "./section.ts";
import { type Part, type Sink, writeRow } from "./sink.ts";
import { StackedSection } from "./stacked_section.ts";

export interface PageSettings extends Omit<SectionSettings, "indent" | "frameWidths" | "missing"> {
  readonly margins: { readonly top: number; readonly bottom: number; readonly left: number };
  readonly bell: boolean;
}

const SECTIONS = { grid: GridSection, records: RecordsSection, stacked: StackedSection };

/** Puts a table's parts in order: margin, title, sections, footer, note, margin and bell. */
export class Page {
  layout: Layout | undefined;
  readonly #sink: Sink;
  readonly #survey: Survey;
  readonly #settings: PageSettings & SectionSettings;
  #section: Section | undefined;
  #rowCount = 0;
  #isSectionEmpty = true;

  constructor(sink: Sink, survey: Survey, settings: PageSettings, missing: Text) {
    const { top, left } = settings.margins;
    // Spaces would wipe out the table that this one is to stand beside.
    const indent = top < 0 && left > 0 ? `\x1b[${left}C` : " ".repeat(left);
    this.#sink = top < 0 ? withPrefix(sink, `\x1b[${-top}A`) : sink;
    this.#survey = survey;
    this.#settings = { ...settings, indent, frameWidths: settings.style.frameWidths, missing };
  }

  open(title: Text | undefined): void {
    const { margins, style } = this.#settings;
    this.#blankLines(margins.top);
    if (title === undefined) return;
    this.#write(this.#prose(title, style.header.nonKey), "title");
    if (style.isMarkdown) this.#write(["\n"], "title");
  }

  /** Draws in this layout from here on, in a new section if the frame is not the same. */
  use(layout: Layout): void {
    const isNew = !this.layout || !isSameFrame(this.layout, layout);
    if (isNew && this.#section) {
      this.#write(this.#section.closing, "bottom");
      if (this.#section.closing.length === 0) this.#write(["\n"], "gap");
    }
    this.layout = layout;
    this.#section = new SECTIONS[layout.kind](layout, this.#survey, this.#settings);
    if (!isNew) return;
    this.#isSectionEmpty = true;
    this.#sink.startSection?.(this.#section.closing);
    this.#section.open(this.#sink);
  }

  /** Gives the rest of the work if a row has several lines, between which it may have to pause. */
  rows(cells: Cells): Generator<void> | undefined {
    for (let index = 0; index < cells.rowCount; index++) {
      const lines = this.#row(cells, index);
      if (lines || this.#sink.isFull) return this.#rest(lines, cells, index + 1);
    }
  }

  *#rest(lines: Iterable<string> | undefined, cells: Cells, index: number): Generator<void> {
    for (;; lines = this.#row(cells, index++)) {
      if (lines) yield* writeRow(this.#sink, lines);
      else if (this.#sink.isFull) yield;
      if (index === cells.rowCount) return;
    }
  }

  #row(cells: Cells, index: number): Iterable<string> | undefined {
    const section = this.#section;
    if (!section) return;
    if (!this.#isSectionEmpty) this.#write(section.betweenRows, "rule");
    this.#isSectionEmpty = false;
    return section.row(this.#sink, cells, index, this.#rowCount++);
  }

  *close(footer: Cells | undefined): Generator<void> {
    const { margins, bell, style } = this.#settings;
    const section = this.#section;
    if (section && footer) {
      if (!this.#isSectionEmpty) this.#write(section.aboveFooter, "rule");
      yield* writeRow(this.#sink, section.footer(footer));
    }
    this.#write(section?.closing ?? [], "bottom");
    const omitted = this.layout?.omitted;
    if (omitted) {
      const note = `${omitted} more column${omitted === 1 ? "" : "s"} not shown`;
      this.#write(this.#prose(note, style.header.nonKey), "note");
    }
    this.#blankLines(margins.bottom);
    if (bell) this.#write(["\x07"], "margin");
  }

  #prose(text: Text, codes: string): string[] {
    const { indent } = this.#settings;
    return [...proseLines(text, { indent, limit: lineRoom(this.#settings), codes })];
  }

  #blankLines(count: number): void {
    for (let line = 0; line < count; line++) this.#sink.write("\n", "margin");
  }

  #write(lines: readonly string[], part: Part): void {
    for (let index = 0; index < lines.length; index++) this.#sink.write(lines[index], part);
  }
}

/** Puts something before the first line, so that each chunk is still one line. */
function withPrefix(sink: Sink, prefix: string): Sink {
  return {
    write(line, part) {
      sink.write(prefix + line, part);
      prefix = "";
    },
    get isFull() {
      return sink.isFull;
    },
    startSection: (closing) => sink.startSection?.(closing),
  };
}
