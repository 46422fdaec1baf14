import { cellError, type Column, writeValue } from "../../columns/column.ts";
import { groupIdentityIn, groupIdentityOf } from "../../select/grouping.ts";
import { quote } from "../../text/messages.ts";
import { isAggregate, showsInSubtotal, Totals } from "../../totals/footers.ts";
import { Summaries, type SummarySettings } from "../../totals/summaries.ts";
import { isMissing } from "../../values/objects/objects.ts";
import { BLANK } from "../../values/number/shapes.ts";
import { textOf } from "../../values/objects/text_of.ts";
import {
  type Cell,
  type Cells,
  type GroupHeading,
  type RowLook,
  type TotalName,
  withName,
} from "../cells.ts";
import { addSummaryRows } from "../summary_rows.ts";
import { aggregateWord, nameColumnFor } from "../total_names.ts";
import { showsSubtotalNames } from "./footer_name.ts";
import type { OpenLook, OpenRow, PartContext, RowPart } from "./part.ts";

const NO_VALUE = "(none)";

export function groupsPart(context: PartContext): RowPart | undefined {
  return context.schema.groupKeys.length > 0 ? new Groups(context) : undefined;
}

/** A group whose rows are still coming. */
interface OpenGroup {
  readonly identity: string | null;
  readonly value: unknown;
  /**
   * The group's value, formatted but not yet escaped. It is empty if the value is missing or blank.
   */
  readonly shown: string;
  readonly totals: Totals;
  readonly summaries: Summaries | undefined;
  readonly headings: readonly GroupHeading[] | undefined;
}

/** What all the subtotals of one level have in common, while the columns stay the same. */
interface SubtotalPlan {
  readonly merged: readonly boolean[];
  /** Whether the subtotals are drawn. They are not if they would be empty, or were turned off. */
  readonly isShown: boolean;
  readonly word: string | undefined;
  /** The column that holds the subtotal's name. There is none if no column has an aggregate. */
  readonly nameColumn: number | undefined;
}

/**
 * Implements `groupBy`. Wherever a key's value changes, it ends the group with its subtotal and
 * starts the next with a rule. It also makes the names of the groups and of their subtotals.
 */
class Groups implements RowPart {
  readonly #context: PartContext;
  /** The groups that the current row is in, from the outermost in. */
  readonly #open: OpenGroup[] = [];
  /**
   * The cells of the grouping columns in the first row of the innermost open group, by column.
   * Subtotals copy them into their merged cells.
   */
  readonly #keyCells: Cell[] = [];
  readonly #summary: readonly SummarySettings[];
  #startedLevel: number | undefined;
  readonly #mergedLists: (readonly boolean[])[] = [];
  readonly #plans: SubtotalPlan[] = [];

  constructor(context: PartContext) {
    this.#context = context;
    this.#summary = context.settings.summary.filter(({ perGroup }) => perGroup);
  }

  before({ cells, row, number }: OpenRow): void {
    const { schema } = this.#context;
    const keys = schema.groupKeys;
    schema.checkKeys?.(row);
    const started = keys.findIndex((key, level) =>
      groupIdentityIn(row, key, number) !== this.#open[level]?.identity
    );
    this.#startedLevel = started < 0 ? undefined : started;
    if (started < 0) return;
    this.#addSubtotals(cells, started);
    for (let level = started; level < keys.length; level++) {
      this.#open[level] = this.#groupOf(row, number, level);
    }
  }

  decorate(look: OpenLook, { cells, row, number, values }: OpenRow): void {
    const { columns, maker, schema, settings } = this.#context;
    const started = look.startedLevel = this.#startedLevel;
    for (const { totals, summaries } of this.#open) {
      totals.add(values, row, number);
      summaries?.add(values, row, number);
    }
    look.groupHeadings = this.#open.at(-1)!.headings;
    look.merged = this.#mergedAfter(started ?? this.#open.length);
    this.#open.forEach((group, level) => {
      // Where totals are named, a group without a value is labelled too, by default `(none)`. Such
      // a table may have no rules, and a blank cell would then read as part of the group above.
      if (group.shown !== "" || !(settings.namesTotals || schema.groupKeys[level].subtotal)) return;
      columns.forEach(({ groupLevel }, index) => {
        if (groupLevel === level) {
          cells.set(cells.offset + index, maker.label(this.#nameOf(group)), BLANK);
        }
      });
    });
    if (started === undefined) return;
    look.hasRuleAbove = true;
    columns.forEach(({ groupLevel }, index) => {
      if (groupLevel !== undefined) this.#keyCells[index] = cells.cellAt(cells.rowCount, index);
    });
  }

  end(cells: Cells): void {
    this.#addSubtotals(cells, 0);
  }

  /**
   * Gives the `merged` list of a row whose outer `levelCount` groups continue from the row above.
   * The lists are cached, so that rows share them.
   */
  #mergedAfter(levelCount: number): readonly boolean[] {
    const { columns } = this.#context;
    if (this.#mergedLists[levelCount]?.length !== columns.length) {
      this.#mergedLists[levelCount] = columns.map(({ groupLevel = Infinity }) =>
        groupLevel < levelCount
      );
    }
    return this.#mergedLists[levelCount];
  }

  #groupOf(row: unknown, number: number, level: number): OpenGroup {
    const { columns, maker, schema } = this.#context;
    const key = schema.groupKeys[level];
    try {
      const value = key.read(row);
      const shown = shownText(value, row, key.column());
      const outer = this.#open[level - 1]?.headings;
      const depth = outer?.length ?? 0;
      const headings = key.hasHeading || (key.hasHeadingIfKeyHidden && !key.column())
        ? [...outer ?? [], {
          level,
          depth,
          text: maker.groupHeading(this.#nameOf({ shown }), depth),
        }]
        : outer;
      return {
        identity: groupIdentityOf(value),
        value,
        shown,
        totals: new Totals(columns),
        summaries: this.#summary.length > 0 && key.subtotal !== false
          ? new Summaries(columns, this.#summary, schema.store)
          : undefined,
        headings,
      };
    } catch (cause) {
      throw cellError(cause, `row ${number}`, key);
    }
  }

  #addSubtotals(cells: Cells, outermost: number): void {
    for (let level = this.#open.length - 1; level >= outermost; level--) {
      const group = this.#open[level];
      const look = this.#subtotalLook(level);
      if (look) this.#addSubtotal(cells, look, group.totals);
      if (!group.summaries) continue;
      const named = { name: this.#nameOf(group), groupHeadings: group.headings };
      addSummaryRows(this.#context, cells, group.summaries, named);
    }
  }

  #addSubtotal(cells: Cells, look: RowLook, totals: Totals): void {
    const { offset } = cells;
    look.merged!.forEach((isMerged, index) => {
      const { text = "", shape = BLANK } = this.#keyCells[index] ?? {};
      if (isMerged) cells.set(offset + index, text, shape);
    });
    const set = (): void => this.#context.maker.setTotals(cells, offset, totals, look.merged);
    set();
    cells.onRevision(set);
    cells.endRow(look);
  }

  #planFor(level: number): SubtotalPlan {
    const { columns, schema, settings } = this.#context;
    if (this.#plans[level]?.merged.length === columns.length) return this.#plans[level];
    const key = schema.groupKeys[level];
    // In a subtotal, the cells of the grouping columns up to this level continue from the row
    // above. The exception is this level's own column if it has a footer to show there.
    const merged = columns.map(({ groupLevel = Infinity, footer }) =>
      groupLevel < level + Number(!showsInSubtotal(footer))
    );
    const hasContent = columns.some(({ footer }, index) =>
      !merged[index] && showsInSubtotal(footer, showsSubtotalNames(key, settings))
    );
    const hasFigures = columns.some(({ footer }) => isAggregate(footer));
    return this.#plans[level] = {
      merged,
      isShown: key.subtotal !== false && hasContent,
      word: aggregateWord(columns),
      nameColumn: hasFigures ? nameColumnFor(columns, level) : undefined,
    };
  }

  #subtotalLook(level: number): RowLook | undefined {
    const { schema, settings } = this.#context;
    const plan = this.#planFor(level);
    if (!plan.isShown) return undefined;
    const look = {
      role: "subtotal",
      merged: plan.merged,
      name: this.#totalName(this.#subtotalText(level, plan), plan),
      groupHeadings: this.#open[level].headings,
    } as const;
    return showsSubtotalNames(schema.groupKeys[level], settings) ? withName(look) : look;
  }

  #subtotalText(level: number, { word = "total" }: SubtotalPlan): string {
    const [key, group] = [this.#context.schema.groupKeys[level], this.#open[level]];
    if (typeof key.subtotal !== "function") return `${this.#nameOf(group)} ${word}`;
    try {
      return textOf(key.subtotal(isMissing(group.value) ? this.#nameOf(group) : group.value) ?? "");
    } catch (cause) {
      throw cellError(cause, `the subtotal of ${quote(this.#nameOf(group))}`, key);
    }
  }

  #totalName(text: string, { nameColumn: column, word }: SubtotalPlan): TotalName | undefined {
    const { columns, maker } = this.#context;
    if (column === undefined) return undefined;
    return { text: maker.name(text, columns[column]), column, isMixed: !word };
  }

  #nameOf({ shown }: Pick<OpenGroup, "shown">): string {
    const { missing } = this.#context.settings;
    return shown || (missing.trim() ? missing : NO_VALUE);
  }
}

function shownText(value: unknown, row: unknown, column: Column | undefined): string {
  if (isMissing(value)) return "";
  const formatted = column?.format
    ? column.format(value, row)
    : column && writeValue(value, column);
  const text = textOf((column?.format ? formatted : formatted ?? value) ?? "");
  return text.trim() === "" ? "" : text;
}
