import { BreakPoints, withUnitsJoined } from "./break_points.ts";
import { Graphemes } from "./graphemes.ts";

/** What becomes of text that is wider than its column. */
export type Overflow = "wrap" | "ellipsis" | "clip";

export const OVERFLOWS: readonly Overflow[] = ["wrap", "ellipsis", "clip"];

/** Where long text is cut: `…index.html`, `/srv/….html` or `/srv/www/h…`. */
export type EllipsisPlace = "start" | "middle" | "end";

export const ELLIPSIS_PLACES: readonly EllipsisPlace[] = ["start", "middle", "end"];

/** An overflow, or the place of an ellipsis that does not stand at the end. */
export type Fitting = Overflow | Exclude<EllipsisPlace, "end">;

/** The stretch of a text that one line shows. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
  /** The width of the line, with its suffix. */
  readonly width: number;
  readonly suffix: string;
}

/** Ideographs could break anywhere, but a column narrower than four of them is hard to read. */
const MIN_RUN_WIDTH = 8;
const NOT_PLAIN_WORDS = /[^ -~]| {2}|^ | $/;

/** Breaks plain text into lines of at most `limit` cells, never inside a grapheme. */
export function lineRangesOf(
  text: string,
  limit: number,
  overflow: Overflow,
  maxLines = Infinity,
): Generator<LineRange> {
  const ellipsis = limit > 0 ? "…" : "";
  const ranges = overflow === "wrap"
    ? wrapped(withUnitsJoined(text, limit), limit)
    : cut(text, limit, overflow === "ellipsis" ? ellipsis : "");
  return maxLines < Infinity ? firstRanges(ranges, maxLines, text, limit, ellipsis) : ranges;
}

/** The width of the widest stretch that should stay on one line; indentation counts toward it. */
export function wordWidthOf(given: string): number {
  const text = withUnitsJoined(given);
  const points = BreakPoints.of(text);
  let widest = 0;
  // `run` is the width since the last space, and `word` since the last place to break of any kind.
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

function wrapped(text: string, limit: number): Generator<LineRange> {
  return limit < 1 || NOT_PLAIN_WORDS.test(text) ? wrap(text, limit) : wrapWords(text, limit);
}

/** The fast path of `wrap`, for words of ASCII with one space between them. */
function* wrapWords(text: string, limit: number): Generator<LineRange> {
  let start = 0;
  while (text.length - start > limit) {
    const space = text.slice(start, start + limit + 1).lastIndexOf(" ");
    const width = space < 0 ? limit : space;
    yield { start, end: start + width, width, suffix: "" };
    start += space < 0 ? limit : space + 1;
  }
  yield { start, end: text.length, width: text.length - start, suffix: "" };
}

/** Breaks a text into lines. It drops only the spaces at which it breaks. */
function* wrap(text: string, limit: number): Generator<LineRange> {
  const points = BreakPoints.of(text);
  let start = 0;
  let width = 0;
  let hasWord = false;
  // The last place to break: the line up to it, and where the next would start.
  let beforeBreak: LineRange | undefined;
  let breakEnd = -1;
  let widthAtBreakEnd = 0;
  let previous = 0;
  let previousWidth = 0;

  const upTo = (end: number): LineRange => ({ start, end, width, suffix: "" });
  const lastRange = (end: number): LineRange =>
    width > limit && beforeBreak ? beforeBreak : upTo(end);

  for (const grapheme = new Graphemes(text); grapheme.next();) {
    if (grapheme.isLineBreak) {
      yield lastRange(grapheme.start);
      start = grapheme.end;
      width = 0;
      hasWord = false;
      beforeBreak = undefined;
    } else if (grapheme.isSpace && hasWord) {
      if (breakEnd !== grapheme.start) beforeBreak = upTo(grapheme.start);
      breakEnd = grapheme.end;
      widthAtBreakEnd = ++width;
    } else {
      const isInWord = hasWord && width > 0 && breakEnd !== grapheme.start;
      if (isInWord && points?.allows(previous, grapheme.start)) {
        beforeBreak = upTo(breakEnd = grapheme.start);
        widthAtBreakEnd = width;
      }
      if (width + grapheme.width > limit && beforeBreak) {
        yield beforeBreak;
        start = breakEnd;
        width -= widthAtBreakEnd;
        beforeBreak = undefined;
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
  yield lastRange(text.length);
}

/** Gives at most `count` lines. The last one ends in the suffix if any were dropped. */
function* firstRanges(
  ranges: Generator<LineRange>,
  count: number,
  text: string,
  limit: number,
  suffix: string,
): Generator<LineRange> {
  for (const range of ranges) {
    if (--count > 0 || ranges.next().done) yield range;
    else {
      const kept = truncatedLine(
        text.slice(range.start, range.end),
        range.start,
        limit - suffix.length,
        "",
      );
      return yield { ...kept, width: kept.width + suffix.length, suffix };
    }
  }
}

function* cut(text: string, limit: number, suffix: string): Generator<LineRange> {
  for (let start = 0, end; start <= text.length; start = end + 1) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    yield truncatedLine(text.slice(start, end), start, limit, suffix);
  }
}

function truncatedLine(line: string, start: number, limit: number, suffix: string): LineRange {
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
