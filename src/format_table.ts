import type { Sink } from "./draw/sink.ts";
import { anySurroundings } from "./environment.ts";
import type { TableOptions } from "./options.ts";
import { schemaFor } from "./prepare.ts";
import { resolveSettings, type Settings } from "./settings.ts";
import { isIterable } from "./stream/readers.ts";
import { Table } from "./table.ts";
import { invalid } from "./validate/expect.ts";

/**
 * Renders rows as one string. It is synchronous and measures every row first.
 *
 * @example
 * ```ts
 * import { formatTable } from "@x/ansi-table";
 *
 * const ships = [{ vessel: "Tern", tonnes: 12 }, { vessel: "Petrel", tonnes: 5120 }];
 * console.log(formatTable(ships, { sort: { key: "tonnes", order: "desc" } }));
 * ```
 *
 * @param rows Any iterable of objects, `Map`s, arrays or primitives.
 * @param options What to show and how.
 * @returns The lines of the table, each with its `\n`.
 * @throws {TypeError | RangeError} If an option is bad.
 */
export function formatTable<Row>(
  rows: Iterable<Row> | (() => Iterable<Row>),
  options: TableOptions<NoInfer<Row>> = {},
): string {
  const settings = resolveSettings(options, anySurroundings());
  const source = typeof rows === "function" ? rows() : rows;
  if (!isIterable(source)) {
    throw new TypeError(
      invalid("rows", source, "an array or an iterable (renderTable takes more)"),
    );
  }
  const chunks: string[] = [];
  let lines: string[] = [];
  for (const _ of drawAll(source, settings, { write: (line) => void lines.push(line) })) {
    // Joining as it goes frees the pieces of each line while they are still cheap to collect.
    chunks.push(lines.join(""));
    lines = [];
  }
  return chunks.join("") + lines.join("");
}

/** Measures all rows and draws them. Yields after each batch. */
export function drawAll(rows: Iterable<unknown>, settings: Settings, sink: Sink): Generator<void> {
  const table = new Table(settings, schemaFor(rows, settings), sink);
  if (table.wantsRows) {
    for (const row of rows) {
      table.add(row);
      if (!table.wantsRows) break;
    }
  }
  return table.finish();
}
