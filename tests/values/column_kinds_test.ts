import { equal, includes, match, throws } from "../support/assert.ts";
import { assertOrder, footer, sorted } from "../support/columns.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { cellsOf, shown, table } from "../support/tables.ts";

Deno.test("one value with two dots makes a column of versions", () => {
  assertOrder(["1", "1.2.3", "1.9", "1.10", "1.100.200", "v2.0", "100000.1"]);
  assertOrder([
    "1.0.0-alpha",
    "1.0.0-alpha.1",
    "1.0.0-alpha.beta",
    "1.0.0-rc.2",
    "1.0.0-rc.10",
    "1.0.0",
  ]);
  assertOrder(["3.10", "3.13", "3.9"]);
  assertOrder(["999.000", "1.234.567", "20.000.000"]);
});

Deno.test("a kind that is given holds for every value", () => {
  assertOrder(["3.9", "3.10", "3.13"], "version");
  assertOrder(["31 Dec 2023", "2 Jan 2024", new Date("2024-01-03"), "1 Feb 2024"], "date");
  assertOrder(["-1", "-2", "1.5", "1.25"], "text");
  assertOrder(["1.10", "1.9"], "number");
  assertOrder(["90", "2 min"], "quantity");
  includes(table(["3.9", "13.10"], { columns: { value: { kind: "version" } } }), "│ 3.9   │");
  throws(() => sorted([], "size"), /kind.*number, date, quantity, version, text/);
});

Deno.test("what does not fit a given kind sorts last and is left out of totals", () => {
  const values = ["soon", "1 kB", "3 s", "", "20 B"];
  equal(sorted(values, "quantity"), ["20 B", "1 kB", "soon", "3 s", ""]);
  equal(sorted(values, "quantity", "desc"), ["1 kB", "20 B", "soon", "3 s", ""]);
  equal(["sum", "max", "min"].map((of) => footer(of, values, { kind: "quantity" })), [
    "1.02 kB",
    "1 kB",
    "20 B",
  ]);
});

// deno-fmt-ignore
const POOLS = [
  ["1.9", "1.10", "1.11", "2", "10", "1.2.3", "v1.0"],
  ["5", "0", "-1", "900 B", "1B", "1.2B", "1M", "1010K", "1.0M", "1kB", "2 s"],
  ["1,500", "20", "1.500", "2,5", "2.5", "1,500 kg", "3 kg"],
  ["5m", "90 s", "1h", "2 km", "0"],
];
const column = oneOf(POOLS).chain((pool) =>
  fc.array(fc.oneof({ weight: 12, arbitrary: oneOf(pool) }, oneOf(["", null, "zebra"])), {
    minLength: 30,
    maxLength: 30,
  })
);

Deno.test("a top N is the start of the full sort, whatever the last rows bring", () =>
  forAll(
    [
      column,
      column,
      fc.integer({ min: -4, max: 4 }),
      fc.integer({ min: 1, max: 30 }),
      oneOf(["asc", "desc"]),
    ],
    (as, bs, count, length, order) => {
      const rows = as.slice(0, length).map((a, id) => ({ id, a, b: bs[id] }));
      const sort = [{ key: "a", order }, "b"];
      const all = cellsOf(table(rows, { sort })).slice(1);
      equal(
        cellsOf(table(rows, { sort, count })).slice(1),
        count < 0 ? all.slice(count) : all.slice(0, count),
      );
    },
    1500,
  ));

Deno.test("min is the first of the sort, whatever the last rows bring", () =>
  forAll([column, fc.integer({ min: 1, max: 30 })], (all, length) => {
    const values = all.filter(Boolean).slice(0, length);
    const notices = [];
    const least = shown(values, {
      columns: { a: { footer: "min" } },
      onNotice: (text) => notices.push(text),
    }).at(-1);
    const areUnlike = notices.some((text) => text.includes("shows no min"));
    equal(least, areUnlike ? "" : sorted(values)[0]);
  }, 500));

Deno.test("an address, or one version among many numbers, is a stray", () => {
  const numbers = ["1.5", "12.75", "12.8"];
  equal(sorted(["10.0.0.1", ...numbers.toReversed()]), [...numbers, "10.0.0.1"]);
  const many = Array.from({ length: 12 }, (_, n) => numbers[n % 3]);
  equal(sorted(["1.2.3", ...many]), [...many.toSorted((a, b) => a - b), "1.2.3"]);
  assertOrder(["10.0.0.9", "10.0.0.10", "11"]);
});

Deno.test("a single version among a few decimals is a guess that is said", () => {
  const notices = [];
  table(["12.8", "12.75", "1.2.3"], { sort: "value", onNotice: (notice) => notices.push(notice) });
  match(notices.join(), /versions, because of "1.2.3"; if they are numbers, set kind: "number"/);
});

Deno.test("a maximum follows when a version becomes a stray", () => {
  const numbers = Array.from({ length: 12 }, (_, n) => ["12.8", "12.7"][n % 2]);
  equal(footer("max", ["13.0.1", ...numbers]), "12.8");
});
