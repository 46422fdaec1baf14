import { equal } from "../support/assert.ts";
import { drawnAsInput } from "../support/figures.ts";
import { fc, forAll } from "../support/properties.ts";
import { cellsOf, firstColumn, shown, table } from "../support/tables.ts";

const footer = (footer, values, column, options) =>
  shown(values, { columns: [{ key: "a", footer, ...column }], ...options }).at(-1);

Deno.test("a sum is exact", () => {
  equal(footer("sum", [0.1, 0.2]), "0.3");
  equal(footer("sum", [2n ** 64n, 1, "0.5"]), "18446744073709551617.5");
  equal(footer("sum", [1e21, 1e-7, -1e21]), "0.0000001");
  equal(footer("sum", [0.5, 0.5, -1]), "0");
  return forAll([fc.array(fc.integer({ min: -1e9, max: 1e9 }))], (cents) => {
    const total = cents.reduce((sum, each) => sum + each, 0);
    equal(footer("sum", cents.map((each) => each / 100)), String(total / 100));
  });
});

Deno.test("a sum is written like its values", () => {
  equal(footer("sum", ["2.50", "1.50"]), "4.00");
  equal(footer("sum", ["1,142,700", "685,500"]), "1,828,200");
  equal(footer("sum", ["1.200,5", "2,25"]), "1.202,75");
  equal(footer("sum", ["$5", "($12)"]), "-$7");
  equal(footer("sum", ["45%", "5.5%"]), "50.5%");
  equal(footer("sum", ["$5", "€5"]), "$5 + €5");
});

Deno.test("bare numbers count as bytes wherever the first size comes", () => {
  equal(footer("sum", ["512", "", "0", "512", "1KiB"]), "2KiB");
  equal(footer("sum", ["512", "1KiB", "512"]), "2KiB");
  equal(footer("mean", ["1024", "2048", "3KiB"]), "2KiB");
});

Deno.test("a sum passes over what is no number, and owns up to what is not finite", () => {
  equal(footer("sum", [1, null, "n/a", 2]), "3");
  equal(footer("sum", ["x"]), "");
  equal(footer("sum", [1, Infinity]), "Infinity");
  equal(footer("mean", [1, NaN]), "1");
  equal(footer("count", [1, NaN, "NaN"]), "1");
});

Deno.test("a mean has at most four more places than its values", () => {
  equal(
    [[0.1, 0.2], [1, 2, 2], [-1, -2, -2], [2, null, 4], []].map((values) => footer("mean", values)),
    [
      "0.15",
      "1.6667",
      "-1.6667",
      "3",
      "",
    ],
  );
});

Deno.test("min and max show a value as it is, and count those that are there", () => {
  equal(footer("min", ["10", "9.50", null]), "9.50");
  equal(footer("max", ["10", "n/a", "9"]), "10");
  equal(footer("max", [new Date(0), new Date(1)]), "1970-01-01T00:00:00.001Z");
  equal(footer("min", ["b", "a"]), "a");
  equal(footer("count", [0, null, "x"]), "2");
  equal(footer("Total", [1]), "Total");
});

Deno.test("a footer covers the rows shown", () => {
  equal(footer("sum", [1, 30, 200], {}, { sort: "a", count: -2 }), "230");
});

Deno.test("format applies to a total, unless it needs a row", () => {
  equal(footer("sum", [0.1, 0.2], { format: (n) => `$${n.toFixed(2)}` }), "$0.30");
  equal(footer("sum", [1, 2], { format: (n, row) => `${n} of ${row.a}` }), "3");
  equal(footer("max", [1, 2], { format: (n, row) => `${n} of ${row.a}` }), "2 of 2");
  equal(footer("count", [1, 2], { format: (n) => `$${n}` }), "2");
});

Deno.test("rounded totals", () => {
  const cases = [
    [["2.1G", "900M"], "sum", "3.0G", { sizeBase: 1024 }],
    [["600M", "900M"], "sum", "1.5G"],
    [["500M", "500M"], "sum", "1G"],
    [["700 kB", "999.5 kB"], "sum", "1.7 MB"],
    [["512Ki", "100Ki", "20Mi"], "sum", "21Mi"],
    [["$900M", "$900M"], "sum", "$1800M"],
    [["1G", "0", "0"], "mean", "333.3M"],
    [["$10.00", "$5.00", "$5.00"], "mean", "$6.67"],
    [["USD 10.00", "USD 5.00", "USD 5.00"], "mean", "USD 6.67"],
    [[1, 1, 2], "mean", "1.3"],
    [["1 kg", "1 kg", "2 kg"], "mean", "1.3 kg"],
    [[0.125, 1000000], "sum", "1000000.125"],
    [[1, 1, 2], "mean", "1.333", { format: { minimumFractionDigits: 3 } }],
  ];
  for (const [values, footer, expected, rest] of cases) {
    equal(
      shown(values, { roundTotals: true, columns: { a: { footer, ...rest } } }).at(-1),
      expected,
    );
  }
});

Deno.test("a footer's own text stands on the last row only", () => {
  const rows = [{ g: "a", item: "x", n: 1 }, { g: "b", item: "y", n: 2 }];
  const columns = { item: { footer: "Grand total" }, n: { footer: "sum" } };
  equal(drawnAsInput(rows, { groupBy: "g", columns }).text.match(/Grand total/g).length, 1);
});

Deno.test("min and max show a reused Date as it was in their row", () => {
  function* rows(at = new Date()) {
    for (const year of [2022, 2024, 2021, 2023]) {
      at.setTime(Date.UTC(year));
      yield { at };
    }
  }
  const last = (footer) => firstColumn(table(rows(), { columns: { at: { footer } } })).at(-1);
  equal(last("max"), "2024-01-01T00:00:00.000Z");
  equal(last("min"), "2021-01-01T00:00:00.000Z");
});

Deno.test("a formatted mean has no digits that come from rounding it first", () => {
  const meanOf = (values, format) => footer("mean", values, { format });
  const thirds = [10, 10, 20];
  equal(meanOf(thirds, "duration"), "13ms 333µs 333ns");
  equal(meanOf(thirds, { minimumFractionDigits: 6 }), "13.333333");
  equal(meanOf(thirds, (a) => a.toFixed(6)), "13.333333");
  equal(meanOf(thirds.map(String), (a) => Number(a).toFixed(6)), "13.333333");
  // The mean is 0.124958…, which would be rounded up twice by way of 0.1250.
  const mostlyZero = Array.from({ length: 3001 }, (_, at) => at === 0 ? 375 : 0);
  equal(meanOf(mostlyZero, { maximumFractionDigits: 2 }), "0.12");
  // A format that does not round shows the mean as short as it is without one.
  equal(meanOf(thirds, (a) => `${a} ms`), "13.3333 ms");
  equal(meanOf([0, 0, 1], "bytes"), "0.3333 B");
  equal(meanOf([1000, 1000, 2000], { maximumFractionDigits: 9 }), "1,333.3333");
});

Deno.test("true and false count as 1 and 0 in a footer, but not under a bare summary", () => {
  const truths = [true, false, "TRUE", false];
  equal(["sum", "mean", "min", "max"].map((name) => footer(name, truths)), ["2", "0.5", "0", "1"]);
  equal(footer("sum", truths, { format: (truth) => truth ? "yes" : "no" }), "2");
  equal(footer("max", ["apple", "true"]), "true");
  const rows = [1, 2, true].map((a) => ({ k: "x", a }));
  equal(cellsOf(table(rows, { summary: ["sum"] })).at(-1), ["Sum", "3"]);
});

Deno.test("a stray address does not make versions of a footer's numbers", () => {
  equal(footer("max", [12.8, 12.75, "10.0.0.1"]), "12.8");
});
