// Where a line may break other than at a space, following UAX #14. Korean breaks only at spaces.

const ZERO_WIDTH_SPACE = "\u200b";
/** Thai, Lao, Burmese and Khmer, whose words only a dictionary can tell apart. */
const UNSPACED = /[\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff]/;
const UNSPACED_RUN = new RegExp(`${UNSPACED.source}{1,512}`, "y");
/**
 * When a run is segmented in stretches, the last words of a stretch may be split wrongly, so this
 * many of them are segmented again with the text that follows.
 */
const WORDS_IN_DOUBT = 6;
/** Han, kana, Bopomofo, Yi, and their punctuation and full-width forms. */
const IDEOGRAPHIC =
  /[\u2e80-\u312f\u3190-\u4dbf\u4e00-\ua4cf\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6b\uff01-\uff9f\uffe0-\uffe6\u{1b000}-\u{1b2ff}\u{20000}-\u{3ffff}]/u;
const HAS_BREAK_POINTS = new RegExp(
  `${ZERO_WIDTH_SPACE}|${UNSPACED.source}|${IDEOGRAPHIC.source}`,
  "u",
);

/** A line never breaks on either side of a quotation mark or a no-break character. */
const GLUE = `"'«»‹›‘’“”\u00a0\u2007\u2011\u202f\u2060\ufeff`;
const NEVER_FIRST = new Set(
  GLUE + ")]}!?,.:;/%|-‐–‰°′″℃℉¢‥…‼⁇⁈⁉\u3000" +
    "、。〉》」』】〕〗〙〛〞〟，．：；！？）］｝｠％￠｡｣､･・〜゠々〻〼゛゜ゝゞヽヾーｰﾞﾟꀕ" +
    "︐︑︒︓︔︕︖︘︙︶︸︺︼︾﹀﹂﹄﹈﹐﹒﹔﹕﹖﹗﹚﹜﹞﹪" +
    "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰㇱㇲㇳㇴㇵㇶㇷㇸㇹㇺㇻㇼㇽㇾㇿｧｨｩｪｫｬｭｮｯ" +
    "ๆฯ๚๛ໆຯ၊။។៕៖ៗ",
);
const NEVER_LAST = new Set(
  GLUE + "([{¡¿‚„$£¥€+\\±№〈《「『【〔〖〘〚〝（［｛｟｢＄￡￥￦︗︵︷︹︻︽︿﹁﹃﹇﹙﹛﹝﹩฿៛",
);

let segmenter: Intl.Segmenter | undefined;

/** The places in one text where a line may break. They must be asked for from left to right. */
export class BreakPoints {
  readonly #text: string;
  #wordStarts = new Set<number>();
  #segmentedEnd = 0;
  #isCutOff = false;

  private constructor(text: string) {
    this.#text = text;
  }

  /** Gives nothing for a text that breaks only at spaces, as most do. */
  static of(text: string): BreakPoints | undefined {
    return HAS_BREAK_POINTS.test(text) ? new BreakPoints(text) : undefined;
  }

  /** Whether a line may break between the graphemes that start at these two indices. */
  allows(previous: number, next: number): boolean {
    const before = this.#characterAt(previous);
    const after = this.#characterAt(next);
    if (before === ZERO_WIDTH_SPACE) return true;
    if (after === ZERO_WIDTH_SPACE || NEVER_LAST.has(before) || NEVER_FIRST.has(after)) {
      return false;
    }
    if (IDEOGRAPHIC.test(before) || IDEOGRAPHIC.test(after)) return true;
    return UNSPACED.test(before) && UNSPACED.test(after) && this.#startsWord(previous, next);
  }

  /**
   * Whether the grapheme at this index must not start a line, as `。` must not. A forced break then
   * moves the grapheme before it to the new line too.
   */
  clings(index: number): boolean {
    return NEVER_FIRST.has(this.#characterAt(index));
  }

  #characterAt(index: number): string {
    return String.fromCodePoint(this.#text.codePointAt(index)!);
  }

  #startsWord(previous: number, next: number): boolean {
    while (next > this.#segmentedEnd) {
      const isResumed = this.#isCutOff;
      this.#segment(isResumed ? this.#segmentedEnd : previous);
      // A new run is segmented only once. A character within a grapheme may end the run before
      // `next`, and trying again would never get further.
      if (!isResumed) break;
    }
    return this.#wordStarts.has(next);
  }

  /**
   * Finds the words of one stretch. The segmenter's cost per word grows with the text it is given.
   */
  #segment(start: number): void {
    UNSPACED_RUN.lastIndex = start;
    const [run] = UNSPACED_RUN.exec(this.#text)!;
    segmenter ??= new Intl.Segmenter("en", { granularity: "word" });
    const starts = Array.from(segmenter.segment(run), ({ index }) => start + index);
    const end = start + run.length;
    this.#wordStarts = new Set(starts);
    this.#isCutOff = UNSPACED.test(this.#text[end] ?? "") && starts.length > WORDS_IN_DOUBT;
    this.#segmentedEnd = this.#isCutOff ? starts.at(-WORDS_IN_DOUBT)! : end - 1;
  }
}

const MAX_JOINED_LENGTH = 64;
const NUMBER_AND_UNIT = String.raw`[-+−$¢-¥₠-₿]{0,2}\d[\d.,]* ?(?:[\p{L}°][\p{L}°²³/·]{0,6}|%)`;
/** These are made on first use, since an expression with all letters in it is slow to make. */
let quantities: { readonly term: RegExp; readonly whole: RegExp } | undefined;

/** A quick test that most text fails, and that every quantity passes. */
function mayBeQuantity(text: string): boolean {
  const first = text.charCodeAt(0);
  return text.length <= MAX_JOINED_LENGTH && first > 0x20 && (first <= 0x39 || first >= 0xa2);
}

/**
 * Joins each number to its unit with a no-break space, in a text of only numbers and units such as
 * `2 h 5 min`. A term that is longer than `limit` keeps its ordinary space.
 */
export function withUnitsJoined(text: string, limit = Infinity): string {
  if (!mayBeQuantity(text)) return text;
  quantities ??= {
    term: new RegExp(NUMBER_AND_UNIT, "gu"),
    whole: new RegExp(String.raw`^(?:${NUMBER_AND_UNIT}(?:,? | \+ |$))+(?:ago)?$`, "u"),
  };
  if (!quantities.whole.test(text)) return text;
  return text.replace(
    quantities.term,
    (term) => term.length <= limit ? term.replace(" ", "\u00a0") : term,
  );
}
