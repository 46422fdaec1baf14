import { equal } from "../support/assert.ts";
import { fc, forAll } from "../support/properties.ts";
import { shown } from "../support/tables.ts";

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
