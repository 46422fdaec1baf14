import { equal, includes } from "../support/assert.ts";
import { bodyOf, linesIn, shown, table } from "../support/tables.ts";

const short = (values, footer) => {
  const notices = [];
  const columns = { a: { format: "short-duration", footer } };
  return [shown(values, { columns, onNotice: (text) => notices.push(text) }), notices];
};

Deno.test("short-duration takes milliseconds, and times that have their own unit", () => {
  equal(short([1322.2, "0.4032209818s", "1h2m3s", "823.417µs", "01:02:03", "-1500ms"]), [
    ["1.32s", "403ms", "1h 2m", "823µs", "1h 2m", "-1.5s"],
    [],
  ]);
  const others = ["1:30", "5 min ago", "3 kB"];
  equal(short(others)[0], others);
});

Deno.test("short-duration writes the totals and the groups of such times too", () => {
  for (const [footer, text] of [["sum", "1.64s"], ["mean", "819ms"], ["max", "1.23s"]]) {
    equal(short(["0.4032209818s", "1234.5678ms"], footer), [["403ms", "1.23s", text], []]);
  }
  const options = {
    groupBy: { key: "a", heading: true },
    columns: { a: { format: "short-duration" } },
  };
  equal(bodyOf([{ a: "0.40322s", b: 1 }], options)[0], ["403ms"]);
});

const columns = { a: { format: "sparkline" } };
const sparklines = (lists, options) =>
  linesIn(table(lists.map((a) => ({ a })), { columns, header: false, ...options })).slice(1, -1);

Deno.test("a sparkline runs from zero to its largest, and keeps its blanks", () => {
  equal(
    sparklines([
      [0, 1, 4, 8, null],
      [0, 0, 0, 1, 1000],
      "[3,0,1]",
      new Uint8Array([2, 1]),
      [-1, NaN, "2", 4n, Infinity],
      [0, 0],
    ]),
    ["│  ▁▄█  │", "│    ▁█ │", "│ █ ▃   │", "│ █▄    │", "│   ▄██ │", "│       │"],
  );
});

Deno.test("totalRow has a sparkline too", () => {
  equal(sparklines([[1, 1]], { totalRow: { a: [1, 2] } }).at(-1), "│ ▄█ │");
});

Deno.test("what is no list of numbers stays as it is under sparkline", () => {
  equal(shown([["x", 1], "[1,", 7, "7"], { columns }), ['["x",1]', "[1,", "7", "7"]);
});

Deno.test("a sparkline is never wrapped: text gives way, and then its oldest periods", () => {
  const rows = [{ b: "one two", a: [8, 0, 0, 4, 0, 0, 8, 0] }];
  const linesAt = (width) => linesIn(table(rows, { columns, header: false, width })).slice(1, -1);
  equal(linesAt(18), ["│ one │ █  ▄  █  │", "│ two │          │"]);
  equal(linesAt(15), ["│ one │ …  █  │", "│ two │       │"]);
  equal(sparklines([Array(200).fill(1)]), [`│ ${"█".repeat(200)} │`]);
  const clipped = { a: { ...columns.a, maxWidth: 2, overflow: "clip" } };
  equal(sparklines([[8, 4, 1]], { columns: clipped }), ["│ █▄ │"]);
});

Deno.test("a sparkline keeps its blanks in a document", () => {
  const rows = [{ a: [0, 0, 1, 0] }];
  includes(table(rows, { columns, output: "markdown" }), "| `   █  ` |");
  includes(
    table(rows, { columns, output: "html" }),
    '<td style="white-space:pre;font-family:monospace">  █ </td>',
  );
});
