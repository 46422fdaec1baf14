import { boxFormat } from "./box/format.ts";
import { delimitedFormat } from "./delimited/format.ts";
import type { InputFormat } from "./common/format.ts";
import { jsonFormat } from "./json/format.ts";
import { linedUpFormat } from "./lined_up/format.ts";
import { logfmtFormat } from "./logfmt/format.ts";

/** The formats of input. The help and the completions are made from this list. */
export const FORMATS: readonly InputFormat[] = [
  delimitedFormat,
  jsonFormat,
  linedUpFormat,
  boxFormat,
  logfmtFormat,
];

export const FORMAT_NAMES: readonly string[] = FORMATS.flatMap(({ names }) => names);
