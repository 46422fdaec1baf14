// An input with a new key in each record soon reaches the limit of columns. Drawing the rows before
// that fault would take minutes, and give gigabytes of empty cells.
import { Refusal } from "../columns/schema.ts";
import { type InputColumns, type InputRow, valuesOf } from "../input/common/columns.ts";
import { MAX_COLUMNS } from "../input/common/limits.ts";
import type { Batch } from "../input/read.ts";
import { TimeLimit } from "../stream/waiting.ts";
import { messageOf } from "../text/messages.ts";

/** A table of up to this many columns is drawn quickly enough, whatever follows. */
const MAX_PROMPT_COLUMNS = 500;
const MAX_HELD_BATCHES = 200;
/** Rows are held back no longer than this while a pipe is silent. */
const MAX_SILENCE_MS = 200;

/**
 * Holds rows back while they are very wide and each batch is wider than the last. If they run into
 * the limit of columns, none of them is drawn.
 */
export async function* holdingWideningRows(
  batches: AsyncGenerator<Batch>,
  inputColumns: InputColumns,
): AsyncGenerator<Batch> {
  const held: InputRow[][] = [];
  let greatestLength = MAX_PROMPT_COLUMNS;
  try {
    for (;;) {
      const next = batches.next();
      const isLate = held.length > 0 && !await new TimeLimit().settlesWithin(next, MAX_SILENCE_MS);
      if (isLate) yield* held.splice(0);
      const { done, value: batch } = await next;
      if (done) break;
      const rows = Array.isArray(batch) && inputColumns.names.length > greatestLength ? batch : [];
      const length = rows.reduce((most, row) => Math.max(most, row.length), 0);
      const isEmpty = Array.isArray(batch) && batch.length === 0;
      if (length > greatestLength && held.length < MAX_HELD_BATCHES) {
        greatestLength = length;
        held.push(rows.map(valuesOf));
      } else yield* isEmpty ? [batch] : [...held.splice(0), batch];
    }
    yield* held;
  } catch (error) {
    const isAtLimit = inputColumns.names.length === MAX_COLUMNS;
    if (isAtLimit && held.length > 0) throw new Refusal(messageOf(error));
    yield* held;
    throw error;
  } finally {
    // A read from a silent pipe may be pending, so this is not waited for.
    batches.return(undefined).catch(() => {});
  }
}
