import { BreakPoints } from "./break_points.ts";
import { Graphemes } from "./graphemes.ts";
import { withUnitsJoined } from "./quantities.ts";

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

/** Ideographs could break anywhere, but a column of fewer than four is hard to read. */
const MIN_RUN_WIDTH = 8;

/** Breaks plain text into lines of at most `limit` cells, never inside a grapheme. */
export function spansOf(
  text: string,
  limit: number,
  overflow: Overflow,
  maxLines = Infinity,
): Generator<Span> {
  const ellipsis = limit > 0 ? "…" : "";
  const spans = overflow === "wrap"
    ? wrap(withUnitsJoined(text, limit), limit)
    : cut(text, limit, overflow === "ellipsis" ? ellipsis : "");
  return maxLines < Infinity ? firstSpans(spans, maxLines, text, limit, ellipsis) : spans;
}

/** The width of the widest stretch that should stay on one line; indentation counts toward it. */
export function wordWidthOf(given: string): number {
  const text = withUnitsJoined(given);
  const points = BreakPoints.of(text);
  let widest = 0;
  // Since the last space, and since the last place to break of any kind.
  let run = 0;
  let word = 0;
  let previous = 0;
  let isIndent = true;
  for (const grapheme = new Graphemes(text); grapheme.next(); previous = grapheme.start) {
    if (grapheme.isLineBreak || (grapheme.isSpace && !isIndent)) {
      run = word = 0;
      isIndent = grapheme.isLineBreak;
      continue;
    }
    if (!isIndent && word > 0 && points?.allows(previous, grapheme.start)) word = 0;
    isIndent &&= grapheme.isSpace;
    run += grapheme.width;
    word += grapheme.width;
    widest = Math.max(widest, word, Math.min(run, MIN_RUN_WIDTH));
  }
  return widest;
}

/** Drops only the spaces at which it breaks. */
function* wrap(text: string, limit: number): Generator<Span> {
  const points = BreakPoints.of(text);
  let start = 0;
  let width = 0;
  let hasWord = false;
  // The last place to break: the line up to it, and where the next would start.
  let beforeGap: Span | undefined;
  let gapEnd = -1;
  let widthAtGapEnd = 0;
  let previous = 0;
  let previousWidth = 0;

  const upTo = (end: number): Span => ({ start, end, width, suffix: "" });
  const lastSpan = (end: number): Span => width > limit && beforeGap ? beforeGap : upTo(end);

  for (const grapheme = new Graphemes(text); grapheme.next();) {
    if (grapheme.isLineBreak) {
      yield lastSpan(grapheme.start);
      start = grapheme.end;
      width = 0;
      hasWord = false;
      beforeGap = undefined;
    } else if (grapheme.isSpace && hasWord) {
      if (gapEnd !== grapheme.start) beforeGap = upTo(grapheme.start);
      gapEnd = grapheme.end;
      widthAtGapEnd = ++width;
    } else {
      const isInWord = hasWord && width > 0 && gapEnd !== grapheme.start;
      if (isInWord && points?.allows(previous, grapheme.start)) {
        beforeGap = upTo(gapEnd = grapheme.start);
        widthAtGapEnd = width;
      }
      if (width + grapheme.width > limit && beforeGap) {
        yield beforeGap;
        start = gapEnd;
        width -= widthAtGapEnd;
        beforeGap = undefined;
      }
      if (width + grapheme.width > limit && width > 0) {
        const carries = previousWidth < width && previousWidth + grapheme.width <= limit &&
          points?.clings(grapheme.start) && !points.clings(previous);
        const carried = carries ? previousWidth : 0;
        const end = carries ? previous : grapheme.start;
        yield { start, end, width: width - carried, suffix: "" };
        start = end;
        width = carried;
      }
      width += grapheme.width;
      hasWord ||= !grapheme.isSpace;
    }
    previous = grapheme.start;
    previousWidth = grapheme.width;
  }
  yield lastSpan(text.length);
}

/** The last of them ends in the suffix if there were more. */
function* firstSpans(
  spans: Generator<Span>,
  count: number,
  text: string,
  limit: number,
  suffix: string,
): Generator<Span> {
  for (const span of spans) {
    if (--count > 0 || spans.next().done) yield span;
    else {
      const kept = cutLine(text.slice(span.start, span.end), span.start, limit - suffix.length, "");
      return yield { ...kept, width: kept.width + suffix.length, suffix };
    }
  }
}

function* cut(text: string, limit: number, suffix: string): Generator<Span> {
  for (let start = 0, end; start <= text.length; start = end + 1) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    yield cutLine(text.slice(start, end), start, limit, suffix);
  }
}

function cutLine(line: string, start: number, limit: number, suffix: string): Span {
  let width = 0;
  let kept = { end: 0, width: 0 };
  for (const grapheme = new Graphemes(line); grapheme.next();) {
    width += grapheme.width;
    if (width > limit) {
      return { start, end: start + kept.end, width: kept.width + suffix.length, suffix };
    }
    if (width + suffix.length <= limit) kept = { end: grapheme.end, width };
  }
  return { start, end: start + line.length, width, suffix: "" };
}
