import { ScannedRow, UNMEASURED } from "../../cells/scanned.ts";
import { detached } from "../../text/detached.ts";
import { TEXT } from "../../values/number/shapes.ts";
import type { InputRow, InputValue } from "../common/columns.ts";
import { HASH_COUNT, hashOf, Spelling } from "./spelling.ts";

const MAX_SIZE = 256;

/**
 * Reads a field whose values come again and again, as the key of a tally does. Equal bytes give the
 * very same string, which a `Map` finds several times faster than a new slice of the input.
 */
export class RecurringTexts {
  /** The first text of each hash. None is replaced, so a field of ids costs no more than this. */
  readonly #known = new Array<{ spelling: Spelling; text: string } | undefined>(HASH_COUNT)
    .fill(undefined);

  valueAt(row: InputRow, slot: number): InputValue | undefined {
    if (!(row instanceof ScannedRow)) return row[slot];
    const { scanned } = row;
    const field = row.first + slot;
    // Only the bytes of measured text are its whole value: `1.5` and `"1.5"` have the same.
    const isText = slot < row.length && scanned.widths[field] !== UNMEASURED &&
      scanned.shapes[field] === TEXT;
    if (!isText || scanned.sizes[field] > MAX_SIZE) return row.valueAt(slot);
    const { bytes } = scanned;
    const offset = scanned.offsets[field];
    const size = scanned.sizes[field];
    const { spelling, text } = this.#known[hashOf(bytes, offset, size)] ??= {
      spelling: new Spelling(bytes, offset, size),
      text: detached(scanned.stringAt(field)),
    };
    return spelling.size === size && spelling.standsAt(bytes, offset) ? text : row.valueAt(slot);
  }
}
