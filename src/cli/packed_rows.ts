import { detached } from "../text/detached.ts";
import { type ScannedFields, ScannedRow, UNMEASURED } from "../cells/scanned.ts";
import type { RowStore } from "../columns/row_store.ts";
import {
  detachedValue,
  type InputRow,
  type InputValues,
  valueAt,
  valuesOf,
} from "../input/common/columns.ts";
import { LineScanner, type ScannedSyntax } from "../input/delimited/scanner.ts";
import { NumberLiteral } from "../values/number/numerals.ts";
import { HeldLines } from "./held_lines.ts";

const SEPARATOR = "\x1f";
const MISSING = "\x00";
/** Stands for a key that the row does not have at all. */
const ABSENT = "\x00\x00";
const LITERAL = "\x01";

/** V8 keeps a slice of at least this length as a view of its text, and copies a shorter one. */
const MIN_VIEW_LENGTH = 13;
/** Held lines are decoded and scanned this many at a time. */
const BATCH_ROWS = 128;

/**
 * Holds a row in a fraction of the memory that its values would take. If all rows are kept, a
 * scanned row of CSV is held as the bytes of its line. Any other row is held as one string, with a
 * separator after each value.
 *
 * Both forms are copies. That matters because V8 keeps a slice of a string as a view, which would
 * keep its whole chunk of input alive.
 */
export class PackedRows implements RowStore {
  readonly allowsRereading = true;
  readonly lines = new HeldLines();
  checkRoom: RowStore["checkRoom"];
  /** The delimiter and quote of all held lines. They are those of the first line that was held. */
  #syntax: ScannedSyntax | undefined;

  pack(given: unknown, keepsAll = false): unknown {
    const row = given as InputRow;
    if (keepsAll && row instanceof ScannedRow && this.#canScanAgain(row.scanned)) {
      const start = row.scanned.startOf(row);
      const end = row.scanned.endOf(row);
      if (end - start <= HeldLines.MAX_LINE_BYTES) {
        return this.lines.add(row.scanned.bytes, start, end);
      }
    }
    return joined(row);
  }

  unpack(packed: unknown): unknown {
    if (typeof packed === "number") return valuesOf(this.unpackBorrowed([packed]).next().value);
    return typeof packed === "string" ? split(packed) : packed;
  }

  *unpackBorrowed(packedRows: readonly unknown[]): Generator<unknown> {
    const scanner = this.#syntax && new LineScanner(this.#syntax);
    for (let start = 0; start < packedRows.length; start += BATCH_ROWS) {
      const batch = packedRows.slice(start, start + BATCH_ROWS);
      const { text, utf8 } = this.lines.linesAt(
        batch.filter((packed) => typeof packed === "number"),
      );
      scanner?.open(text, utf8);
      for (let at = 0; at < batch.length; at++) {
        yield typeof batch[at] === "number" ? scanner!.next() : this.unpack(batch[at]);
      }
    }
  }

  viewOfText(packed: unknown, text: string): string {
    if (text.length < MIN_VIEW_LENGTH) return text;
    if (typeof packed !== "string") return detached(text);
    const start = packed.indexOf(text);
    return packed.slice(start, start + text.length);
  }

  #canScanAgain(scanned: ScannedFields): scanned is LineScanner {
    if (!(scanned instanceof LineScanner)) return false;
    const { syntax } = scanned;
    const held = this.#syntax ??= syntax;
    return syntax === held || (syntax.delimiter === held.delimiter && syntax.quote === held.quote &&
      syntax.isLenient === held.isLenient);
  }
}

function joined(row: InputRow): unknown {
  const texts = new Array<string>(row.length + 1);
  for (let slot = 0; slot < row.length; slot++) {
    const value = valueAt(row, slot);
    const isSafe = row instanceof ScannedRow && row.scanned.widths[row.first + slot] !== UNMEASURED;
    if (value === undefined) texts[slot] = ABSENT;
    else if (typeof value !== "string") texts[slot] = value ? LITERAL + value.text : MISSING;
    else if (isSafe || !(value.includes(SEPARATOR) || value.charCodeAt(0) <= 1)) {
      texts[slot] = value;
    } else return valuesOf(row).map(detachedValue);
  }
  texts[row.length] = "";
  return texts.join(SEPARATOR);
}

/** Takes a joined row apart. This loop is twice as fast as `String.split`. */
function split(packed: string): InputValues {
  const values: InputValues = [];
  for (let start = 0, end; (end = packed.indexOf(SEPARATOR, start)) >= 0; start = end + 1) {
    const text = packed.slice(start, end);
    const isLiteral = text.startsWith(LITERAL);
    if (text.startsWith(MISSING)) values.push(text === MISSING ? null : undefined);
    else values.push(isLiteral ? new NumberLiteral(text.slice(1)) : text);
  }
  return values;
}
