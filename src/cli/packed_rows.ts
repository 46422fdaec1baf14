import type { RowStore } from "../data/selection.ts";
import { NumberLiteral } from "../values/numerals.ts";
import { detached, detachedValue, type InputRow, type InputValue } from "./input/columns.ts";

const SEPARATOR = "\x1f";
const MISSING = "\x00";
const LITERAL = "\x01";
/** Starts a row that is not known to be printable ASCII. */
const OTHER = "\x02";

/** V8 copies a shorter slice. */
const MIN_VIEW_LENGTH = 13;

let lastLength = 0;

/**
 * Holds a row as one string, which takes a third of the memory of its values.
 *
 * It is a copy, too. V8 keeps a slice as a view, which would hold its whole chunk of the input.
 */
export const PACKED_ROWS: RowStore = {
  allowsRereading: true,

  pack(given) {
    const row = given as InputRow;
    // Joining a single value would not copy it.
    if (row.length < 2) return row.map(detachedValue);
    // A missing value joins as an empty one, which delimited text does not have otherwise.
    if (row.isAscii) return row.join(SEPARATOR);
    const texts = new Array<string>(row.length);
    for (let slot = 0; slot < row.length; slot++) {
      const value = row[slot];
      if (typeof value !== "string") texts[slot] = value ? LITERAL + value.text : MISSING;
      else if (value.includes(SEPARATOR) || value.charCodeAt(0) <= 1) return row.map(detachedValue);
      else texts[slot] = value;
    }
    texts[0] = OTHER + texts[0];
    return texts.join(SEPARATOR);
  },

  unpack(packed) {
    if (typeof packed !== "string") return packed;
    const row: InputRow = new Array(lastLength);
    const isAscii = row.isAscii = packed[0] !== OTHER;
    let count = 0;
    // This is twice as fast as `split`.
    for (let start = isAscii ? 0 : 1, end = 0; end >= 0; start = end + 1) {
      end = packed.indexOf(SEPARATOR, start);
      const text = packed.slice(start, end < 0 ? packed.length : end);
      row[count++] = isAscii ? text || null : valueOf(text);
    }
    if (count !== lastLength) lastLength = row.length = count;
    return row;
  },

  textIn(packed, text) {
    if (text.length < MIN_VIEW_LENGTH) return text;
    if (typeof packed !== "string") return detached(text);
    const start = packed.indexOf(text);
    return packed.slice(start, start + text.length);
  },
};

function valueOf(text: string): InputValue {
  if (text === MISSING) return null;
  return text.startsWith(LITERAL) ? new NumberLiteral(text.slice(1)) : text;
}
