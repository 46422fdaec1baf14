import { ColumnReading } from "../../columns/reading.ts";
import type { SortKey } from "../../columns/schema.ts";
import {
  type InputColumns,
  type InputRow,
  type InputValue,
  type InputValues,
  valueAt,
} from "../../input/common/columns.ts";
import { NumberLiteral } from "../../values/number/numerals.ts";
import { columnsNamed } from "../column_name.ts";
import { InputSchema } from "../input_schema.ts";
import type { Request } from "../request.ts";
import type { StageContext } from "../stage_context.ts";
import type { SummedTable } from "./stage.ts";

/** The columns of a tally's rows, with what the flags say about them. */
export class SummedSchema extends InputSchema {
  declare readonly sortKeys: readonly SortKey[];
  readonly rows: readonly InputValues[];
  readonly totalRow: InputValues | undefined;

  constructor(table: SummedTable, input: InputColumns, context: StageContext) {
    const { header, rules, notify } = context;
    const columns = columnsNamed(input.isEmpty ? [] : table.keys);
    for (const title of input.titles) columns.titles.add(title);
    if (table.caption) columns.captions.set("", table.caption);
    super(requestFor(table, context.request), columns, header, rules, notify);
    this.rows = table.rows.map((row) => row.map(inputValueOf));
    this.totalRow = table.total?.map(inputValueOf);
    if (table.othersLabel && this.sortKeys.length > 0) {
      this.sortKeys = [othersLast(table.othersLabel), ...this.sortKeys];
    }
  }
}

function requestFor({ keys, settings, sortsDown }: SummedTable, request: Request): Request {
  const { view, sort, columnRequests } = request;
  return {
    ...request,
    conditions: [],
    sort: sort.map((key, at) => at === 0 && sortsDown ? { ...key, order: "desc" } : key),
    columnRequests: columnRequests.filter(({ flag, name }) =>
      flag !== "kind" || !isOnlyOfInput(name, keys, request)
    ),
    view: {
      rankerOf: (name) => view?.rankerOf(name),
      settingsOf: (key, slot = keys.indexOf(key)) => ({
        ...view?.settingsOf(key),
        ...settings[slot],
      }),
    },
  };
}

/** `--kind` may be meant for a column that a figure or a condition reads, and that the table lacks. */
function isOnlyOfInput(
  name: string,
  keys: readonly string[],
  { tally, conditions }: Request,
): boolean {
  const folded = name.trim().toLowerCase();
  const isRead = [...conditions, ...tally?.all("rate") ?? [], ...tally?.list("stats") ?? []]
    .some((item) => item.trim().toLowerCase().startsWith(folded));
  return isRead && !keys.some((key) => key.toLowerCase() === folded);
}

function othersLast(label: string): SortKey {
  const reading = new ColumnReading(label, {});
  const read = (row: unknown): number => Number(valueAt(row as InputRow, 0) === label);
  return { name: label, read, order: "asc", reading: () => reading };
}

function inputValueOf(value: unknown): InputValue {
  if (typeof value === "number") return new NumberLiteral(String(value));
  return Array.isArray(value) ? JSON.stringify(value) : value as InputValue;
}
