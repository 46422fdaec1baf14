import { equal, match } from "../support/assert.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { figuresOf, tallied } from "../support/tally.ts";

const FIGURES = ["sum", "mean", "min", "max", "median", "p90", "distinct"];
const POOLS = [
  [1, 2.5, -7, 0, 0.1 + 0.2, 1e15, null, "timeout"],
  ["1.5", "20", "1,234", "-3.25", "", "5,5"],
  ["900ms", "1.5s", "2m", "0", "1h 5m", "n/a"],
  ["$1.50", "$20.00", "3"],
  ["512", "4.0K", "1010M"],
];
const someRows = oneOf(POOLS).chain((pool) =>
  fc.array(fc.record({ k: oneOf([..."abcd"]), p: oneOf([..."xy"]), a: oneOf(pool) }), {
    maxLength: 25,
  })
    // Each value is there once, so that any part of the rows is read as the whole is.
    .map((rows) => [...pool.map((a) => ({ k: "z", p: "x", a })), ...rows])
);

Deno.test("a total, and the total of a pivot, is the figure of all the rows", async () => {
  await forAll([someRows, oneOf(FIGURES)], (rows, figure) => {
    const values = { a: figure };
    const [expected] = figuresOf(rows.map(({ a }) => a), figure);
    equal(tallied({ by: ["k", "p"], values }, rows).tally.total()[`a_${figure}`], expected);
    const pivot = tallied({ by: "k", pivot: "p", values }, rows);
    equal(pivot.tally.total().total, expected);
    const plain = tallied({ by: "k", values }, rows).rows;
    equal(pivot.rows.map(({ total }) => total), plain.map((row) => row[`a_${figure}`]));
  });
});

Deno.test("the others of a top are one group of their rows", async () => {
  await forAll([someRows, oneOf(FIGURES)], (rows, figure) => {
    const [top, others] = tallied({ by: "k", top: 1, values: { a: figure } }, rows).rows;
    const renamed = rows.map((row) => ({ ...row, k: row.k === top.k ? row.k : others.k }));
    const joined = tallied({ by: "k", values: { a: figure } }, renamed).rows;
    equal(others, joined.find(({ k }) => k !== top.k));
  });
});

const HITS = [["/a", 200, 10], ["/b", 500, 900], ["/a", 404, 30], ["/c", 200, 60], ["/a", 200, 0]]
  .map(([route, status, ms]) => ({ route, status, ms }));

Deno.test("a top goes by the count or by a figure, and names the rest", () => {
  const routesOf = (options, rows = HITS) =>
    tallied({ by: "route", values: { ms: "max" }, ...options }, rows).rows.map(({ route }) =>
      route
    );
  equal(routesOf({ top: 1 }), ["/a", "(2 others)"]);
  equal(routesOf({ top: { count: 2, by: "ms_max" } }), ["/b", "/c", "(1 other)"]);
  equal(routesOf({ top: 3 }), ["/a", "/b", "/c"]);
  const times = [["/a", "900ms"], ["/b", null], ["/c", "2s"]].map(([route, ms]) => ({ route, ms }));
  equal(routesOf({ top: { count: 3, by: "ms_max" } }, times), ["/c", "/a", "/b"]);
});

Deno.test("shares are of all rows, and of their sum", () => {
  const { rows, tally } = tallied({ by: "route", share: true, values: { ms: "share" } }, HITS);
  equal(rows.map(({ share, ms_share }) => [share, ms_share]), [[0.6, 0.04], [0.2, 0.9], [
    0.2,
    0.06,
  ]]);
  equal(tally.total(), { route: null, count: 5, share: 1, ms_share: 1 });
  const sharesOf = (...values) =>
    tallied({ by: "k", values: { a: "share" } }, values.map((a, k) => ({ k, a })));
  equal(sharesOf("500ms", "1.5s").rows.map(({ a_share }) => a_share), [0.25, 0.75]);
  equal(sharesOf(1, -1).rows[0].a_share, null);
  equal(sharesOf("$1", "€1").rows[0].a_share, null);
  match(sharesOf("$1", "€1").notices.join(), /no share.*different units/);
});

Deno.test("distinct leaves missing values aside", () => {
  equal(figuresOf(["a", "b", "a", null, "", NaN, 1, "1"], "distinct"), [3]);
});

Deno.test("the total of no rows is still a row", () => {
  const { tally } = tallied(
    { by: "k", share: true, values: { a: ["sum", "p95", "distinct"] } },
    [],
  );
  equal(tally.total(), { k: null, count: 0, share: null, a_sum: 0, a_p95: null, a_distinct: 0 });
});

Deno.test("the values of a pivot come in natural order, and a missing one last", () => {
  const keysOf = (...values) => tallied({ pivot: "p" }, values.map((p) => ({ p }))).tally.keys();
  equal(keysOf(404, null, 99, 1000), ["99", "404", "1000", "(none)", "total"]);
  equal(keysOf("v10", "b", "v2"), ["b", "v2", "v10", "total"]);
});

Deno.test("no value of a pivot overwrites another key", () => {
  const values = ["k", "total", "p=total", "share", "__proto__", "(none)", null];
  const { rows: [row], tally } = tallied(
    { by: "k", pivot: "p", share: true },
    values.map((p) => ({ k: "a", p })),
  );
  equal(Object.keys(row), tally.keys());
  equal(Object.values(row), ["a", ...values.map(() => 1), 7, 1]);
  equal([row["p=k"], Object.getPrototypeOf(row)], [1, Object.prototype]);
});

Deno.test("a pivot of over 200 values keeps the largest, and joins the rest", () => {
  const all = [...Array.from({ length: 205 }, (_, p) => ({ p })), { p: 204 }];
  const { rows: [row], tally, notices } = tallied({ pivot: "p" }, all);
  equal([tally.keys().length, row[204], row["(5 others)"], row.total], [202, 2, 5, 206]);
  match(notices.join(), /"p" has over 200 values/);
});

Deno.test("where a pivot has no rows, a count is 0 and a sum is blank", () => {
  const rowOf = (values) => tallied({ by: "route", pivot: "status", values }, HITS).rows[2];
  equal(rowOf({}), { route: "/c", 200: 1, 404: 0, 500: 0, total: 1 });
  equal(rowOf({ ms: "sum" }), { route: "/c", 200: 60, 404: null, 500: null, total: 60 });
});

Deno.test("a total keeps the terms of its groups, and has no extreme of unlike units", () => {
  const totalOf = (figure, ...values) =>
    tallied({ by: "k", values: { a: figure } }, values.map((a, n) => ({ k: n < 2, a })))
      .tally.total()[`a_${figure}`];
  equal(totalOf("sum", "1m 5s", "1m 5s", "20s"), "2m 30s");
  equal(totalOf("max", "$9", "€1", "$5"), null);
});

Deno.test("a value keeps its own name where another must take a longer one", () => {
  const [other] = tallied({ pivot: "z" }, ["total", "z=total", "z=total"].map((z) => ({ z }))).rows;
  equal([other["z=total"], other["z=z=total"]], [2, 1]);
});
