import { withKeyedRows } from "./columns/keyed_rows.ts";
import type { KeyedRow, KeyedSource, Source } from "./options/row_types.ts";
import { resolveSettings } from "./options/settings.ts";
import type { TableOptions } from "./options/types.ts";
import { stdoutSurroundings } from "./stream/environment.ts";
import { printRows } from "./stream/print.ts";

/**
 * Prints an object that holds rows or values by name, which go in a first column `key`.
 *
 * @param rows An object of objects, or of values.
 * @param options What to show and how.
 * @returns As for other rows.
 */
export function printTable<Holder>(
  rows: KeyedSource<Holder>,
  options?: NoInfer<TableOptions<KeyedRow<Holder>>>,
): Promise<void>;
/**
 * Writes a table to standard output. On a terminal it has colour and fits the width; into a pipe
 * it does neither, unless the options or `FORCE_COLOR` say so. It needs no permission.
 *
 * An array or an object of rows has been written when it returns. Other sources need the `await`.
 *
 * @example
 * ```ts
 * import { printTable } from "@x/ansi-table";
 *
 * await printTable([{ vessel: "Tern", tonnes: 12 }, { vessel: "Petrel", tonnes: 5120 }], {
 *   columns: ["vessel", { key: "tonnes", footer: "sum" }],
 * });
 * ```
 *
 * @param rows An array, an iterable, an async iterable, a stream, or a function that returns one.
 * @param options What to show and how.
 * @returns Resolves when the table is written, or when the pipe is closed at its other end.
 * @throws {TypeError | RangeError} If an option is bad.
 */
export function printTable<Row>(
  rows: Source<Row>,
  options?: NoInfer<TableOptions<Row>>,
): Promise<void>;
export function printTable(rows: unknown, options: unknown = {}): Promise<void> {
  return printRows(withKeyedRows(rows), resolveSettings(options, stdoutSurroundings()));
}
