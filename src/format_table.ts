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
} from "./options/row_types.ts";
import { resolveSettings } from "./options/settings.ts";
import type { TableOptions } from "./options/types.ts";
import { drawToString } from "./stream/draw_to_string.ts";
import { anySurroundings } from "./stream/environment.ts";
import { invalid } from "./text/messages.ts";
import { isIterable } from "./values/objects/objects.ts";

/**
 * Renders rows as one string. It is synchronous and measures every row first.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { formatTable } from "@x/ansi-table";
 *
 * const ships = [{ vessel: "Tern", tonnes: 12 }, { vessel: "Petrel", tonnes: 5120 }];
 * strictEqual(
 *   formatTable(ships, { sort: "vessel", style: "borderless", color: false }),
 *   "Vessel↑  Tonnes\n" +
 *     "Petrel     5120\n" +
 *     "Tern         12\n",
 * );
 * ```
 *
 * @typeParam Row The type of a row. It is inferred; give `unknown` to allow any column name.
 * @typeParam Holder The type of an object of rows by name. It is inferred.
 * @typeParam Written The keys and titles that `columns` spells out. It is inferred.
 * @param rows Any iterable of objects, `Map`s, arrays or primitives, or an object of rows by name.
 * @param options What to show and how.
 * @returns The lines of the table, each with its `\n`.
 * @throws {TypeError | RangeError} If an option is bad.
 */
export function formatTable<
  Row,
  Holder extends NotRows = never,
  Written extends PropertyKey | NotRows = NothingWritten<Holder>,
>(
  rows: Iterable<Row> | (() => Iterable<Row>) | KeyedSource<Holder>,
  options?:
    | NoInfer<TableOptions<RowOf<Row, Holder>, Extract<Written, string>>>
    | Probe<Written, NoInfer<RowOf<Row, Holder>>>,
): string;
/**
 * This form is for an object of rows whose type is spelled out, or is a type parameter.
 * @ignore
 */
export function formatTable<Spelled = never, Holder = Spelled>(
  rows: KeyedSource<Holder>,
  ...options: HolderOptions<Spelled, Holder, TableOptions<KeyedRow<Holder>>>
): string;
/**
 * This form is the one that `Parameters<typeof formatTable<Row>>` sees, since it comes last.
 * @ignore
 */
export function formatTable<Row, Inferred extends unknown[] = never>(
  ...args: ShownArguments<
    Inferred,
    Iterable<Row> | (() => Iterable<Row>) | AnyHolder<Row>,
    TableOptions<Row>
  >
): string;
// If a bad call fitted this signature, the compiler would add to its error that the call "would
// have succeeded" here. `Options` is `never` so that no call fits.
export function formatTable<Options extends never>(
  rows: unknown,
  options = {} as Options,
): string {
  const settings = resolveSettings(options, anySurroundings());
  const source = withKeyedRows(typeof rows === "function" ? rows() : rows);
  if (!isIterable(source)) {
    throw new TypeError(
      invalid("rows", source, "an array, an object or an iterable (renderTable takes more)"),
    );
  }
  return drawToString(source, settings);
}
