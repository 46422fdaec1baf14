import { KeySchema } from "./columns/key_schema.ts";
import { expectKey } from "./options/column_settings.ts";
import { expectFields, expectInteger, optional } from "./options/expect.ts";
import type { KeyedRow, KeyedSource, Source } from "./options/row_types.ts";
import { OPTION_NAMES, resolveSettings } from "./options/settings.ts";
import type { LiveKeyOptions, LiveOptions } from "./options/types.ts";
import { stdoutSurroundings } from "./stream/environment.ts";
import { Live } from "./stream/live/live.ts";
import { rowsByKey, rowsBySnapshot } from "./stream/live/rows.ts";
import { rowSourceOf } from "./stream/readers.ts";
import { quote } from "./text/messages.ts";

/**
 * Shows a table that changes in place: each row of the source replaces the one with its key.
 *
 * Off a terminal it moves no cursor, and prints the table at the end and until then every 10 s if
 * it has changed. It needs no permission. Write nothing else to the terminal while it runs.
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
 * @param updates Rows, from any kind of source.
 * @param options Those of `printTable`, the key, and how often to draw.
 * @returns Resolves when the source has ended and the whole table is written. Rejects if another
 * live table is running.
 * @throws {TypeError | RangeError} If an option is bad.
 */
export function liveTable<Row>(
  updates: Source<Row>,
  options: NoInfer<LiveKeyOptions<Row>>,
): Promise<void>;
/**
 * Shows a table that changes in place: each item of the source is all the rows.
 *
 * @param snapshots Lists of rows, from any kind of source.
 * @param options Those of `printTable`, and how often to draw.
 * @returns As for rows with a key.
 */
export function liveTable<Row>(
  snapshots: Source<Iterable<Row>>,
  options?: NoInfer<LiveOptions<Row>>,
): Promise<void>;
/**
 * Shows a table that changes in place: each item of the source holds all the rows by name.
 *
 * @param snapshots Objects of objects, or of values.
 * @param options Those of `printTable`, and how often to draw.
 * @returns As for rows with a key.
 */
export function liveTable<Holder>(
  snapshots: Source<KeyedSource<Holder>>,
  options?: NoInfer<LiveOptions<KeyedRow<Holder>> & { readonly key?: undefined }>,
): Promise<void>;
export function liveTable(source: unknown, options: unknown = {}): Promise<void> {
  const names = [...OPTION_NAMES, "key", "refreshMs"] as const;
  const { key, refreshMs, ...rest } = expectFields("options", options, names);
  const settings = resolveSettings(rest, stdoutSurroundings());
  const schema = new KeySchema(settings, true);
  const rows = key === undefined
    ? rowsBySnapshot(schema.store)
    : rowsByKey(schema.fieldNamed(expectKey("key", key)), schema, (number) =>
      settings.notify?.(`Row ${number} has no key ${quote(key)}; such rows are all kept`));
  const ms = optional((name, value) => expectInteger(name, value, 0), "refreshMs", refreshMs);
  return new Live(
    rows,
    settings,
    () => new KeySchema({ ...settings, notify: undefined }, false),
    ms,
  ).run(
    rowSourceOf(source),
  );
}
