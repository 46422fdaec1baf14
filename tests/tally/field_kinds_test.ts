import { equal, match } from "../support/assert.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { figuresOf, tallied } from "../support/tally.ts";

const FIGURES = ["sum", "mean", "min", "max", "median"];
const STRAYS = ["error 504", "10.0.0.1", "1.2.3", "5ms", "12ab", "2G", new Date(0), {}, "n/a"];

Deno.test("a stray value among numbers changes no figure, wherever it stands", () => {
  const numbers = [12.8, 12.75, 1.5];
  for (const stray of STRAYS) {
    for (const at of [0, 1, 3]) {
      const values = numbers.toSpliced(at, 0, stray);
      equal(figuresOf(values, ...FIGURES), [27.05, 9.017, 1.5, 12.8, 12.75], String(stray));
      const { notices } = tallied({ values: { a: FIGURES } }, values.map((a) => ({ a })));
      match(notices.join("\n"), /^[^\n]*leaves out 1 value[^\n]*$/);
    }
  }
});

Deno.test("nor does one among numbers that are text, or among times or dates", () => {
  const texts = Array.from({ length: 12 }, (_, n) => ["12.8", "12.75", "1.5"][n % 3]);
  for (const stray of ["10.0.0.1", "1.2.3", "5ms", "12ab"]) {
    equal(figuresOf([stray, ...texts], "sum", "max", "p100"), ["108.20", "12.8", "12.8"]);
  }
  equal(figuresOf(["900ms", "10.0.0.1", "2s"], "sum", "max", "p0"), ["2.9s", "2s", "900ms"]);
  const dates = [new Date(2), new Date(1)];
  equal(figuresOf([0, ...dates], "min", "p100"), [dates[1], dates[0]]);
  const { notices } = tallied({ values: { a: "min" } }, [0, ...dates].map((a) => ({ a })));
  match(notices.join(), /1 value that is unlike the rest, such as "0"/);
});

Deno.test("a group that has only a stray has no figures", () => {
  const rows = [["a", 1], ["a", 2], ["b", "10.0.0.1"]].map(([k, v]) => ({ k, v }));
  const [, b] = tallied({ by: "k", values: { v: ["sum", "max", "p95"] } }, rows).rows;
  equal(b, { k: "b", count: 1, v_sum: null, v_max: null, v_p95: null });
});

Deno.test("versions are still versions, with the numbers among them", () => {
  equal(figuresOf(["1.9", "1.2.3", "1.10"], "min", "median", "max"), ["1.2.3", "1.9", "1.10"]);
  equal(figuresOf(["10.0.0.9", "10.0.0.10"], "max"), ["10.0.0.10"]);
});

Deno.test("a figure has the type of most values", () => {
  equal(figuresOf([1, 3, "8"], "sum", "max", "p100"), [12, 8, 8]);
  equal(figuresOf([1, 3, "$8"], "sum", "max"), [12, 8]);
  equal(figuresOf([1, 3, 8n], "sum", "max"), [12, 8]);
  equal(figuresOf([1, 3, 2n ** 60n], "sum"), [2n ** 60n + 4n]);
  equal(figuresOf(["1", "3", 8], "sum", "max"), ["12", "8"]);
});

Deno.test("true and false count as 1 and 0, but not among words", () => {
  equal(figuresOf([true, false, false, false], ...FIGURES), [1, 0.25, 0, 1, 0]);
  equal(figuresOf(["True", "FALSE"], "sum", "mean"), [1, 0.5]);
  equal(figuresOf(["fig", "true", "apple"], "min", "max"), ["apple", "true"]);
  equal(tallied({ values: { a: FIGURES } }, [{ a: true }, { a: false }]).notices, []);
});

Deno.test("floats of full precision add up exactly, and keep their digits", () => {
  const floats = [0.1234567890123457, 104.33412345678913, 0.30000000000000004];
  equal(figuresOf(floats, "min", "median", "p100"), floats.toSorted((a, b) => a - b));
  equal(figuresOf(floats, "sum"), [104.75758024580148]);
  equal(figuresOf(floats.map(String), "p100"), ["104.33412345678913"]);
});

Deno.test("an infinity is a number too", () => {
  equal(figuresOf([1, Infinity, NaN], "sum", "mean", "median"), [Infinity, Infinity, 1]);
});

Deno.test("a sum stays exact beyond what a double holds", () => {
  equal(figuresOf([...Array(11).fill("900719925474099"), "0.05"], "sum"), ["9907919180215089.05"]);
});

Deno.test("no mixture of values makes a figure throw", async () => {
  // deno-fmt-ignore
  const values = [
    0, 7, -7, 1e-9, 1e300, 0.1 + 0.2, NaN, Infinity, 5n, true, "false", "", "n/a", "1.10", "-2.50",
    "1,234", "5,5", "$3", "€4", "9%", "5ms", "1:30", "2G", "3 kg", "12ab", "v2", "1.2.3", "10.0.0.1",
    "1.100.200", "word", new Date(0), new Date(NaN), [1], Symbol("s"),
  ];
  const rows = fc.array(fc.record({ k: fc.nat(2), a: oneOf(values) }), { maxLength: 8 });
  await forAll([rows], (all) => {
    const options = { by: "k", values: { a: [...FIGURES, "distinct", "share"] } };
    const { tally, notices } = tallied(options, all);
    equal([tally.total().count, notices.filter((each) => /could not be read/.test(each))], [
      all.length,
      [],
    ]);
  }, 600);
});

Deno.test("strays of several kinds are counted in one notice", () => {
  const rows = [1, 2, 3, "slow", "10.0.0.1"].map((a, k) => ({ k, a }));
  match(tallied({ by: "k", values: { a: "sum" } }, rows).notices.join(), /leaves out 2 values/);
});
