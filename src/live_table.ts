import { resolveLiveSettings } from "./options/settings.ts";
import type { NothingWritten, Probe } from "./options/probe_types.ts";
import type { NameOf } from "./options/name_types.ts";
import type {
  HolderArguments,
  HolderOptions,
  KeyedRow,
  KeyedSource,
  NotRows,
  RowOf,
  Source,
} from "./options/row_types.ts";
import type { LiveOptions } from "./options/types.ts";
import { liveByKey, liveBySnapshot } from "./stream/prepare.ts";
import { rowSourceOf } from "./stream/readers.ts";

/**
 * Shows a table that changes in place. With `key`, each row of the source replaces the one that has
 * its key. Without, each item of the source is a whole table, which replaces the one before.
 *
 * Off a terminal it moves no cursor, and prints the table at the end and until then every 10 s if
 * it has changed. It needs no permission. What `console` prints meanwhile stays above the table.
 *
 * @example
 * ```ts
 * import { liveTable } from "@x/ansi-table";
 *
 * async function* updates() {
 *   yield { job: "build", state: "running" };
 *   yield { job: "build", state: "done" };
 * }
 * await liveTable(updates(), { key: "job" });
 * ```
 *
 * @typeParam Row The type of a row. It is inferred; give `unknown` to allow any column name.
 * @typeParam Holder The type of an object of rows by name. It is inferred.
 * @typeParam Update The type of an item of the source, if there is a `key`. It is inferred.
 * @typeParam Keyed Whether there is a `key`. It is inferred.
 * @typeParam Written The keys and titles that `columns` spells out. It is inferred.
 * @param source Rows or whole tables, from any kind of source.
 * @param options Those of `printTable`, the key, and how often to draw.
 * @returns Resolves when the source has ended and the whole table is written. Rejects if another
 * live table is running.
 * @throws {TypeError | RangeError} If an option is bad.
 */
export function liveTable<
  Row,
  Holder extends NotRows = never,
  Update = Row,
  Keyed extends null = never,
  Written extends PropertyKey | NotRows = NothingWritten<Holder>,
>(
  source: Source<Update | Iterable<Row> | readonly Row[] | Holder>,
  options?:
    | (
      & NoInfer<
        LiveOptions<[Keyed] extends [never] ? RowOf<Row, Holder> : Update, Extract<Written, string>>
      >
      & {
        /** A row replaces the one that has the same value here. */
        readonly key?: Keyed | NoInfer<NameOf<Update> | keyof Update>;
      }
    )
    | Probe<Written, NoInfer<unknown extends Row ? Update : Row>>,
): Promise<void>;
/**
 * This form is for objects of rows whose type is spelled out, or is a type parameter.
 * @ignore
 */
export function liveTable<Spelled = never, Holder = Spelled>(
  source: Source<KeyedSource<Holder>>,
  ...options: HolderOptions<Spelled, Holder, LiveOptions<KeyedRow<Holder>>>
): Promise<void>;
/**
 * This form is the one that `Parameters<typeof liveTable>` sees, since it comes last.
 * @ignore
 */
export function liveTable<Holder = never>(
  ...args: HolderArguments<Holder, Source<KeyedSource<Holder>>, LiveOptions<KeyedRow<Holder>>>
): Promise<void>;
// If a bad call fitted this signature, the compiler would add to its error that the call "would
// have succeeded" here. `Options` is `never` so that no call fits.
export function liveTable<Options extends never>(
  source: unknown,
  options = {} as Options,
): Promise<void> {
  const { settings, key } = resolveLiveSettings(options);
  const live = key === undefined ? liveBySnapshot(settings) : liveByKey(key, settings).live;
  return live.run(rowSourceOf(source));
}
