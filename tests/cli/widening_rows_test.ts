import { holdingWideningRows } from "../../src/cli/widening_rows.ts";
import { equal, match } from "../support/assert.ts";
import { runMain, runMainOn } from "../support/main.ts";

const records = (count, keyOf) =>
  Array.from({ length: count }, (_, n) => `{"route":"/","${keyOf(n)}":1}\n`).join("");

Deno.test("rows that run into the limit of columns are refused, and not drawn", async () => {
  const text = records(12_000, (n) => `q${n}`);
  for (const result of [await runMain([], text), await runMainOn({ a: text }, ["a"])]) {
    equal([result.code, result.stdout], [1, ""]);
    match(result.stderr, /:10000: more than the limit of 10,000 columns/);
  }
});

Deno.test("wide rows below the limit all arrive, in order, also before another fault", async () => {
  const text = records(600, (n) => `${"q".repeat(200)}${n}`) + '{"route":"last"}\n';
  for (const [end, code] of [["", 0], ['{"route":', 1]]) {
    const result = await runMain(["-c", "route", "--rest", "-w", "none"], text + end);
    const numbers = [...result.stdout.matchAll(/(\d+)=1/g)].length;
    equal([result.code, numbers > 590], [code, true]);
    match(result.stdout, /599=1[^]*last/);
  }
});

Deno.test("narrow rows before one record of too many keys are still drawn", async () => {
  const wide = Array.from({ length: 10_001 }, (_, n) => `"k${n}":1`).join();
  const { code, stdout } = await runMain([], `{"ship":"Tern"}\n{${wide}}\n`);
  equal(code, 1);
  match(stdout, /Tern/);
});

Deno.test("wide rows are not held back while a pipe is silent", async () => {
  const row = Array(600).fill("x");
  async function* batches() {
    yield [row];
    await new Promise(() => {});
  }
  const held = holdingWideningRows(batches(), { names: row });
  equal((await held.next()).value, [row]);
  await held.return();
});
