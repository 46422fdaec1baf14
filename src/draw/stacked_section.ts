import type { Cells } from "../data/cells.ts";
import { isNumber } from "../data/shapes.ts";
import { fieldNeed, lineRoom } from "../layout/needs.ts";
import type { Layout } from "../layout/plan.ts";
import type { Survey } from "../layout/survey.ts";
import { footerFields, type LabelledValue, rowFields } from "./fields.ts";
import { proseLines } from "./prose.ts";
import type { Section, SectionSettings } from "./section.ts";
import type { Sink } from "./sink.ts";

/** For widths too small for a frame: each heading above its value, a blank line between rows. */
export class StackedSection implements Section {
  readonly closing: readonly string[] = [];
  readonly betweenRows: readonly string[] = ["\n"];
  readonly aboveFooter: readonly string[] = this.betweenRows;
  readonly #fieldCount: number;
  readonly #survey: Survey;
  readonly #settings: SectionSettings;

  constructor({ omitted }: Layout, survey: Survey, settings: SectionSettings) {
    this.#fieldCount = survey.measures.length - omitted;
    this.#survey = survey;
    this.#settings = settings;
  }

  open(): void {}

  row(_: Sink, cells: Cells, index: number): Iterable<string> {
    const fields = rowFields(this.#survey, cells, index, this.#settings.missing);
    return this.#lines(fields.slice(0, this.#fieldCount));
  }

  footer(cells: Cells): Iterable<string> {
    return this.#lines(footerFields(this.#survey, cells));
  }

  *#lines(fields: readonly LabelledValue[]): Generator<string> {
    const { indent, style, header } = this.#settings;
    const room = lineRoom(this.#settings);
    for (const { measure, label, value, shape } of fields) {
      const { cap } = fieldNeed(measure, this.#settings);
      const overflow = measure.column.overflow ?? this.#settings.overflow;
      // Only a number is worth a line that is too wide.
      const limit = Math.min(cap, isNumber(shape) ? Infinity : room);
      if (header) yield* proseLines(label, { indent, limit: room, codes: style.header.nonKey });
      yield* proseLines(value, { indent, limit, codes: style.rows[0].nonKey, overflow });
    }
  }
}
