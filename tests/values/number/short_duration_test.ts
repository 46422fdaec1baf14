import { shortDuration } from "../../../mod.ts";
import { equal } from "../../support/assert.ts";
import { runMain } from "../../support/main.ts";
import { firstColumn } from "../../support/tables.ts";

const texts = (...times) => times.map(shortDuration);

Deno.test("a time below a minute has three significant digits", () => {
  equal(texts(0, 0.00025, 0.4, 35.31234, 1234, -12), [
    "0ms",
    "250ns",
    "400µs",
    "35.3ms",
    "1.23s",
    "-12ms",
  ]);
});

Deno.test("a longer time has two units", () => {
  equal(texts(100_000, 7_500_000, 86_400_000, 9e7), ["1m 40s", "2h 5m", "1d", "1d 1h"]);
});

Deno.test("a time that rounds up takes the next unit", () => {
  equal(texts(0.9997, 999.7, 59_990, 3_599_700, 86_399_000), ["1ms", "1s", "1m", "1h", "1d"]);
});

Deno.test("what is no time stays as it is", () => {
  equal(texts(NaN, Infinity, "", "soon", null), ["NaN", "Infinity", "", "soon", "null"]);
});

Deno.test("the command has it as a number format", async () => {
  const { stdout } = await runMain(["--number", "ms:short-duration"], "ms\n35.312\n100000\n");
  equal(firstColumn(stdout), ["35.3ms", "1m 40s"]);
});

Deno.test("a time reads the same with and without the noise of floating point", () => {
  equal(shortDuration(0.008015000000000327), shortDuration(0.008015));
});

Deno.test("a value that cannot be made a number is written as any cell would be", () => {
  equal([Symbol("s"), Object.create(null)].map(shortDuration), ["Symbol(s)", "{}"]);
});
