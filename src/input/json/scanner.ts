import { type FieldValue, type ScannedRow, UNMEASURED } from "../../cells/scanned.ts";
import {
  CARRIAGE_RETURN,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DOT,
  LINE_FEED,
  LOWER_E,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SPACE,
  TAB,
  UPPER_E,
  ZERO_CODE,
} from "../../text/ascii.ts";
import { UNWANTED } from "../common/columns.ts";
import { isDigit, stoppingAt } from "../scanning/field_scanner.ts";
import { CONTROLS, KeyedScanner, NOT_ORDINARY } from "../scanning/keyed_scanner.ts";
import { type Key, UNSETTLED } from "../scanning/keys.ts";
import { wordValue } from "./record.ts";
import { BARE_VALUE } from "./tokenizer.ts";

/** These are four letters each, read as one little-endian word. */
const TRUE = 0x65757274;
const NULL = 0x6c6c756e;
const FALS = 0x736c6166;

/** A record that is nested deeper is left to the parser, which has the limit on depth. */
export const MAX_SCANNED_DEPTH = 64;

const WORD_FLAGS = stoppingAt(CONTROLS + ' ",]}');
const LIST_FLAGS = stoppingAt(CONTROLS + "\\");
const SHORT_ESCAPES = new Uint8Array(0x100);
for (const letter of '"\\/bfnrt') SHORT_ESCAPES[letter.charCodeAt(0)] = 1;
const LONG_ESCAPE = /\\u[\da-fA-F]{4}/y;
const WORD = /[-+.\w]+/y;
const STRING_OR_BLANKS = /"[^"\\]*(?:\\.[^"\\]*)*"|\s+/g;

/** The fast path for objects, which stand on lines of their own or are the items of a list. */
export class JsonScanner extends KeyedScanner {
  /** Whether `next` takes a comma and an object, and not an object and the end of its line. */
  isInList = false;
  /** How many line feeds `next` passed in all, before the object and within it. */
  lineFeedCount = 0;
  leadingLineFeedCount = 0;
  innerLineFeedCount = 0;
  /** Grows with each run of white space, and so shows whether a list has any. */
  #blankCount = 0;

  another(): JsonScanner {
    return new JsonScanner(this.syntax);
  }

  /** Stays where it is if it does not take the record. */
  next(): ScannedRow | undefined {
    const { utf8, isInList } = this;
    if (!isInList && !this.hasWholeLine) return undefined;
    let at = this.offset;
    this.shift = this.index - at;
    this.lineFeedCount = this.#blankCount = 0;
    if (isInList) {
      at = this.#afterBlanks(at);
      if (utf8[at] !== COMMA) return undefined;
      at = this.#afterBlanks(at + 1);
    }
    this.leadingLineFeedCount = this.lineFeedCount;
    at = this.scanRow(at);
    if (at === NOT_ORDINARY) return undefined;
    this.innerLineFeedCount = this.lineFeedCount - this.leadingLineFeedCount;
    if (isInList) return this.takeRow(at);
    while (utf8[at] === SPACE) at++;
    at = this.afterLineEnd(at);
    this.lineFeedCount++;
    return at === NOT_ORDINARY ? undefined : this.takeRow(at);
  }

  protected scanRecord(start: number, root: Key): number {
    return this.utf8[start] === OPEN_BRACE ? this.#scanMembers(start + 1, root, 1) : NOT_ORDINARY;
  }

  /** Takes the members of an object that has some, and its closing brace. */
  #scanMembers(at: number, parent: Key, depth: number): number {
    const { utf8 } = this;
    for (;; at++) {
      at = this.#afterBlanks(at);
      if (utf8[at] !== QUOTE) return NOT_ORDINARY;
      const key = this.keyAt(at + 1, parent);
      if (!key) return NOT_ORDINARY;
      at = this.#afterBlanks(at + 1 + key.size);
      if (utf8[at] !== COLON) return NOT_ORDINARY;
      at = this.#afterBlanks(at + 1);

      const code = utf8[at];
      if (code === QUOTE && key.slot === UNWANTED) at = this.afterQuoted(at + 1);
      else if (code === OPEN_BRACE && !this.#isEmptyAt(at)) {
        at = depth < MAX_SCANNED_DEPTH ? this.#scanMembers(at + 1, key, depth + 1) : NOT_ORDINARY;
      } else at = this.#scanValue(at, key, depth);
      if (at === NOT_ORDINARY) return at;

      at = this.#afterBlanks(at);
      if (utf8[at] !== COMMA) return utf8[at] === CLOSE_BRACE ? at + 1 : NOT_ORDINARY;
    }
  }

  #isEmptyAt(start: number): boolean {
    const { utf8 } = this;
    let at = start + 1;
    while (utf8[at] <= SPACE && utf8[at] > 0) at++;
    return utf8[at] === CLOSE_BRACE;
  }

  /** Takes a value that has one column or none: all but an object with members. */
  #scanValue(start: number, key: Key, depth: number): number {
    const slot = key.slot === UNSETTLED ? this.syntax.settle(key) : key.slot;
    const code = this.utf8[start];
    if (slot === UNSETTLED || (code === OPEN_BRACKET && key.isReachedInto)) return NOT_ORDINARY;
    if (slot === UNWANTED) return this.#afterValue(start, depth);
    const field = this.fieldFor(slot);
    if (field < 0) return NOT_ORDINARY;
    if (code === QUOTE) return this.scanQuoted(field, start + 1);
    return code === OPEN_BRACKET || code === OPEN_BRACE
      ? this.#scanContainer(field, start, depth)
      : this.#scanWord(field, start);
  }

  #scanWord(field: number, start: number): number {
    const end = this.scanField(field, start, WORD_FLAGS, true);
    const digits = this.utf8[start] === MINUS ? start + 1 : start;
    // JSON has no `.5` and no `05`.
    const startsWell = this.utf8[digits] === ZERO_CODE
      ? !isDigit(this.utf8[digits + 1])
      : isDigit(this.utf8[digits]);
    if (this.shapes[field] >= 0 && startsWell) return end;
    if (this.bytes.getInt32(start, true) === NULL) this.widths[field] = UNMEASURED;
    return this.#afterWord(start) === end ? end : NOT_ORDINARY;
  }

  /** A list or an empty object is shown as compact JSON, which is how most are written. */
  #scanContainer(field: number, start: number, depth: number): number {
    const { utf8, shift } = this;
    const blankCount = this.#blankCount;
    const end = this.#afterContainer(start, depth + 1);
    if (end === NOT_ORDINARY) return end;
    const endShift = this.shift;
    const following = utf8[end];
    utf8[end] = 0;
    this.shift = shift;
    const isCompact = this.scanField(field, start, LIST_FLAGS) === end &&
      blankCount === this.#blankCount;
    utf8[end] = following;
    this.shift = endShift;
    if (!isCompact) this.extendAsEscaped(field, end);
    return end;
  }

  #afterValue(start: number, depth: number): number {
    const code = this.utf8[start];
    if (code === QUOTE) return this.afterQuoted(start + 1);
    return code === OPEN_BRACKET || code === OPEN_BRACE
      ? this.#afterContainer(start, depth + 1)
      : this.#afterWord(start);
  }

  #afterContainer(start: number, depth: number): number {
    if (depth > MAX_SCANNED_DEPTH) return NOT_ORDINARY;
    const { utf8 } = this;
    const isObject = utf8[start] === OPEN_BRACE;
    const closer = isObject ? CLOSE_BRACE : CLOSE_BRACKET;
    let at = this.#afterBlanks(start + 1);
    if (utf8[at] === closer) return at + 1;
    for (;; at = this.#afterBlanks(at + 1)) {
      if (isObject) {
        at = utf8[at] === QUOTE ? this.afterQuoted(at + 1) : NOT_ORDINARY;
        if (at === NOT_ORDINARY) return at;
        at = this.#afterBlanks(at);
        if (utf8[at] !== COLON) return NOT_ORDINARY;
        at = this.#afterBlanks(at + 1);
      }
      at = this.#afterValue(at, depth);
      if (at === NOT_ORDINARY) return at;
      at = this.#afterBlanks(at);
      if (utf8[at] !== COMMA) return utf8[at] === closer ? at + 1 : NOT_ORDINARY;
    }
  }

  /** Passes over a number, `true`, `false` or `null`. The caller checks what follows it. */
  #afterWord(start: number): number {
    const { utf8 } = this;
    let at = utf8[start] === MINUS ? start + 1 : start;
    if (isDigit(utf8[at])) {
      if (utf8[at++] !== ZERO_CODE) { while (isDigit(utf8[at])) at++; }
      if (utf8[at] === DOT && isDigit(utf8[at + 1])) { for (at += 2; isDigit(utf8[at]);) at++; }
      if (utf8[at] !== LOWER_E && utf8[at] !== UPPER_E) return at;
    }
    const word = this.bytes.getInt32(start, true);
    if (word === TRUE || word === NULL) return start + 4;
    return word === FALS && utf8[start + 4] === LOWER_E ? start + 5 : this.#afterRareWord(start);
  }

  #afterRareWord(start: number): number {
    WORD.lastIndex = start + this.shift;
    const [word = ""] = WORD.exec(this.text) ?? [];
    return BARE_VALUE.test(word) ? start + word.length : NOT_ORDINARY;
  }

  #afterBlanks(at: number): number {
    return this.utf8[at] > SPACE ? at : this.#afterSomeBlanks(at);
  }

  #afterSomeBlanks(at: number): number {
    const { utf8 } = this;
    this.#blankCount++;
    for (;; at++) {
      const code = utf8[at];
      if (code === SPACE || code === TAB) continue;
      if (code === LINE_FEED) this.lineFeedCount++;
      else if (code === CARRIAGE_RETURN) this.shift--;
      else return at;
    }
  }

  protected afterKey(start: number): number {
    return this.afterQuoted(start);
  }

  protected nameFrom(text: string): string {
    return text.includes("\\") ? JSON.parse(`"${text}"`) : text;
  }

  protected afterEscape(start: number): number {
    if (SHORT_ESCAPES[this.utf8[start + 1]]) return start + 2;
    LONG_ESCAPE.lastIndex = start + this.shift;
    return LONG_ESCAPE.test(this.text) ? start + 6 : NOT_ORDINARY;
  }

  protected valueFrom(text: string, isQuoted: boolean, hasEscapes: boolean): FieldValue {
    if (isQuoted) return hasEscapes ? JSON.parse(`"${text}"`) : text;
    if (hasEscapes) return compact(text);
    const first = text.charCodeAt(0);
    return first === OPEN_BRACKET || first === OPEN_BRACE ? text : wordValue(text);
  }
}

/** Writes valid JSON as the parser gathers it: without white space, and with the fewest escapes. */
function compact(json: string): string {
  return json.replace(STRING_OR_BLANKS, (token) => {
    if (token[0] !== '"') return "";
    return token.includes("\\") ? JSON.stringify(JSON.parse(token)) : token;
  });
}
