import { BACKSLASH_CODE, LINE_FEED, QUOTE, SLASH, SPACE } from "../../text/ascii.ts";
import { InputError, SplitCharacterError } from "../common/errors.ts";
import type { Parser } from "../common/format.ts";
import { checkRecordLength, MAX_DEPTH } from "../common/limits.ts";
import type { Wording } from "../common/wording.ts";
import { jsonFault } from "./faults.ts";

/** Takes the parts of valid JSON in order. */
export interface JsonHandler {
  open(isObject: boolean): void;
  close(isObject: boolean): void;
  key(name: string): void;
  /** A string's value, or a number, `true`, `false` or `null` as it is written. */
  scalar(text: string, isString: boolean): void;
}

export const IGNORING_HANDLER: JsonHandler = { open() {}, close() {}, key() {}, scalar() {} };

/** These numbers say which token may come next. */
const VALUE = 0;
const VALUE_OR_CLOSE = 1;
const KEY_OR_CLOSE = 2;
const COLON = 3;
const COMMA_OR_CLOSE = 4;
const EXPECTED = ["a value", 'a value or "]"', 'a quoted key or "}"', '":"'];

// Python writes NaN and Infinity, and their meaning is beyond doubt.
export const BARE_VALUE =
  /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null|NaN|-?Infinity)$/;

/**
 * Checks a sequence of JSON values as it arrives, holding no more than one token.
 * It takes comments and trailing commas too.
 */
export class JsonTokenizer implements Parser {
  line: number;
  handler: JsonHandler;
  /** Whether the last container to close was an object on one line, as those of a log are. */
  wasLastRecord = false;
  /** For each open container, whether it is an object and the line that it starts on. */
  readonly #areObjects: boolean[] = [];
  readonly #openLines: number[] = [];
  #expected = VALUE;
  /** The start of a token that the last chunk cut off. */
  #partial = "";
  #isPartialString = false;
  #isAfterBackslash = false;
  #hasEscapes = false;
  /** How far into a comment the text is: past one slash, in a line or a block, or past a star. */
  #comment: "/" | "//" | "/*" | "*" | undefined;
  #commentLine = 0;
  /**
   * The last line in which a backslash followed a non-ASCII character. An error in that line may be
   * due to a wrong encoding, and so is thrown as a `SplitCharacterError`.
   */
  #suspectLine = 0;

  constructor(handler: JsonHandler, firstLine = 1) {
    this.handler = handler;
    this.line = firstLine;
  }

  get isBetweenValues(): boolean {
    return this.#areObjects.length === 0 && !this.#partial && !this.#isPartialString &&
      !this.#comment;
  }

  /** Whether an item of an array has just ended. */
  get isAfterItem(): boolean {
    return this.#expected === COMMA_OR_CLOSE && this.#areObjects.at(-1) === false &&
      !this.#partial && !this.#isPartialString && !this.#comment;
  }

  push(text: string): void {
    let index = 0;
    if (this.#isPartialString) index = this.#readString(text, 0);
    else if (this.#partial) index = this.#readWord(text, 0);
    else if (this.#comment) index = this.#readComment(text, 0);
    while (index < text.length) {
      const code = text.charCodeAt(index);
      if (code === QUOTE) index = this.#readString(text, index + 1);
      else if (!endsWord(code)) index = this.#readWord(text, index);
      else if (code !== SLASH) this.#readPunctuation(text[index++]);
      else index = this.#readComment(text, index);
    }
    checkRecordLength(this.#partial.length, this.line, "a string in it may never be closed");
  }

  end(): void {
    if (this.#isPartialString) throw this.#unclosedString();
    this.push(" ");
    if (this.#comment && this.#comment !== "//") {
      throw new InputError(
        "invalid JSON: the comment opened here is never closed",
        this.#commentLine,
      );
    }
    if (this.#areObjects.length === 0) return;
    throw new InputError(
      `invalid JSON: the ${this.#areObjects.at(-1) ? "{" : "["} opened here is never closed; ` +
        "the input may be cut short",
      this.#openLines.at(-1),
    );
  }

  /** Closes whatever is open, so that reading can start anew at the start of this line. */
  restartAt(line: number): void {
    while (this.#areObjects.length > 0) this.handler.close(this.#areObjects.pop()!);
    this.#openLines.length = 0;
    this.#expected = VALUE;
    this.#partial = "";
    this.#isPartialString = this.#isAfterBackslash = this.#hasEscapes = false;
    this.#comment = undefined;
    this.line = line;
  }

  /** Gives the index after the comment, or of the line feed that ends it. */
  #readComment(text: string, index: number): number {
    for (; index < text.length; index++) {
      const character = text[index];
      const state = this.#comment;
      if (!state) [this.#comment, this.#commentLine] = ["/", this.line];
      else if (state === "/") {
        if (character !== "/" && character !== "*") throw this.#unexpected("/");
        this.#comment = `/${character}`;
      } else if (state === "//" ? character === "\n" : state === "*" && character === "/") {
        this.#comment = undefined;
        return state === "//" ? index : index + 1;
      } else if (state !== "//") {
        this.#comment = character === "*" ? "*" : "/*";
        if (character === "\n") this.line++;
      }
    }
    return index;
  }

  #readPunctuation(mark: string): void {
    const expected = this.#expected;
    switch (mark) {
      case "\n":
        this.line++;
        return;
      case " ":
      case "\t":
      case "\r":
        return;
      case ":":
        if (expected !== COLON) break;
        this.#expected = VALUE;
        return;
      case ",":
        if (expected !== COMMA_OR_CLOSE) break;
        this.#expected = this.#areObjects[this.#areObjects.length - 1]
          ? KEY_OR_CLOSE
          : VALUE_OR_CLOSE;
        return;
      case "{":
      case "[":
        if (expected > VALUE_OR_CLOSE) break;
        return this.#open(mark === "{");
      case "}":
      case "]":
        if (this.#close(mark === "}")) return;
    }
    throw this.#unexpected(mark);
  }

  #open(isObject: boolean): void {
    if (this.#areObjects.push(isObject) > MAX_DEPTH) {
      throw new InputError("JSON is nested deeper than the limit of 256; flatten it", this.line);
    }
    this.#openLines.push(this.line);
    this.#expected = isObject ? KEY_OR_CLOSE : VALUE_OR_CLOSE;
    this.handler.open(isObject);
  }

  #close(isObject: boolean): boolean {
    const isAllowed = this.#expected === COMMA_OR_CLOSE ||
      this.#expected === (isObject ? KEY_OR_CLOSE : VALUE_OR_CLOSE);
    if (!isAllowed || this.#areObjects[this.#areObjects.length - 1] !== isObject) return false;
    this.#areObjects.pop();
    this.wasLastRecord = this.#openLines.pop() === this.line && isObject;
    this.#endValue();
    this.handler.close(isObject);
    return true;
  }

  /** Reads from inside a string, and gives the index after it. */
  #readString(text: string, start: number): number {
    let index = this.#isAfterBackslash ? start + 1 : start;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === QUOTE) break;
      if (code === LINE_FEED) throw this.#unclosedString();
      if (code === BACKSLASH_CODE || code < SPACE) this.#hasEscapes = true;
      if (code !== BACKSLASH_CODE) continue;
      const before = index > start ? text[index - 1] : this.#partial.slice(-1);
      if (before > "\x7f") this.#suspectLine = this.line;
      index++;
    }
    const raw = this.#partial + text.slice(start, index);
    this.#isAfterBackslash = index > text.length;
    this.#isPartialString = index >= text.length;
    this.#partial = this.#isPartialString ? raw : "";
    if (this.#isPartialString) return text.length;

    const value = this.#hasEscapes ? this.#unescape(raw) : raw;
    if (this.#expected === KEY_OR_CLOSE) {
      this.#expected = COLON;
      this.handler.key(value);
    } else this.#scalar(value, true);
    return index + 1;
  }

  #readWord(text: string, start: number): number {
    let end = start;
    while (end < text.length && !endsWord(text.charCodeAt(end))) end++;
    const word = this.#partial + text.slice(start, end);
    this.#partial = end === text.length ? word : "";
    if (end === text.length) return end;
    if (BARE_VALUE.test(word)) this.#scalar(word, false);
    // Files that were joined may each bring a byte-order mark.
    else if (word !== "\ufeff" || this.#areObjects.length > 0) throw this.#unexpected(word);
    return end;
  }

  #scalar(text: string, isString: boolean): void {
    if (this.#expected > VALUE_OR_CLOSE) throw this.#unexpected(text);
    this.#endValue();
    this.handler.scalar(text, isString);
  }

  #endValue(): void {
    this.#expected = this.#areObjects.length === 0 ? VALUE : COMMA_OR_CLOSE;
  }

  #unescape(raw: string): string {
    this.#hasEscapes = false;
    try {
      return JSON.parse(`"${raw}"`);
    } catch {
      throw this.#fault(
        "invalid JSON: a string holds a bad escape or a raw control; write \\ as \\\\ and a tab as \\t",
      );
    }
  }

  #unclosedString(): InputError {
    return this.#fault(
      "invalid JSON: the string opened here is never closed; it is cut short, or a line break in it must be \\n",
    );
  }

  #unexpected(found: string): InputError {
    const isObject = this.#areObjects.at(-1);
    const openLine = this.#openLines.at(-1) ?? this.line;
    const opened = openLine < this.line
      ? ` for the ${isObject ? "{" : "["} on line ${openLine}`
      : "";
    const expected = EXPECTED[this.#expected] ?? `"," or "${isObject ? "}" : "]"}"${opened}`;
    const isTopLevel = isObject === undefined;
    return this.#fault(...jsonFault(found, expected, isTopLevel));
  }

  #fault(problem: Wording, remedy?: Wording): InputError {
    return new (this.line === this.#suspectLine ? SplitCharacterError : InputError)(
      problem,
      this.line,
      remedy,
    );
  }
}

const WORD_ENDS = Uint8Array.from(
  { length: 0x80 },
  (_, code) => Number(code <= SPACE || '",:[]{}/'.includes(String.fromCharCode(code))),
);

function endsWord(code: number): boolean {
  return code < 0x80 && WORD_ENDS[code] === 1;
}
