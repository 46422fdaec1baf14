import stringWidth from "string-width";
import { hasControls } from "../../src/text/controls.ts";
import { extentOf } from "../../src/text/width.ts";
import { equal } from "../support/assert.ts";
import { clustersOf, PARTS, segmentsOf } from "../support/clusters.ts";
import { forAll, textFrom } from "../support/properties.ts";
import { assertAligned, shown, table } from "../support/tables.ts";

Deno.test("wide characters and emoji line up", () => {
  const values = ["✅", "東京", "👨‍👩‍👧‍👦", "🇳🇴", "❤️", "👍🏽", "Oslo"];
  equal(shown(values), values);
  assertAligned(table(values));
});

Deno.test("marks and joiners take no room", () => {
  const values = ["कुल", "e\u0301x", "x\u2060y", "abc"];
  equal(shown(values), values);
  assertAligned(table(values));
});

/** In a table, text always follows padding, which a leading mark joins. */
const oracle = (text) => stringWidth(" " + text) - 1;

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

Deno.test("extentOf agrees with string-width", () =>
  forAll([textFrom(PARTS)], (text) => equal(extentOf(text).width, oracle(text)), 3000));
