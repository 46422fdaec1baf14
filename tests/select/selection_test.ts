import { equal } from "../support/assert.ts";
import { CALLS, SUMMED } from "../support/rows.ts";
import { cellsOf, firstColumn, SHIPS, shown, table } from "../support/tables.ts";

Deno.test("count takes the first or the last rows, and zero leaves the header", () => {
  equal([2, -2, 9, -9].map((count) => shown([1, 2, 3], { count }).join("")), [
    "12",
    "23",
    "123",
    "123",
  ]);
  equal(cellsOf(table(SHIPS, { count: 0 })), [["vessel", "port", "tonnes"]]);
});

Deno.test("both ends: rows keep their numbers, and ends that meet leave no gap", () => {
  const count = { first: 1, last: 1 };
  const cells = cellsOf(table(CALLS, { ...SUMMED, count, sort: "t", index: true }));
  equal(cells.map((row) => `${row[0]} ${row[3]}`).slice(1), ["1 0.1", "⋮ ⋮", "4 5", " 6.3"]);
  equal(table(CALLS, { count: { first: 3, last: 3 } }), table(CALLS));
  equal(firstColumn(table(CALLS, { count: { first: 1 } })), ["North", "⋮"]);
});
