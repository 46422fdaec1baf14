import type { Cells } from "../cells/cells.ts";
import type { HeaderOptions } from "../columns/headings.ts";
import type { LayoutMode } from "../layout/needs.ts";
import type { TableMeasure } from "../layout/table_measure.ts";
import { quote } from "../text/messages.ts";
import type { Text } from "../text/text.ts";
import { Arranger, type ArrangerContext } from "./arrangers/arranger.ts";
import { BandArranger } from "./arrangers/bands.ts";
import { TransposedArranger } from "./arrangers/transposed.ts";
import { notShown } from "./notes.ts";
import type { Output, ProseAlign } from "./output.ts";
import type { RowLimit } from "./row_limit.ts";
import { SectionWriter } from "./section_writer.ts";
import type { Sink } from "./sink.ts";

const ARRANGERS: { readonly [Mode in LayoutMode]?: typeof Arranger } = {
  bands: BandArranger,
  transposed: TransposedArranger,
};

/** Gives the lines of a note that counts all the rows, and names the columns that are left out. */
export type Overview = (rowCount: number, names: readonly string[], width: number) => string[];

export interface PageSettings {
  readonly output: Output;
  readonly width: number;
  /** Asks for the width again, if that is the width of a terminal, which may be resized. */
  readonly widthNow?: () => number | undefined;
  readonly layout: LayoutMode;
  readonly header: HeaderOptions | false;
  readonly caption: string | undefined;
  readonly titleAlign: ProseAlign | undefined;
  readonly captionAlign: ProseAlign | undefined;
  readonly bell: boolean;
  readonly rowLimit?: RowLimit;
  /** Takes the place of the notes that count what is not shown. */
  readonly overview?: Overview;
  readonly notify?: (message: string) => void;
}

/** The text and counts that go below the table, and are known only once the rows have ended. */
export interface Closing {
  /** These stand above the `caption` option's text. */
  readonly captions: readonly (string | undefined)[];
  readonly skippedCount: number;
  readonly notes: readonly string[];
}

/**
 * Draws a table's parts in order: margin, title, sections, caption, notes, margin and bell. Its
 * layout follows the measures and the terminal's width.
 */
export class Page {
  readonly arranger: Arranger;
  readonly #sink: Sink;
  readonly #context: ArrangerContext;
  readonly #settings: PageSettings;
  /** The output with the padding that was asked for. A resize starts again from this one. */
  #given: Output;
  /**
   * The title, until it is written. One that is centred or on the right waits for the table's
   * width.
   */
  #title: Text | undefined;
  #tableWidth: number | undefined;
  #width: number;

  constructor(sink: Sink, table: TableMeasure, title: Text | undefined, settings: PageSettings) {
    // The terminal may have been resized while the first rows were awaited.
    const width = settings.widthNow?.() ?? settings.width;
    const output = width === settings.width ? settings.output : settings.output.with({ width });
    const { top } = output.margins;
    const { layout, header } = settings;
    this.#sink = top < 0 ? withPrefix(sink, `\x1b[${-top}A`) : sink;
    this.#settings = settings;
    // `header.repeat` is ignored in a transposed table, where every block already has the headings.
    const repeat = header && layout !== "transposed" ? header.repeat : undefined;
    const writer = new SectionWriter(this.#sink, ({ width }) => {
      this.#tableWidth = width;
      this.#writeTitle();
    }, repeat);
    this.#context = { output, table, title, writer };
    this.arranger = new (ARRANGERS[layout] ?? Arranger)(this.#context);
    this.#blankLines(top);
    this.#given = output;
    this.#title = title;
    this.#width = width;
    if ((settings.titleAlign ?? "left") === "left") this.#writeTitle();
    this.#adjustLayout();
  }

  /** Draws rows. If that has to pause for the sink, the caller must run the steps returned. */
  draw(cells: Cells): Generator<void> | undefined {
    if (cells.rowCount === 0) return;
    this.#adjustLayout();
    const { rowLimit } = this.#settings;
    return rowLimit ? this.#each(rowLimit.shownOf(cells)) : this.arranger.rows(cells);
  }

  *close({ captions, skippedCount, notes: ownNotes }: Closing): Generator<void> {
    const { output, table, writer } = this.#context;
    const { bell, rowLimit, overview, notify } = this.#settings;
    const caption = [...captions, this.#settings.caption].filter(Boolean).join("\n");
    yield* this.arranger.flush(true);
    writer.close();
    this.#writeTitle();
    if (caption) {
      this.#writeProse(output.text.paragraph(caption), "note", this.#settings.captionAlign);
    }
    const hiddenCount = skippedCount + (rowLimit?.hiddenCount ?? 0);
    const names = this.arranger.omittedNames;
    const notes = overview?.(table.rowCount + hiddenCount, names, output.room.lineRoom)
      .map((note) => output.text.paragraph(note)) ??
      [notShown(hiddenCount, "row"), notShown(this.arranger.omitted, "column")];
    for (const note of notes) if (note) this.#writeProse(note, "note");
    for (const note of ownNotes) this.#writeProse(output.text.paragraph(note), "note");
    this.#blankLines(output.margins.bottom);
    if (bell) this.#sink.write("\x07", "margin");
    const listOf = (all: Iterable<string>): string => Array.from(all, quote).join(", ");
    const { barlessNames } = this.arranger;
    if (barlessNames.size > 0) notify?.(`No room for the bars of ${listOf(barlessNames)}`);
    if (names.length === 0 || overview) return;
    notify?.(`Left out to fit the width: ${listOf(names)}`);
  }

  #adjustLayout(): void {
    const { table } = this.#context;
    const hasGrown = table.takeGrowth();
    const width = this.#settings.widthNow?.() ?? this.#width;
    const isResized = width !== this.#width;
    if (isResized) {
      this.#width = width;
      this.#given = this.#given.with({ width });
      this.arranger.changeOutput(this.#given);
    }
    if (!hasGrown && !(isResized && table.measures.length > 0)) return;
    this.arranger.fitPadding();
    this.arranger.adjust();
  }

  *#each(rows: Iterable<Cells>): Generator<void> {
    for (const cells of rows) yield* this.arranger.rows(cells) ?? [];
  }

  #blankLines(count: number): void {
    for (let line = 0; line < count; line++) this.#sink.write("\n", "margin");
  }

  #writeTitle(): void {
    if (this.#title !== undefined) {
      this.#writeProse(this.#title, "title", this.#settings.titleAlign);
    }
    this.#title = undefined;
  }

  #writeProse(text: Text, role: "title" | "note", align?: ProseAlign): void {
    const place = align && { align, tableWidth: this.#tableWidth };
    for (const line of this.#context.output.prose(text, role, place)) this.#sink.write(line, role);
  }
}

/**
 * Wraps a sink so that its first line starts with `prefix`. Writing the prefix apart would break
 * the rule that each write is one line.
 */
function withPrefix(sink: Sink, prefix: string): Sink {
  return {
    write(line, role) {
      sink.write(prefix + line, role);
      prefix = "";
    },
    get isFull() {
      return sink.isFull;
    },
    startRow: sink.startRow?.bind(sink),
  };
}
