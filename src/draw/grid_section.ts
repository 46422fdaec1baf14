import type { Cells } from "../data/cells.ts";
import type { Layout } from "../layout/plan.ts";
import type { Survey } from "../layout/survey.ts";
import type { Text } from "../text/text.ts";
import { Frame } from "./frame.ts";
import { rowLines, type Slot, writeSimpleRow } from "./row.ts";
import type { Section, SectionSettings } from "./section.ts";
import { type LineWriter, type Sink, StringWriter } from "./sink.ts";

/** The usual table: headings on top and a row on each line. */
export class GridSection implements Section {
  readonly closing: readonly string[];
  readonly betweenRows: readonly string[];
  readonly #slots: readonly Slot[];
  readonly #headings: readonly Text[];
  readonly #frame: Frame;
  readonly #settings: SectionSettings;
  #writer: LineWriter | undefined;

  constructor(layout: Layout, survey: Survey, settings: SectionSettings) {
    const { style, overflow } = settings;
    const measures = survey.measures.slice(0, layout.widths.length);
    this.#settings = settings;
    this.#headings = measures.map(({ heading }) => heading);
    this.#slots = measures.map(({ column, tail, mark }, index) => ({
      width: layout.widths[index],
      limit: style.isMarkdown ? Infinity : layout.widths[index],
      overflow: column.overflow ?? overflow,
      align: layout.aligns[index],
      tail,
      mark,
    }));
    this.#frame = new Frame(this.#slots, measures.map(({ column }) => column.highlight), settings);
    this.closing = this.#frame.rule(style.bottom);
    this.betweenRows = settings.rowRules ? this.aboveFooter : [];
  }

  get aboveFooter(): readonly string[] {
    const { isMarkdown, rule } = this.#settings.style;
    return isMarkdown ? [] : this.#frame.rule(rule);
  }

  open(sink: Sink): void {
    const { style, header } = this.#settings;
    for (const line of this.#frame.rule(style.top)) sink.write(line, "top");
    // A Markdown table must have a header row, if only an empty one.
    if (!header && !style.isMarkdown) return;
    for (const line of this.#frame.headings(this.#headings)) sink.write(line, "header");
    for (const line of this.#frame.rule(style.separator)) sink.write(line, "separator");
  }

  row(sink: Sink, cells: Cells, index: number, place: number): Iterable<string> | undefined {
    const template = this.#frame.stripe(place);
    this.#writer ??= sink.rowWriter ?? new StringWriter(sink);
    if (writeSimpleRow(this.#writer, template, this.#slots, cells, index)) return;
    return rowLines(template, this.#slots, cells, index, this.#settings.missing);
  }

  footer(cells: Cells): Iterable<string> {
    return this.#frame.footer(cells);
  }
}
