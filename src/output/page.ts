import type { Cells } from "../cells/cells.ts";
import type { HeaderOptions } from "../columns/headings.ts";
import type { LayoutMode } from "../layout/needs.ts";
import type { TableMeasure } from "../layout/table_measure.ts";
import type { Text } from "../text/text.ts";
import { Arranger, type ArrangerContext } from "./arrangers/arranger.ts";
import { BandArranger } from "./arrangers/bands.ts";
import { TransposedArranger } from "./arrangers/transposed.ts";
import type { Output } from "./output.ts";
import type { RowLimit } from "./row_limit.ts";
import { SectionWriter } from "./section_writer.ts";
import type { Part, Sink } from "./sink.ts";

const ARRANGERS: { readonly [Mode in LayoutMode]?: typeof Arranger } = {
  bands: BandArranger,
  transposed: TransposedArranger,
};

export interface PageSettings {
  readonly layout: LayoutMode;
  readonly header: HeaderOptions | false;
  readonly caption: string | undefined;
  readonly bell: boolean;
  readonly rowLimit?: RowLimit;
}

/** Puts a table's parts in order: margin, title, sections, caption, notes, margin and bell. */
export class Page {
  readonly arranger: Arranger;
  readonly #sink: Sink;
  readonly #context: ArrangerContext;
  readonly #settings: PageSettings;

  constructor(
    sink: Sink,
    output: Output,
    table: TableMeasure,
    title: Text | undefined,
    settings: PageSettings,
  ) {
    const { top } = output.margins;
    const { layout, header } = settings;
    this.#sink = top < 0 ? withPrefix(sink, `\x1b[${-top}A`) : sink;
    this.#settings = settings;
    // Each block of a transposed table has the headings anyway.
    const repeat = header && layout !== "transposed" ? header.repeat : undefined;
    this.#context = { output, table, title, writer: new SectionWriter(this.#sink, repeat) };
    this.arranger = new (ARRANGERS[layout] ?? Arranger)(this.#context);
    this.#blankLines(top);
    if (title !== undefined) this.#write(output.prose(title, "title"), "title");
  }

  /** Gives the rest of the work, if a row has several lines or the sink needs a pause. */
  rows(cells: Cells): Generator<void> | undefined {
    const { rowLimit } = this.#settings;
    return rowLimit ? this.#each(rowLimit.shownOf(cells)) : this.arranger.rows(cells);
  }

  resize(width: number): void {
    this.#context.output = this.#context.output.with({ width });
    this.arranger.forgetLayout();
  }

  *close(skippedRowCount: number): Generator<void> {
    const { output, writer } = this.#context;
    const { caption, bell, rowLimit } = this.#settings;
    yield* this.arranger.flush(true);
    writer.close();
    const notes = [
      caption && output.text.paragraph(caption),
      notShown(skippedRowCount + (rowLimit?.hiddenCount ?? 0), "row"),
      notShown(this.arranger.omitted, "column"),
    ];
    for (const note of notes) if (note) this.#write(output.prose(note, "note"), "note");
    this.#blankLines(output.margins.bottom);
    if (bell) this.#sink.write("\x07", "margin");
  }

  *#each(rows: Iterable<Cells>): Generator<void> {
    for (const cells of rows) yield* this.arranger.rows(cells) ?? [];
  }

  #blankLines(count: number): void {
    for (let line = 0; line < count; line++) this.#sink.write("\n", "margin");
  }

  #write(lines: Iterable<string>, part: Part): void {
    for (const line of lines) this.#sink.write(line, part);
  }
}

export function notShown(count: number, noun: string): string {
  return count > 0 ? `${count} more ${noun}${count === 1 ? "" : "s"} not shown` : "";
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
