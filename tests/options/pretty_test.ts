import { formatTable } from "../../mod.ts";
import { equal, includes, throws } from "../support/assert.ts";
import { bodyOf, cellsOf, shown, table } from "../support/tables.ts";

const pretty = true;
const eachOf = (values, column) =>
  values.map((value) => shown([value], { pretty, columns: { a: column } }).join("\n"));

Deno.test("a number of over six places is rounded, and text never is", () => {
  equal(
    eachOf([
      104.33099999999999,
      -0.39280000000000004,
      0.1 + 0.2,
      60.391234,
      1.2345678e-9,
      1e21,
      NaN,
    ]),
    ["104.33", "-0.393", "0.3", "60.391234", "1.23e-9", "1e+21", "NaN"],
  );
  equal(eachOf(["104.33099999999999", 1.0000001, 12n]), ["104.33099999999999", "1", "12"]);
});

Deno.test("a time loses its letters, and only a Date its fraction", () => {
  equal(
    eachOf([
      new Date("2024-03-09T10:15:32.987Z"),
      "2024-03-09T10:15:32.000Z",
      "2024-03-09T10:15:32.120+01:00",
      new Date(NaN),
    ]),
    [
      "2024-03-09 10:15:32",
      "2024-03-09 10:15:32",
      "2024-03-09 10:15:32.120 +01:00",
      "Invalid Date",
    ],
  );
  const days = ["9 Feb 2024", "31 Mar 2024", "1 Apr 2024"];
  equal(shown(days.toReversed(), { pretty, sort: "a" }), days);
});

Deno.test("a list loses its brackets if its items stay apart, and bytes show their size", () => {
  equal(
    eachOf([["ams", "ord"], new Set([1 / 3, true]), [], ["a,b", "c"], ["a", null], [{ a: 1 }]]),
    ["ams, ord", "0.333, true", "", '["a,b","c"]', '["a",null]', '[{"a":1}]'],
  );
  equal(eachOf([new Uint8Array(20_000), new ArrayBuffer(3), new Float64Array([0.5, 2])]), [
    "20 kB",
    "3 B",
    "0.5, 2",
  ]);
});

Deno.test("no cell has over ten lines", () => {
  for (const value of ["x\n".repeat(50), "x".repeat(5000)]) {
    const lines = shown([value], { pretty });
    equal([lines.length, lines.at(-1).at(-1)], [10, "…"]);
  }
});

Deno.test("sizes and times align right, as figures or as text, and numbers on their mark", () => {
  const rows = [{ a: 0.000412, b: "412ns", c: 1.5, d: "1 Main" }, {
    a: 1.84,
    b: "1.84ms",
    c: 10,
    d: "22 Quay",
  }];
  includes(
    table(rows, { pretty, columns: { a: { format: "short-duration" } } }),
    "│  412ns │  412ns │  1.5 │ 1 Main  │\n│ 1.84ms │ 1.84ms │ 10   │ 22 Quay │",
  );
});

Deno.test("headings spell out acronyms, percentiles and paths", () => {
  const headingsOf = (keys, header) =>
    cellsOf(
      formatTable([new Map(keys.map((key) => [key, 1]))], { pretty, header, style: "test" }),
    )[0];
  equal(
    headingsOf(["id", "userIds", "url", "ms_p99.9", "res.statusCode", "idle", "p1", "/a.html"]),
    ["ID", "User IDs", "URL", "Ms p99.9", "Res Status Code", "Idle", "P1", "/a.html"],
  );
  equal(headingsOf(["a.b", "a_b"]), ["a.b", "a_b"]);
  equal(headingsOf(["id"], { fixes: [["ID", "No."]] }), ["No."]);
  equal(headingsOf(["id"], { titleCase: false }), ["id"]);
});

const THIRDS = [{ k: "a", n: 1 / 3 }, { k: "a", n: 1 / 3 }, { k: "b", n: 1 / 3 + 1e-9 }];

Deno.test("totals are named and rounded, and they and sorts use the values themselves", () => {
  const columns = { n: { footer: "sum" } };
  equal(bodyOf(THIRDS, { pretty, columns, groupBy: "k" }).slice(2).map(String), [
    "a total,0.667",
    "b,0.333",
    "b total,0.333",
    "Total,1",
  ]);
  const sort = { key: "n", order: "desc" };
  equal(bodyOf(THIRDS, { pretty, columns, sort, count: 1 }), [["b", "0.333"], [
    "Total of 1",
    "0.333",
  ]]);
  equal(bodyOf([{ n: "$1,000" }, { n: "$2,000" }], { pretty, columns }).at(-1), [
    "Total",
    "$3,000",
  ]);
  equal(bodyOf([1, 1, 2].map((n) => ({ n })), { pretty, summary: ["mean"] }).at(-1), [
    "Mean",
    "1.3",
  ]);
  const days = [0, 864e5].map((ms) => ({ at: new Date(ms) }));
  equal(bodyOf(days, { pretty, columns: { at: { footer: "max" } } }).at(-1), [
    "Max",
    "1970-01-02 00:00:00",
  ]);
});

Deno.test("a bar has a track, even if all are zero, and a wide table has bands", () => {
  const columns = { a: { bar: { width: 3 } } };
  equal(shown([0, 1, 3, null], { pretty, columns }), ["0 ░░░", "1 █░░", "3 ███", ""]);
  equal(shown([0], { pretty, columns }), ["0 ░░░"]);
  const rows = [{ id: "a", b: "abcdefghij", c: "abcdefghij" }];
  equal(cellsOf(table(rows, { pretty, width: 20 }))[2], ["id", "c"]);
  equal(cellsOf(table(rows, { pretty, width: 20, layout: "auto" }))[2], ["c", "abcdefghij"]);
});

Deno.test("any option that is given wins", () => {
  for (const column of [{ format: (n) => n }, { kind: "text" }]) {
    equal(eachOf([1 / 3], column), [String(1 / 3)]);
  }
  equal(eachOf([1 / 3], { format: { maximumFractionDigits: 5 } }), ["0.33333"]);
  equal(shown(["x\n".repeat(20)], { pretty, columns: { a: { maxLines: 12 } } }).length, 12);
  const rows = [1, 1, 2].map((n) => ({ k: "a", n }));
  equal(bodyOf(rows, { pretty, summary: ["mean"], roundTotals: false }).at(-1), ["Mean", "1.3333"]);
  const groupBy = { key: "k", subtotal: false };
  equal(bodyOf(rows, { pretty, groupBy, columns: { n: { footer: "sum" } } }).length, 4);
  throws(() => table(rows, { pretty: "yes" }), /Invalid pretty/);
});
