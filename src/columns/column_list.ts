import type { ValueRules } from "../values/kind.ts";
import { isNumericKind } from "../values/kinds.ts";
import type { ColumnSettings, Field, TableColumn } from "./column.ts";
import { headingOf, type HeadingRules, withFixes, withSortSymbol } from "./headings.ts";
import { ColumnReading, type ReadingSettings } from "./reading.ts";
import type { GroupKey, SortKey } from "./schema.ts";

/** A column to sort by, under the name that the user gave it. */
export interface NamedSort<Name> extends Pick<SortKey, "order" | "compare"> {
  readonly key: Name;
}

/** A column to group by, under the name that the user gave it. */
export interface NamedGroup<Name> extends Omit<GroupKey, keyof Field | "column"> {
  readonly key: Name;
}

export interface ColumnListSettings<Name> {
  readonly header: HeadingRules | false;
  readonly rules: ValueRules;
  readonly sort: readonly NamedSort<Name>[];
  readonly groupBy: readonly NamedGroup<Name>[];
}

/**
 * Builds the columns of a table, so that a schema need only say which column a name stands for.
 * Keys that would get the same heading, such as `user_id` and `userId`, are shown as they are.
 */
export class ColumnList<Name> {
  readonly all: TableColumn[] = [];
  readonly #settings: ColumnListSettings<Name>;
  /**
   * For each heading that title case has made: the first key that got it, functions that put the
   * keys back as headings, and whether a different key got it too.
   */
  readonly #made = new Map<string, { name: string; undos: (() => void)[]; isShared: boolean }>();
  readonly #readings = new Map<unknown, ColumnReading>();

  readonly #groupColumns: TableColumn[] = [];
  readonly #isListed: boolean;

  /**
   * `isListed` says that the user listed the columns. A listed column is shown even if its values
   * already appear as group headings.
   */
  constructor(settings: ColumnListSettings<Name>, isListed = true) {
    this.#settings = settings;
    this.#isListed = isListed;
  }

  /** The levels of `groupBy`, given the field that each name stands for. */
  groupKeys(fieldNamed: (name: Name) => Field): GroupKey[] {
    return this.#settings.groupBy.map(({ key, ...rest }, level) => (
      { ...fieldNamed(key), ...rest, column: () => this.#groupColumns[level] }
    ));
  }

  /** The reading of the values under a key, which its columns and a sort by it all share. */
  readingOf(key: unknown, name: string, settings: ReadingSettings): ColumnReading {
    const shared = this.#readings.get(key);
    const agrees = (field: keyof ReadingSettings): boolean =>
      settings[field] === undefined || settings[field] === shared!.settings[field];
    if (shared && agrees("kind") && agrees("sizeBase")) return shared;
    const reading = new ColumnReading(name, this.#settings.rules, settings);
    if (!shared) this.#readings.set(key, reading);
    return reading;
  }

  /** Makes every reading forget its values. */
  resetReadings(): void {
    const ofColumns = [...this.all, ...this.#groupColumns.filter(Boolean)].flatMap((
      { reading, shownReading },
    ) => [reading, shownReading]);
    for (const reading of [...this.#readings.values(), ...ofColumns]) reading.reset();
  }

  add(
    key: unknown,
    { name, read, slot }: Field,
    settings: ColumnSettings,
    isNamed: (name: Name) => boolean,
  ): void {
    const order = this.#settings.sort.find((each) => isNamed(each.key))?.order;
    const groupLevel = this.#settings.groupBy.findIndex((each) => isNamed(each.key));
    const { kind, footer, format, numberWriter, valueWriter, paint, link, bar, ellipsis } =
      settings;
    const isParsed = (order ?? numberWriter ?? footer ?? bar) !== undefined;
    const reading = isParsed
      ? this.readingOf(key, name, settings)
      : new ColumnReading(name, this.#settings.rules, settings);
    const align = settings.align ?? (kind && (isNumericKind(kind) ? "decimal" : "left"));
    const header = this.#settings.header || {};
    const isCased = settings.title === undefined && header.titleCase !== false;
    const cased = isCased ? headingOf(name, { caseOf: header.caseOf }) : name;
    const headingFrom = (words: string): string => {
      const heading = settings.title ?? withFixes(words, header);
      return order ? withSortSymbol(heading, order, header) : heading;
    };
    // Every field is spelled out so that all columns share one hidden class in the engine, which
    // keeps the row loop fast.
    const column: TableColumn = {
      name,
      read,
      slot,
      heading: headingFrom(cased),
      highlight: settings.highlight ?? order !== undefined,
      reading,
      shownReading: format || numberWriter ? new ColumnReading(name, {}) : reading,
      numberWriter,
      valueWriter,
      isMonospaced: settings.isMonospaced,
      isBare: !format && !numberWriter && !valueWriter && !paint && !link && align !== "decimal",
      markup: settings.markup,
      align,
      width: settings.width,
      maxWidth: settings.maxWidth,
      overflow: ellipsis === "end" ? "ellipsis" : ellipsis ?? settings.overflow,
      ellipsis,
      format,
      paint,
      link,
      footer,
      span: settings.span,
      merge: settings.merge,
      minWidth: settings.minWidth,
      maxFloor: settings.maxFloor,
      goesWithNext: settings.goesWithNext,
      alignsUnitsRight: settings.alignsUnitsRight,
      maxLines: settings.maxLines,
      wrap: settings.wrap,
      fill: settings.fill,
      verticalAlign: settings.verticalAlign,
      priority: settings.priority,
      bar,
      groups: settings.groups,
      groupLevel: groupLevel < 0 ? undefined : groupLevel,
      holdsHeadings: settings.holdsHeadings,
      countsRows: settings.countsRows,
      holdsOnlyNames: settings.holdsOnlyNames,
      isSpare: settings.isSpare,
      isOptional: settings.isOptional,
    };
    if (groupLevel >= 0) this.#groupColumns[groupLevel] ??= column;
    const isInHeadings = groupLevel >= 0 && this.#settings.groupBy[groupLevel].hasHeading;
    if (isInHeadings && !this.#isListed && footer === undefined) return;
    this.all.push(column);
    if (!isCased) return;

    const made = this.#made.get(cased) ?? { name, undos: [], isShared: false };
    this.#made.set(cased, made);
    made.undos.push(() => column.heading = headingFrom(name));
    made.isShared ||= made.name !== name;
    if (made.isShared) made.undos.splice(0).forEach((undo) => undo());
  }
}

/** Makes a column that the renderer adds itself, such as that of the row numbers. */
export function addedColumn(
  name: string,
  settings: ColumnSettings,
  read: Field["read"],
): TableColumn {
  const list = new ColumnList({ header: {}, rules: {}, sort: [], groupBy: [] });
  list.add(name, { name, read }, { title: name, ...settings }, () => false);
  return list.all[0];
}

export function rowNumberColumn(numberOf: () => unknown = () => undefined): TableColumn {
  return addedColumn("#", { align: "right", countsRows: true }, numberOf);
}
