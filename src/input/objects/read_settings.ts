// Checks the types of the options of `readRows`. What they mean is checked as for the flags.
import {
  expectBoolean,
  expectChoice,
  expectFields,
  expectFunction,
  expectInteger,
  expectList,
  expectString,
  optional,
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

type Check<T> = (name: string, value: unknown) => T;

export interface ReadSettings {
  readonly input: InputOptions;
  readonly name: string | undefined;
  readonly notify: (message: string) => void;
}

// deno-fmt-ignore
const OPTION_NAMES = [
  "from", "delimiter", "quote", "escape", "comment", "encoding", "noHeader", "names", "skip",
  "skipLast", "cutAt", "null", "path", "unwrap", "log", "pattern", "timeZone", "dateOrder", "name",
  "onNotice",
] as const;

const expectCount: Check<number> = (name, value) => expectInteger(name, value, 0);

/** With `isText`, the source is a string, which has been decoded already. */
export function readSettingsOf(options: unknown, isText: boolean): ReadSettings {
  const given = expectFields("the options of readRows", options, OPTION_NAMES);
  const read = <T>(name: typeof OPTION_NAMES[number], check: Check<T>): T | undefined =>
    optional(check, name, given[name]);
  const input = inputOptionsOf({
    from: read("from", (name, value) => expectChoice(name, value, FORMAT_NAMES)),
    delimiter: read("delimiter", expectString),
    quote: read("quote", expectString),
    escape: read("escape", expectString),
    comment: read("comment", expectString),
    encoding: read("encoding", expectString),
    noHeader: read("noHeader", expectBoolean),
    names: read("names", listOf(expectName)),
    skip: read("skip", expectCount),
    skipLast: read("skipLast", expectCount),
    cutAt: read("cutAt", listOf((name, value) => expectInteger(name, value, 1))),
    null: read("null", oneOrMore(expectString)),
    path: read("path", expectString),
    unwrap: read("unwrap", expectBoolean),
    log: read("log", expectBoolean),
    pattern: read("pattern", oneOrMore(expectPattern)),
  }, "options");
  const onNotice = read("onNotice", expectFunction);
  return {
    input: {
      ...input,
      // Nobody knows whether a script adds the rows up, so one that listens is warned of totals.
      mindsTotals: onNotice !== undefined,
      encoding: isText ? undefined : input.encoding,
      timeZone: read("timeZone", expectTimeZone),
      dateOrder: read("dateOrder", (name, value) => expectChoice(name, value, DATE_ORDERS)),
    },
    name: read("name", expectString),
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
