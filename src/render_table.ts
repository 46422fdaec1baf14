import { withKeyedRows } from "./columns/keyed_rows.ts";
import type { KeyedRow, KeyedSource, Source } from "./options/row_types.ts";
import { resolveSettings } from "./options/settings.ts";
import type { TableOptions } from "./options/types.ts";
import { anySurroundings } from "./stream/environment.ts";
import { lineStream } from "./stream/line_stream.ts";
import { pumpFor } from "./stream/prepare.ts";

/**
 * Renders as a stream of lines an object that holds rows or values by name, which go in a first column `key`.
 *
 * @param rows An object of objects, or of values.
 * @param options What to show and how.
 * @returns As for other rows.
 */
export function renderTable<Holder>(
  rows: KeyedSource<Holder>,
  options?: NoInfer<TableOptions<KeyedRow<Holder>>>,
): ReadableStream<string>;
/**
 * Renders rows as a stream of lines, one line a chunk with its `\n`.
 *
 * Rows are read only as lines are asked for, so the source may be endless. Cancelling the lines
 * cancels the source. If the source fails, the table is closed before the error arrives.
 *
 * @example
 * ```ts
 * import { renderTable } from "@x/ansi-table";
 *
 * function* squares() {
 *   for (let n = 1;; n++) yield { n, square: n * n };
 * }
 * for await (const line of renderTable(squares(), { count: 5 })) console.log(line.trimEnd());
 * ```
 *
 * @param rows An array, an iterable, an async iterable, a stream, or a function that returns one.
 * @param options What to show and how.
 * @returns The lines of the table.
 * @throws {TypeError | RangeError} If an option is bad.
 */
export function renderTable<Row>(
  rows: Source<Row>,
  options?: NoInfer<TableOptions<Row>>,
): ReadableStream<string>;
export function renderTable(rows: unknown, options: unknown = {}): ReadableStream<string> {
  const settings = resolveSettings(options, anySurroundings());
  return lineStream((sink) => pumpFor(withKeyedRows(rows), settings, sink));
}
