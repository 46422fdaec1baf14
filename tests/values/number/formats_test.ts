import { equal, includes, throws } from "../../support/assert.ts";
import { noticed } from "../../support/columns.ts";
import { shown, table } from "../../support/tables.ts";

Deno.test("the date format tells its unit from the size, and a format leaves what it cannot write", () => {
  const time = "2023-11-14T22:13:20.000Z";
  equal(noticed([1.7e9, "1700000000000", 1.7e15, 1.7e18, 1.7e21, "x"], { format: "date" }).cells, [
    ...Array(4).fill(time),
    "1.7e+21",
    "x",
  ]);
  equal(noticed(["1741078801123456", "1741078801123000000", 2.5e14], { format: "date" }).cells, [
    "2025-03-04T09:00:01.123Z",
    "2025-03-04T09:00:01.123Z",
    "9892-03-08T12:26:40.000Z",
  ]);
  for (const format of ["duration", "bytes"]) {
    equal(noticed(["1e999"], { format }).cells, ["1e999"]);
  }
});

const formatted = (values, format, footer) => shown(values, { columns: { a: { format, footer } } });

Deno.test("bytes and duration take numbers and number-like text, and leave the rest", () => {
  equal(formatted([1337, "20", 0, -1e6, 2n ** 40n, "n/a", NaN], "bytes"), [
    "1.34 kB",
    "20 B",
    "0 B",
    "-1 MB",
    "1.1 TB",
    "n/a",
    "NaN",
  ]);
  equal(formatted([99_674, "1.5", 0, -61_000], "duration"), [
    "1m 39s 674ms",
    "1ms 500µs",
    "0ms",
    "-1m 1s",
  ]);
});

Deno.test("the options of Intl are exact for number-like text", () => {
  equal(formatted(["9007199254740993.5", "(1.200,5)"], { minimumFractionDigits: 2 }), [
    "9,007,199,254,740,993.50",
    "-1,200.50",
  ]);
  equal(formatted([0.256, "45%"], { style: "percent" }), ["26%", "45%"]);
});

Deno.test("a format applies to totals and extremes, but not to a count", () => {
  const footers = ["sum", "mean", "max", "count"].map((of) =>
    formatted([1000, "3000"], "bytes", of).at(-1)
  );
  equal(footers, ["4 kB", "2 kB", "3 kB", "2"]);
  equal(formatted(["9007199254740993", 1], {}, "sum").at(-1), "9,007,199,254,740,994");
});

Deno.test("formatted numbers line up", () => {
  includes(
    table(["1337", "20"], { columns: { value: { format: "bytes" } } }),
    "│  1.34 kB │\n│ 20 B     │",
  );
});

Deno.test("a bad format is refused at the call", () => {
  throws(() => formatted([], "byte"), /did you mean "bytes"/);
  throws(() => formatted([], { maxFractionDigits: 2 }), /did you mean "maximumFractionDigits"/);
  throws(() => formatted([], { style: "currency" }), /Invalid columns\["a"\]\.format/);
});

Deno.test("a percentage that is not zero never shows as zero", () => {
  equal(formatted([0.26, 0.0029, 0, -0.001, 0.005, "0.04%", 0.00000123], "percent"), [
    "26%",
    "0.29%",
    "0%",
    "-0.1%",
    "1%",
    "0.04%",
    "0.00012%",
  ]);
});
