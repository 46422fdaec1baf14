import type { RowStore } from "../data/selection.ts";
import { NumberLiteral } from "../values/numerals.ts";
import { detached, type InputRow } from "./input/columns.ts";

const SEPARATOR = "\x1f";
const MISSING = "\x00";
const LITERAL = "\x01";

/**
 * Holds a row as one string, which takes a third of the memory of its values.
 *
 * It is a copy, too. V8 keeps a slice as a view, which would hold its whole chunk of the input.
 */
export const PACKED_ROWS: RowStore = {
  allowsRereading: true,

  pack(row) {
    const values = row as InputRow;
    const texts = new Array<string>(values.length);
    for (let slot = 0; slot < values.length; slot++) {
      const value = values[slot];
      if (typeof value !== "string") texts[slot] = value ? LITERAL + value.text : MISSING;
      else if (value.includes(SEPARATOR) || value.charCodeAt(0) <= 1) {
        return values.map(detachedValue);
      } else texts[slot] = value;
    }
    // Joining a single value would not copy it.
    return texts.length > 1 ? texts.join(SEPARATOR) : values.map(detachedValue);
  },

  unpack(packed) {
    if (typeof packed !== "string") return packed;
    const row: InputRow = packed.split(SEPARATOR);
    for (let slot = 0; slot < row.length; slot++) {
      const text = row[slot] as string;
      if (text === MISSING) row[slot] = null;
      else if (text[0] === LITERAL) row[slot] = new NumberLiteral(text.slice(1));
    }
    return row;
  },
};

function detachedValue(value: InputRow[number]): InputRow[number] {
  if (typeof value === "string") return detached(value);
  return value && new NumberLiteral(detached(value.text));
}
