import type { Part } from "./draw/sink.ts";
import { anySurroundings } from "./environment.ts";
import type { TableOptions } from "./options.ts";
import { schemaFor } from "./prepare.ts";
import { resolveSettings, type Settings } from "./settings.ts";
import { isIterable } from "./stream/readers.ts";
import { Table } from "./table.ts";
import { invalid } from "./validate/expect.ts";

/**
 * Joining as it goes frees the pieces of each line while they are cheap to collect. Much longer
 * stretches would each be a large object to V8, which is slow to allocate.
 */
const JOIN_LENGTH = 16_384;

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
  options: NoInfer<TableOptions<Row>> = {},
): string {
  const settings = resolveSettings(options, anySurroundings());
  const source = typeof rows === "function" ? rows() : rows;
  if (!isIterable(source)) {
    throw new TypeError(
      invalid("rows", source, "an array or an iterable (renderTable takes more)"),
    );
  }
  return formatWith(source, settings);
}

/** Measures all rows, and joins the lines of those parts of the table that are wanted. */
export function formatWith(
  rows: Iterable<unknown>,
  settings: Settings,
  isWanted?: (part: Part) => boolean,
): string {
  let text = "";
  let lines: string[] = [];
  let length = 0;
  const table = new Table(settings, schemaFor(rows, settings), {
    write(line, part) {
      if (isWanted && !isWanted(part)) return;
      lines.push(line);
      if ((length += line.length) < JOIN_LENGTH) return;
      text += lines.join("");
      lines = [];
      length = 0;
    },
  });
  if (table.wantsRows) {
    for (const row of rows) {
      table.add(row);
      if (!table.wantsRows) break;
    }
  }
  for (const batches = table.finish(); !batches.next().done;);
  return text + lines.join("");
}
