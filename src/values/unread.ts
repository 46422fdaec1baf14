// The net below all kinds. There will always be another spelling, so an order says what it did not
// read: values with a digit that it passed over, and text that looks like dates, times or amounts.
import { detached } from "../text/detached.ts";
import { type Caveat, caveatsOf } from "./caveat.ts";
import { parseDate } from "./date/date_value.ts";
import type { KindName, Parsed } from "./parsed.ts";
import { isCurrencyCode, isKnownUnit } from "./quantity/units.ts";

/** So many of the first texts tell what a column looks like. */
const SAMPLE_COUNT = 200;
/** A longer text is a sentence, whatever figures it holds. */
const MAX_FIGURE_LENGTH = 48;
const MAX_FIGURE_WORDS = 3;

const MONTH = String.raw`(?:jan|feb|mar|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\p{L}{0,6}\.?`;
/** An address, a hash or a code has no such part that stands by itself. */
const FIGURE_PART = new RegExp(
  String.raw`(?<![\w.:/-])(?:${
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
  })(?![\w:/]|[.-]\w)`,
  "iu",
);
const AMOUNT = /(?<![\w.:/-])\d[\d.,]* ?([\p{L}°]+)(?![\w-])/gu;

function looksLikeFigure(text: string): boolean {
  // What starts with its year, as `2024-Q1` does, is in order as text.
  if (/^\d{4}[-/.年]/.test(text) && !/\d ?[ap]\.?m|[a-z]{3}\b|\d[-+]\d\d:?\d\d$/i.test(text)) {
    return false;
  }
  if ((text.match(/\p{L}{4,}/gu)?.length ?? 0) > MAX_FIGURE_WORDS) return false;
  // A capital alone is more often part of a code, as in the seat `12A`.
  const isUnit = ([, word]: RegExpMatchArray): boolean =>
    !/^[A-Z]$/.test(word) && (isKnownUnit(word) || isCurrencyCode(word));
  return FIGURE_PART.test(text) || [...text.matchAll(AMOUNT)].some(isUnit);
}

/** Follows the values of a column that may fit no one kind. */
export class Unread {
  /** For each kind, the first value that holds a digit. */
  readonly #withDigit: Partial<Record<Parsed["kind"], string>> = {};
  #sampleCount = 0;
  /** How many texts differ only in their numbers. `Rs. 950` is a figure if `Rs. 1,200` is one. */
  readonly #forms = new Map<string, { count: number; isFigure: boolean }>();
  #figure: string | undefined;
  /** Whether all the texts differ only in one whole number, so that their natural order is right. */
  #areAlike = true;
  #pattern: string | undefined;

  note({ kind, text }: Parsed): void {
    if (this.#withDigit[kind] === undefined && /\d/.test(text)) {
      this.#withDigit[kind] = detached(text);
    }
    if (kind === "number" || kind === "date" || this.#sampleCount === SAMPLE_COUNT) return;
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
    return figureCount > 0 && figureCount >= this.#sampleCount / 2;
  }

  /** For an order that went by the values of one kind. */
  passedOver(read: KindName): Caveat[] {
    const [, example] = Object.entries(this.#withDigit).find(([kind]) => kind !== read) ?? [];
    return caveatsOf("passed over", example);
  }

  /** For an order that took all values for text. */
  takenForText(): Caveat[] {
    if (!this.looksLikeFigures || this.#areAlike) return [];
    const example = this.#figure!;
    return [{ about: "as text", example, other: parseDate(example) && "date" }];
  }
}
