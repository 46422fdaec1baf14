import { formatTable, renderTable } from "../../mod.ts";
import { equal, match } from "../support/assert.ts";
import { tap } from "../support/sources.ts";
import { cellsOf, firstColumn, PLAIN, sectionsOf, table } from "../support/tables.ts";

const WIDE = Array.from({ length: 60 }, (_, id) => (
  { id, ...Object.fromEntries([..."abcdef"].map((key) => [key, `value-${key}`])) }
));

Deno.test("bands take 50 rows at a time, and number rows whose first column is wide", () => {
  const ids = cellsOf(table(WIDE, { layout: "bands", width: 40 })).map(([id]) => id).join(" ");
  match(ids, /^id 0 [\d ]+ 49 id 0 [\d ]+ 49 id 50 [\d ]+ 59 id 50 [\d ]+ 59$/);
  const named = WIDE.slice(0, 2).map((row) => ({ ...row, id: "a rather long name" }));
  equal(firstColumn(table(named, { layout: "bands", width: 40 })).slice(0, 3), ["1", "2", "#"]);
});

Deno.test("bands break one rare word rather than split the table", () => {
  const rows = WIDE.map(({ id, a }) => ({ id, a, b: id === 7 ? "x".repeat(24) : "short" }));
  equal(table(rows, { layout: "bands", width: 32 }).match(/┌/g).length, 1);
});

Deno.test("a silent source gets records, without the fields that a row lacks", async () => {
  const source = tap();
  const options = { ...PLAIN, layout: "bands", width: 40, lookahead: { idleMs: 1 } };
  const reader = renderTable(source.rows, options).getReader();
  source.controller.enqueue({ ...WIDE[0], b: null });
  let text = "";
  while (!text.includes("value-f")) text += (await reader.read()).value;
  equal(cellsOf(text).map(([label]) => label), ["id", "a", "c", "d", "e", "f"]);
  await reader.cancel();
});

Deno.test("a block of bands keeps the totals of its last rows", () => {
  const rows = Array.from(
    { length: 51 },
    (_, id) => ({ id, g: id < 50 ? "A" : "B", a: "x".repeat(12), b: "y".repeat(12), n: 1 }),
  );
  const text = table(rows, {
    groupBy: "g",
    columns: { n: { footer: "sum" } },
    layout: "bands",
    width: 40,
  });
  const cells = cellsOf(sectionsOf(text).find((box) => box.includes("A total")));
  equal([cells.at(-2)[0], cells.at(-1).at(-1)], ["49", "50"]);
});

Deno.test("a transposed table without room takes plain lines throughout", () => {
  const text = table([{ n: 1 }, { n: "Petrel" }], { layout: "transposed", width: 9 });
  equal(text, "n\n1\n\nn\nPetrel\n");
});

Deno.test("in bands the padding gives way first, and then the bands give way to records", () => {
  const rows = [{ id: "a", port: "Bergen", amount: 1200000, ship: "Petrel" }];
  const draw = (options) =>
    formatTable(rows, {
      layout: "bands",
      groupBy: "port",
      style: "test",
      color: false,
      ...options,
    });
  equal(draw({ width: 28, padding: 2 }), draw({ width: 28, padding: 1 }));
  equal(sectionsOf(draw({ width: 28, padding: 2 })).length, 2);
  equal(draw({ width: 22 }), draw({ width: 22, layout: "records" }));
  rows[0].precipitation = 1;
  equal(draw({ width: 29 }), draw({ width: 29, layout: "records" }));
});
