import { stdoutSurroundings } from "./environment.ts";
import type { LogOptions, Source } from "./options.ts";
import { pumpFor } from "./prepare.ts";
import { OPTION_NAMES, resolveSettings } from "./settings.ts";
import { LogOutlet } from "./stream/log_outlet.ts";
import { expectFields, expectInteger } from "./validate/expect.ts";

const DEFAULT_MAX_ENTRY_BYTES = 16_384;

/**
 * Logs a table through `console.log`, which Deno Deploy collects, as one entry.
 *
 * A table over `maxEntryBytes` is split between rows, with the header repeated. An endless source
 * gives an entry whenever it falls silent. There is colour only on a terminal or if asked for.
 *
 * @example
 * ```ts
 * import { logTable } from "@x/ansi-table";
 *
 * await logTable([{ step: "query", ms: 12.5 }, { step: "render", ms: 3 }], { title: "GET /" });
 * ```
 *
 * @param rows An array, an iterable, an async iterable, a stream, or a function that returns one.
 * @param options What to show and how.
 * @returns Resolves when the last entry is logged.
 * @throws {TypeError | RangeError} If an option is bad.
 */
export function logTable<Row>(
  rows: Source<Row>,
  options: NoInfer<LogOptions<Row>> = {},
): Promise<void> {
  const { maxEntryBytes = DEFAULT_MAX_ENTRY_BYTES, ...rest } = expectFields("options", options, [
    ...OPTION_NAMES,
    "maxEntryBytes",
  ]);
  const outlet = new LogOutlet(expectInteger("maxEntryBytes", maxEntryBytes, 1));
  const settings = resolveSettings(rest, { color: stdoutSurroundings().color });
  return pumpFor(rows, settings, outlet).run().finally(() => outlet.end());
}
