// What a tally says as things stand: its keys, its rows and their total.
import { quote } from "../text/messages.ts";
import type { Caveat, ColumnCaveat } from "../values/caveat.ts";
import type { KeyDimension } from "./bins.ts";
import { NO_ROOM } from "./caveats.ts";
import type { Counter } from "./counter.ts";
import type { FieldFigures } from "./field_figures.ts";
import { type Group, type Groups, groupsOf, othersLabel } from "./groups.ts";
import { MAX_PIVOT_VALUES, type Pivot, pivotOf } from "./pivot.ts";
import { keyOfFigure, type WantedFigure } from "./plan.ts";
import { type Calendar, type Gap, MAX_EMPTY_RUN } from "./time/calendar.ts";
import type { TrendCounts } from "./time/trend.ts";
import { sortedByValue } from "./value_order.ts";

/** One key of a tally's rows. */
export type ResultColumn =
  & {
    readonly key: string;
    /** Whether its key is a value of the pivot. */
    readonly isPivoted?: boolean;
    valueOf(group: Group): unknown;
  }
  & (
    | { readonly role: "key" | "count" | "share" }
    | { readonly role: "figure"; readonly wanted: WantedFigure; readonly figures: FieldFigures }
    | { readonly role: "trend"; readonly trend: TrendCounts }
  );

/** It holds only until another row is counted. */
export class TallyResult {
  readonly columns: readonly ResultColumn[];
  /** The first key of the last row, if that row joins several groups. */
  othersLabel: string | undefined;
  readonly #counter: Counter;
  readonly #allBins: number[];
  /** What the figures that were worked out so far have guessed. */
  readonly #caveats = new Map<FieldFigures, Caveat[]>();
  #groups: Groups | undefined;
  #pivot: Pivot | undefined;

  constructor(counter: Counter) {
    this.#counter = counter;
    this.#allBins = [...counter.bins.counts.keys()];
    const [before, after] = [this.#keyColumns(), this.#trendColumns()];
    const figures = counter.plan.figures.flatMap((wanted) => this.#figureColumns(wanted));
    const count = this.#countColumn();
    const share = this.#shareColumns();
    const taken = [...before, ...share, ...after].map(({ key }) => key);
    const { pivot } = counter;
    this.columns = pivot
      ? [...before, ...this.#pivotColumns(pivot, figures[0] ?? count, taken), ...share, ...after]
      : [...before, count, ...share, ...figures, ...after];
  }

  get keys(): string[] {
    return this.columns.map(({ key }) => key);
  }

  /** The values of each group, by the place of their key. A figure that cannot be given is `null`. */
  rows(): unknown[][] {
    const { groups, overflow } = this.#groups ??= groupsOf(this.#counter);
    const { top } = this.#counter.plan;
    const ordered = top ? this.#largestFirst(groups, this.columns[top.indexIn(this.keys)]) : groups;
    const [shown, rest] = [ordered.slice(0, top?.count), top ? ordered.slice(top.count) : []];
    if (rest.length + overflow.length > 0) {
      this.othersLabel = othersLabel(rest.length, overflow.length > 0);
      const bins = rest.flatMap((group) => group.bins).concat(overflow);
      shown.push({ keys: [this.othersLabel], bins });
    }
    return shown.map((group) => this.#valuesOf(group));
  }

  total(): unknown[] {
    return this.#valuesOf({ keys: [], bins: this.#allBins });
  }

  /** Reports what the rows and the total that were asked for have guessed or passed over. */
  warn(notify: (message: string) => void): void {
    const { faults, fields, times, periods, trend, plan } = this.#counter;
    const of = (column: string, caveats: readonly Caveat[]): ColumnCaveat[] =>
      caveats.map((caveat) => ({ column, caveat }));
    plan.rules.warn?.([
      ...[...faults].flatMap(([{ name }, example]) => of(name, [{ about: "unreadable", example }])),
      ...times ? of(times.field.name, times.caveats()) : [],
      ...trend?.isLost ? of("trend", [NO_ROOM]) : [],
      ...fields.flatMap((each) =>
        of(each.field.name, [...each.strayCaveats(), ...this.#caveats.get(each) ?? []])
      ),
    ], "the tally");
    const { gaps = [], overflow = [] } = this.#groups ?? {};
    if (periods && gaps.length > 0) notify(gapsNotice(gaps, periods.calendar));
    for (const column of this.columns) {
      if (column.role !== "trend" || column.trend.gaps.length === 0) continue;
      notify(gapsNotice(column.trend.gaps, column.trend.calendar));
    }
    if (overflow.length > 0) {
      notify(
        "The tally had no room for more groups, and counts the rows of later ones as (others)",
      );
    }
    if (plan.pivot && this.#pivot?.joinedCount) {
      notify(
        `${quote(plan.pivot.name)} has over ${MAX_PIVOT_VALUES} values; ` +
          "those with the fewest rows are joined",
      );
    }
  }

  #valuesOf(group: Group): unknown[] {
    return this.columns.map((column) => column.valueOf(group));
  }

  /** Groups with the same figure go by their count, and then keep their order. */
  #largestFirst(groups: readonly Group[], column: ResultColumn | undefined): Group[] {
    const { bins, plan } = this.#counter;
    const byCount = groups.map((group) => ({ group, count: bins.countOf(group.bins) }))
      .sort((a, b) => b.count - a.count).map(({ group }) => group);
    if (!column || column.role === "key" || column.role === "trend") return byCount;
    return sortedByValue(byCount, column.valueOf, "desc", plan.rules);
  }

  #keyColumns(): ResultColumn[] {
    const { periods, keys } = this.#counter;
    return [...periods ? [periods] : [], ...keys].map(({ field }, at) => (
      { key: field.name, role: "key", valueOf: (group) => group.keys[at] ?? null }
    ));
  }

  #countColumn(): ResultColumn {
    const { bins } = this.#counter;
    return { key: "count", role: "count", valueOf: (group) => bins.countOf(group.bins) };
  }

  #shareColumns(): ResultColumn[] {
    const { bins, plan } = this.#counter;
    const rowCount = bins.countOf(this.#allBins);
    const valueOf = (group: Group): unknown =>
      rowCount > 0 ? bins.countOf(group.bins) / rowCount : null;
    return plan.hasShare ? [{ key: "share", role: "share", valueOf }] : [];
  }

  #figureColumns(wanted: WantedFigure): ResultColumn[] {
    const { fields, plan } = this.#counter;
    return fields.filter(({ field }) => field === wanted.field).map((figures) => {
      if (plan.rules.warn && !this.#caveats.has(figures)) this.#caveats.set(figures, []);
      const make = figures.makerOf(wanted, this.#caveats.get(figures));
      const { write = (figure) => figure } = wanted;
      const valueOf = (group: Group): unknown => write(make(group.bins));
      return { key: keyOfFigure(wanted), role: "figure", wanted, figures, valueOf };
    });
  }

  #trendColumns(): ResultColumn[] {
    const { isLost } = this.#counter.trend ?? {};
    const trend = this.#counter.trend?.counts();
    const valueOf = (group: Group): unknown => isLost ? null : trend?.countsOf(group.bins);
    return trend ? [{ key: "trend", role: "trend", trend, valueOf }] : [];
  }

  /** Repeats one column for each value of the pivot, and then for their total. */
  #pivotColumns(
    dimension: KeyDimension,
    column: ResultColumn,
    taken: readonly string[],
  ): ResultColumn[] {
    const pivot = this.#pivot = pivotOf(this.#counter, dimension, [...taken, "total"]);
    // The columns of one group are asked for in turn, so its bins are split only once.
    let last: { group: Group; parts: number[][] } | undefined;
    const partOf = (group: Group, at: number): Group => {
      if (last?.group !== group) last = { group, parts: pivot.split(group.bins) };
      return { keys: group.keys, bins: last.parts[at] };
    };
    // Where no row is, a sum is blank, so that it can be told from one of zero.
    const isCount = column.role !== "figure" || column.wanted.figure === "distinct";
    const valueIn = (part: Group): unknown =>
      isCount || part.bins.length > 0 ? column.valueOf(part) : null;
    return [
      ...pivot.keys.map((key, at) => (
        {
          ...column,
          key,
          isPivoted: true,
          valueOf: (group: Group) => valueIn(partOf(group, at)),
        }
      )),
      { ...column, key: "total" },
    ];
  }
}

function gapsNotice(gaps: readonly Gap[], calendar: Calendar): string {
  const [{ after, before }] = gaps;
  const more = gaps.length > 1 ? `, as are ${gaps.length - 1} more such runs` : "";
  return `Over ${MAX_EMPTY_RUN} empty periods between ${calendar.labelOf(after)} and ` +
    `${calendar.labelOf(before)} are left out${more}`;
}
