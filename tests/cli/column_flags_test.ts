import { tallyFormatOf } from "../../src/cli/column_flags.ts";
import { equal, includes } from "../support/assert.ts";
import { runMain } from "../support/main.ts";
import { flatCellsOf } from "../support/tables.ts";

async function shownWith(input, ...args) {
  const { stdout, stderr } = await runMain(args, input);
  return [flatCellsOf(stdout), stderr];
}

Deno.test("--number takes seconds, times with units, and a percentage with places", async () => {
  equal(
    await shownWith(
      "s,r\n4.4454,0.0143\n250ms,0.0001\n90,1\n0,0\n",
      "--number",
      "s:seconds,r:percent:1",
    ),
    ["s|r/4.45s|1.4%/250ms|0.01%/1m 30s|100.0%/0ms|0.0%", ""],
  );
});

Deno.test("a time with its own unit is read by the decimal mark that was given", async () => {
  const flags = ["--number", "a:short-duration", "--decimal", "comma"];
  equal((await shownWith('k,a\nx,"1,234s"\n', ...flags))[0], "k|a/x|1.23s");
});

Deno.test("a column whose name ends in :percent still takes places", async () => {
  equal(await shownWith("r,r:percent\n1,0.25\n", "--number", "r:percent:1"), [
    "r|r:percent/1|0.3",
    "",
  ]);
});

Deno.test("--number sparkline draws a list in JSON, and one in a field of CSV", async () => {
  for (const input of ['{"k":"x","a":[3,0,1]}\n', 'k,a\nx,"[3,0,1]"\n']) {
    equal(await shownWith(input, "--number", "a:sparkline"), ["k|a/x|█ ▃", ""]);
  }
});

Deno.test("the last of two formats holds, and another flag wins over what a format implies", async () => {
  equal((await shownWith("k,a\nx,1500ms\n", "--number", "a:seconds,a:1"))[0], "k|a/x|1500ms");
  const flags = ["--ellipsis", "a:end", "--number", "a:sparkline", "--column-width", "a:3"];
  equal((await shownWith('{"a":[8,4,1,1]}\n', ...flags))[0], "a/█▄…");
});

Deno.test("an unknown format is refused with the names", async () => {
  includes((await shownWith("a\n1\n", "--number", "a:sparklin"))[1], 'did you mean "sparkline"');
});

Deno.test("a tally's durations align right", () => {
  equal(tallyFormatOf("short-duration").align, "right");
  equal(tallyFormatOf("percent:1").numberWriter("0.75"), "75.0%");
});
