// Checks the types of the options of `readRows`. What they mean is checked as for the flags.
import {
  type Check,
  checkedBy,
  choiceOf,
  expectBoolean,
  expectFunction,
  expectList,
  expectString,
  integerFrom,
} from "../../options/expect.ts";
import { invalid } from "../../text/messages.ts";
import { DATE_ORDERS } from "../../values/caveat.ts";
import { expectTimeZone } from "../../values/date/time_zone.ts";
import { UsageError } from "../common/errors.ts";
import { inTerms } from "../common/wording.ts";
import { FORMAT_NAMES } from "../formats.ts";
import { FieldPatterns } from "../log/patterns.ts";
import { inputOptionsOf } from "../options.ts";
import type { InputOptions } from "../read.ts";

export interface ReadSettings {
  readonly input: InputOptions;
  readonly name: string | undefined;
  readonly notify: (message: string) => void;
}

const OPTION_CHECKS = {
  from: choiceOf(FORMAT_NAMES),
  delimiter: expectString,
  quote: expectString,
  escape: expectString,
  comment: expectString,
  encoding: expectString,
  noHeader: expectBoolean,
  names: listOf(expectName),
  skip: integerFrom(0),
  skipLast: integerFrom(0),
  cutAt: listOf(integerFrom(1)),
  null: oneOrMore(expectString),
  path: expectString,
  unwrap: expectBoolean,
  log: expectBoolean,
  pattern: oneOrMore(expectPattern),
  timeZone: expectTimeZone,
  dateOrder: choiceOf(DATE_ORDERS),
  name: expectString,
  onNotice: expectFunction,
};

/** With `isText`, the source is a string, which has been decoded already. */
export function readSettingsOf(options: unknown, isText: boolean): ReadSettings {
  const checked = checkedBy(OPTION_CHECKS, "the options of readRows", options);
  const { timeZone, dateOrder, name, onNotice, ...sharedWithFlags } = checked;
  const input = inputOptionsOf(sharedWithFlags, "options");
  return {
    input: {
      ...input,
      // Nobody knows whether a script adds the rows up, so one that listens is warned of totals.
      mindsTotals: onNotice !== undefined,
      encoding: isText ? undefined : input.encoding,
      timeZone,
      dateOrder,
    },
    name,
    notify: (message) => void onNotice?.(message),
  };
}

/** An empty list says nothing, like an option that is left out. */
function listOf<T>(check: Check<T>): Check<T[] | undefined> {
  return (name, value) => {
    const items = Array.from(expectList(name, value), (item, at) => check(`${name}[${at}]`, item));
    return items.length > 0 ? items : undefined;
  };
}

function oneOrMore<T>(check: Check<T>): Check<T[] | undefined> {
  return (name, value) => Array.isArray(value) ? listOf(check)(name, value) : [check(name, value)];
}

function expectName(name: string, value: unknown): string {
  const text = expectString(name, value);
  if (text.trim() === "") throw new RangeError(invalid(name, value, "a column's name"));
  return text;
}

function expectPattern(name: string, value: unknown): string | RegExp {
  if (typeof value !== "string" && !(value instanceof RegExp)) {
    throw new TypeError(invalid(name, value, "a regular expression, or its text"));
  }
  try {
    new FieldPatterns([value]);
  } catch (error) {
    throw error instanceof UsageError ? new RangeError(inTerms("options", error.wording)) : error;
  }
  return value;
}
