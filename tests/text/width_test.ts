import stringWidth from "string-width";
import { Graphemes } from "../../src/text/graphemes.ts";
import { hasControls } from "../../src/text/controls.ts";
import { extentOf } from "../../src/text/width.ts";
import { equal } from "../support/assert.ts";
import { forAll, GRAPHEMES, textFrom } from "../support/properties.ts";

/** In a table, text always follows padding, which a leading mark joins. */
const oracle = (text) => stringWidth(" " + text) - 1;

// deno-fmt-ignore
const PARTS = [
  ...GRAPHEMES, " ", "#", "©", "⌚", "☝", "👩", "🇳", "🏽", "🏴", "\u{e0067}", "\u{e007f}", "\u200d",
  "\u200c", "\u200b", "\ufe0e", "\ufe0f", "\u20e3", "\u0301", "\u093e", "\u094d", "क", "\u1100",
  "\u1161", "\u11a8", "\u115f", "\u0600", "\u0d4e", "\u0e33", "\uff9e", "\u00ad", "\u{11013}",
];

function clustersOf(text) {
  const clusters = [];
  for (const cursor = new Graphemes(text); cursor.next();) {
    clusters.push(text.slice(cursor.start, cursor.end));
  }
  return clusters;
}

const segmenter = new Intl.Segmenter("en");
const segmentsOf = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);

Deno.test("extentOf knows each kind of cluster", () => {
  // deno-fmt-ignore
  const widths = {
    "東京": 4, "ｶﾞ": 2, "👨‍👩‍👧‍👦": 2, "🇳🇴🇸🇪": 4, "1️⃣": 2, "👍🏽": 2, "❤": 1, "❤️": 2, "⌚︎": 1,
    "❤️\u200d\u200d🔥": 4, "e\u0301": 1, "\u1112\u1161\u11ab": 2, "x\u2060y": 2, "कुल": 2, "🫪": 2, "🧑🏻‍🐰‍🧑🏼": 2, "🧑‍🩰": 2,
  };
  for (const [text, width] of Object.entries(widths)) {
    equal([text, extentOf(text).width], [text, width]);
  }
});

Deno.test("every code point has string-width's width, and joins as the segmenter says", () => {
  const wrong = [];
  for (let codePoint = 0x20; codePoint < 0xe1000; codePoint++) {
    if (codePoint === 0x20000) codePoint = 0xe0000;
    const text = String.fromCodePoint(codePoint);
    if (hasControls(text) || !text.isWellFormed()) continue;
    const between = `a${text}${text}a`;
    const joinsAlike = clustersOf(between).join() === segmentsOf(between).join();
    if (extentOf(text).width !== oracle(text) || !joinsAlike) wrong.push(codePoint.toString(16));
  }
  equal(wrong, []);
});

Deno.test("Graphemes breaks where Intl.Segmenter does", () =>
  forAll([textFrom(PARTS)], (text) => equal(clustersOf(text), segmentsOf(text)), 3000));

Deno.test("Graphemes is not misled by the edges of the segmenter's window", () => {
  for (const unit of ["क्षत्रि", "\u{11013}\u{11046}a", "का" + "\u0301".repeat(700)]) {
    equal(clustersOf(unit.repeat(100)), segmentsOf(unit.repeat(100)));
  }
});

Deno.test("extentOf agrees with string-width", () =>
  forAll([textFrom(PARTS)], (text) => equal(extentOf(text).width, oracle(text)), 3000));
