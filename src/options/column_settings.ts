// Checks the options that say which columns there are, how they are headed and how they sort.
import {
  ALIGNS,
  type BarSettings,
  type ColumnSettings,
  DEFAULT_BAR,
  type TitledGroup,
  VERTICAL_ALIGNS,
} from "../columns/column.ts";
import type { NamedGroup, NamedSort } from "../columns/column_list.ts";
import type { HeaderSettings } from "../columns/given_headings.ts";
import { type HeaderOptions, isHeaderFix, SYMBOL_POSITIONS } from "../columns/headings.ts";
import type { KeySchemaSettings, ListedColumn } from "../columns/key_schema.ts";
import { CELL_FORMAT_NAMES, formatNamed } from "../columns/named_formats.ts";
import type { Key } from "../columns/rows.ts";
import { ELLIPSIS_PLACES, OVERFLOWS } from "../text/breaks.ts";
import { didYouMean, invalid, messageOf, quote } from "../text/messages.ts";
import { dateFormatOf } from "../values/date/intl_format.ts";
import { intlWriter } from "../values/number/formats.ts";
import { KIND_NAMES } from "../values/kinds.ts";
import { isObject, isPlain } from "../values/objects/objects.ts";
import { textOf } from "../values/objects/text_of.ts";
import {
  type Check,
  choiceOf,
  expectBoolean,
  expectChoice,
  expectFields,
  expectFunction,
  expectInteger,
  expectList,
  expectNumber,
  expectString,
  integerFrom,
  optional,
} from "./expect.ts";

/** The widest fixed column or margin. It is far past any terminal, yet safe to allocate. */
export const MAX_WIDTH_OR_MARGIN = 1_000_000;

/**
 * Limits the nesting of column groups, since checking them recursively could overflow the stack.
 */
const MAX_GROUP_DEPTH = 1000;

/** How each setting of a column is checked. A `format` stands for several settings. */
const CHECKS = {
  title: expectString,
  align: choiceOf(ALIGNS),
  width: integerFrom(1, MAX_WIDTH_OR_MARGIN),
  maxWidth: integerFrom(1),
  overflow: choiceOf(OVERFLOWS),
  ellipsis: choiceOf(ELLIPSIS_PLACES),
  kind: choiceOf(KIND_NAMES),
  sizeBase: choiceOf([1000, 1024]),
  markup: expectBoolean,
  paint: expectFunction,
  link: expectFunction,
  highlight: expectBoolean,
  footer: expectFooter,
  span: expectFunction,
  merge: expectBoolean,
  minWidth: integerFrom(0, MAX_WIDTH_OR_MARGIN),
  maxLines: integerFrom(1),
  wrap: expectBoolean,
  fill: expectBoolean,
  verticalAlign: choiceOf(VERTICAL_ALIGNS),
  priority: expectNumber,
  bar: checkBar,
} satisfies { [Field in keyof ColumnSettings]?: Check<ColumnSettings[Field]> };

const SETTING_FIELDS = ["format", ...Object.keys(CHECKS)];

/**
 * The options of `Intl.NumberFormat`. They are checked here, because `Intl` passes over a mistyped
 * one.
 */
const INTL_FIELDS = (
  "style currency currencyDisplay currencySign unit unitDisplay notation compactDisplay " +
  "useGrouping signDisplay minimumIntegerDigits minimumFractionDigits maximumFractionDigits " +
  "minimumSignificantDigits maximumSignificantDigits roundingPriority roundingIncrement " +
  "roundingMode trailingZeroDisplay numberingSystem localeMatcher"
).split(" ");

/**
 * Checks the `columns` option. A list names all the columns to show, whereas an object only adjusts
 * the columns that the rows have.
 */
export function checkColumns(
  name: string,
  value: unknown,
): Pick<KeySchemaSettings, "columns" | "adjustments"> {
  const adjustments = new Map<string, ColumnSettings | false>();
  if (Array.isArray(value)) {
    return { columns: checkList(name, [value], undefined), adjustments };
  }
  if (value !== undefined && !(isObject(value) && isPlain(value))) {
    throw new TypeError(invalid(name, value, "a list, or an object of settings by key"));
  }
  for (const [key, given] of Object.entries(value ?? {})) {
    const path = `${name}[${quote(key)}]`;
    if (typeof given === "boolean") adjustments.set(key, given && {});
    else if (given !== undefined) {
      adjustments.set(key, checkSettings(path, expectFields(path, given, SETTING_FIELDS)));
    }
  }
  return { columns: undefined, adjustments };
}

export function checkSort(name: string, value: unknown): NamedSort<Key>[] {
  if (!Array.isArray(value)) return [checkSortKey(name, value)];
  return Array.from(value, (key, index) => checkSortKey(`${name}[${index}]`, key));
}

export function checkGroupBy(name: string, value: unknown): NamedGroup<Key>[] {
  const check = (path: string, each: unknown): NamedGroup<Key> => {
    if (typeof each !== "object") return check(path, { key: expectKey(path, each) });
    const fields = expectFields(path, each, ["key", "adjacent", "heading", "subtotal"]);
    const { key, adjacent = false, heading = false, subtotal } = fields;
    if (!["undefined", "boolean", "function"].includes(typeof subtotal)) {
      throw new TypeError(invalid(`${path}.subtotal`, subtotal, "true, false or a function"));
    }
    return {
      key: expectKey(`${path}.key`, key),
      isAdjacent: expectBoolean(`${path}.adjacent`, adjacent),
      hasHeading: expectBoolean(`${path}.heading`, heading),
      subtotal: subtotal as NamedGroup<Key>["subtotal"],
    };
  };
  if (!Array.isArray(value)) return [check(name, value)];
  return Array.from(value, (each, index) => check(`${name}[${index}]`, each));
}

export function checkHeader(name: string, value: unknown): HeaderSettings | false {
  if (typeof value === "boolean") return value && {};
  if (typeof value === "string") return { given: expectChoice(name, value, ["first-row"]) };
  if (Array.isArray(value)) return { given: Array.from(value, (heading) => textOf(heading ?? "")) };
  const header = expectFields(name, value, [
    "titleCase",
    "fixes",
    "sortSymbols",
    "repeat",
    "align",
  ]);
  expectInteger(`${name}.repeat`, header.repeat ?? 1, 1);
  expectChoice(`${name}.align`, header.align ?? "left", ["left", "center", "right"]);
  optional(expectBoolean, `${name}.titleCase`, header.titleCase);
  for (const [index, fix] of optional(expectList, `${name}.fixes`, header.fixes)?.entries() ?? []) {
    if (isHeaderFix(fix)) continue;
    throw new TypeError(invalid(`${name}.fixes[${index}]`, fix, "[string or RegExp, replacement]"));
  }
  const path = `${name}.sortSymbols`;
  const symbols = expectFields(path, header.sortSymbols ?? {}, ["asc", "desc", "position"]);
  optional(expectString, `${path}.asc`, symbols.asc);
  optional(expectString, `${path}.desc`, symbols.desc);
  expectChoice(`${path}.position`, symbols.position ?? "trailing", SYMBOL_POSITIONS);
  return header as HeaderOptions;
}

/**
 * Gives the columns of the last of `lists`, with each group replaced by its columns. The earlier
 * lists are those around it, which are needed to find a group that holds itself.
 */
function checkList(
  name: string,
  lists: readonly (readonly unknown[])[],
  groups: readonly TitledGroup[] | undefined,
): ListedColumn[] {
  return Array.from(lists.at(-1)!).flatMap((value, index) => {
    const path = `${name}[${index}]`;
    if (!isObject(value) || !("columns" in value)) {
      const column = checkColumn(path, value);
      return groups ? { ...column, groups } : column;
    }
    const { title, columns } = expectFields(path, value, ["title", "columns"]);
    const group = { title: expectString(`${path}.title`, title) };
    const inner = `${path}.columns`;
    const list = expectList(inner, columns);
    if (lists.includes(list)) {
      throw new RangeError(
        `Invalid ${inner}: the group holds itself; give each group a list of its own`,
      );
    }
    if (lists.length > MAX_GROUP_DEPTH) {
      throw new RangeError("Invalid columns: groups are nested deeper than the limit of 1,000");
    }
    return checkList(inner, [...lists, list], [...groups ?? [], group]);
  });
}

function checkColumn(name: string, value: unknown): ListedColumn {
  if (typeof value !== "object") return { key: expectKey(name, value) };
  const column = expectFields(name, value, ["key", "value", ...SETTING_FIELDS]);
  if ((column.key === undefined) === (column.value === undefined)) {
    throw new TypeError(`Invalid ${name}: expected either a key or a value function`);
  }
  return {
    key: optional(expectKey, `${name}.key`, column.key),
    value: optional(expectFunction, `${name}.value`, column.value),
    ...checkSettings(name, column),
  };
}

function checkSettings(name: string, column: Readonly<Record<string, unknown>>): ColumnSettings {
  if (Number(column.minWidth) > Number(column.width ?? column.maxWidth)) {
    const other = column.width === undefined ? "maxWidth" : "width";
    throw new RangeError(`Cannot combine ${name}.minWidth with a smaller ${other}`);
  }
  const implied = optional(checkFormat, `${name}.format`, column.format);
  const given = Object.entries(CHECKS).filter(([field]) => column[field] !== undefined)
    .map(([field, check]) => [field, check(`${name}.${field}`, column[field])]);
  // An `ellipsis` goes over `overflow`, so one that the format implies must give way.
  const ellipsis = column.overflow ? undefined : implied?.ellipsis;
  return { ...implied, ellipsis, ...Object.fromEntries(given) };
}

function checkBar(name: string, value: unknown): BarSettings | undefined {
  if (typeof value === "boolean") return value ? DEFAULT_BAR : undefined;
  const { width = DEFAULT_BAR.width, ...given } = expectFields(name, value, [
    "min",
    "max",
    "width",
  ]);
  const [min, max] = (["min", "max"] as const).map((end) => {
    if (given[end] === undefined || Number.isFinite(given[end])) {
      return given[end] as number | undefined;
    }
    throw new TypeError(invalid(`${name}.${end}`, given[end], "a finite number"));
  });
  if (min! >= max!) throw new RangeError(invalid(`${name}.max`, max, "a number above min"));
  return { min, max, width: expectInteger(`${name}.width`, width, 1, MAX_WIDTH_OR_MARGIN) };
}

function expectFooter(name: string, value: unknown): string {
  if (typeof value !== "function") return expectString(name, value);
  throw new TypeError(invalid(name, value, "a string; a function of the rows goes in summary"));
}

function checkFormat(name: string, value: unknown): ColumnSettings {
  if (typeof value === "function") return { format: expectFunction(name, value) };
  const named = CELL_FORMAT_NAMES.find((each) => each === value);
  if (named) return formatNamed(named);
  if (!isObject(value)) {
    const expected = `a function, options of Intl.NumberFormat, or one of ${
      CELL_FORMAT_NAMES.join(", ")
    }`;
    throw new TypeError(invalid(name, value, expected + didYouMean(value, CELL_FORMAT_NAMES)));
  }
  if (value instanceof Intl.NumberFormat) return { numberWriter: intlWriter(value) };
  if (value instanceof Intl.DateTimeFormat) return { format: dateFormatOf(value) };
  const options = expectFields(name, value, INTL_FIELDS) as Intl.NumberFormatOptions;
  try {
    return { numberWriter: intlWriter(options) };
  } catch (cause) {
    throw new RangeError(`Invalid ${name}: ${messageOf(cause)}`, { cause });
  }
}

function checkSortKey(name: string, value: unknown): NamedSort<Key> {
  if (typeof value !== "object") return { key: expectKey(name, value), order: "asc" };
  const { key, order = "asc", compare } = expectFields(name, value, ["key", "order", "compare"]);
  return {
    key: expectKey(`${name}.key`, key),
    order: expectChoice(`${name}.order`, order, ["asc", "desc"]),
    compare: optional(expectFunction, `${name}.compare`, compare),
  };
}

export function expectKey(name: string, value: unknown): string | number {
  if (typeof value === "string" || typeof value === "number") return value;
  throw new TypeError(invalid(name, value, "a key (a string or a number)"));
}
