import LineBreaker from "linebreak";
import { BreakPoints } from "../../src/text/break_points.ts";
import { equal, ok } from "../support/assert.ts";
import { fc, forAll, textFrom } from "../support/properties.ts";
import { cellsOf, shown, table } from "../support/tables.ts";

function breaksByUax14(text) {
  const breaker = new LineBreaker(text);
  const positions = new Set();
  for (let found; (found = breaker.nextBreak());) positions.add(found.position);
  return positions;
}

Deno.test("beside an ideograph, a line may break just where UAX #14 says", () => {
  const others = [..."aZ7é()[]!?,.:;%$-/'\"“”…\u00a0\u2060"];
  for (
    const [first, last] of [[0x3001, 0x3029], [0x3041, 0x3096], [0x309b, 0x30ff], [0xff01, 0xff9d]]
  ) {
    for (let code = first; code <= last; code++) others.push(String.fromCharCode(code));
  }
  const differences = others.flatMap((other) => ["東" + other, other + "東"])
    .filter((text) => BreakPoints.of(text).allows(0, 1) !== breaksByUax14(text).has(1));
  equal(differences, []);
});

Deno.test("Japanese and Chinese wrap only where UAX #14 allows, and lose nothing", () =>
  forAll(
    [
      textFrom([
        ..."設定を読込你好",
        "した。",
        "「再」",
        "ちょっ",
        "データ",
        "好，",
        "（注）",
        "API中",
        "の50%の",
      ], 20),
      fc.integer({ min: 10, max: 30 }),
    ],
    (text, maxColumnWidth) => {
      const lines = shown([text], { maxColumnWidth });
      const allowed = breaksByUax14(text).add(0);
      equal(lines.join(""), text);
      let end = 0;
      for (const line of lines) ok(allowed.has(end += line.length), lines.join("\n"));
    },
  ));

Deno.test("Thai, Lao, Khmer and Burmese wrap between words, however long the text", () => {
  const sentences = [
    "ภาษาไทยไม่มีช่องว่างระหว่างคำ",
    "ພາສາລາວເປັນພາສາທາງການ",
    "ភាសាខ្មែរជាភាសាផ្លូវការ",
    "မြန်မာဘာသာစကားဖြစ်သည်",
  ];
  const segmenter = new Intl.Segmenter("en", { granularity: "word" });
  for (const text of sentences.map((sentence) => sentence.repeat(60))) {
    const starts = new Set(Array.from(segmenter.segment(text), ({ index }) => index));
    const lines = shown([text], { maxColumnWidth: 13 });
    equal(lines.join(""), text);
    let end = 0;
    for (const line of lines.slice(0, -1)) ok(starts.has(end += line.length), `${line} at ${end}`);
  }
});

Deno.test("text without spaces does not force the records layout", () => {
  for (
    const note of [
      "設定を読み込めませんでした。あとで再試行してください。",
      "ภาษาไทยไม่มีช่องว่างระหว่างคำภาษาไทย",
    ]
  ) {
    equal(cellsOf(table([{ id: 1, name: "ab", note }], { width: 26 }))[0], ["id", "name", "note"]);
  }
});

Deno.test("a word that must be broken takes a letter along with its stop", () => {
  equal(shown(["abcdef。"], { maxColumnWidth: 6 }), ["abcde", "f。"]);
});

Deno.test("Korean wraps at its spaces, and any text at a zero-width space", () => {
  equal(shown(["설정을 읽을수 없다"], { maxColumnWidth: 10 }), ["설정을", "읽을수", "없다"]);
  equal(shown(["alpha\u200bbeta"], { maxColumnWidth: 7 }), ["alpha\u200b", "beta"]);
});
