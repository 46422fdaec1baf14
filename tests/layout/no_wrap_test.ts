import { formatTable } from "../../mod.ts";
import { includes, ok } from "../support/assert.ts";
import { command } from "../support/process.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { assertFits, linesIn, table } from "../support/tables.ts";

const NAME = "North Harbour Office";
const ROWS = [{ name: "Pier 1", log: "ok" }, { name: NAME, log: "x ".repeat(40) }];
const columns = { name: { wrap: false } };

Deno.test("a line that must not wrap is whole in every layout and at every width", () =>
  forAll(
    [
      fc.integer({ min: 1, max: 70 }),
      oneOf(["auto", "table", "records", "bands", "transposed"]),
      oneOf(["wrap", "ellipsis"]),
    ],
    (width, layout, overflow) => {
      const text = table(ROWS, { columns, width, layout, overflow });
      includes(text, NAME);
      if (width >= NAME.length) assertFits(text, width);
    },
  ));

Deno.test("a table in a cell keeps its lines", () => {
  const inner = table([{ port: "Bergen", kg: 5 }], { color: false }).trimEnd();
  const text = table([{ name: inner, log: "x ".repeat(40) }], { columns, width: 34 });
  ok(linesIn(inner + "\n").every((line) => text.includes(line)), text);
});

Deno.test("--no-wrap, and HTML", async () => {
  const csv = `name,log\n${NAME},${"x ".repeat(40)}\n`;
  includes((await command(["-w", "34", "--no-wrap", "name"], csv)).stdout, NAME);
  includes(formatTable(ROWS, { columns, output: "html" }), `white-space:pre">${NAME}`);
});
