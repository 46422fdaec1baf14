import { LINE_FEED, SPACE } from "./ascii.ts";
import { clusterWidth } from "./cluster_width.ts";
import {
  ATTACHES,
  COMPLEX,
  EXTENDER,
  FLAG_HALF,
  JOINER,
  lengthOf,
  PICTOGRAPH,
  traitsOf,
  WIDTH,
} from "./code_points.ts";

// The segmenter's cost per cluster grows with the text it is given, so it gets a window.
const WINDOW_LENGTH = 256;

let segmenter: Intl.Segmenter | undefined;

/**
 * A cursor over the grapheme clusters of text whose only control is the line feed.
 *
 * It works in tiers, cheapest first: a lone code point, then accents, emoji and flags by table,
 * and `Intl.Segmenter` only for scripts with conjuncts, jamo or spacing marks.
 */
export class Graphemes {
  start = 0;
  end = 0;
  width = 0;
  isSpace = false;
  isLineBreak = false;
  readonly #text: string;
  #window: { start: number; end: number; segments: Intl.Segments } | undefined;

  /** `start` must be the index at which a cluster starts. */
  constructor(text: string, start = 0) {
    this.#text = text;
    this.end = start;
  }

  /** Moves to the next cluster; false at the end of the text. */
  next(): boolean {
    const text = this.#text;
    const start = this.start = this.end;
    if (start >= text.length) return false;
    const startsLine = start === 0 || this.isLineBreak;
    const codePoint = text.codePointAt(start)!;
    const traits = traitsOf(codePoint);
    const second = start + lengthOf(codePoint);
    const following = second < text.length ? traitsOf(text.codePointAt(second)!) : 0;

    this.isLineBreak = codePoint === LINE_FEED;
    if (this.isLineBreak || !((traits | following) & (EXTENDER | COMPLEX | FLAG_HALF))) {
      this.end = second;
      this.width = this.isLineBreak ? 0 : traits & WIDTH;
    } else {
      this.end = this.#endByTable(traits, second) ?? this.#endBySegmenter();
      // On screen, a mark at the start of a line joins the padding before it.
      this.width = startsLine && traits & ATTACHES
        ? clusterWidth(" " + text.slice(start, this.end), 0, 1 + this.end - start) - 1
        : clusterWidth(text, start, this.end);
    }
    this.isSpace = codePoint === SPACE && this.end === second;
    return true;
  }

  #endByTable(first: number, second: number): number | undefined {
    if (first & COMPLEX) return undefined;
    const text = this.#text;
    let joiners = 0;
    let previous = 0;
    let end = second;
    while (end < text.length) {
      const codePoint = text.codePointAt(end)!;
      const traits = traitsOf(codePoint);
      if (traits & COMPLEX) return undefined;
      const joins = traits & EXTENDER ||
        (previous === JOINER && joiners === 1 && first & traits & PICTOGRAPH) ||
        (end === second && first & traits & FLAG_HALF);
      if (!joins) break;
      joiners = traits & PICTOGRAPH ? 0 : joiners + Number(codePoint === JOINER);
      previous = codePoint;
      end += lengthOf(codePoint);
    }
    return end;
  }

  #endBySegmenter(): number {
    const text = this.#text;
    segmenter ??= new Intl.Segmenter("en");
    for (let length = WINDOW_LENGTH;; length *= 2) {
      const window = this.#window;
      if (window && this.start < window.end) {
        const { index, segment } = window.segments.containing(this.start - window.start)!;
        const end = window.start + index + segment.length;
        // A cluster near the window's edge may go on past it, or stop at half a surrogate pair.
        if (end < window.end - 1 || window.end === text.length) return end;
      }
      const end = Math.min(text.length, this.start + length);
      const segments = segmenter.segment(text.slice(this.start, end));
      this.#window = { start: this.start, end, segments };
    }
  }
}

/** Whether the end of one plain text and the start of another would run together as one cluster. */
export function wouldJoin(before: string, after: string): boolean {
  for (const cursor = new Graphemes(before + after); cursor.next();) {
    if (cursor.end >= before.length) return cursor.end > before.length && before !== "";
  }
  return false;
}
