import { COMPLEX, EXTENDER, FLAG_HALF, traitsOf, WIDTH } from "./code_points.ts";
import { Graphemes } from "./graphemes.ts";

/** A regular expression is slower to start than a loop, and only wins on a longer text. */
const MAX_LOOPED_LENGTH = 12;

/** The room that text takes, in terminal cells. */
export interface Extent {
  /** The width of the text's widest line. */
  readonly width: number;
  /** The width of the text's widest grapheme, which no line break can reduce. */
  readonly graphemeWidth: number;
}

/** Whether the text is printable ASCII, so that its width is its length. */
export function isPrintableAscii(text: string): boolean {
  return text.length > MAX_LOOPED_LENGTH
    ? !/[^ -~]/.test(text)
    : asciiLengthOf(text) === text.length;
}

/** Gives the length of the printable ASCII that a text starts with. */
function asciiLengthOf(text: string): number {
  let length = 0;
  for (let code; length < text.length; length++) {
    if ((code = text.charCodeAt(length)) < 0x20 || code > 0x7e) break;
  }
  return length;
}

/** Measures text in one loop, if each code point is a cluster of its own and none is a control. */
export function simpleExtentOf(text: string): Extent | undefined {
  let width = 0;
  let graphemeWidth = 1;
  for (let index = 0; index < text.length; index++) {
    let code = text.charCodeAt(index);
    if (code >= 0x20 && code < 0x7f) {
      width++;
      continue;
    }
    if (code >= 0xd800 && code < 0xe000) {
      if ((code = text.codePointAt(index++)!) <= 0xffff) return undefined;
    }
    const own = loneWidthOf(code);
    if (own === 0) return undefined;
    width += own;
    if (own > graphemeWidth) graphemeWidth = own;
  }
  return { width, graphemeWidth };
}

/**
 * Gives the width of a code point beyond ASCII, or 0 if it may join its neighbours in a cluster.
 */
export function loneWidthOf(codePoint: number): number {
  const traits = codePoint < 0xa0 ? COMPLEX : traitsOf(codePoint);
  return traits & (EXTENDER | COMPLEX | FLAG_HALF) ? 0 : traits & WIDTH;
}

/** Measures text whose only control is the line feed. */
export function extentOf(text: string): Extent {
  // Of a run of ASCII, only the last character can be part of a longer cluster.
  let line = Math.max(0, asciiLengthOf(text) - 1);
  let width = line;
  let graphemeWidth = 0;
  for (const grapheme = new Graphemes(text, line); grapheme.next();) {
    line = grapheme.isLineBreak ? 0 : line + grapheme.width;
    if (line > width) width = line;
    if (grapheme.width > graphemeWidth) graphemeWidth = grapheme.width;
  }
  return { width, graphemeWidth };
}
