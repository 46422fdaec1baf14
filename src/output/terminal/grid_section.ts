import type { Cells, RowLook } from "../../data/cells.ts";
import type { Layout } from "../../layout/plan.ts";
import type { TableMeasure } from "../../layout/table_measure.ts";
import type { Text } from "../../text/text.ts";
import { asPart, NO_LINES, type Section } from "../section.ts";
import { type LineWriter, type Sink, StringWriter } from "../sink.ts";
import { Frame, type FrameSettings } from "./frame.ts";
import { rowLines, type Slot, writeSimpleRow } from "./row.ts";

/** The usual table: headings on top and a row on each line. */
export class GridSection implements Section {
  readonly #slots: readonly Slot[];
  readonly #headings: readonly Text[];
  readonly #missing: Text;
  readonly #frame: Frame;
  readonly #settings: FrameSettings;
  #writer: LineWriter | undefined;

  constructor(layout: Layout, table: TableMeasure, settings: FrameSettings) {
    const measures = table.measures.slice(0, layout.widths.length);
    this.#settings = settings;
    this.#missing = table.missing;
    this.#headings = measures.map(({ heading }) => heading);
    this.#slots = measures.map(({ column, tail, mark }, index) => ({
      width: layout.widths[index],
      limit: settings.wrapWidthOf(layout.widths[index]),
      overflow: column.overflow ?? settings.overflow,
      align: layout.aligns[index],
      tail,
      mark,
    }));
    this.#frame = new Frame(this.#slots, measures.map(({ column }) => column.highlight), settings);
  }

  protected get hasHeadingRow(): boolean {
    return this.#settings.header !== false;
  }

  opening(): ReturnType<Section["opening"]> {
    const { style } = this.#settings;
    const top = asPart("top", this.#frame.rule(style.top));
    if (!this.hasHeadingRow) return top;
    return [
      ...top,
      ...asPart("header", this.#frame.headings(this.#headings)),
      ...asPart("separator", this.#frame.rule(style.separator)),
    ];
  }

  between(_: RowLook, below: RowLook): readonly string[] {
    const { rowRules, style } = this.#settings;
    return rowRules || below.role === "footer" ? this.#frame.rule(style.rule) : NO_LINES;
  }

  row(sink: Sink, cells: Cells, index: number, place: number): Iterable<string> | undefined {
    const template = this.#frame.template(cells.looks[index], place);
    this.#writer ??= sink.rowWriter ?? new StringWriter(sink);
    if (writeSimpleRow(this.#writer, template, this.#slots, cells, index)) return;
    return rowLines(template, this.#slots, cells, index, this.#missing);
  }

  closing(): readonly string[] {
    return this.#frame.rule(this.#settings.style.bottom);
  }
}
