import { Cells, type RowLook } from "../../data/cells.ts";
import { fieldNeed } from "../../layout/needs.ts";
import type { Layout } from "../../layout/plan.ts";
import type { TableMeasure } from "../../layout/table_measure.ts";
import { labelledFields, type LabelledValue } from "../fields.ts";
import { asPart, type Section } from "../section.ts";
import type { Sink } from "../sink.ts";
import { Frame, type FrameSettings, textSlot } from "./frame.ts";
import { rowLines, type Slot } from "./row.ts";

/** One field a line: its heading on the left, its value on the right, a rule between records. */
export class RecordsSection implements Section {
  protected readonly frame: Frame;
  protected readonly settings: FrameSettings;
  readonly #slots: readonly Slot[];
  /** The same frame, for the fields of key columns. */
  readonly #keyFrame: Frame;
  readonly #table: TableMeasure;
  readonly #bars: Layout["bars"];

  constructor({ widths, bars }: Layout, table: TableMeasure, settings: FrameSettings) {
    this.#table = table;
    this.#bars = bars;
    this.settings = settings;
    this.#slots = widths.map((width) =>
      textSlot(width, settings.wrapWidthOf(width), settings.overflow)
    );
    this.frame = new Frame(this.#slots, this.#pair(true, false), settings);
    this.#keyFrame = new Frame(this.#slots, this.#pair(true, true), settings);
  }

  opening(): ReturnType<Section["opening"]> {
    return asPart("top", this.frame.rule(this.settings.style.top));
  }

  between(): readonly string[] {
    return this.frame.rule(this.settings.style.rule);
  }

  *row(_: Sink, cells: Cells, index: number, look: RowLook, place: number): Generator<string> {
    const isSparse = this.settings.layout === "bands";
    for (const field of labelledFields(this.#table, cells, index, { isSparse, bars: this.#bars })) {
      const frame = field.measure.column.highlight ? this.#keyFrame : this.frame;
      const pair = Cells.ofRow(this.#pair(field.label, field.value));
      yield* rowLines(frame.template(look, place), this.#slotsOf(field), pair, 0, "");
    }
  }

  closing(): readonly string[] {
    return this.frame.rule(this.settings.style.bottom);
  }

  /** A value keeps its own column's cap and overflow. */
  #slotsOf({ measure }: LabelledValue): readonly Slot[] {
    const { width, overflow } = this.#slots.at(-1)!;
    const limit = this.settings.wrapWidthOf(Math.min(width, fieldNeed(measure, this.settings).cap));
    const { column } = measure;
    const slot = textSlot(width, limit, column.overflow ?? overflow);
    return this.#slots.with(-1, { ...slot, maxLines: column.maxLines });
  }

  /** Without a header there is no column of headings. */
  #pair<T>(ofLabel: T, ofValue: T): T[] {
    return this.settings.header ? [ofLabel, ofValue] : [ofValue];
  }
}
