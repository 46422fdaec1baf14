import { renderTable } from "../../mod.ts";
import { equal, equalDrawn, includes, ok } from "../support/assert.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import {
  assertAligned,
  assertFits,
  cellsOf,
  joined,
  PLAIN,
  sectionsOf,
} from "../support/tables.ts";

const streamed = (rows, options) =>
  joined(renderTable(rows.values(), { ...PLAIN, lookahead: { rows: 1 }, ...options }));

Deno.test("a late key or a wider value starts a section, with slack", async () => {
  equalDrawn(
    await streamed([{ n: 1 }, { n: 2, b: "x" }, { n: 300 }, { n: 4000 }]),
    `
    ┌───┐
    │ n │
    ├───┤
    │ 1 │
    └───┘
    ┌───┬───┐
    │ n │ b │
    ├───┼───┤
    │ 2 │ x │
    └───┴───┘
    ┌───────┬───┐
    │     n │ b │
    ├───────┼───┤
    │   300 │   │
    │  4000 │   │
    └───────┴───┘
  `,
  );
});

Deno.test("sections stay few when values widen steadily", async () => {
  const rows = Array.from({ length: 300 }, (_, length) => ({ a: "x".repeat(length) }));
  ok(sectionsOf(await streamed(rows)).length <= 16);
});

Deno.test("without room a late row wraps, but a late number does not", async () => {
  const wrapped = await streamed([{ a: "abcde" }, { a: "one two" }], { width: 9 });
  equal(cellsOf(wrapped).flat(), ["a", "abcde", "one", "two"]);
  const refitted = await streamed([{ n: 1, a: "one two three" }, { n: 123456, a: "x" }], {
    width: 21,
  });
  includes(refitted, "│ 123456 │");
  assertFits(refitted, 21);
});

Deno.test("stripes and footers carry across sections", async () => {
  const columns = [{ key: "n", footer: "sum" }];
  const text = await streamed([{ n: 9 }, { n: 100 }, { n: 1 }], { columns, style: "light_alt" });
  const rows = text.split("\n").filter((line) => /m\d+\W\[0m/.test(line));
  equal(rows.map((line) => line.startsWith("\x1b[44m")), [true, false, true, false]);
  includes(rows[3], "110");
});

Deno.test("a footer that outgrows its column gets a section", async () => {
  const text = await streamed([{ n: 9 }, { n: 9 }], { columns: [{ key: "n", footer: "sum" }] });
  equal(cellsOf(text).flat(), ["n", "9", "9", "n", "18"]);
  assertAligned(text);
});

Deno.test("markdown starts a section only for a new key", async () => {
  equalDrawn(
    await streamed([{ a: "x" }, { a: "wider" }, { b: "y" }], { style: "markdown" }),
    `
    | a   |
    | --- |
    | x   |
    | wider |

    | a     | b   |
    | ----- | --- |
    |       | y   |
  `,
  );
});

Deno.test("a late key that finds no room is counted among those left out", async () => {
  const text = await streamed([{ a: "x" }, { b: "y" }, { c: "z" }], { width: 6, layout: "table" });
  equal(sectionsOf(text).length, 1);
  includes(text.replaceAll("\n", " "), "2 more column s not shown");
});

const value = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true }),
  fc.stringMatching(/^[a-z東]{1,14}$/),
);
const row = fc.dictionary(oneOf(["k", "key", "longer_key", "K4"]), value, { minKeys: 1 });

Deno.test("every value of every row appears, whatever the look-ahead", () =>
  forAll(
    [
      fc.array(row, { maxLength: 12 }),
      fc.nat(13),
      oneOf([undefined, 45, 60]),
      oneOf(["auto", "records"]),
    ],
    async (rows, ahead, width, layout) => {
      const text = await streamed(rows, { lookahead: { rows: ahead }, width, layout });
      assertAligned(text);
      assertFits(text, width ?? Infinity);
      // Read column by column, a wrapped value is whole again.
      const columns = sectionsOf(text).map(cellsOf).filter((cells) => cells.length > 0)
        .flatMap((cells) => cells[0].map((_, index) => cells.map((line) => line[index])));
      for (const [key, value] of rows.flatMap(Object.entries)) {
        includes(text, key);
        if (typeof value === "number") {
          ok(
            columns.flat().includes(String(value)),
            `${value}\n${text}`,
          );
        } else ok(columns.some((cells) => cells.join("").includes(value)), `${value}\n${text}`);
      }
    },
    400,
  ));
