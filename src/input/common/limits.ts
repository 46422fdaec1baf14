import { InputError } from "./errors.ts";
import { forFlags, option, phrase, type Wording } from "./wording.ts";

/**
 * The longest record, in code units. A record has at least as many bytes as code units, so the
 * error is right to say that a longer one is over 64 MB.
 */
export const MAX_RECORD_LENGTH = 64 * 2 ** 20;
export const MAX_COLUMNS = 10_000;
/** The most fields in one record. That is far more than can be shown, yet few enough to hold. */
export const MAX_FIELDS = 1_000_000;
/**
 * The most code units in the names of all columns together. The names can be far longer than the
 * input, since each nested key repeats the names of its parents.
 */
export const MAX_NAMES_LENGTH = 8 * 2 ** 20;
export const MAX_DEPTH = 256;
export const RAISE_HEAP_LIMIT =
  "or raise the limit with deno run --v8-flags=--max-old-space-size=MB";

/** The remedy for a line that is too long. */
export const CHECK_FORMAT: Wording = phrase("check ", option("from"), ", or split it");

export function checkRecordLength(length: number, line: number, remedy: Wording): void {
  if (length <= MAX_RECORD_LENGTH) return;
  throw new InputError("the record that starts here is over the limit of 64 MB", line, remedy);
}

export function tooManyColumns(line?: number): InputError {
  return new InputError(
    "more than the limit of 10,000 columns",
    line,
    phrase(
      forFlags("choose some with --columns, or "),
      "check ",
      option("delimiter"),
      " for CSV and ",
      option("unwrap"),
      " for JSON",
    ),
  );
}

export function namesTooLong(line: number): InputError {
  return new InputError(
    "the columns' names are over the limit of 8 MB in all",
    line,
    { flags: "choose some with --columns", options: "choose a part with the option path" },
  );
}
