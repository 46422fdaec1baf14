import type { Part } from "./draw/sink.ts";
import type { KeyedRow, KeyedSource } from "./row_types.ts";
import { anySurroundings } from "./environment.ts";
import type { TableOptions } from "./options.ts";
import { withKeyedRows } from "./data/keyed_rows.ts";
import { drawingOf } from "./prepare.ts";
import { resolveSettings, type Settings } from "./settings.ts";
import { isIterable } from "./values/objects.ts";
import { invalid } from "./validate/expect.ts";

/**
 * Joining as it goes frees the pieces of each line while they are cheap to collect. Much longer
 * stretches would each be a large object to V8, which is slow to allocate.
 */
const JOIN_LENGTH = 16_384;
/** A small cell can make a huge row, and a heap that runs out ends the process. */
const MAX_ROW_LENGTH = 100_000_000;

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
  let rowLength = 0;
  const steps = drawingOf(rows, settings)({
    write(line, part) {
      rowLength = part === "more" ? rowLength + line.length : 0;
      if (rowLength > MAX_ROW_LENGTH) {
        throw new RangeError(
          "A row's lines are over the limit of 100 million characters for formatTable; " +
            "printTable and renderTable have none",
        );
      }
      if (isWanted && !isWanted(part)) return;
      lines.push(line);
      if ((length += line.length) < JOIN_LENGTH) return;
      text += lines.join("");
      lines = [];
      length = 0;
    },
  });
  for (const _ of steps);
  return text + lines.join("");
}
