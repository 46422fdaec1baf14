import type { ColumnSettings } from "../../columns/column.ts";
import { type InputColumns, type InputRow, valueAt } from "../../input/common/columns.ts";
import { canRedraw } from "../../stream/environment.ts";
import { ColumnDescription, DESCRIPTION_KEYS } from "../../tally/description.ts";
import { TallyRoom } from "../../tally/room.ts";
import { textOf } from "../../values/objects/text_of.ts";
import type { StageContext } from "../stage_context.ts";
import { briefFloat } from "./look.ts";
import { keepable, type SummedTable, type SummingStage } from "./stage.ts";

/** On a terminal each column of the input gets one line, however long its values are. */
const SAMPLE_SETTINGS: ColumnSettings = { maxLines: 1, ellipsis: "end", maxWidth: 24 };

/** `--describe`: a row for each column of the input. */
export class InputDescription implements SummingStage {
  readonly names = [];
  readonly hasFixedKeys = true;
  readonly #inputColumns: InputColumns;
  readonly #context: StageContext;
  readonly #room = new TallyRoom();
  readonly #columns: ColumnDescription[] = [];
  #rowCount = 0;

  constructor(inputColumns: InputColumns, context: StageContext) {
    this.#inputColumns = inputColumns;
    this.#context = context;
  }

  add(rows: readonly InputRow[]): void {
    const { rules, request: { kinds } } = this.#context;
    const columns = this.#columns;
    for (const name of this.#inputColumns.names.slice(columns.length)) {
      const kind = kinds.get(name.trim().toLowerCase());
      columns.push(new ColumnDescription(name, kind, rules, this.#room));
    }
    this.#rowCount += rows.length;
    for (const row of rows) {
      for (let slot = 0; slot < row.length; slot++) columns[slot].add(keepable(valueAt(row, slot)));
    }
  }

  table(): SummedTable {
    const isForPerson = canRedraw();
    const isSample = (at: number): boolean => at >= DESCRIPTION_KEYS.indexOf("min");
    const shown = (value: unknown, at: number): unknown =>
      isForPerson && isSample(at) && value !== null ? briefFloat(textOf(value)) : value;
    const columns = this.#columns.filter((_, slot) => !this.#inputColumns.unlistedSlots.has(slot));
    const described = columns.map((column) => column.describe(this.#rowCount));
    return {
      keys: DESCRIPTION_KEYS,
      rows: described.map(({ values }) => values.map(shown)),
      settings: DESCRIPTION_KEYS.map((_, at) =>
        isSample(at) ? { align: "left", ...isForPerson && SAMPLE_SETTINGS } : {}
      ),
      caption: isForPerson
        ? `${this.#rowCount} ${this.#rowCount === 1 ? "row" : "rows"}`
        : undefined,
      warn: () =>
        this.#context.rules.warn?.(described.flatMap(({ caveats }) => caveats), "--describe"),
    };
  }
}
