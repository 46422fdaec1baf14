import { withKeyedRows } from "./columns/keyed_rows.ts";
import type { NothingWritten, Probe } from "./options/probe_types.ts";
import type {
  AnyHolder,
  HolderOptions,
  KeyedRow,
  KeyedSource,
  NotRows,
  RowOf,
  ShownArguments,
  Source,
} from "./options/row_types.ts";
import { resolveSettings } from "./options/settings.ts";
import type { TableOptions } from "./options/types.ts";
import { anySurroundings } from "./stream/environment.ts";
import { lineStream } from "./stream/line_stream.ts";
import { pumpFor } from "./stream/prepare.ts";

/**
 * Renders rows as a stream of lines, one line a chunk with its `\n`.
 *
 * Rows are read only as lines are asked for, so the source may be endless. Cancelling the lines
 * cancels the source. If the source fails, the table is closed before the error arrives.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { renderTable } from "@x/ansi-table";
 *
 * function* squares() {
 *   for (let n = 1;; n++) yield { n, square: n * n };
 * }
 * const lines = await Array.fromAsync(renderTable(squares(), { count: 5, color: false }));
 * strictEqual(lines.at(-2), "│ 5 │     25 │\n");
 * ```
 *
 * @typeParam Row The type of a row. It is inferred; give `unknown` to allow any column name.
 * @typeParam Holder The type of an object of rows by name. It is inferred.
 * @typeParam Written The keys and titles that `columns` spells out. It is inferred.
 * @param rows An array, an iterable, an async iterable, a stream, an object of rows by
 * name, or a function that returns one of those.
 * @param options What to show and how.
 * @returns The lines of the table.
 * @throws {TypeError | RangeError} If an option is bad.
 */
export function renderTable<
  Row,
  Holder extends NotRows = never,
  Written extends PropertyKey | NotRows = NothingWritten<Holder>,
>(
  rows: Source<Row> | KeyedSource<Holder>,
  options?:
    | NoInfer<TableOptions<RowOf<Row, Holder>, Extract<Written, string>>>
    | Probe<Written, NoInfer<RowOf<Row, Holder>>>,
): ReadableStream<string>;
/**
 * This form is for an object of rows whose type is spelled out, or is a type parameter.
 * @ignore
 */
export function renderTable<Spelled = never, Holder = Spelled>(
  rows: KeyedSource<Holder>,
  ...options: HolderOptions<Spelled, Holder, TableOptions<KeyedRow<Holder>>>
): ReadableStream<string>;
/**
 * This form is the one that `Parameters<typeof renderTable<Row>>` sees, since it comes last.
 * @ignore
 */
export function renderTable<Row, Inferred extends unknown[] = never>(
  ...args: ShownArguments<Inferred, Source<Row> | AnyHolder<Row>, TableOptions<Row>>
): ReadableStream<string>;
// If a bad call fitted this signature, the compiler would add to its error that the call "would
// have succeeded" here. `Options` is `never` so that no call fits.
export function renderTable<Options extends never>(
  rows: unknown,
  options = {} as Options,
): ReadableStream<string> {
  const settings = resolveSettings(options, anySurroundings());
  return lineStream((sink) => pumpFor(withKeyedRows(rows), settings, sink));
}
