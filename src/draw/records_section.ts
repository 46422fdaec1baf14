import { Cells } from "../data/cells.ts";
import { fieldNeed, MARKDOWN_RECORD_HEADINGS } from "../layout/needs.ts";
import type { Layout } from "../layout/plan.ts";
import type { Survey } from "../layout/survey.ts";
import { footerFields, type LabelledValue, rowFields } from "./fields.ts";
import { Frame, textSlot } from "./frame.ts";
import { rowLines, type Slot } from "./row.ts";
import type { Section, SectionSettings } from "./section.ts";
import type { Sink } from "./sink.ts";

/** One field a line: its heading on the left, its value on the right, a rule between records. */
export class RecordsSection implements Section {
  readonly closing: readonly string[];
  readonly betweenRows: readonly string[];
  readonly aboveFooter: readonly string[];
  readonly #slots: readonly Slot[];
  readonly #frame: Frame;
  /** The same, for the fields of key columns. */
  readonly #keyFrame: Frame;
  readonly #survey: Survey;
  readonly #settings: SectionSettings;

  constructor({ widths }: Layout, survey: Survey, settings: SectionSettings) {
    const { style, overflow } = settings;
    this.#survey = survey;
    this.#settings = settings;
    this.#slots = widths.map((width) => textSlot(width, this.#limit(width), overflow));
    this.#frame = new Frame(this.#slots, this.#pair(true, false), settings);
    this.#keyFrame = new Frame(this.#slots, this.#pair(true, true), settings);
    this.closing = this.#frame.rule(style.bottom);
    this.betweenRows = this.aboveFooter = style.isMarkdown
      ? this.#frame.headings(this.#pair("", ""))
      : this.#frame.rule(style.rule);
  }

  open(sink: Sink): void {
    const { style, header } = this.#settings;
    for (const line of this.#frame.rule(style.top)) sink.write(line, "top");
    if (!style.isMarkdown) return;
    const headings = header ? MARKDOWN_RECORD_HEADINGS : [""];
    for (const line of this.#frame.headings(headings)) sink.write(line, "header");
    for (const line of this.#frame.rule(style.separator)) sink.write(line, "separator");
  }

  *row(_: Sink, cells: Cells, index: number, place: number): Generator<string> {
    for (const field of rowFields(this.#survey, cells, index, this.#settings.missing)) {
      const frame = field.measure.column.highlight ? this.#keyFrame : this.#frame;
      yield* rowLines(frame.stripe(place), this.#slotsOf(field), this.#cellsOf(field), 0, "");
    }
  }

  *footer(cells: Cells): Generator<string> {
    for (const field of footerFields(this.#survey, cells)) {
      yield* this.#frame.footer(this.#cellsOf(field), this.#slotsOf(field));
    }
  }

  #cellsOf({ label, value }: LabelledValue): Cells {
    return Cells.ofRow(this.#pair(label, value));
  }

  /** A value keeps its own column's cap and overflow. */
  #slotsOf({ measure }: LabelledValue): readonly Slot[] {
    const { width, overflow } = this.#slots.at(-1)!;
    const limit = this.#limit(Math.min(width, fieldNeed(measure, this.#settings).cap));
    return this.#slots.with(-1, textSlot(width, limit, measure.column.overflow ?? overflow));
  }

  #limit(width: number): number {
    return this.#settings.style.isMarkdown ? Infinity : width;
  }

  /** Without a header there is no column of headings. */
  #pair<T>(ofLabel: T, ofValue: T): T[] {
    return this.#settings.header ? [ofLabel, ofValue] : [ofValue];
  }
}
