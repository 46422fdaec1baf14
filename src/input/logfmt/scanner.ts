import type { FieldValue, ScannedRow } from "../../cells/scanned.ts";
import { EQUALS, OPEN_BRACE, OPEN_BRACKET, QUOTE, SPACE } from "../../text/ascii.ts";
import { UNWANTED } from "../common/columns.ts";
import { stoppingAt } from "../scanning/field_scanner.ts";
import { CONTROLS, KeyedScanner, NOT_ORDINARY } from "../scanning/keyed_scanner.ts";
import { type Key, UNSETTLED } from "../scanning/keys.ts";
import { keyRunEnd, wordRunEnd } from "../scanning/runs.ts";
import { withoutEscapes } from "./escapes.ts";
import { jsonAt } from "./pairs.ts";

const WORD_FLAGS = stoppingAt(CONTROLS + " ");

/** The fast path for lines of nothing but pairs. */
export class LogfmtScanner extends KeyedScanner {
  another(): LogfmtScanner {
    return new LogfmtScanner(this.syntax);
  }

  /** Stays where it is if it does not take the line. */
  next(): ScannedRow | undefined {
    if (!this.hasWholeLine) return undefined;
    this.shift = this.index - this.offset;
    const end = this.scanRow(this.offset);
    const at = end === NOT_ORDINARY ? end : this.afterLineEnd(end);
    return at === NOT_ORDINARY ? undefined : this.takeRow(at);
  }

  /** Takes pairs up to the first control, which should be the end of the line. */
  protected scanRecord(at: number, root: Key): number {
    const { utf8 } = this;
    while (utf8[at] === SPACE) at++;
    do {
      const key = this.keyAt(at, root);
      if (!key) return NOT_ORDINARY;
      at = this.#scanValue(at + key.size, key);
      if (at === NOT_ORDINARY) return at;
      if (utf8[at] !== SPACE) return utf8[at] < SPACE ? at : NOT_ORDINARY;
      if (utf8[++at] !== SPACE) continue;
      // Before a wider gap the parser may trim a message, and with it a space such as U+00A0.
      if (utf8[at - 2] >= 0x80) return NOT_ORDINARY;
      while (utf8[at] === SPACE) at++;
    } while (utf8[at] > SPACE);
    return at;
  }

  #scanValue(start: number, key: Key): number {
    const slot = key.slot === UNSETTLED ? this.syntax.settle(key) : key.slot;
    const first = this.utf8[start];
    const index = start + this.shift;
    let end: number;
    if (slot === UNWANTED) {
      if (first === QUOTE) return this.afterQuoted(start + 1);
      end = this.#afterWord(start);
    } else {
      const field = slot === UNSETTLED ? -1 : this.fieldFor(slot);
      if (field < 0) return NOT_ORDINARY;
      if (first === QUOTE) return this.scanQuoted(field, start + 1);
      end = this.scanField(field, start, WORD_FLAGS);
    }
    if (first !== OPEN_BRACKET && first !== OPEN_BRACE) return end;
    // JSON whose brackets are still open at the end of the word may go on past the space.
    const word = this.text.slice(index, end + this.shift);
    return jsonAt(word, 0, word) === undefined ? NOT_ORDINARY : end;
  }

  #afterWord(at: number): number {
    while (this.utf8[at = wordRunEnd(this.bytes, at)] >= 0x80) at = this.afterWide(at);
    return at;
  }

  protected afterKey(at: number): number {
    while (this.utf8[at = keyRunEnd(this.bytes, at)] >= 0x80) at = this.afterWide(at);
    return this.utf8[at] === EQUALS ? at + 1 : NOT_ORDINARY;
  }

  protected nameFrom(text: string): string | undefined {
    // Any other text before an equals sign may be a word, which its neighbours decide.
    return /^[\p{L}\w.@-][\p{L}\w.@:/-]*$/u.test(text) ? text : undefined;
  }

  protected afterEscape(start: number): number {
    const code = this.utf8[start + 1];
    return code >= SPACE && code < 0x80 ? start + 2 : NOT_ORDINARY;
  }

  protected valueFrom(text: string, _: boolean, hasEscapes: boolean): FieldValue {
    return (hasEscapes ? withoutEscapes(text) : text) || null;
  }
}
