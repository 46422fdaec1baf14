import { stdoutSurroundings } from "./environment.ts";
import type { Source, TableOptions } from "./options.ts";
import { pumpFor } from "./prepare.ts";
import { resolveSettings, type Settings } from "./settings.ts";
import { writeStdout } from "./stream/stdout.ts";
import { WriteOutlet } from "./stream/write_outlet.ts";

/**
 * Writes a table to standard output. On a terminal it has colour and fits the width; into a pipe
 * it does neither, unless the options or `FORCE_COLOR` say so. It needs no permission.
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
  options: NoInfer<TableOptions<Row>> = {},
): Promise<void> {
  return printWith(rows, resolveSettings(options, stdoutSurroundings()));
}

export function printWith(rows: unknown, settings: Settings): Promise<void> {
  const outlet = new WriteOutlet(writeStdout);
  return pumpFor(rows, settings, outlet).run().finally(() => outlet.end());
}
