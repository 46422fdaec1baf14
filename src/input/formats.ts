import { boxFormat } from "./box/format.ts";
import { delimitedFormat } from "./delimited/format.ts";
import type { InputFormat } from "./common/format.ts";
import { jsonFormat } from "./json/format.ts";
import { linedUpFormat } from "./lined_up/format.ts";
import { logfmtFormat } from "./logfmt/format.ts";

/** The formats of input. Of two that score the same, the earlier wins. */
export const FORMATS: readonly InputFormat[] = [
  jsonFormat,
  boxFormat,
  logfmtFormat,
  delimitedFormat,
  linedUpFormat,
];

/** The help and the completions list the names with the commonest first. */
export const FORMAT_NAMES: readonly string[] = [
  ...new Set(
    [delimitedFormat, jsonFormat, linedUpFormat, ...FORMATS].flatMap(({ names }) => names),
  ),
];
