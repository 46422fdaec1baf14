import type { Cells, RowLook } from "../data/cells.ts";
import type { Layout } from "../layout/plan.ts";
import { isSameFrame } from "../layout/sections.ts";
import type { TableMeasure } from "../layout/table_measure.ts";
import type { Text } from "../text/text.ts";
import type { Output } from "./output.ts";
import { NO_LINES, type Section } from "./section.ts";
import { type Part, type Sink, writeRow } from "./sink.ts";

export interface PageSettings {
  readonly bell: boolean;
}

/** Puts a table's parts in order: margin, title, sections, note, margin and bell. */
export class Page {
  readonly #sink: Sink;
  readonly #output: Output;
  readonly #table: TableMeasure;
  readonly #settings: PageSettings;
  #title: Text | undefined;
  #layout: Layout | undefined;
  #section: Section | undefined;
  /** Of the section's last row so far. */
  #lastLook: RowLook | undefined;
  #rowCount = 0;

  constructor(sink: Sink, output: Output, table: TableMeasure, settings: PageSettings) {
    const { top } = output.margins;
    this.#sink = top < 0 ? withPrefix(sink, `\x1b[${-top}A`) : sink;
    this.#output = output;
    this.#table = table;
    this.#settings = settings;
  }

  open(title: Text | undefined): void {
    this.#title = title;
    this.#blankLines(this.#output.margins.top);
    if (title !== undefined) this.#write(this.#output.prose(title, "title"), "title");
  }

  /** Lays out what has been measured, in a new section if the frame is not the same. */
  adjust(): void {
    const layout = this.#output.layOut(this.#table, this.#layout);
    if (this.#layout && !isSameFrame(this.#layout, layout)) {
      if (this.#closeSection().length === 0) this.#sink.write("\n", "gap");
    }
    this.#layout = layout;
    this.#section = this.#output.section(layout, this.#table, this.#title);
  }

  /** Gives the rest of the work, if a row has several lines or the sink needs a pause. */
  rows(cells: Cells): Generator<void> | undefined {
    for (let index = 0; index < cells.rowCount; index++) {
      const lines = this.#row(cells, index);
      if (lines || this.#sink.isFull) return this.#rest(lines, cells, index + 1);
    }
  }

  close(): void {
    this.#closeSection();
    const omitted = this.#layout?.omitted;
    if (omitted) {
      const note = `${omitted} more column${omitted === 1 ? "" : "s"} not shown`;
      this.#write(this.#output.prose(note, "note"), "note");
    }
    this.#blankLines(this.#output.margins.bottom);
    if (this.#settings.bell) this.#sink.write("\x07", "margin");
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
    const look = cells.looks[index];
    if (!this.#lastLook) this.#openSection(section, look);
    else {
      const rules = section.between(this.#lastLook, look);
      if (rules.length > 0) this.#write(rules, "rule");
    }
    this.#lastLook = look;
    this.#sink.startRow?.({
      opening: () => section.opening(look).map(([, line]) => line),
      closing: section.closing(look),
    });
    return section.row(this.#sink, cells, index, this.#rowCount++);
  }

  #openSection(section: Section, first: RowLook | undefined): void {
    for (const [part, line] of section.opening(first)) this.#sink.write(line, part);
  }

  /** Gives the lines that closed it. */
  #closeSection(): readonly string[] {
    const section = this.#section;
    if (!section) return NO_LINES;
    if (!this.#lastLook) this.#openSection(section, undefined);
    const closing = section.closing(this.#lastLook);
    this.#write(closing, "bottom");
    this.#lastLook = undefined;
    return closing;
  }

  #blankLines(count: number): void {
    for (let line = 0; line < count; line++) this.#sink.write("\n", "margin");
  }

  #write(lines: Iterable<string>, part: Part): void {
    for (const line of lines) this.#sink.write(line, part);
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
    startRow: sink.startRow?.bind(sink),
  };
}
