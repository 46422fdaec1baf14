// Uses the real @std packages, so it needs JSR and is not part of the default run.
// Arguments after `--` go to each example's `deno run`, such as an --import-map.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { unicodeWidth } from "@std/cli/unicode-width";
import { format as formatBytes } from "@std/fmt/bytes";
import { format as formatDuration } from "@std/fmt/duration";
import { bgBlue, bold, red, rgb24, setColorEnabled, stripAnsiCode } from "@std/fmt/colors";
import { TextLineStream, toText } from "@std/streams";
import { renderTable, TableStream } from "../../mod.ts";
import { extentOf } from "../../src/text/width.ts";
import { inFolder, run } from "../support/process.ts";
import { cellsOf, PLAIN, SHIPS, shown, table } from "../support/tables.ts";

function example(name, args = [], options) {
  return run("deno", ["run", "-q", "-R", ...Deno.args, `examples/std/${name}`, ...args], options);
}

Deno.test("cells coloured by @std/fmt keep their codes, take no room and wrap cleanly", () => {
  setColorEnabled(true);
  const cell = bold(`${red("one")} ${bgBlue(rgb24("two", 0xff8800))}`);
  assertStringIncludes(table([cell]), `│ ${cell} │`);
  assertEquals(stripAnsiCode(table([cell])), table(["one two"]));
  assertStringIncludes(table([red("one two")], { maxColumnWidth: 5 }), `│ ${red("two")}   │`);
});

Deno.test("cells and footers are formatted by @std/fmt", async () => {
  const { stdout } = await example("downloads.ts", [], { env: { FORCE_COLOR: "1" } });
  assertStringIncludes(stdout, "\x1b[31mfailed\x1b[39m");
  assertEquals(cellsOf(stdout), [
    ["File", "Size", "Took", "Result"],
    ["charts.zip", "48.2 MB", "1m 1s", "done"],
    ["tides.csv", "1.3 kB", "40ms", "failed"],
    ["", "48.2 MB", "", ""],
  ]);
});

Deno.test("a log is tailed through TextLineStream", async () => {
  const { stdout } = await example("log_tail.ts", [], { input: '{"a":1}\r\n\n{"a":2}' });
  assertEquals(cellsOf(stdout), [["A"], ["1"], ["2"]]);
  const lines = ReadableStream.from(["x\ny", "y\n"]).pipeThrough(new TextLineStream());
  assertEquals(await toText(lines.pipeThrough(new TableStream(PLAIN))), table(["x", "yy"]));
});

Deno.test("toText collects the lines", async () => {
  assertEquals(await toText(renderTable(SHIPS, PLAIN)), table(SHIPS));
});

Deno.test("a tool takes its flags from parseArgs", () =>
  inFolder({ small: "x", large: "x".repeat(2500), middle: "x".repeat(20) }, async (folder) => {
    const { stdout } = await example("largest.ts", ["--top", "2", "--style", "test", folder]);
    assertEquals(cellsOf(stdout), [["Name", "Size↓"], ["large", "2.5 kB"], ["middle", "20 B"]]);
  }));

// unicodeWidth adds up code points, so it is no judge of clusters such as joined emoji.
Deno.test("widths agree with unicodeWidth wherever a cluster is the sum of its parts", () => {
  const ranges = [
    [0x20, 0x7e],
    [0xae, 0x36f],
    [0x391, 0x3a1],
    [0x400, 0x482],
    [0x2500, 0x259f],
    [0x3041, 0x3096],
    [0x4e00, 0x9fff],
    [0xac00, 0xd7a3],
    [0xff01, 0xff9d],
    [0x1f600, 0x1f64f],
  ];
  for (const [first, last] of ranges) {
    for (let codePoint = first; codePoint <= last; codePoint++) {
      const text = "a" + String.fromCodePoint(codePoint);
      assertEquals(extentOf(text).width, unicodeWidth(text), codePoint.toString(16));
    }
  }
});

Deno.test("the named formats write what @std/fmt writes", () => {
  const numbers = Array.from({ length: 1500 }, (_, index) => 1.03 ** index / 1000)
    .flatMap((number) => [number, Math.ceil(number)]).concat(999, 999.5, 1000, 999_999, 86_400_000);
  const written = (format) => shown(numbers, { columns: { a: { format } } });
  assertEquals(written("bytes"), numbers.map((number) => formatBytes(number)));
  assertEquals(written("duration"), numbers.map((ms) => formatDuration(ms, { ignoreZero: true })));
});
