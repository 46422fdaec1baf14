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
import { stdoutSurroundings } from "./stream/environment.ts";
import { printRows } from "./stream/write_sink.ts";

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
 * @typeParam Row The type of a row. It is inferred; give `unknown` to allow any column name.
 * @typeParam Holder The type of an object of rows by name. It is inferred.
 * @typeParam Written The keys and titles that `columns` spells out. It is inferred.
 * @param rows An array, an iterable, an async iterable, a stream, an object of rows by
 * name, or a function that returns one of those.
 * @param options What to show and how.
 * @returns Resolves when the table is written, or when the pipe is closed at its other end.
 * @throws {TypeError | RangeError} If an option is bad.
 */
export function printTable<
  Row,
  Holder extends NotRows = never,
  Written extends PropertyKey | NotRows = NothingWritten<Holder>,
>(
  rows: Source<Row> | KeyedSource<Holder>,
  options?:
    | NoInfer<TableOptions<RowOf<Row, Holder>, Extract<Written, string>>>
    | Probe<Written, NoInfer<RowOf<Row, Holder>>>,
): Promise<void>;
/**
 * This form is for an object of rows whose type is spelled out, or is a type parameter.
 * @ignore
 */
export function printTable<Spelled = never, Holder = Spelled>(
  rows: KeyedSource<Holder>,
  ...options: HolderOptions<Spelled, Holder, TableOptions<KeyedRow<Holder>>>
): Promise<void>;
/**
 * This form is the one that `Parameters<typeof printTable<Row>>` sees, since it comes last.
 * @ignore
 */
export function printTable<Row, Inferred extends unknown[] = never>(
  ...args: ShownArguments<Inferred, Source<Row> | AnyHolder<Row>, TableOptions<Row>>
): Promise<void>;
// If a bad call fitted this signature, the compiler would add to its error that the call "would
// have succeeded" here. `Options` is `never` so that no call fits.
export function printTable<Options extends never>(
  rows: unknown,
  options = {} as Options,
): Promise<void> {
  return printRows(withKeyedRows(rows), resolveSettings(options, stdoutSurroundings()));
}
