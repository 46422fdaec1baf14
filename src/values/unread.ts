// No list of spellings is complete, so a sort must report what it could not read. This file finds
// the examples: values with a digit that were passed over, and text that looks like dates, times or
// amounts.
import { detached } from "../text/detached.ts";
import { type Caveat, caveatsOf } from "./caveat.ts";
import { parseDate } from "./date/date_value.ts";
import type { KindName, Parsed } from "./parsed.ts";
import { isCurrencyCode, isKnownUnit } from "./quantity/units.ts";

/** A column is judged by this many of its first values that are not numbers or dates. */
const MAX_SAMPLED_TEXTS = 200;
/** A text that is longer than this is prose, even if it holds a figure. */
const MAX_FIGURE_LENGTH = 48;
/** A text is prose too if it has more than this many words of four letters or more. */
const MAX_FIGURE_WORDS = 3;
/** A column looks like figures if at least this share of its sampled texts do. */
const MIN_FIGURE_SHARE = 0.5;

const MONTH = String.raw`(?:jan|feb|mar|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\p{L}{0,6}\.?`;
/**
 * Matches a date, a time or an amount within a text, such as `Q1 2024` or the `1,200` of
 * `Rs. 1,200`. The match must stand apart, so that no piece of an address or a hash counts.
 */
const FIGURE_PART = String.raw`(?<![\w.:/-])(?:${
  [
    String.raw`\d\d?(?:[-/]|\. ?)\d\d?(?:[-/]|\. ?)(?:\d\d){1,2}\.?`,
    String.raw`\d\d?[-/.](?:19|20)\d\d|\d\d/\d\d`,
    String.raw`\d\d?\.? (?:de )?\p{L}{3,10}\.?,? (?:de )?(?:19|20)\d\d`,
    String.raw`${MONTH}[-/ ]?'?\d{1,4}|\d\d?(?:st|nd|rd|th|\.)?[-/ ]?${MONTH}(?:-?\d{2,4})?$`,
    String.raw`[QH]\d[-/ ](?:19|20)?\d\d|\d{4}[-/ ]${MONTH}$`,
    String.raw`\d+(?::\d\d){1,2}(?:\.\d+)?|\d\d?(?:\.\d\d)? ?[ap]\.?m\.?|\d\d?h\d\d`,
    String.raw`\p{Sc} ?\(?-?\d[\d.,]*\p{L}*|\d[\d.,]* ?[%‰\p{Sc}]`,
    String.raw`[<>≤≥~≈±]=? ?\d[\d.,]*|\d+(?:,\d{3})+(?:\.\d+)?|\d[\d.,]*[-+*](?!\S)`,
  ].join("|")
})(?![\w:/]|[.-]\w)`;
/** This is made on first use, since that takes longer than loading most files does. */
let figurePart: RegExp | undefined;
const AMOUNT = /(?<![\w.:/-])\d[\d.,]* ?([\p{L}°]+)(?![\w-])/gu;

function looksLikeFigure(text: string): boolean {
  // Text that starts with its year, as `2024-Q1` does, already sorts correctly as text. A month's
  // name (`2024-Jan`), AM or PM, or a zone's offset spoils that.
  if (/^\d{4}[-/.年]/.test(text) && !/\d ?[ap]\.?m|[a-z]{3}\b|\d[-+]\d\d:?\d\d$/i.test(text)) {
    return false;
  }
  if ((text.match(/\p{L}{4,}/gu)?.length ?? 0) > MAX_FIGURE_WORDS) return false;
  // A capital alone is more often part of a code, as in the seat `12A`.
  const isUnit = ([, word]: RegExpMatchArray): boolean =>
    !/^[A-Z]$/.test(word) && (isKnownUnit(word) || isCurrencyCode(word));
  figurePart ??= new RegExp(FIGURE_PART, "iu");
  return figurePart.test(text) || [...text.matchAll(AMOUNT)].some(isUnit);
}

/** Collects examples of the values that a sort or a figure did not read as what they seem to be. */
export class UnreadValues {
  /** For each kind, the first value that holds a digit. */
  readonly #withDigit: Partial<Record<Parsed["kind"], string>> = {};
  #sampleCount = 0;
  /**
   * Counts the texts by their form, which is the text without its numbers. All of a form are
   * figures if one is: `Rs. 950` counts because `Rs. 1,200` does.
   */
  readonly #forms = new Map<string, { count: number; isFigure: boolean }>();
  #figure: string | undefined;
  /**
   * Whether the texts differ only in their first whole number, as `Q1 2024` and `Q2 2024` do. Their
   * natural order is then right, and needs no notice.
   */
  #areAlike = true;
  #pattern: string | undefined;

  note({ kind, text }: Parsed): void {
    if (this.#withDigit[kind] === undefined && /\d/.test(text)) {
      this.#withDigit[kind] = detached(text);
    }
    if (kind === "number" || kind === "date" || this.#sampleCount === MAX_SAMPLED_TEXTS) return;
    this.#sampleCount++;
    if (text.length > MAX_FIGURE_LENGTH || !/\d/.test(text)) return;
    const key = detached(text.replace(/\d[\d.,]*/g, "9"));
    const form = this.#forms.get(key) ?? { count: 0, isFigure: false };
    this.#forms.set(key, form);
    form.count++;
    if (!form.isFigure && looksLikeFigure(text)) {
      form.isFigure = true;
      this.#figure ??= detached(text);
    }
    const pattern = text.replace(/\d+/, "9");
    this.#areAlike &&= pattern === (this.#pattern ??= detached(pattern));
  }

  get looksLikeFigures(): boolean {
    const figureCount = [...this.#forms.values()]
      .reduce((sum, { count, isFigure }) => isFigure ? sum + count : sum, 0);
    return figureCount > 0 && figureCount >= this.#sampleCount * MIN_FIGURE_SHARE;
  }

  /**
   * The caveat for an order that went by the kind `read`, if a value of another kind has a digit.
   */
  passedOver(read: KindName): Caveat[] {
    const [, example] = Object.entries(this.#withDigit).find(([kind]) => kind !== read) ?? [];
    return caveatsOf("passed over", example);
  }

  /** The caveat for an order that took all values for text, if they look like figures. */
  takenForText(): Caveat[] {
    if (!this.looksLikeFigures || this.#areAlike) return [];
    const example = this.#figure!;
    return [{ about: "as text", example, other: parseDate(example) && "date" }];
  }
}
