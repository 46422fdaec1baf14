import type { Field } from "../columns/column.ts";
import { detachedValue, type InputValue } from "../input/common/columns.ts";
import { Live } from "../stream/live/live.ts";
import { type LiveRows, rowsByKey } from "../stream/live/rows.ts";
import type { RowReader } from "../stream/readers.ts";
import type { TableSettings } from "../table/table.ts";
import { quote } from "../text/messages.ts";
import type { InputSchema } from "./input_schema.ts";
import { onInterrupt } from "./interrupt.ts";
import type { Stderr } from "./stderr.ts";
import { asUsage } from "./usage.ts";

/**
 * `--live`: the input's rows replace one another by their key. A row that fails `--where` removes
 * the row that has its key.
 */
export function runLive(
  reader: RowReader,
  key: Field,
  settings: TableSettings,
  schema: InputSchema,
  stderr: Stderr,
  hasFailed: (row: unknown) => boolean,
): Promise<void> {
  const warn = (number: number): void => {
    stderr.say(`Row ${number} has no ${quote(key.name)} for --live; such rows are all kept`);
  };
  // A key is kept until the end, so it is copied. A slice would keep its whole chunk of input
  // alive.
  const read = (row: unknown): unknown => detachedValue(key.read(row) as InputValue);
  const keyed = rowsByKey({ ...key, read }, schema, warn);
  const update = (row: unknown): void => {
    if (hasFailed(row)) keyed.delete(read(row));
    else if (!schema.repeatsHeader(row)) keyed.update(row);
  };
  const rows = { current: keyed.current, update };
  return startLive(rows, settings, () => schema, stderr).run({ kind: "once", reader });
}

export function startLive(
  rows: LiveRows,
  settings: TableSettings,
  schemaOf: () => InputSchema,
  stderr: Stderr,
  afterInterrupt?: () => void,
): Live {
  const live = asUsage(() => new Live(rows, settings, () => schemaOf().withFreshReadings()));
  stderr.endProgress();
  stderr.makeRoom = live.makeRoom;
  // Ctrl-C draws the final table. Otherwise a pipe would get nothing, and a terminal would be left
  // with a table that is cut to the screen's height.
  onInterrupt(() => {
    live.end();
    afterInterrupt?.();
  });
  return live;
}
