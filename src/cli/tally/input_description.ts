import { type InputColumns, type InputRow, valueAt } from "../../input/common/columns.ts";
import { canRedraw } from "../../stream/environment.ts";
import { ColumnDescription, DESCRIPTION_KEYS } from "../../tally/description.ts";
import { TallyRoom } from "../../tally/room.ts";
import { counted } from "../../text/messages.ts";
import { textOf } from "../../values/objects/text_of.ts";
import type { StageContext } from "../stage_context.ts";
import { briefNumber } from "./look.ts";
import { keepable, type SummedTable, type SummingStage } from "./stage.ts";

/** On a terminal, a value of text is cut after so many characters, so that a column takes one line. */
const MAX_SAMPLE_LENGTH = 14;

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
    const { rules, request: { kindOf } } = this.#context;
    const columns = this.#columns;
    for (const name of this.#inputColumns.names.slice(columns.length)) {
      columns.push(new ColumnDescription(name, kindOf(name), rules, this.#room));
    }
    this.#rowCount += rows.length;
    for (const row of rows) {
      for (let slot = 0; slot < row.length; slot++) columns[slot].add(keepable(valueAt(row, slot)));
    }
  }

  table(): SummedTable {
    const isOnTerminal = canRedraw();
    // Under `--log`, a field such as `source` has a slot even if no record has it.
    const columns = this.#columns.filter(({ isEmpty }, slot) =>
      !this.#inputColumns.unlistedSlots.has(slot) && !(isEmpty && this.#context.request.input.log)
    );
    const described = columns.map((column) => column.describe(this.#rowCount));
    return {
      keys: DESCRIPTION_KEYS,
      rows: described.map(({ values }) => isOnTerminal ? brief(values) : values),
      settings: DESCRIPTION_KEYS.map((key) => (
        {
          align: key === "missing" || key === "distinct" ? "right" : "left",
          wrap: isOnTerminal ? false : undefined,
          goesWithNext: key === "min" || key === "median",
        }
      )),
      caption: isOnTerminal ? counted(this.#rowCount, "row") : undefined,
      warn: () =>
        this.#context.rules.warn?.(described.flatMap(({ caveats }) => caveats), "--describe"),
    };
  }
}

/** Shortens the values that a description shows, and keeps the count after the commonest. */
function brief([name, kind, missing, distinct, ...samples]: readonly unknown[]): unknown[] {
  const segmenter = new Intl.Segmenter();
  const shorten = (text: string): string => {
    if (kind !== "text") return kind === "number" ? briefNumber(text) : text;
    const graphemes = [...segmenter.segment(text.slice(0, 20 * MAX_SAMPLE_LENGTH))];
    const end = Math.min(graphemes[MAX_SAMPLE_LENGTH]?.index ?? Infinity, text.search(/[\r\n]|$/));
    return end < text.length ? `${text.slice(0, end).trimEnd()}…` : text;
  };
  const shown = samples.map((value) =>
    value === null ? null : textOf(value).replace(/^.*?(?=( \(\d+\+?\))?$)/s, shorten)
  );
  return [name, kind, missing, distinct, ...shown];
}
