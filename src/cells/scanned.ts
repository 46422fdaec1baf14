import { SPACE } from "../text/ascii.ts";
import { simpleText, type Text } from "../text/text.ts";
import type { NumberLiteral } from "../values/number/numerals.ts";
import { type Shape, shapeOf } from "../values/number/shapes.ts";

/**
 * Stands in `widths` for a field that cannot be copied to the output and must be read as a value:
 * it is missing, written with escapes, or not safe to print as it is.
 */
export const UNMEASURED = -1;
/** Stands in `shapes` for a field whose shape the reader could not tell cheaply from its bytes. */
export const UNSHAPED = -100;

const LISTS = [
  "indices",
  "lengths",
  "offsets",
  "sizes",
  "widths",
  "shapes",
  "symbolWidths",
] as const;

/** `null` is a missing value, and `undefined` stands for a key that the row lacks. */
export type FieldValue = string | NumberLiteral | null | undefined;

/**
 * Fields that a reader has found and measured in a text, by number. A cell that only shows one
 * needs no string: its bytes are copied from here to the output.
 *
 *     text     4 2 , T r o m s ø  , 7        index 3, length 6, width 6
 *     bytes    4 2 , T r o m s ø ø , 7       offset 3, size 7
 *
 * A reader fills these lists again and again, so a field holds only until the next rows are read.
 */
export abstract class ScannedFields {
  text = "";
  /** The text as UTF-8, followed by spare bytes, since `copyBytes` may read past a field's end. */
  bytes = new DataView(new ArrayBuffer(0));
  indices = new Int32Array();
  lengths = new Int32Array();
  offsets = new Int32Array();
  sizes = new Int32Array();
  widths = new Int32Array();
  /** Each field's shape, or `UNSHAPED`, in which case `shapeAt` works it out from the text. */
  shapes = new Int32Array();
  /**
   * Is 0 for a field that has only ASCII letters, digits, spaces and the punctuation of prose. For
   * any other it is the width of the widest grapheme, and at least 1.
   */
  symbolWidths = new Int32Array();

  abstract valueAt(field: number): FieldValue;

  /** Makes room for `count` fields. If the lists have to grow, their contents are lost. */
  reserve(count: number): void {
    if (count <= this.indices.length) return;
    const room = count + (count >> 2);
    for (const list of LISTS) this[list] = new Int32Array(room);
  }

  /** Gives a field as it is written, with any escapes. */
  stringAt(field: number): string {
    const index = this.indices[field];
    return this.text.slice(index, index + this.lengths[field]);
  }

  shapeAt(field: number): Shape {
    const shape = this.shapes[field];
    return shape === UNSHAPED ? shapeOf(this.stringAt(field), false) : shape;
  }

  isAsciiAt(field: number): boolean {
    return this.sizes[field] === this.lengths[field];
  }

  /** Gives 0 for an empty field. */
  firstByteAt(field: number): number {
    return this.sizes[field] > 0 ? this.bytes.getUint8(this.offsets[field]) : 0;
  }

  isBlankAt(field: number): boolean {
    const first = this.firstByteAt(field);
    return !(first > SPACE && first < 0x7f) && this.stringAt(field).trim() === "";
  }

  /** Whether a field, which must not be `UNMEASURED`, is plain words with no space at either end. */
  isPlainWordsAt(field: number): boolean {
    return this.symbolWidths[field] === 0 && this.firstByteAt(field) !== SPACE &&
      this.bytes.getUint8(this.offsets[field] + this.sizes[field] - 1) !== SPACE;
  }

  /** Gives the text of a field, which must not be `UNMEASURED`. */
  textAt(field: number): Text {
    const plain = this.stringAt(field);
    if (this.isAsciiAt(field)) return plain;
    const width = this.widths[field];
    return simpleText(plain, { width, graphemeWidth: Math.min(width, this.symbolWidths[field]) });
  }
}

/** A row that consists of `length` scanned fields, from `first` on. */
export class ScannedRow {
  constructor(readonly scanned: ScannedFields, readonly first: number, readonly length: number) {}

  valueAt(slot: number): FieldValue {
    return slot < this.length ? this.scanned.valueAt(this.first + slot) : undefined;
  }

  values(): FieldValue[] {
    const values = new Array<FieldValue>(this.length);
    for (let slot = 0; slot < this.length; slot++) values[slot] = this.valueAt(slot);
    return values;
  }
}
