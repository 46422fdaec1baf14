// What the scanners of JSON and logfmt share. They follow a record's structure and check all of it,
// but note only the values that are wanted.
//
// Each step of a scan gives the offset after what it took, or `NOT_ORDINARY`.
import { type FieldValue, ScannedRow, UNMEASURED, UNSHAPED } from "../../cells/scanned.ts";
import { BACKSLASH_CODE, CARRIAGE_RETURN, LINE_FEED, QUOTE } from "../../text/ascii.ts";
import { MAX_COLUMNS } from "../common/limits.ts";
import { FieldScanner, stoppingAt } from "./field_scanner.ts";
import type { Key, Keys } from "./keys.ts";
import { quotedRunEnd } from "./runs.ts";

/** Stands for the end of what only the parser can read. */
export const NOT_ORDINARY = -1;

/** The shape of a field whose key the record lacks. */
const ABSENT = UNSHAPED - 2;
/** A longer name is left to the parser, which has the limit on the names of all columns. */
const MAX_NAME_LENGTH = 1000;

/** A value with a control character is left to the parser. */
export const CONTROLS = String.fromCharCode(...Array(0x20).keys());
const QUOTED_FLAGS = stoppingAt(CONTROLS + '"\\');

/**
 * Takes the records whose keys the parser has met before. It adds no column and reports no fault,
 * so a record that it gives up on has left no trace.
 */
export abstract class KeyedScanner extends FieldScanner {
  #lastLineFeed = -1;
  /** The first field of the row at hand, and how many it has so far. */
  #first = 0;
  #length = 0;
  #lastKey: Key;

  constructor(readonly syntax: Keys) {
    super();
    this.#lastKey = syntax.root;
  }

  /** Takes a record, without what stands between it and others. */
  protected abstract scanRecord(start: number, root: Key): number;

  /** Passes over a key, and the mark that ends it. */
  protected abstract afterKey(start: number): number;

  /** Gives the name of a key as it is written, or nothing if the parser must read it. */
  protected abstract nameFrom(text: string): string | undefined;

  /** Passes over the escape whose backslash is at `start`. */
  protected abstract afterEscape(start: number): number;

  protected abstract valueFrom(text: string, isQuoted: boolean, hasEscapes: boolean): FieldValue;

  override open(text: string, utf8?: Uint8Array): void {
    super.open(text, utf8);
    // However sparse the first record is, it has room.
    this.reserve(text.length + MAX_COLUMNS + 1);
    // A search forward is far quicker, which counts in a document that is all one line.
    this.#lastLineFeed = text.includes("\n") ? text.lastIndexOf("\n") : -1;
  }

  /**
   * Whether a line feed is still to come. A scan that ran into the end of each chunk would stop at
   * ever new places, and V8 compiles a function anew for each that it has not seen.
   */
  protected get hasWholeLine(): boolean {
    return this.index <= this.#lastLineFeed;
  }

  /**
   * Gives the row of the record that fills the open text from index `start` to `end`, or nothing if
   * the parser must read it. Calls must go forward through the text.
   */
  rowIn(start: number, end: number): ScannedRow | undefined {
    this.skipTo(start);
    this.shift = this.index - this.offset;
    const at = this.scanRow(this.offset);
    return at !== NOT_ORDINARY && at + this.shift === end ? this.takeRow(at) : undefined;
  }

  /** Moves on to an index of the text. */
  skipTo(index: number): void {
    const { utf8 } = this;
    let at = this.offset;
    if (this.size === this.text.length) at = index;
    else {
      for (let length = index - this.index; length > 0; length--) {
        const lead = utf8[at];
        if (lead === CARRIAGE_RETURN) at++;
        at += lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        if (lead >= 0xf0) length--;
      }
    }
    this.offset = at;
    this.index = index;
  }

  valueAt(field: number): FieldValue {
    if (this.shapes[field] === ABSENT) return undefined;
    const isQuoted = this.utf8[this.offsets[field] - 1] === QUOTE;
    return this.valueFrom(this.stringAt(field), isQuoted, this.hasEscapesAt(field));
  }

  recordOf({ first }: ScannedRow): string {
    return this.stringAt(first - 1);
  }

  /** Notes the fields of a record. The field before them stands for the whole of it. */
  protected scanRow(start: number): number {
    const whole = this.fieldCount;
    if (whole >= this.indices.length) return NOT_ORDINARY;
    const index = this.indices[whole] = start + this.shift;
    this.#first = whole + 1;
    this.#length = 0;
    this.syntax.makeRoom();
    const end = this.scanRecord(start, this.#lastKey = this.syntax.root);
    this.lengths[whole] = end + this.shift - index;
    return end;
  }

  /** Gives the row that `scanRow` has noted, and moves on to an offset. */
  protected takeRow(offset: number): ScannedRow {
    this.offset = offset;
    this.index = offset + this.shift;
    this.fieldCount = this.#first + this.#length;
    return new ScannedRow(this, this.#first, this.#length);
  }

  /** Gives the key that starts at an offset, and counts it as passed. */
  protected keyAt(start: number, parent: Key): Key | undefined {
    const expected = this.#lastKey.follower;
    if (expected?.parent === parent && expected.standsAt(this.bytes, start)) {
      this.shift -= expected.extraSize;
      return this.#lastKey = expected;
    }
    return this.#lookUp(start, parent);
  }

  #lookUp(start: number, parent: Key): Key | undefined {
    const { shift } = this;
    const end = this.afterKey(start);
    if (end === NOT_ORDINARY) return undefined;
    const key = this.syntax.find(parent, this.bytes, start, end - start) ??
      this.#newKey(start, end, shift, parent);
    if (key) this.#lastKey = this.#lastKey.follower = key;
    return key;
  }

  #newKey(start: number, end: number, startShift: number, parent: Key): Key | undefined {
    const name = this.nameFrom(this.text.slice(start + startShift, end + this.shift - 1));
    if (name === undefined || parent.name.length + name.length > MAX_NAME_LENGTH) return undefined;
    return this.syntax.add(name, parent, this.bytes, start, end - start, startShift - this.shift);
  }

  /** Gives the row's field for a slot, or -1 if that has a value already or there is no room. */
  protected fieldFor(slot: number): number {
    const field = this.#first + slot;
    if (slot < this.#length) return this.shapes[field] === ABSENT ? field : -1;
    if (field >= this.indices.length) return -1;
    for (let absent = this.#first + this.#length; absent < field; absent++) {
      this.widths[absent] = UNMEASURED;
      this.shapes[absent] = ABSENT;
    }
    this.#length = slot + 1;
    return field;
  }

  /** Notes a value from after its opening quote, and passes the closing one. */
  protected scanQuoted(field: number, start: number): number {
    let at = this.scanField(field, start, QUOTED_FLAGS);
    while (this.utf8[at] === BACKSLASH_CODE) {
      at = this.afterEscape(at);
      if (at === NOT_ORDINARY) return at;
      at = this.scanPastEscape(field, at, QUOTED_FLAGS);
    }
    return this.utf8[at] === QUOTE ? at + 1 : NOT_ORDINARY;
  }

  /** Passes over a text from after its opening quote, and over the closing one. */
  protected afterQuoted(at: number): number {
    for (;;) {
      at = quotedRunEnd(this.bytes, at);
      const code = this.utf8[at];
      if (code === QUOTE) return at + 1;
      at = code === BACKSLASH_CODE
        ? this.afterEscape(at)
        : code < 0x80
        ? NOT_ORDINARY
        : this.afterWide(at);
      if (at === NOT_ORDINARY) return at;
    }
  }

  /** Passes over characters beyond ASCII. */
  protected afterWide(at: number): number {
    const { utf8 } = this;
    let { shift } = this;
    for (let lead = utf8[at]; lead >= 0x80; lead = utf8[at]) {
      at += lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
      shift -= lead < 0xe0 ? 1 : 2;
    }
    this.shift = shift;
    return at;
  }

  /** Passes over the end of a line. Only the bytes have the CR of a CRLF, and the text does not. */
  protected afterLineEnd(at: number): number {
    if (this.utf8[at] === LINE_FEED) return at + 1;
    if (this.utf8[at] !== CARRIAGE_RETURN) return NOT_ORDINARY;
    this.shift--;
    return at + 2;
  }
}
