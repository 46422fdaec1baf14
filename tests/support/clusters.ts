// Grapheme clusters, as we find them and as `Intl.Segmenter` does.
import { Graphemes } from "../../src/text/graphemes.ts";
import { GRAPHEMES } from "./properties.ts";

// deno-fmt-ignore
export const PARTS = [
  ...GRAPHEMES, " ", "#", "©", "⌚", "☝", "👩", "🇳", "🏽", "🏴", "\u{e0067}", "\u{e007f}", "\u200d",
  "\u200c", "\u200b", "\ufe0e", "\ufe0f", "\u20e3", "\u0301", "\u093e", "\u094d", "क", "\u1100",
  "\u1161", "\u11a8", "\u115f", "\u0600", "\u0d4e", "\u0e33", "\uff9e", "\u00ad", "\u{11013}",
];

export function clustersOf(text) {
  const clusters = [];
  for (const cursor = new Graphemes(text); cursor.next();) {
    clusters.push(text.slice(cursor.start, cursor.end));
  }
  return clusters;
}

const segmenter = new Intl.Segmenter("en");
export const segmentsOf = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
