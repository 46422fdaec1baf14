import { wordWidthOf } from "../../../text/breaks.ts";
import { plainOf, toText, widthOf } from "../../../text/text.ts";
import { POINT, type Reading } from "../../../values/numerals.ts";
import { isNumeric, markProvedBy, shapeOf, TEXT } from "../../../values/shapes.ts";
import { isPlaceholder } from "../placeholders.ts";

const DECIMAL = /^(-?\d{1,30})(?:\.(\d{1,30}))?$/;
/** Of a text that is surely no number, given that it holds no dollar sign. */
const TEXT_START = String
  .raw`(?! |NaN|Infinity)(?=[\d.]* ?[A-DF-Za-df-z:/#@_<\[{À-ԯ\u3041-\uffff]|[eE]|\d+-)`;
/** Beyond ASCII, the code units that take one cell at most, and those that may take two. */
const LETTERS = "À-ʯΑ-ωЀ-ѿ";
const EMOJI_PARTS = String.raw`\ud800-\udfff\u200d\ufe0f`;
const WIDE = String.raw`\u2600-\u27bf\u3041-\u9fff\uac00-\ud7a3`;
/** Keeps the pattern small. */
const MAX_WIDTH = 1000;

/** The most that the fields of one column have taken so far, as a pattern for those that take no more. */
export class FieldBounds {
  #hasEmpty = false;
  #mark: Reading | undefined;
  #head = 0;
  #tail = 0;
  #numberWidth = 0;
  #textWidth = 0;
  #wordWidth = 0;
  #hasWide = false;

  /** Must see every field that is handed on, since the first to show its mark settles the column's. */
  addMark(field: string): void {
    if (this.#mark !== undefined || !/\d[.,]|[.,]\d/.test(field)) return;
    const shape = shapeOf(field, false);
    if (isNumeric(shape)) this.#mark = markProvedBy(shape);
  }

  add(field: string): void {
    if (field === "") return void (this.#hasEmpty = true);
    const text = toText(field, () => "");
    const shape = shapeOf(plainOf(text), false);
    const [, head, tail = ""] = DECIMAL.exec(field) ?? [];
    if (head && isNumeric(shape)) {
      this.#head = Math.max(this.#head, head.length);
      this.#tail = Math.max(this.#tail, tail.length);
      this.#numberWidth = Math.max(this.#numberWidth, field.length);
    } else if (shape === TEXT && plainOf(text) === field && !isPlaceholder(field)) {
      this.#textWidth = Math.max(this.#textWidth, Math.min(MAX_WIDTH, widthOf(text)));
      this.#wordWidth = Math.max(this.#wordWidth, wordWidthOf(field.slice(0, MAX_WIDTH)));
      this.#hasWide ||= typeof text !== "string" && text.graphemeWidth > 1;
    }
  }

  /** No field matches in two ways, or a line that fails would be tried in all their combinations. */
  pattern(end: string, mindsWords: boolean): string {
    const ends = `[${end}\\n]`;
    const choices = this.#hasEmpty ? [""] : [];
    if (this.#head > 0) {
      const fraction = this.#mark === POINT && this.#tail > 0 ? `(?:\\.\\d{1,${this.#tail}})?` : "";
      const negative = this.#head > 1 ? `|-\\d{1,${this.#head - 1}}` : "";
      const length = fraction && `(?=[-.\\d]{1,${this.#numberWidth}}${ends})`;
      choices.push(`${length}(?:\\d{1,${this.#head}}${negative})${fraction}`);
    }
    if (this.#textWidth > 0) {
      choices.push(`${TEXT_START}(?:${this.#texts(end, mindsWords).join("|")})`);
    }
    return choices.length > 0 ? `(?:${choices.join("|")})` : "(?!)";
  }

  #texts(end: string, mindsWords: boolean): string[] {
    const ascii = Array.from({ length: 0x7e - 0x20 }, (_, at) => `\\x${(0x21 + at).toString(16)}`)
      .filter((escape) => !["\\x22", "\\x24", "\\x5c", end].includes(escape)).join("");
    const narrow = ascii + LETTERS + (this.#hasWide ? EMOJI_PARTS : "");
    const upTo = (length: number, word: number, set: string): string => {
      const line = `[ ${set}]{1,${length}}`;
      const each = `[${set}]{1,${word}}`;
      if (length < 1 || (mindsWords && word < 1)) return "(?!)";
      return mindsWords ? `(?=${line}[${end}\\n])${each}(?: +${each})*` : line;
    };
    const [width, word] = [this.#textWidth, this.#wordWidth];
    const texts = [upTo(width, word, narrow)];
    if (this.#hasWide) {
      const wide = `[ ${narrow}]*[${WIDE}]`;
      texts.push(
        `(?=${wide})(?!${wide}${wide})${upTo(width - 1, word - 1, narrow + WIDE)}`,
        `(?=${wide}${wide})${upTo(width >> 1, word >> 1, narrow + WIDE)}`,
      );
    }
    return texts;
  }
}
