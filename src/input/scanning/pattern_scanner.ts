import { type FieldValue, ScannedRow, UNMEASURED, UNSHAPED } from "../../cells/scanned.ts";
import { UNWANTED } from "../common/columns.ts";
import { MAX_COLUMNS } from "../common/limits.ts";
import { FieldScanner, stoppingAt } from "./field_scanner.ts";
import type { LineFeeds, Patterns, Step } from "./patterns.ts";

const QUOTE = 0x22;
const BACKSLASH_CODE = 0x5c;

/** The shape of a field whose key the record lacks. */
const ABSENT = UNSHAPED - 2;

/** A value with a control character is left to the parser. */
export const CONTROLS = String.fromCharCode(...Array(0x20).keys());
const QUOTED_FLAGS = stoppingAt(CONTROLS + '"\\');

/** Stands for the end of a value that only the parser can read. */
export const NOT_ORDINARY = -1;

/**
 * Takes the records that have a known pattern. It knows no grammar, only how a format writes one
 * value, since each pattern comes from a record that the parser has read.
 */
export abstract class PatternScanner extends FieldScanner {
  /** The line feeds of the last record that was taken. */
  lineFeeds: LineFeeds = { count: 0, leadingCount: 0 };

  constructor(readonly syntax: Patterns) {
    super();
  }

  /** Notes a value without quotes, and gives the offset after it, or `NOT_ORDINARY`. */
  protected abstract scanBare(field: number, start: number): number;

  /** Gives the offset after the escape whose backslash is at `start`, or `NOT_ORDINARY`. */
  protected abstract afterEscape(start: number): number;

  protected abstract valueFrom(text: string, isQuoted: boolean, hasEscapes: boolean): FieldValue;

  override open(text: string, utf8?: Uint8Array): void {
    // Longer bytes may still have the CR of a CRLF, and encoding is quicker than looking for one.
    super.open(text, utf8?.length === text.length ? utf8 : undefined);
    // A record that is cut short may still have a value for the last slot.
    this.reserve(text.length + MAX_COLUMNS + 1);
  }

  /** Stays where it is if it does not take the record. */
  next(): ScannedRow | undefined {
    const { bytes, utf8 } = this;
    // The field before a row takes its unwanted values, and in the end stands for the whole record.
    const spare = this.fieldCount;
    const first = spare + 1;
    let at = this.offset;
    this.shift = this.index - at;
    let step = stepAt(bytes, at, this.syntax.firstSteps);
    while (step) {
      at += step.size;
      this.shift -= step.extraSize;
      if (step.end) break;
      const field = step.slot === UNWANTED ? spare : first + step.slot;
      at = utf8[at] === QUOTE ? this.#scanQuoted(field, at + 1) : this.scanBare(field, at);
      step = at === NOT_ORDINARY ? undefined : stepAt(bytes, at, step.next);
    }
    if (!step) return undefined;
    const { rowLength, absentSlots, lineFeeds } = step.end!;
    for (let index = 0; index < absentSlots.length; index++) {
      this.widths[first + absentSlots[index]] = UNMEASURED;
      this.shapes[first + absentSlots[index]] = ABSENT;
    }
    this.indices[spare] = this.index;
    this.lengths[spare] = at + this.shift - this.index;
    this.offset = at;
    this.index = at + this.shift;
    this.fieldCount = first + rowLength;
    this.lineFeeds = lineFeeds;
    return new ScannedRow(this, first, rowLength);
  }

  /** Moves past text that the parser has read. */
  skipTo(index: number): void {
    const { utf8 } = this;
    let at = this.offset;
    for (let length = index - this.index; length > 0; length--) {
      const lead = utf8[at];
      at += lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
      if (lead >= 0xf0) length--;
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

  #scanQuoted(field: number, start: number): number {
    let at = this.scanField(field, start, QUOTED_FLAGS);
    while (this.utf8[at] === BACKSLASH_CODE) {
      at = this.afterEscape(at);
      if (at === NOT_ORDINARY) return at;
      at = this.scanPastEscape(field, at, QUOTED_FLAGS);
    }
    return this.utf8[at] === QUOTE ? at + 1 : NOT_ORDINARY;
  }
}

function stepAt(bytes: DataView, offset: number, steps: readonly Step[]): Step | undefined {
  for (let index = 0; index < steps.length; index++) {
    if (steps[index].standsAt(bytes, offset)) return steps[index];
  }
}
