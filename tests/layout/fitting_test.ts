import { equal, equalDrawn, includes } from "../support/assert.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { assertFits, cellsOf, SHIPS, shown, table } from "../support/tables.ts";

Deno.test("narrow columns survive fitting", () => {
  const rows = [{ id: 20240309, note: "the quick brown fox jumps over the lazy dog" }];
  equalDrawn(
    table(rows, { width: 30 }),
    `
    ┌──────────┬─────────────────┐
    │       id │ note            │
    ├──────────┼─────────────────┤
    │ 20240309 │ the quick brown │
    │          │ fox jumps over  │
    │          │ the lazy dog    │
    └──────────┴─────────────────┘
  `,
  );
});

Deno.test("one cap is common to all columns, above each one's longest word", () => {
  const rows = [{ a: "aa ".repeat(9), b: "b ".repeat(30), c: "c".repeat(12), d: "d".repeat(40) }];
  const [top] = table(rows, { width: 13 + 8 + 8 + 12 + 24 }).split("\n");
  equal(top.slice(1, -1).split("┬").map(({ length }) => length - 2), [8, 8, 12, 24]);
});

Deno.test("the default cap is 99, and Infinity lifts it", () => {
  equal(shown(["x".repeat(100)]).length, 2);
  equal(shown(["x".repeat(100)], { maxColumnWidth: Infinity }).length, 1);
  equal(shown(["abcd"], { maxColumnWidth: 1, columns: [{ key: "a", maxWidth: 2 }] }), ["ab", "cd"]);
});

Deno.test("auto switches to records when the floors do not fit", () => {
  const columns = ["vessel", "port", { key: "tonnes", footer: "sum" }];
  equalDrawn(
    table(SHIPS, { columns, width: 25, count: 2 }),
    `
    ┌──────────────┬────────┐
    │ vessel       │ Petrel │
    │ port         │ Bergen │
    │ tonnes       │ 5120   │
    ├──────────────┼────────┤
    │ vessel       │ Tern   │
    │ port         │ Oslo   │
    │ tonnes       │ 12.5   │
    ├──────────────┼────────┤
    │ tonnes (sum) │ 5132.5 │
    └──────────────┴────────┘
  `,
  );
});

Deno.test("table leaves out columns from the right, and says how many", () => {
  equalDrawn(
    table(SHIPS, { width: 24, layout: "table", count: 1 }),
    `
    ┌────────┬────────┐
    │ vessel │ port   │
    ├────────┼────────┤
    │ Petrel │ Bergen │
    └────────┴────────┘
    1 more column not shown
  `,
  );
});

Deno.test("without room for a frame, headings and values take turns", () => {
  equal(table([{ id: 12345, b: "xy z" }], { width: 3 }), "id\n12345\nb\nxy\nz\n");
});

Deno.test("the left margin counts toward the width, and the title wraps only at it", () => {
  const title = "A title that is longer than its table";
  includes(table([1], { title }), title + "\n");
  assertFits(table(SHIPS, { title, width: 30, margins: { left: 4 } }), 30);
});

Deno.test("records keep each column's cap and overflow", () => {
  const columns = [{ key: "a", maxWidth: 3, overflow: "ellipsis" }, "b"];
  const text = table([{ a: "abcdef", b: "abcdef" }], { columns, layout: "records" });
  equal(cellsOf(text), [["a", "ab…"], ["b", "abcdef"]]);
});

Deno.test("a number is never wrapped or cut to fit", () =>
  forAll(
    [
      fc.double(),
      fc.integer({ min: 1, max: 50 }),
      oneOf(["wrap", "ellipsis", "clip"]),
      oneOf(["auto", "table", "records"]),
    ],
    (n, width, overflow, layout) => {
      const rows = [{ n, note: "some words" }, { n: "not a number", note: "" }];
      includes(table(rows, { width, overflow, layout }), String(n));
    },
  ));
