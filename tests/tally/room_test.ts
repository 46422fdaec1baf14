import { equal, match, ok } from "../support/assert.ts";
import { talliedIn, times } from "../support/tally.ts";

const isWithinOnePercent = (estimate, exact) => Math.abs(estimate - exact) <= Math.abs(exact) / 100;
const spread = (n) => n * 0.6180339887498949 % 1;

Deno.test("without room, new groups join the others, and the old ones go on", () => {
  const rows = [...times(500, (n) => ({ k: n, a: 1 })), { k: 0, a: 1 }];
  const tally = talliedIn(50_000, { by: "k", values: { a: "sum" } }, rows);
  const [label, count] = tally.rows.at(-1);
  equal([label, tally.rows[0][1], count + tally.rows.length], ["(others)", 2, 501]);
  equal([tally.total[1], tally.total[2].text], [501, "501"]);
  match(tally.notices.join(), /no room for more groups/);
});

Deno.test("without room, every row is still counted, whatever has many values", () => {
  const rows = [...times(2000, (n) => ({ a: n % 50, b: n % 41, id: n, at: 1.7e9 + n }))];
  for (
    const options of [{ by: ["a", "b", "id"] }, { by: ["a", "b"] }, { time: "at", every: "1s" }]
  ) {
    const tally = talliedIn(50_000, options, rows);
    equal(tally.rows.reduce((sum, row) => sum + row.at(-1), 0), 2000);
    equal(tally.rows.at(-1)[0], "(others)");
  }
  const { keys, total } = talliedIn(50_000, { pivot: "id" }, rows);
  equal([keys.at(-2), total.at(-1)], ["(others)", 2000]);
});

Deno.test("without room, a percentile is an estimate within 1%", () => {
  const values = [...times(60_000, (n) => 10 ** (4 * spread(n)) - 20)];
  const figures = ["p1", "median", "p99.9"];
  for (const write of [(a) => a, (a) => a.toFixed(2), (a) => `${a.toFixed(2)}ms`]) {
    // The second group is small, and stays exact.
    const rows = values.map((a, n) => ({ k: n % 100 === 0, a: write(a) }));
    const { total, notices } = talliedIn(2e6, { by: "k", values: { a: figures } }, rows);
    const sorted = values.toSorted((a, b) => a - b);
    [599, 29_999, 59_939].forEach((index, at) => {
      const estimate = total[at + 2];
      ok(isWithinOnePercent(parseFloat(estimate.text ?? estimate), sorted[index]), figures[at]);
    });
    match(notices.join(), /percentiles are estimates within 1%/);
  }
});

Deno.test("without room, a count of distinct values is an estimate within 1%", () => {
  const rows = times(300_000, (n) => ({ k: n % 3, a: `user-${n % 100_001}` }));
  const { rows: groups, total, notices } = talliedIn(
    2e6,
    { by: "k", values: { a: "distinct" } },
    rows,
  );
  ok(isWithinOnePercent(groups[0][2], 100_000), `${groups[0]}`);
  ok(isWithinOnePercent(total[2], 100_001), `${total}`);
  match(notices.join(), /distinct values are estimates/);
});

Deno.test("a figure that has no room even for an estimate is left out, and said", () => {
  const rows = [...times(3000, (n) => ({ a: `word ${n}` }))];
  const { total, notices } = talliedIn(50_000, { values: { a: ["median", "distinct"] } }, rows);
  equal(total, [3000, null, null]);
  match(notices.join(), /no memory/);
});

Deno.test("the room that an estimate frees is there for new groups", () => {
  const rows = times(45_000, (n) => ({ k: n < 44_000 ? "old" : n % 500, a: n % 100 }));
  equal(talliedIn(2e6, { by: "k", values: { a: "median" } }, rows).rows.length, 501);
});
