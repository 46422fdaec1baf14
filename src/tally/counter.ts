// The counting that the library's tally and the command's share. `result.ts` makes rows of it.
import type { Field } from "../columns/column.ts";
import { messageOf } from "../text/messages.ts";
import { Bins, KeyDimension } from "./bins.ts";
import { FieldFigures } from "./field_figures.ts";
import type { TallyPlan } from "./plan.ts";
import { TallyRoom } from "./room.ts";
import { PeriodDimension } from "./time/period_dimension.ts";
import { Times } from "./time/times.ts";
import { Trend } from "./time/trend.ts";

/** The room that a value of the tally's rows takes while it is kept, made and drawn. */
const VALUE_BYTES = 200;
/** A minimum or a maximum of text takes this much more than other figures do at first. */
const EXTREME_BYTES = 500;

/** Puts each row into its bin, and keeps what the figures need. Nothing that a row holds throws. */
export class Counter {
  readonly plan: TallyPlan;
  readonly bins: Bins;
  readonly keys: readonly KeyDimension[];
  readonly pivot: KeyDimension | undefined;
  readonly times: Times | undefined;
  readonly periods: PeriodDimension | undefined;
  readonly trend: Trend | undefined;
  readonly fields: readonly FieldFigures[];
  /** For each field that could not be read in some row, the first reason. */
  readonly faults = new Map<Field, string>();

  constructor(plan: TallyPlan, room: TallyRoom = new TallyRoom()) {
    const { by, figures, time, pivot, rules } = this.plan = plan;
    this.keys = by.map((field) => new KeyDimension(field, room));
    this.pivot = pivot && new KeyDimension(pivot, room);
    if (time) {
      this.times = new Times(time, rules);
      if (time.isTrend) this.trend = new Trend(time.period, this.times, room);
      else this.periods = new PeriodDimension(time.period, this.times, room);
    }
    const dimensions = [this.periods, ...this.keys, this.pivot].filter((each) =>
      each !== undefined
    );
    const extremeCount =
      figures.filter(({ figure }) => figure === "min" || figure === "max").length;
    const binBytes = (dimensions.length + figures.length + 1) * VALUE_BYTES +
      extremeCount * EXTREME_BYTES;
    this.bins = new Bins(dimensions, room, binBytes, this.#noteFault);
    this.fields = [...new Set(figures.map(({ field }) => field))].map((field) =>
      new FieldFigures(field, figures.filter((wanted) => wanted.field === field), rules, room)
    );
  }

  add(row: unknown): void {
    const bin = this.bins.add(row);
    const { trend, fields } = this;
    if (trend) {
      try {
        trend.add(bin, trend.field.read(row));
      } catch (error) {
        this.#noteFault(trend.field, error);
      }
    }
    for (let at = 0; at < fields.length; at++) {
      const { field } = fields[at];
      try {
        fields[at].add(bin, field.read(row));
      } catch (error) {
        this.#noteFault(field, error);
      }
    }
  }

  readonly #noteFault = (field: Field, error: unknown): void => {
    if (!this.faults.has(field)) this.faults.set(field, messageOf(error));
  };
}
