import type { TableOptions } from "./options/types.ts";
import { renderTable } from "./render_table.ts";

/**
 * A pair of streams for `pipeThrough`: rows in, lines out.
 *
 * It is no `TransformStream`, which would drop the table's last lines when the rows fail.
 *
 * @example
 * ```ts
 * import { strictEqual } from "node:assert";
 * import { TableStream } from "@x/ansi-table";
 *
 * const lines = ReadableStream.from([{ vessel: "Tern" }, { vessel: "Skua" }])
 *   .pipeThrough(new TableStream({ style: "dashed" }));
 * strictEqual((await Array.fromAsync(lines))[3], "| Tern   |\n");
 * ```
 *
 * @typeParam Row The type of a row.
 * @typeParam Title The titles of computed columns that other options name.
 */
export class TableStream<Row = unknown, Title = never> {
  /** Takes the rows. */
  readonly writable: WritableStream<Row>;
  /** Gives the lines, one a chunk with its `\n`. */
  readonly readable: ReadableStream<string>;

  /**
   * Makes the pair.
   *
   * @param options What to show and how.
   * @throws {TypeError | RangeError} If an option is bad.
   */
  constructor(options: NoInfer<TableOptions<Row, Title>> = {}) {
    const rows = new TransformStream<Row, Row>();
    this.writable = rows.writable;
    this.readable = renderTable(rows.readable, options as TableOptions<Row>);
  }
}
