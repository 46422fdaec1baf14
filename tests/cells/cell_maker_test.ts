import { formatTable } from "../../mod.ts";
import { equal, includes } from "../support/assert.ts";
import { cellsOf, SHIPS, shown, table } from "../support/tables.ts";

Deno.test("null is missing, but zero and false are not", () => {
  equal(shown([null, undefined, 0, false, ""], { missing: "-" }), ["-", "-", "0", "false", ""]);
});

Deno.test("format and paint get the value and the row, but no missing value", () => {
  const rows = [{ n: -1, unit: "m" }, { n: 2, unit: "s" }, { unit: "g" }];
  const format = (n, row) => n.toFixed(1) + row.unit;
  const text = table(rows, { columns: [{ key: "n", format, paint: (n) => n < 0 && "red" }] });
  includes(text, "│ \x1b[31m-1.0m\x1b[0m │\n│  2.0s │\n│       │");
});

Deno.test("a computed column is called once for each row", () => {
  let calls = 0;
  equal(cellsOf(table(SHIPS, { columns: [{ title: "#", value: () => ++calls }] })).flat(), [
    "#",
    "1",
    "2",
    "3",
  ]);
});

Deno.test("highlight makes a key column, and can unmake a sorted one", () => {
  const columns = [{ key: "a", highlight: true }, { key: "b", highlight: false }];
  const text = formatTable([{ a: "x", b: "y" }], { columns, sort: "b", color: true });
  includes(text, "\x1b[1mx\x1b[0m \x1b[2m│\x1b[0m y ");
});
