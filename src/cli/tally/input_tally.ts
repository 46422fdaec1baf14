import type { Field } from "../../columns/column.ts";
import type { InputColumns, InputRow, InputValue } from "../../input/common/columns.ts";
import { LEVELS, rankOfLevel } from "../../input/log/levels.ts";
import { Counter } from "../../tally/counter.ts";
import { definitionOf } from "../../tally/figures/figures.ts";
import type { PivotField, TalliedField, TopPlan, WantedFigure } from "../../tally/plan.ts";
import { TallyResult } from "../../tally/result.ts";
import { filterWith } from "../awaited_names.ts";
import { ColumnName, slotAmong } from "../column_name.ts";
import type { FlagName } from "../flags.ts";
import type { StageContext } from "../stage_context.ts";
import type { RowCheck } from "../where/row_check.ts";
import { misleadingTotalsIn } from "./footer_notices.ts";
import { lookOf } from "./look.ts";
import type { TallyRequest } from "./request.ts";
import { fieldNamed, keepable, type SummedTable, type SummingStage } from "./stage.ts";
import { TimeKey } from "./time_key.ts";

/** The tally that the flags ask for, over the columns of the input. */
export class InputTally implements SummingStage {
  readonly names: ColumnName[] = [];
  readonly #request: TallyRequest;
  readonly #inputColumns: InputColumns;
  readonly #context: StageContext;
  readonly #counter: Counter;
  readonly #timeKey: TimeKey | undefined;
  readonly #rates: readonly RowCheck[];
  /** For each rate, whether each row of the batch meets it, and which row is being counted. */
  #rateResults: (boolean | undefined)[][] = [];
  #rowIndex = 0;

  /** `rates` has a check for each of the request's. */
  constructor(
    request: TallyRequest,
    rates: readonly RowCheck[],
    inputColumns: InputColumns,
    context: StageContext,
  ) {
    const { by, time, pivot, hasShare, roundsTotals } = this.#request = request;
    this.#inputColumns = inputColumns;
    this.#context = context;
    this.#rates = rates;
    this.names.push(...this.#rates.map(({ name }) => name));
    const timeName = time?.name ?? (context.request.input.log ? "time" : undefined);
    const timeField = time &&
      (timeName === undefined
        ? this.#timeKey = new TimeKey(inputColumns, time.plan.isTrend ? "--trend" : "--every")
        : this.#fieldOf(timeName, "time"));
    this.#counter = new Counter({
      by: by.map((typed) => this.#fieldOf(typed, "tally")),
      figures: [...this.#statsFigures(), ...this.#rateFigures()],
      hasShare,
      time: time && timeField && { ...time.plan, field: timeField },
      pivot: pivot === undefined ? undefined : this.#pivotFieldOf(pivot),
      top: this.#topPlan(),
      rules: { ...context.rules, roundsTotals },
    });
    const wants = (): boolean => this.#timeKey?.isFound === false;
    inputColumns.filter = filterWith(this.names, { ...inputColumns.filter, wants });
  }

  get hasFixedKeys(): boolean {
    return this.#request.pivot === undefined && this.#timeKey?.isFound !== false;
  }

  add(rows: readonly InputRow[]): void {
    this.#timeKey?.lookIn(rows);
    this.#rateResults = this.#rates.map((rate) => rate.resultsFor(rows));
    for (let at = 0; at < rows.length; at++) {
      this.#rowIndex = at;
      this.#counter.add(rows[at]);
    }
  }

  end(): void {
    this.#timeKey?.end();
  }

  table(): SummedTable {
    const { request, notify, header } = this.#context;
    const { hasTotalRow, hasSortDirection } = this.#request;
    const result = new TallyResult(this.#counter);
    const rows = result.rows();
    const total = hasTotalRow && rows.length > 0 ? result.total() : undefined;
    const sortedBy = result.columns[this.#counter.plan.top?.indexIn(result.keys) ?? -1];
    const isByFigure = sortedBy !== undefined && sortedBy.role !== "key";
    const sortsDown = isByFigure && !hasSortDirection;
    return {
      keys: result.keys,
      total,
      othersLabel: result.othersLabel,
      sortsDown,
      ...lookOf(result, rows, request, this.#request.roundsTotals),
      warn: () => {
        result.warn(notify);
        this.#rates.flatMap((rate) => [rate.failureNotice ?? [], rate.missingNotice ?? []].flat())
          .forEach(notify);
        if (result.othersLabel && isByFigure && !sortsDown && request.sort[0].order === "asc") {
          notify("--top keeps the largest groups; for the smallest, give --count N in its place");
        }
        if (rows.length > 1) misleadingTotalsIn(result.columns, request, header).forEach(notify);
      },
    };
  }

  #fieldOf(typed: string, flag: FlagName): Field {
    const name = new ColumnName(typed, flag, this.#inputColumns, this.#context.header);
    this.names.push(name);
    return fieldNamed(name, this.#inputColumns, flag === "tally" || flag === "pivot");
  }

  /** The figures of one column share its field, and so its reading and what is kept of it. */
  #statsFigures(): WantedFigure[] {
    const fields = new Map<string, TalliedField>();
    return this.#request.figures.map(({ name, ...wanted }) => {
      const field = fields.get(name) ?? this.#talliedFieldOf(name);
      fields.set(name, field);
      const areLevels = this.#context.request.input.log && name.toLowerCase() === "level";
      return areLevels && definitionOf(wanted.figure).takes === "main kind"
        ? { ...wanted, ...bySeverity(field) }
        : { ...wanted, field };
    });
  }

  #talliedFieldOf(typed: string): TalliedField {
    const field = this.#fieldOf(typed, "stats");
    return {
      get name() {
        return field.name;
      },
      read: (row) => keepable(field.read(row) as InputValue),
      kind: this.#context.request.kindOf(typed),
    };
  }

  /** A rate is the mean of a field that is 1 where the condition is met, and else 0. */
  #rateFigures(): WantedFigure[] {
    return this.#request.rates.map((key, at) => {
      const read = (): number => this.#rateResults[at][this.#rowIndex] ? 1 : 0;
      return { field: { name: key, read }, figure: "mean", key, isFormatted: true };
    });
  }

  #pivotFieldOf(typed: string): PivotField {
    const areLevels = this.#context.request.input.log || /^(level|lvl|severity)$/i.test(typed);
    const order = areLevels ? LEVELS.flatMap((level) => [level, level.toUpperCase()]) : undefined;
    return Object.assign(this.#fieldOf(typed, "pivot"), { order });
  }

  #topPlan(): TopPlan | undefined {
    const { topCount: count } = this.#request;
    const { request: { sort: [first] }, header } = this.#context;
    const indexIn = (keys: readonly string[]): number =>
      first ? slotAmong(keys, first.key, header) : -1;
    return count === undefined ? undefined : { count, indexIn };
  }
}

/** The levels of a log are ranked by their place, and not by the alphabet. */
function bySeverity(levels: TalliedField): Pick<WantedFigure, "field" | "write"> {
  const read = (row: unknown): unknown => rankOfLevel(levels.read(row));
  return { field: { name: "level", read }, write: (rank) => LEVELS[rank as number] ?? null };
}
