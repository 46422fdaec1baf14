import { equal, includes } from "../support/assert.ts";
import { runMain } from "../support/main.ts";
import { cellsOf } from "../support/tables.ts";

const rowOf = async (input, ...flags) =>
  cellsOf((await runMain(["--pretty", ...flags], input)).stdout)[1];

Deno.test("--pretty rounds the numbers of JSON and of CSV, but never JSON's text", async () => {
  equal(await rowOf('{"a":104.33099999999999,"b":"0.123456789"}\n'), ["104.33", "0.123456789"]);
  const csv = "a,b,c,d,e\n0.39280000000000004,1.20240309,1.20240309,007.12345678,1.23456789\n";
  equal(await rowOf(csv, "--kind", "b:text,c:version", "--number", "e:4"), [
    "0.393",
    "1.20240309",
    "1.20240309",
    "007.12345678",
    "1.2346",
  ]);
});

Deno.test("--pretty writes lists and times, also beside a format for every column", async () => {
  const json =
    '{"a":["x \\"y\\"",12345678901234567890,0.1234567],"b":[[1]],"c":"[a]","d":"2024-03-09T10:15:32.000Z"}\n';
  const cells = ['x "y", 12345678901234567890, 0.123', "[[1]]", "[a]", "2024-03-09 10:15:32"];
  equal(await rowOf(json), cells);
  equal(await rowOf(json, "--number", "*:2"), cells);
});

Deno.test("--pretty has a terminal's totals and bands in a pipe, unless a flag says otherwise", async () => {
  const csv = "port,size\nBergen,600M\nBergen,901M\n";
  const drawn = async (...flags) =>
    (await runMain(["--pretty", "--footer", "size:sum", ...flags], csv)).stdout;
  equal(cellsOf(await drawn()).at(-1), ["Total", "1.5G"]);
  equal(cellsOf(await drawn("--totals", "exact", "--subtotals", "plain")).at(-1), ["", "1501M"]);
  includes(await drawn("--group-by", "port"), "Bergen total");
  const wide = "id,first,second\na,abcdefghij,abcdefghij\n";
  equal(await rowOf(wide, "--width", "20"), ["a", "abcdefghij"]);
});
