import { equal, includes, throws } from "../support/assert.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { cellsOf, shown, table } from "../support/tables.ts";

const sorted = (values, kind, order) =>
  shown(values, { columns: { a: { kind } }, sort: { key: "a", order } });
const footer = (footer, values, column) =>
  shown(values, { columns: { a: { footer, ...column } } }).at(-1);

/** The values are given in the right order. */
function assertOrder(values, kind) {
  equal(sorted(values.toReversed(), kind), shown(values));
  equal(sorted(values, kind, "desc"), shown(values.toReversed()));
  equal(
    [footer("min", values, { kind }), footer("max", values, { kind })],
    shown([values[0], values.at(-1)]),
  );
}

Deno.test("sizes sort by their bytes", () => {
  assertOrder(["0", "512", "900 B", "12 kB", "12 KiB", "80mb", "128Mi", "1.5 GB", "3G"]);
  assertOrder(["900 kB/s", "1.5 MB/s"]);
  assertOrder(["4.0K", "1023M", "1.0G"]);
  assertOrder(["$900K", "$12M", "$1.2B", "$3T"]);
  assertOrder(["0,9 GB", "1,250 GB", "2 GB"]);
});

Deno.test("times sort by their length", () => {
  assertOrder([
    "-1h 2m",
    "0",
    "900ns",
    "5µs",
    "250ms",
    "1.25 s",
    "1m3s",
    "90 min",
    "2h 5m",
    "3d",
    "2y45d",
  ]);
  assertOrder(["5 minutes ago", "2 hours ago", "3 days ago"]);
  assertOrder([{ minutes: 5 }, { hours: 2 }, { days: 1, seconds: 1 }].map(Temporal.Duration.from));
});

Deno.test("any one unit sorts by its number, and unlike units as text", () => {
  assertOrder(["-10 kg", "-3 kg", "0", "1.25 kg", "1.5kg"]);
  assertOrder(["-5°C", "1,200°C"]);
  equal(sorted(["100 m", "2 km"]), ["2 km", "100 m"]);
  equal(sorted(["1.5 GB", "unknown", "12 kB"]), ["1.5 GB", "12 kB", "unknown"]);
});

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

Deno.test("numbers beyond a double keep their order", () => {
  assertOrder([-Infinity, "-2e999", "-1e999", 0, "1e-999", "2e-999", "1e999", "2e999", Infinity]);
});

Deno.test("a sum of quantities is exact and carries a unit", () => {
  const sums = {
    "2.0 GB": ["1.5 GB", "500 MB"],
    "1.500000012 GB": ["1.5 GB", "12 B"],
    "1.125Gi": ["1Gi", "128Mi"],
    "1073741825 B": ["1 GiB", "1 B"],
    "0.3 kg": ["0.1 kg", "0.2 kg"],
    "4.00 kg": ["2.50 kg", "1.50 kg", "0"],
    "1.201,5 kg": ["1.200,5 kg", "1 kg"],
    "1.75s": ["1.5s", "250ms"],
    "135m": ["90m", "45m"],
    "1h 20m 0.5s": ["1h", "20m", "500ms"],
    "2h 5m": [{ hours: 2 }, { minutes: 5 }].map(Temporal.Duration.from),
  };
  for (const [sum, values] of Object.entries(sums)) equal(footer("sum", values), sum);
  equal(footer("mean", ["1 kB", "2 kB", "2 kB"]), "1.6667 kB");
  equal(footer("mean", ["1h", "1m"]), "30m 30s");
  return forAll([fc.array(fc.tuple(fc.nat(1e6), oneOf([0, 1, 2])), { minLength: 1 })], (sizes) => {
    const units = ["B", "kB", "MB"];
    const [amount, unit] = footer("sum", sizes.map(([n, power]) => `${n} ${units[power]}`)).split(
      " ",
    );
    const bytes = sizes.reduce((sum, [n, power]) => sum + n * 1000 ** power, 0);
    equal(Number(`${amount}e${3 * units.indexOf(unit)}`), bytes);
  });
});

Deno.test("a sum stays exact past what a double holds", () => {
  equal(footer("sum", Array(1000).fill("99999999999999.9")), "99999999999999900.0");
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
