import { anySurroundings } from "./environment.ts";
import type { Source, TableOptions } from "./options.ts";
import { pumpFor } from "./prepare.ts";
import { resolveSettings } from "./settings.ts";
import { lineStream } from "./stream/line_stream.ts";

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
  options: NoInfer<TableOptions<Row>> = {},
): ReadableStream<string> {
  const settings = resolveSettings(options, anySurroundings());
  return lineStream((outlet) => pumpFor(rows, settings, outlet));
}
