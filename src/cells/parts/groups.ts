import { cellError, type TableColumn, writeNumber } from "../../columns/column.ts";
import type { GroupKey } from "../../columns/schema.ts";
import { groupIdentityIn, groupIdentityOf } from "../../select/grouping.ts";
import { hasFigure } from "../../totals/footers.ts";
import type { SummarySettings } from "../../totals/summaries.ts";
import { Totals } from "../../totals/totals.ts";
import { isMissing } from "../../values/objects/objects.ts";
import { BLANK } from "../../values/number/shapes.ts";
import { textOf } from "../../values/objects/text_of.ts";
import type { Cells, Deferred } from "../cells.ts";
import type { GroupHeading } from "../row_look.ts";
import { addTotalRows, type TotalledGroup } from "../total_rows.ts";
import type { OpenLook, OpenRow, PartContext, RowPart } from "./part.ts";

const NO_VALUE = "(none)";

export function groupsPart(context: PartContext): RowPart | undefined {
  return context.schema.groupKeys.length > 0 ? new Groups(context) : undefined;
}

/**
 * The rows of `summary` that stand below each group of a level. If `subtotal` asks for subtotals
 * and no footer can give them, the summary does.
 */
export function summaryBelow({ columns, settings }: PartContext, key: GroupKey): SummarySettings[] {
  const givesSubtotals = (): boolean =>
    Boolean(key.subtotal) && !settings.asksForAggregates &&
    !columns.some(hasFigure);
  return settings.summary.filter(({ perGroup }) => perGroup ?? givesSubtotals());
}

/** A group whose rows are still coming. */
interface OpenGroup extends TotalledGroup {
  name: string;
  keyCells: TotalledGroup["keyCells"];
  readonly identity: string | null;
  /** Whether the group's value is missing or blank. */
  isBlank: boolean;
  /** A level whose subtotals are turned off has no totals. */
  readonly totals: Totals | undefined;
}

/**
 * Implements `groupBy`. Wherever a key's value changes, it ends the group with its subtotal and
 * starts the next with a rule. It also makes the names of the groups.
 */
class Groups implements RowPart {
  readonly #context: PartContext;
  /** The groups that the current row is in, from the outermost in. */
  readonly #open: OpenGroup[] = [];
  #startedLevel: number | undefined;
  /** Where the figures stood in the latest subtotals, and how often that has changed. */
  #figurePlaces: string | undefined;
  #changeCount = 0;
  readonly #mergedLists: (readonly boolean[])[] = [];

  constructor(context: PartContext) {
    this.#context = context;
  }

  before(open: OpenRow): void {
    const { cells, row, number } = open;
    const keys = this.#context.schema.groupKeys;
    const started = keys.findIndex((key, level) =>
      groupIdentityIn(row, key, number) !== this.#open[level]?.identity
    );
    this.#startedLevel = started < 0 ? undefined : started;
    if (started < 0) return;
    if (this.#open.length > 0) {
      this.#changeCount = this.revision();
      this.#figurePlaces = this.#figurePlacesNow();
    }
    this.#addSubtotals(cells, started);
    for (let level = started; level < keys.length; level++) {
      this.#open[level] = this.#groupOf(open, level);
    }
  }

  decorate(look: OpenLook, { cells, row, number, values }: OpenRow): void {
    const { columns, maker, schema, settings } = this.#context;
    const started = this.#startedLevel;
    look.startedLevel = started;
    for (const { totals } of this.#open) totals?.add(values, row, number);
    look.groupHeadings = this.#open.at(-1)!.headings;
    look.merged = this.#mergedAfter(started ?? this.#open.length);
    this.#open.forEach((group, level) => {
      // Where totals are named, a group without a value is labelled too, by default `(none)`. Such
      // a table may have no rules, and a blank cell would then read as part of the group above.
      if (!group.isBlank || !(settings.namesTotals || schema.groupKeys[level].subtotal)) return;
      columns.forEach(({ groupLevel }, index) => {
        if (groupLevel === level) {
          cells.set(cells.offset + index, maker.label(group.name), BLANK);
        }
      });
    });
    if (started === undefined) return;
    look.hasRuleAbove = true;
    const keyCells = columns.map(({ groupLevel }, index) =>
      groupLevel === undefined ? undefined : cells.deferredAt(cells.offset + index)
    );
    for (const group of this.#open) group.keyCells = keyCells;
  }

  end(cells: Cells): void {
    this.#addSubtotals(cells, 0);
  }

  /** A column that appears late, or proves late to hold numbers, changes the earlier subtotals. */
  revision(): number {
    const isSame = this.#figurePlaces === undefined ||
      this.#figurePlaces === this.#figurePlacesNow();
    return this.#changeCount + (isSame ? 0 : 1);
  }

  #figurePlacesNow(): string {
    return this.#open.map(({ totals }) => totals?.figurePlaces).join();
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

  #groupOf({ cells, row, number }: OpenRow, level: number): OpenGroup {
    const { columns, maker, schema, settings: { missing } } = this.#context;
    const key = schema.groupKeys[level];
    const nameForNoValue = missing.trim() ? missing : NO_VALUE;
    try {
      const value = key.read(row);
      const shown = shownText(value, row, key.column());
      const outer = this.#open[level - 1]?.headings;
      const heading: GroupHeading = { level, depth: outer?.length ?? 0, text: "" };
      const hasHeading = key.hasHeading || (key.hasHeadingIfKeyHidden && !key.column());
      const group: OpenGroup = {
        identity: groupIdentityOf(value),
        level,
        value,
        name: "",
        isBlank: false,
        keyCells: [],
        totals: key.subtotal === false
          ? undefined
          : new Totals(columns, summaryBelow(this.#context, key), schema.store),
        headings: hasHeading ? [...outer ?? [], heading] : outer,
      };
      const setName = (text: string): void => {
        group.isBlank = text.trim() === "";
        group.name = group.isBlank ? nameForNoValue : text;
        if (hasHeading) heading.text = maker.groupHeading(group.name, heading.depth);
      };
      // Deferring keeps the whole group in memory, and only a number format can change its name.
      if (key.column()?.numberWriter) cells.defer(shown, setName);
      else setName(shown());
      return group;
    } catch (cause) {
      throw cellError(cause, `row ${number}`, key);
    }
  }

  #addSubtotals(cells: Cells, outermost: number): void {
    for (let level = this.#open.length - 1; level >= outermost; level--) {
      const group = this.#open[level];
      const { totals } = group;
      // A row that only a later column could fill is kept for it, which costs memory for each group.
      if (!totals || (totals.isEmpty && !this.#context.settings.asksForAggregates)) continue;
      addTotalRows(this.#context, cells, totals, group);
    }
  }
}

/** Gives a group's value in its column's format. A `format` that is a function is called once. */
function shownText(
  value: unknown,
  row: unknown,
  column: TableColumn | undefined,
): Deferred<string> {
  if (isMissing(value)) return () => "";
  const written = column?.valueWriter?.(value, column.reading.mark);
  if (written !== undefined) return () => written;
  const number = column?.numberWriter && column.reading.readNumber(value);
  const text = textOf((column?.format ? column.format(value, row) : value) ?? "");
  return () => (number && writeNumber(number, column)) ?? text;
}
