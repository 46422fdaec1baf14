import { lineRangesOf } from "../../src/text/breaks.ts";
import { equal, includes } from "../support/assert.ts";
import { fc, forAll, textFrom } from "../support/properties.ts";
import { firstColumn, shown, table, tableOfCell } from "../support/tables.ts";

Deno.test("a quantity does not wrap between its number and its unit", () => {
  const rows = [{ size: "1500 GB", note: "a b c d e f g h" }];
  equal(firstColumn(table(rows, { width: 18 }))[0], "1500 GB");
  equal(shown(["7 kg + 900 g"], { maxColumnWidth: 10 }), ["7 kg +", "900 g"]);
});

Deno.test("maxLines cuts wrapped text inside its colour", () => {
  const columns = { a: { width: 5, maxLines: 1 } };
  includes(table([{ a: "\x1b[31mgreat auk\x1b[39m" }], { columns }), "\x1b[31mgrea…\x1b[0m");
});

Deno.test("wrap keeps an emoji whole", () => {
  equal(shown(["abc⚠️"], { maxColumnWidth: 4 }), ["abc", "⚠️"]);
});

Deno.test("ellipsis keeps a surrogate pair whole", () => {
  equal(shown(["x🍎yz"], { maxColumnWidth: 3, overflow: "ellipsis" }), ["x…"]);
});

Deno.test("a long word wraps without loss", () => {
  equal(shown(["abcdefgh ij"], { maxColumnWidth: 4 }), ["abcd", "efgh", "ij"]);
});

Deno.test("wrapping prefers spaces, drops those it breaks at, and keeps blank lines", () => {
  equal(shown(["ab   cde f  \n\ng"], { maxColumnWidth: 5 }), ["ab", "cde f", "", "g"]);
});

Deno.test("clip and ellipsis cut each line of a cell", () => {
  equal(shown(["abcd\nef\n東京"], { maxColumnWidth: 3, overflow: "clip" }), ["abc", "ef", "東"]);
  equal(shown(["abcd\nefg"], { maxColumnWidth: 3, overflow: "ellipsis" }), ["ab…", "efg"]);
});

Deno.test("a column is never narrower than its widest grapheme", () => {
  includes(tableOfCell("東京", { columns: [{ key: "a", width: 1 }] }), "│ 東 │\n│ 京 │");
});

Deno.test("a cap does not pad, but a fixed width does", () => {
  includes(tableOfCell("hi", { maxColumnWidth: 40 }), "│ hi │");
  includes(tableOfCell("hi", { columns: [{ key: "a", width: 4 }] }), "│ hi   │");
});

Deno.test("words of ASCII wrap as they would with an accent", () =>
  forAll([textFrom(["a", "a", "aaa", "aaaaaaa", " ", " a "], 20), fc.nat(12)], (text, limit) => {
    const rangesOf = (given) => [...lineRangesOf(given, limit, "wrap")];
    equal(rangesOf(text), rangesOf(text.replace("a", "é")));
  }, 1000));
