import type { RowStore } from "../data/selection.ts";
import { type Sheet, SheetRow } from "../data/sheet.ts";
import { NumberLiteral } from "../values/numerals.ts";
import {
  detached,
  detachedValue,
  type InputRow,
  type InputValue,
  valuesOf,
} from "./input/columns.ts";
import { LineScanner } from "./input/delimited/scanner.ts";

const SEPARATOR = "\x1f";
const MISSING = "\x00";
const LITERAL = "\x01";

/** V8 copies a shorter slice. */
const MIN_VIEW_LENGTH = 13;
/** So much of the lines is scanned at once, or so many of them. */
const BATCH_LENGTH = 65_536;
const BATCH_ROWS = 256;
/** More than a chunk of the input has. */
const CHUNK_LENGTH = 2 ** 17;

/**
 * Holds a row in a fraction of the memory of its values, in the first of these forms that fits:
 *
 *     41             the number of its line in the chunks that are held, if all rows are kept
 *     "Tern,12\n"    its line, if that was scanned
 *     "Tern␟12␟"     its values
 *
 * The strings are copies. V8 keeps a slice as a view, which would hold its whole chunk.
 */
export class PackedRows implements RowStore {
  readonly allowsRereading = true;
  readonly #chunks: string[] = [];
  #lastChunk = "";
  /** For each line, its chunk, start and length, as three digits to the base `CHUNK_LENGTH`. */
  readonly #places: number[] = [];
  /** For lines in the syntax of the first. */
  #scanner: LineScanner | undefined;

  pack(given: unknown, keepsAll = false): unknown {
    const row = given as InputRow;
    if (!(row instanceof SheetRow && this.#canScanAgain(row.sheet))) return joined(valuesOf(row));
    const { text } = row.sheet;
    const [start, end] = [row.sheet.startOf(row), row.sheet.endOf(row)];
    // Unlike `+`, a join copies.
    if (!keepsAll || text[end] !== "\n" || end >= CHUNK_LENGTH) {
      return [text.slice(start, end), ""].join("\n");
    }
    if (this.#lastChunk !== text) this.#chunks.push(text);
    // Also if the two are only equal, or they would be compared in full for every row.
    this.#lastChunk = text;
    const place = ((this.#chunks.length - 1) * CHUNK_LENGTH + start) * CHUNK_LENGTH + end - start;
    return this.#places.push(place) - 1;
  }

  unpack(packed: unknown): unknown {
    const line = this.#lineOf(packed);
    if (!line) return typeof packed === "string" ? split(packed) : packed;
    this.#scanner!.open(line);
    return valuesOf(this.#scanner!.next()!);
  }

  *unpackInTurn(packedRows: readonly unknown[]): Generator<unknown> {
    const scanner = this.#scanner && new LineScanner(this.#scanner.syntax);
    for (let start = 0; start < packedRows.length;) {
      const lines = this.#linesFrom(packedRows, start);
      scanner?.open(lines.join(""));
      for (const line of lines) {
        yield line ? scanner!.next() : this.unpack(packedRows[start]);
        start++;
      }
    }
  }

  textIn(packed: unknown, text: string): string {
    if (text.length < MIN_VIEW_LENGTH || typeof packed === "number") return text;
    if (typeof packed !== "string") return detached(text);
    const start = packed.indexOf(text);
    return packed.slice(start, start + text.length);
  }

  #canScanAgain(sheet: Sheet): sheet is LineScanner {
    if (!(sheet instanceof LineScanner)) return false;
    const { delimiter, quote, isLenient } =
      (this.#scanner ??= new LineScanner(sheet.syntax)).syntax;
    const { syntax } = sheet;
    return syntax.delimiter === delimiter && syntax.quote === quote &&
      syntax.isLenient === isLenient;
  }

  #linesFrom(packedRows: readonly unknown[], start: number): string[] {
    const lines: string[] = [];
    const end = Math.min(packedRows.length, start + BATCH_ROWS);
    for (let length = 0; start < end && length < BATCH_LENGTH; start++) {
      const line = this.#lineOf(packedRows[start]);
      lines.push(line);
      length += line.length;
    }
    return lines;
  }

  /** Empty for a row that is held as values. */
  #lineOf(packed: unknown): string {
    if (typeof packed !== "number") {
      return typeof packed === "string" && packed.endsWith("\n") ? packed : "";
    }
    const place = this.#places[packed];
    const chunk = Math.floor(place / CHUNK_LENGTH ** 2);
    const start = Math.floor(place / CHUNK_LENGTH) - chunk * CHUNK_LENGTH;
    return this.#chunks[chunk].slice(start, start + (place & (CHUNK_LENGTH - 1)) + 1);
  }
}

function joined(values: readonly (InputValue | undefined)[]): unknown {
  const texts = new Array<string>(values.length + 1).fill("");
  for (let slot = 0; slot < values.length; slot++) {
    const value = values[slot];
    if (typeof value !== "string") texts[slot] = value ? LITERAL + value.text : MISSING;
    else if (value.includes(SEPARATOR) || value.charCodeAt(0) <= 1) {
      return values.map(detachedValue);
    } else texts[slot] = value;
  }
  return texts.join(SEPARATOR);
}

/** This is twice as fast as `String.split`. */
function split(packed: string): InputValue[] {
  const values: InputValue[] = [];
  for (let start = 0, end; (end = packed.indexOf(SEPARATOR, start)) >= 0; start = end + 1) {
    const text = packed.slice(start, end);
    const isLiteral = text.startsWith(LITERAL);
    values.push(text === MISSING ? null : isLiteral ? new NumberLiteral(text.slice(1)) : text);
  }
  return values;
}
