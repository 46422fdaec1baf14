// The options of a table, and how each is checked. `settings.ts` fills in their defaults.
import { LAYOUT_MODES } from "../layout/needs.ts";
import { ANSI_MODES, type FullMargins, PROSE_ALIGNS } from "../output/output.ts";
import { OUTPUT_NAMES } from "../output/outputs.ts";
import type { Ends } from "../select/selection.ts";
import { OVERFLOWS } from "../text/breaks.ts";
import { invalid } from "../text/messages.ts";
import { isMissing, isObject, isPlain } from "../values/objects/objects.ts";
import {
  checkColumns,
  checkGroupBy,
  checkHeader,
  checkSort,
  MAX_WIDTH_OR_MARGIN,
} from "./column_settings.ts";
import {
  type Check,
  choiceOf,
  expectBoolean,
  expectFields,
  expectFunction,
  expectInteger,
  expectString,
  integerFrom,
} from "./expect.ts";
import { resolveStyle } from "./style_choice.ts";
import { checkSummary } from "./summary_settings.ts";

export const MAX_PADDING = 1000;
export const DEFAULT_LOOKAHEAD = { rows: 1000, idleMs: 250 };

export const OPTION_CHECKS = {
  columns: checkColumns,
  sort: orNull(checkSort),
  count: orNull(checkCount),
  groupBy: orNull(checkGroupBy),
  summary: orNull(checkSummary),
  totalRow: orNull(expectRow),
  empty: expectString,
  hideEmpty: orNull(expectBoolean),
  index: orNull(expectBoolean),
  paint: expectFunction,
  pretty: orNull(expectBoolean),
  output: orNull(choiceOf(OUTPUT_NAMES)),
  style: orNull(resolveStyle),
  color: orNull(choiceOf([true, false, 16, 256])),
  width: orNull(integerFrom(1)),
  maxColumnWidth: integerFrom(1),
  overflow: orNull(choiceOf(OVERFLOWS)),
  layout: orNull(choiceOf(LAYOUT_MODES)),
  keepGrid: orNull(expectBoolean),
  header: orNull(checkHeader),
  title: expectString,
  caption: expectString,
  titleAlign: choiceOf(PROSE_ALIGNS),
  captionAlign: choiceOf(PROSE_ALIGNS),
  htmlAttributes: orNull(checkHtmlAttributes),
  rowRules: orNull(checkRowRules),
  roundTotals: orNull(expectBoolean),
  padding: integerFrom(0, MAX_PADDING),
  expand: orNull(expectBoolean),
  missing: orNull(expectString),
  ansi: orNull(choiceOf(ANSI_MODES)),
  margins: orNull(checkMargins),
  bell: orNull(expectBoolean),
  lookahead: orNull(checkLookahead),
  onNotice: expectFunction,
};

/** Lets `null` stand for an option that is left out. */
function orNull<Value>(check: Check<Value>): Check<Value | undefined> {
  return (name, value) => value === null ? undefined : check(name, value);
}

function expectRow(name: string, value: unknown): object {
  if (isObject(value)) return value;
  throw new TypeError(invalid(name, value, "a row; to have the table add up, give summary"));
}

function checkRowRules(name: string, value: unknown): boolean | ((...rows: unknown[]) => unknown) {
  return typeof value === "function" ? expectFunction(name, value) : expectBoolean(name, value);
}

function checkHtmlAttributes(name: string, value: unknown): Map<string, string | true> {
  if (!isObject(value) || !isPlain(value)) {
    throw new TypeError(invalid(name, value, "an object of values by name"));
  }
  const attributes = new Map<string, string | true>();
  for (const [attribute, given] of Object.entries(value)) {
    if (!/^(?!on)[a-z_:][\w:.-]*$/i.test(attribute)) {
      const expected =
        'letters, digits and "-_:.", not starting with "on", which would run a script';
      throw new RangeError(invalid("name in htmlAttributes", attribute, expected));
    }
    if (isMissing(given) || given === false) continue;
    const text = typeof given === "number" ? String(given) : given;
    attributes.set(
      attribute.toLowerCase(),
      text === true || expectString(`${name}.${attribute}`, text),
    );
  }
  return attributes;
}

function checkCount(name: string, value: unknown): number | Ends {
  if (!isObject(value)) return expectInteger(name, value, -Infinity);
  const { first = 0, last = 0 } = expectFields(name, value, ["first", "last"]);
  return {
    first: expectInteger("count.first", first, 0),
    last: expectInteger("count.last", last, 0),
  };
}

function checkMargins(name: string, value: unknown): FullMargins {
  const { top = 0, bottom = 0, left = 0 } = expectFields(name, value, [
    "top",
    "bottom",
    "left",
  ]);
  return {
    top: expectInteger("margins.top", top, -MAX_WIDTH_OR_MARGIN, MAX_WIDTH_OR_MARGIN),
    bottom: expectInteger("margins.bottom", bottom, 0, MAX_WIDTH_OR_MARGIN),
    left: expectInteger("margins.left", left, 0, MAX_WIDTH_OR_MARGIN),
  };
}

function checkLookahead(name: string, value: unknown): typeof DEFAULT_LOOKAHEAD {
  const fields = expectFields(name, value, ["rows", "idleMs"]);
  const { rows = DEFAULT_LOOKAHEAD.rows, idleMs = DEFAULT_LOOKAHEAD.idleMs } = fields;
  return {
    rows: expectInteger("lookahead.rows", rows, 0),
    idleMs: expectInteger("lookahead.idleMs", idleMs, 0),
  };
}
