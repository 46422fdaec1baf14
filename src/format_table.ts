import { withKeyedRows } from "./columns/keyed_rows.ts";
import type { KeyedRow, KeyedSource } from "./options/row_types.ts";
import { resolveSettings } from "./options/settings.ts";
import type { TableOptions } from "./options/types.ts";
import { drawToString } from "./stream/draw_to_string.ts";
import { anySurroundings } from "./stream/environment.ts";
import { invalid } from "./text/messages.ts";
import { isIterable } from "./values/objects.ts";

/**
 * Renders as one string an object that holds rows or values by name, which go in a first column `key`.
 *
 * @param rows An object of objects, or of values.
 * @param options What to show and how.
 * @returns As for other rows.
 */
export function formatTable<Holder>(
  rows: KeyedSource<Holder>,
  options?: NoInfer<TableOptions<KeyedRow<Holder>>>,
): string;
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
  options?: NoInfer<TableOptions<Row>>,
): string;
export function formatTable(rows: unknown, options: unknown = {}): string {
  const settings = resolveSettings(options, anySurroundings());
  const source = withKeyedRows(typeof rows === "function" ? rows() : rows);
  if (!isIterable(source)) {
    throw new TypeError(
      invalid("rows", source, "an array, an object or an iterable (renderTable takes more)"),
    );
  }
  return drawToString(source, settings);
}
