import type { RowStore } from "../data/selection.ts";
import { SheetRow } from "../data/sheet.ts";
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
/** So much of the lines is scanned at once. */
const BATCH_LENGTH = 32_768;

/**
 * Holds a row as one string, which takes a third of the memory of its values: its line if it was
 * scanned, and else its values with a separator after each.
 *
 * It is a copy, too. V8 keeps a slice as a view, which would hold its whole chunk of the input.
 */
export class PackedRows implements RowStore {
  readonly allowsRereading = true;
  /** For lines in the syntax of the first. */
  #scanner: LineScanner | undefined;

  pack(given: unknown): unknown {
    const row = given as InputRow;
    if (row instanceof SheetRow && row.sheet instanceof LineScanner) {
      const own = row.sheet.syntax;
      const { delimiter, quote, isLenient } = (this.#scanner ??= new LineScanner(own)).syntax;
      const isAlike = own.delimiter === delimiter && own.quote === quote &&
        own.isLenient === isLenient;
      // Unlike `+`, a join copies.
      if (isAlike) return [row.sheet.lineOf(row), ""].join("\n");
    }
    return joined(valuesOf(row));
  }

  unpack(packed: unknown): unknown {
    if (!isLine(packed)) return typeof packed === "string" ? split(packed) : packed;
    this.#scanner!.open(packed);
    return valuesOf(this.#scanner!.next()!);
  }

  *unpackInTurn(packedRows: Iterable<unknown>): Generator<unknown> {
    const scanner = this.#scanner && new LineScanner(this.#scanner.syntax);
    for (const batch of batchesOf(packedRows)) {
      scanner?.open(batch.filter(isLine).join(""));
      for (const packed of batch) yield isLine(packed) ? scanner!.next() : this.unpack(packed);
    }
  }

  textIn(packed: unknown, text: string): string {
    if (text.length < MIN_VIEW_LENGTH) return text;
    if (typeof packed !== "string") return detached(text);
    const start = packed.indexOf(text);
    return packed.slice(start, start + text.length);
  }
}

function* batchesOf(packedRows: Iterable<unknown>): Generator<unknown[]> {
  let batch: unknown[] = [];
  let length = 0;
  for (const packed of packedRows) {
    batch.push(packed);
    if ((length += (packed as ArrayLike<unknown>).length) < BATCH_LENGTH) continue;
    yield batch;
    [batch, length] = [[], 0];
  }
  yield batch;
}

function isLine(packed: unknown): packed is string {
  return typeof packed === "string" && packed.charCodeAt(packed.length - 1) === 0x0a;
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
