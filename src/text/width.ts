import { Graphemes } from "./graphemes.ts";

/** The room that text takes, in terminal cells. */
export interface Extent {
  /** Of its widest line. */
  readonly width: number;
  /** Of its widest word; indentation counts toward the word after it. */
  readonly wordWidth: number;
  readonly graphemeWidth: number;
}

/** Whether the text is printable ASCII, so that its width is its length. */
export function isPrintableAscii(text: string): boolean {
  // A pattern is slower to start than a loop, but quicker once it runs.
  if (text.length > 12) return !/[^ -~]/.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code > 0x7e) return false;
  }
  return true;
}

/** Measures text whose only control is the line feed. */
export function extentOf(text: string): Extent {
  let width = 0;
  let wordWidth = 0;
  let graphemeWidth = 0;
  let line = 0;
  let word = 0;
  let isIndent = true;
  for (const grapheme = new Graphemes(text); grapheme.next();) {
    if (grapheme.isLineBreak) {
      line = word = 0;
      isIndent = true;
      continue;
    }
    isIndent &&= grapheme.isSpace;
    line += grapheme.width;
    word = grapheme.isSpace && !isIndent ? 0 : word + grapheme.width;
    if (line > width) width = line;
    if (word > wordWidth) wordWidth = word;
    if (grapheme.width > graphemeWidth) graphemeWidth = grapheme.width;
  }
  return { width, wordWidth, graphemeWidth };
}
