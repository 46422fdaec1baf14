import { InputError } from "../errors.ts";

/** In code units, of which a record never has more than it has bytes. */
export const MAX_RECORD_LENGTH = 64 * 2 ** 20;
export const MAX_COLUMNS = 10_000;
export const MAX_DEPTH = 256;

export function recordTooLong(line: number, remedy: string): InputError {
  return new InputError(`the record that starts here is over the limit of 64 MB; ${remedy}`, line);
}

export function tooManyColumns(line: number): InputError {
  return new InputError(
    "more than the limit of 10,000 columns; check --delimiter for CSV, or --path for JSON",
    line,
  );
}
