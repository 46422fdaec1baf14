import { formatTable } from "../mod.ts";
import { Tally } from "../src/tally.ts";
import { equal, match, throws } from "./support/assert.ts";
import { fc, forAll, oneOf } from "./support/properties.ts";
import { cellsOf } from "./support/tables.ts";
import { figuresOf, tallied } from "./support/tally.ts";

Deno.test("groups come in order of first appearance, with their count and figures", () => {
  const { rows, notices } = tallied({ by: "route", values: { ms: ["mean", "max"], b: "sum" } }, [
    { route: "/b", ms: 10, b: 1 },
    { route: "/a", ms: 5, b: 2 },
    { route: "/b", ms: 20, b: 4 },
  ]);
  equal(notices, []);
  equal(rows, [
    { route: "/b", count: 2, ms_mean: 15, ms_max: 20, b_sum: 5 },
    { route: "/a", count: 1, ms_mean: 5, ms_max: 5, b_sum: 2 },
  ]);
});

Deno.test("lists of keys that join to one text are still different groups", () => {
  const rows = [["a b", "c"], ["a", "b c"], ["a", "b c"], ["1 a", ""], ["", "1 a"]];
  const counts = tallied({ by: ["x", "y.z"] }, rows.map(([x, z]) => ({ x, y: { z } }))).rows;
  equal(counts.map(({ count }) => count), [1, 2, 1, 1]);
  equal(counts[1], { x: "a", "y.z": "b c", count: 2 });
});

Deno.test("text gives text in its own unit, and numbers give numbers", () => {
  equal(figuresOf(["900ms", "1.1s", "2s"], "sum", "max", "median"), ["4.0s", "2s", "1.1s"]);
  equal(figuresOf(["$1.50", "$2.25"], "sum", "min"), ["$3.75", "$1.50"]);
  equal(figuresOf([0.1, 0.2], "sum"), [0.3]);
  equal(figuresOf([2n ** 60n, 1n], "sum"), [2n ** 60n + 1n]);
});

Deno.test("one reading holds for all groups, even if it is settled late", () => {
  const rows = [["x", "1,234"], ["x", "2"], ["y", "5,5"]].map(([k, a]) => ({ k, a }));
  const [x] = tallied({ by: "k", values: { a: ["sum", "p100", "p0"] } }, rows).rows;
  equal(x, { k: "x", count: 2, a_sum: "3,234", a_p100: "2", a_p0: "1,234" });
});

Deno.test("a percentile is the value of the nearest rank", async () => {
  const hundredths = fc.array(fc.integer({ min: -500, max: 500 }), { minLength: 1, maxLength: 60 });
  await forAll([hundredths, fc.nat(1000), fc.boolean()], (all, tenths, isText) => {
    const valueOf = (n) => isText ? (n / 100).toFixed(2) : n / 100;
    const rank = Math.max(1, Math.ceil(tenths * all.length / 1000));
    const expected = valueOf(all.toSorted((a, b) => a - b)[rank - 1]);
    equal(figuresOf(all.map(valueOf), `p${tenths / 10}`), [expected]);
  });
  equal(figuresOf(Array.from({ length: 1000 }, (_, n) => n + 1), "p99.9"), [999]);
});

Deno.test("values that a double cannot tell apart are ranked exactly", () => {
  const values = ["9007199254740993", "9007199254740992", "9007199254740992.5"];
  equal(figuresOf(values, "p0", "median", "p100"), [values[1], values[2], values[0]]);
});

Deno.test("a figure is that of a rounded footer", async () => {
  const columns = [["1.5", "20", "-3.25", ""], ["900ms", "1.5s", "2m"], ["$1.50", "$20.00", "n/a"]];
  const values = oneOf(columns).chain((pool) =>
    fc.array(oneOf(pool), { maxLength: 6 })
      .map((rest) => [pool[0], ...rest])
  );
  await forAll([values, oneOf(["sum", "mean", "min", "max"])], (all, footer) => {
    const options = { color: false, roundTotals: true, columns: { a: { footer } } };
    const [shown] = cellsOf(formatTable(all.map((a) => ({ a })), options)).at(-1);
    equal(figuresOf(all, footer), [shown]);
  }, 100);
});

Deno.test("rows can be asked for again as more come", () => {
  const tally = new Tally({ values: { a: "median" } });
  equal(tally.rows(), []);
  const medians = [5, 1, 9, 8, 7].map((a) => (tally.add({ a }), tally.rows()[0].a_median));
  equal(medians, [5, 1, 5, 5, 7]);
});

Deno.test("a cleared tally forgets its rows, and how it read them", () => {
  const tally = new Tally({ values: { a: "sum" } });
  tally.add({ a: "$1.50" });
  tally.clear();
  equal(tally.rows(), []);
  tally.add({ a: 2 });
  equal(tally.rows(), [{ count: 1, a_sum: 2 }]);
});

Deno.test("a row that changes later changes no figure", () => {
  const tally = new Tally({ by: "day", values: { at: "median" } });
  const date = new Date(0);
  tally.add({ day: date, at: date });
  date.setTime(1e12);
  equal(tally.rows(), [{ day: new Date(0), count: 1, at_median: new Date(0) }]);
});

Deno.test("no value makes add throw, and what is passed over is said", () => {
  const unreadable = {
    get a() {
      throw new Error("gone");
    },
  };
  const odd = [{ a: "slow" }, { a: Symbol() }, { a: {} }, null, 7, unreadable];
  const { rows, notices } = tallied({ values: { a: ["sum", "median"] } }, [{ a: 2 }, ...odd]);
  equal(rows, [{ count: 7, a_sum: 2, a_median: 2 }]);
  match(notices.join("\n"), /gone[^]*"slow"/);
});

Deno.test("the values that all groups passed over are counted in one notice", () => {
  const rows = [["x", 1], ["x", "slow"], ["y", 2], ["y", "late"]].map(([k, a]) => ({ k, a }));
  const { notices } = tallied({ by: "k", values: { a: "sum" } }, rows);
  equal(notices.length, 1);
  match(notices[0], /the tally leaves out 2 values/);
});

Deno.test("units that do not convert are summed apart, and have no median", () => {
  equal(figuresOf(["$1", "€2"], "sum", "median"), ["$1 + €2", null]);
});

Deno.test("a key that no row has is a notice, and no error", () => {
  const { rows, notices } = tallied({ by: "rout", values: { ms: "p95" } }, [{ route: "/" }]);
  equal(rows, [{ rout: null, count: 1, ms_p95: null }]);
  match(notices.join("\n"), /"rout" \(did you mean "route"\?\)\n.*"ms"; the first has "route"/);
});

Deno.test("a bad option gets an error that lists the right ones", () => {
  throws(() => new Tally({ values: { ms: "avg" } }), /did you mean "mean".*sum, mean, min, max/);
  throws(() => new Tally({ values: { ms: "p101" } }), /p0 to p100/);
  throws(() => new Tally({ values: ["ms"] }), /figures by key/);
  throws(() => new Tally({ by: "count" }), /a figure has that name/);
  throws(() => new Tally({ group: "a" }), /"group"/);
});

Deno.test("a rare event has a mean above zero", () => {
  equal(figuresOf(Array.from({ length: 1000 }, (_, n) => n < 4 ? 1 : 0), "mean"), [0.004]);
  equal(figuresOf([1, -1], "mean"), [0]);
});

Deno.test("a group with only words among figures has no extremes or percentiles", () => {
  const rows = [["a", 10], ["a", 20], ["a", 30], ["b", "timeout"]].map(([k, v]) => ({ k, v }));
  const tally = tallied({ by: "k", values: { v: ["max", "p95"] } }, rows);
  equal(tally.rows[1], { k: "b", count: 1, v_max: null, v_p95: null });
  match(tally.notices.join(), /timeout/);
  equal(figuresOf(["fig", "apple", "pear"], "min", "median"), ["apple", "fig"]);
  equal(figuresOf([1, 2, Infinity], "max", "p100"), [Infinity, Infinity]);
});

Deno.test("a word that comes before a group's figures is no percentile of it", () => {
  const rows = [["a", 1], ["a", 2], ["a", 3], ["b", "timeout"], ["b", 7], ["b", 9]];
  const tally = tallied({ by: "k", values: { v: "p100" } }, rows.map(([k, v]) => ({ k, v })));
  equal(tally.rows[1].v_p100, 9);
});

Deno.test("a percentile covers many values, also when a late one changes their reading", () => {
  const values = Array.from({ length: 20_000 }, (_, n) => `${20_000 - n}`);
  equal(figuresOf(values, "p0", "median"), ["1", "10000"]);
  equal(figuresOf([...values, "0,5"], "p0", "median"), ["0,5", "10000"]);
});

Deno.test("a word among times is passed over, wherever it stands", () => {
  for (const at of [0, 1, 3]) {
    const values = ["900ms", "2s", "100ms"].toSpliced(at, 0, "timeout");
    equal(figuresOf(values, "max", "p95", "median", "sum"), ["2s", "2s", "900ms", "3s"]);
    const { notices } = tallied({ values: { a: "max" } }, values.map((a) => ({ a })));
    equal(notices.length, 1);
    match(notices[0], /leaves out 1 value .*"timeout"/);
  }
});

Deno.test("a sum of nothing but words is no figure, and is said", () => {
  const { rows, notices } = tallied({ values: { a: "sum" } }, [{ a: "yes" }, { a: "no" }]);
  equal(rows, [{ count: 2, a_sum: null }]);
  match(notices.join(), /leaves out 2 values/);
});

Deno.test("a rate has three significant digits", () => {
  const rateOf = (ones, count) =>
    figuresOf(Array.from({ length: count }, (_, n) => n < ones ? 1 : 0), "mean")[0];
  equal([rateOf(96, 100), rateOf(14, 100), rateOf(1, 3)], [0.96, 0.14, 0.333]);
  equal(figuresOf([0.1, 0.2, 0.2], "mean"), [0.17]);
  equal(figuresOf([1, 1, 2], "mean"), [1.3]);
});

Deno.test("a few numbers among words leave the words their figures", () => {
  const rows = [["a", "fig"], ["a", "pear"], ["a", null], ["b", "1984"], ["c", null]];
  const tally = tallied({ by: "k", values: { v: "max" } }, rows.map(([k, v]) => ({ k, v })));
  equal(tally.rows.map(({ v_max }) => v_max), ["pear", "1984", null]);
});

Deno.test("a cleared tally forgets its keys, so a later period can lack one", () => {
  const { tally, notices } = tallied({ by: "route" }, [{ route: "/" }]);
  tally.clear();
  tally.add({ path: "/" });
  equal(tally.rows(), [{ route: null, count: 1 }]);
  equal(notices, ['No row of the tally has "route"; the first has "path"']);
});

Deno.test("one name in two normal forms is one group, and one distinct value", () => {
  const rows = ["caf\u00e9", "cafe\u0301"].map((k) => ({ k }));
  equal(tallied({ by: "k", values: { k: "distinct" } }, rows).rows, [
    { k: "caf\u00e9", count: 2, k_distinct: 1 },
  ]);
});

Deno.test("no key or time makes add throw either", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const spoilt = { toJSON: () => JSON.parse("{") };
  const rows = [proxy, { k: spoilt, at: spoilt, p: proxy, n: proxy }, {
    k: Symbol(),
    at: Symbol(),
  }];
  for (const more of [{ every: "day" }, { trend: true }]) {
    const options = { by: "k", time: "at", pivot: "p", values: { n: "distinct" }, share: true };
    const { tally, notices } = tallied({ ...options, ...more }, rows);
    equal(tally.total().share, 1);
    match(notices.join(), /could not be read/);
  }
});

Deno.test("options that do not fit together are refused", () => {
  throws(() => new Tally({ every: "5m" }), /without time/);
  throws(() => new Tally({ time: "at", every: "5min" }), /did you mean "5m".*minute, hour/);
  throws(() => new Tally({ time: "at", every: "0s" }), /whole number/);
  throws(() => new Tally({ time: "at", trend: true, timeZone: "Mars" }), /IANA/);
  throws(() => new Tally({ pivot: "p", values: { a: ["sum", "max"] } }), /one of a_sum, a_max/);
  throws(() => new Tally({ top: { count: 2, by: "a_max" } }), /top.by.*one of count/);
  throws(() => new Tally({ top: 0 }), /from 1 up/);
  throws(() => new Tally({ by: "share", share: true }), /a figure has that name/);
  throws(() => new Tally({ by: "total", pivot: "p" }), /a figure has that name/);
  throws(() => new Tally({ by: "at", time: "at", every: "day" }), /it is the time/);
  throws(() => Tally.of(new ReadableStream()), /call add/);
});
