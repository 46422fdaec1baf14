import { Graphemes } from "./graphemes.ts";

/** What becomes of text that is wider than its column. */
export type Overflow = "wrap" | "ellipsis" | "clip";

export const OVERFLOWS: readonly Overflow[] = ["wrap", "ellipsis", "clip"];

/** The stretch of a text that one line shows. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** Counts the suffix. */
  readonly width: number;
  readonly suffix: string;
}

/** Breaks plain text into lines of at most `limit` cells, never inside a grapheme. */
export function spansOf(text: string, limit: number, overflow: Overflow): Span[] {
  if (overflow === "wrap") return wrap(text, limit);
  return cut(text, limit, overflow === "ellipsis" && limit > 0 ? "…" : "");
}

/** Drops only the spaces at which it breaks. */
function wrap(text: string, limit: number): Span[] {
  const spans: Span[] = [];
  let start = 0;
  let width = 0;
  let hasWord = false;
  // The last run of spaces after a word: the line up to it, and the place just after it.
  let beforeGap: Span | undefined;
  let gapEnd = -1;
  let widthAtGapEnd = 0;

  const upTo = (end: number): Span => ({ start, end, width, suffix: "" });
  const lastSpan = (end: number): Span => width > limit && beforeGap ? beforeGap : upTo(end);

  for (const grapheme = new Graphemes(text); grapheme.next();) {
    if (grapheme.isLineBreak) {
      spans.push(lastSpan(grapheme.start));
      start = grapheme.end;
      width = 0;
      hasWord = false;
      beforeGap = undefined;
    } else if (grapheme.isSpace && hasWord) {
      if (gapEnd !== grapheme.start) beforeGap = upTo(grapheme.start);
      gapEnd = grapheme.end;
      widthAtGapEnd = ++width;
    } else {
      if (width + grapheme.width > limit && beforeGap) {
        spans.push(beforeGap);
        start = gapEnd;
        width -= widthAtGapEnd;
        beforeGap = undefined;
      }
      if (width + grapheme.width > limit && width > 0) {
        spans.push(upTo(grapheme.start));
        start = grapheme.start;
        width = 0;
      }
      width += grapheme.width;
      hasWord ||= !grapheme.isSpace;
    }
  }
  spans.push(lastSpan(text.length));
  return spans;
}

function cut(text: string, limit: number, suffix: string): Span[] {
  let start = 0;
  return text.split("\n").map((line) => {
    const offset = start;
    start += line.length + 1;
    let width = 0;
    let kept = { end: 0, width: 0 };
    for (const grapheme = new Graphemes(line); grapheme.next();) {
      width += grapheme.width;
      if (width > limit) {
        return { start: offset, end: offset + kept.end, width: kept.width + suffix.length, suffix };
      }
      if (width + suffix.length <= limit) kept = { end: grapheme.end, width };
    }
    return { start: offset, end: offset + line.length, width, suffix: "" };
  });
}
