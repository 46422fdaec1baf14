import { expectFields, expectInteger } from "./options/expect.ts";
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
import { OPTION_NAMES, resolveSettings } from "./options/settings.ts";
import type { LogOptions } from "./options/types.ts";
import { stdoutSurroundings } from "./stream/environment.ts";
import { forgivenSource, forgivingSettings } from "./stream/forgiving.ts";
import { LogSink } from "./stream/log_sink.ts";
import { drawingOf, pumpFor } from "./stream/prepare.ts";
import { withBlockingStdout } from "./stream/stdout.ts";

const DEFAULT_MAX_ENTRY_BYTES = 16_384;

/**
 * Logs a table through `console.log`, which Deno Deploy collects, as one entry.
 *
 * A table over `maxEntryBytes` is split between rows, with the header repeated. An endless source
 * gives an entry whenever it falls silent. There is colour only on a terminal or if asked for.
 * A key that no row has is no error: the table is drawn without it, and the entry says so.
 * Nor is a getter or a callback that throws: its cell shows the failure.
 * An array or an object of rows has been logged when it returns. Other sources need the `await`.
 *
 * @example
 * ```ts
 * import { logTable } from "@x/ansi-table";
 *
 * await logTable([{ step: "query", ms: 12.5 }, { step: "render", ms: 3 }], { title: "GET /" });
 * ```
 *
 * @typeParam Row The type of a row. It is inferred; give `unknown` to allow any column name.
 * @typeParam Holder The type of an object of rows by name. It is inferred.
 * @typeParam Written The keys and titles that `columns` spells out. It is inferred.
 * @param rows An array, an iterable, an async iterable, a stream, an object of rows by
 * name, or a function that returns one of those.
 * @param options What to show and how.
 * @returns Resolves when the last entry is logged.
 * @throws {TypeError | RangeError} If an option is bad.
 */
export function logTable<
  Row,
  Holder extends NotRows = never,
  Written extends PropertyKey | NotRows = NothingWritten<Holder>,
>(
  rows: Source<Row> | KeyedSource<Holder>,
  options?:
    | NoInfer<LogOptions<RowOf<Row, Holder>, Extract<Written, string>>>
    | Probe<Written, NoInfer<RowOf<Row, Holder>>>,
): Promise<void>;
/**
 * This form is for an object of rows whose type is spelled out, or is a type parameter.
 * @ignore
 */
export function logTable<Spelled = never, Holder = Spelled>(
  rows: KeyedSource<Holder>,
  ...options: HolderOptions<Spelled, Holder, LogOptions<KeyedRow<Holder>>>
): Promise<void>;
/**
 * This form is the one that `Parameters<typeof logTable<Row>>` sees, since it comes last.
 * @ignore
 */
export function logTable<Row, Inferred extends unknown[] = never>(
  ...args: ShownArguments<Inferred, Source<Row> | AnyHolder<Row>, LogOptions<Row>>
): Promise<void>;
// If a bad call fitted this signature, the compiler would add to its error that the call "would
// have succeeded" here. `Options` is `never` so that no call fits.
export function logTable<Options extends never>(
  rows: unknown,
  options = {} as Options,
): Promise<void> {
  const { maxEntryBytes = DEFAULT_MAX_ENTRY_BYTES, ...rest } = expectFields("options", options, [
    ...OPTION_NAMES,
    "maxEntryBytes",
  ]);
  const sink = new LogSink(expectInteger("maxEntryBytes", maxEntryBytes, 1));
  const surroundings = { ...stdoutSurroundings(), width: undefined, widthNow: undefined };
  const given = resolveSettings(rest, surroundings, { forgivesKeys: true });
  const source = forgivenSource(rows);
  const settings = forgivingSettings(given, source);
  if (!Array.isArray(source)) {
    return pumpFor(source, settings, sink).run().finally(() => sink.end());
  }
  const draw = drawingOf(source, settings);
  // Logging inside the executor is still synchronous, and turns an error into a rejection.
  return new Promise((resolve) =>
    resolve(withBlockingStdout(() => {
      try {
        for (const _ of draw(sink));
      } finally {
        sink.end();
      }
    }))
  );
}
