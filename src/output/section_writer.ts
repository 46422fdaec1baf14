import { type Cells, isTotal, lookBelow, type RowLook } from "../cells/cells.ts";
import type { Section } from "./section.ts";
import { type Part, type Sink, writeRow } from "./sink.ts";

/** Writes rows into sections, each of which is opened by its first row. */
export class SectionWriter {
  /** How many rows of data have been written, which decides the next stripe. */
  place = 0;
  readonly #sink: Sink;
  /** After so many rows the headings come again. */
  readonly #repeat: number;
  #section: Section | undefined;
  /** Of the section's last row so far. */
  #lastLook: RowLook | undefined;
  #rowsSinceHeadings = 0;
  #needsBlankLine = false;

  constructor(sink: Sink, repeat = Infinity) {
    this.#sink = sink;
    this.#repeat = repeat;
  }

  /** The next rows go into this section, which goes on from the last unless that was closed. */
  use(section: Section): void {
    this.#section = section;
  }

  /** Gives the rest of the work, if a row has several lines or the sink needs a pause. */
  rows(cells: Cells): Generator<void> | undefined {
    for (let index = 0; index < cells.rowCount; index++) {
      const lines = this.#row(cells, index);
      if (lines || this.#sink.isFull) return this.#rest(lines, cells, index + 1);
    }
  }

  /** Closes the section, unless it has no rows: then it is not drawn at all. */
  closeIfOpen(): void {
    if (this.#lastLook) this.close();
    this.#section = undefined;
  }

  /** Closes the section. One without rows shows its headings, as an empty table must. */
  close(): void {
    const section = this.#section;
    if (!section) return;
    if (!this.#lastLook) this.#open(section, undefined);
    const closing = section.closing(this.#lastLook);
    this.#write(closing, "bottom");
    this.#needsBlankLine = closing.length === 0;
    this.#section = this.#lastLook = undefined;
  }

  /** A blank line will part the next section from the last, even if that ended in a rule. */
  leaveBlankLine(): void {
    this.#needsBlankLine = true;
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
    const above = this.#lastLook;
    let look = lookBelow(above, cells.looks[index]);
    if (!above) this.#open(section, look);
    else if (this.#rowsSinceHeadings >= this.#repeat && section.headingsBetween && !isTotal(look)) {
      this.#write(section.headingsBetween(above, look = lookBelow(undefined, look)), "rule");
      this.#rowsSinceHeadings = 0;
    } else {
      const rules = section.between(above, look);
      if (rules.length > 0) this.#write(rules, "rule");
    }
    this.#lastLook = look;
    const { place } = this;
    if (look.role === "data") {
      this.place++;
      this.#rowsSinceHeadings++;
    }
    if (this.#sink.startRow) this.#announce(section, cells, index, look, place);
    return section.row(this.#sink, cells, index, look, place);
  }

  #announce(section: Section, cells: Cells, index: number, look: RowLook, place: number): void {
    const copy = look.merged && cells.copyOf(index);
    this.#sink.startRow!({
      opening: () => section.opening(look).map(([, line]) => line),
      closing: section.closing(look),
      restated: copy && (() => {
        const lines: string[] = [];
        const sink = { write: (line: string): unknown => lines.push(line) };
        return [...section.row(sink, copy, 0, lookBelow(undefined, look), place) ?? lines];
      }),
    });
  }

  #open(section: Section, first: RowLook | undefined): void {
    if (this.#needsBlankLine) this.#sink.write("\n", "blank");
    this.#rowsSinceHeadings = 0;
    for (const [part, line] of section.opening(first)) this.#sink.write(line, part);
  }

  #write(lines: Iterable<string>, part: Part): void {
    for (const line of lines) this.#sink.write(line, part);
  }
}
