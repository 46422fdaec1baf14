import { logTable, renderTable } from "../../mod.ts";
import { equal, equalDrawn, excludes, includes, match, ok, throws } from "../support/assert.ts";
import { command } from "../support/process.ts";
import { asynchronously, tap } from "../support/sources.ts";
import { cellsOf, firstColumn, joined, PLAIN, table } from "../support/tables.ts";
import { screenOf } from "../support/terminal.ts";

const CALLS = [
  { sea: "North", port: "Bergen", t: 0.1 },
  { sea: "Irish", port: "Cork", t: 5 },
  { sea: "North", port: "Oslo", t: 1 },
  { sea: "North", port: "Bergen", t: 0.2 },
];
const SUMMED = { columns: { t: { footer: "sum" } } };

Deno.test("groups on two levels have a subtotal each", () => {
  equalDrawn(
    table(CALLS, { ...SUMMED, groupBy: ["sea", "port"], sort: "sea", count: -3, header: false }),
    `
    ┌───────┬────────┬─────┐
    │ North │ Bergen │ 0.1 │
    │       │        │ 0.2 │
    │       │        ├─────┤
    │       │        │ 0.3 │
    │       ├────────┼─────┤
    │       │ Oslo   │ 1   │
    │       │        ├─────┤
    │       │        │ 1   │
    │       ├────────┼─────┤
    │       │        │ 1.3 │
    ├───────┼────────┼─────┤
    │       │        │ 1.3 │
    └───────┴────────┴─────┘
    `,
  );
});

Deno.test("structure is the same from an array, a stream and two passes", async () => {
  const choices = [
    { groupBy: "sea" },
    { groupBy: { key: "sea", adjacent: true } },
    { count: { first: 1, last: 1 }, sort: "t" },
  ];
  for (const choice of choices) {
    const options = { ...PLAIN, ...SUMMED, index: true, ...choice };
    for (const source of [asynchronously(CALLS), () => CALLS]) {
      equal(await joined(renderTable(source, options)), table(CALLS, options));
    }
  }
});

Deno.test("both ends: rows keep their numbers, and ends that meet leave no gap", () => {
  const count = { first: 1, last: 1 };
  const cells = cellsOf(table(CALLS, { ...SUMMED, count, sort: "t", index: true }));
  equal(cells.map((row) => `${row[0]} ${row[3]}`).slice(1), ["1 0.1", "⋮ ⋮", "4 5", " 6.3"]);
  equal(table(CALLS, { count: { first: 3, last: 3 } }), table(CALLS));
  equal(firstColumn(table(CALLS, { count: { first: 1 } })), ["North", "⋮"]);
});

Deno.test("a span takes the room of the columns it covers before it widens any", () => {
  const rows = [{ a: 1, b: "a wide value" }, { a: "not counted" }];
  equalDrawn(
    table(rows, { columns: { a: { span: (a) => typeof a === "string" ? Infinity : 1 } } }),
    `
    ┌───┬──────────────┐
    │ a │ b            │
    ├───┼──────────────┤
    │ 1 │ a wide value │
    │ not counted      │
    └──────────────────┘
    `,
  );
});

Deno.test("a title wraps when the table must fit", () => {
  const columns = [{ title: "What the ship carried", columns: ["port", "t"] }];
  equal(cellsOf(table(CALLS, { columns, width: 17 })).slice(0, 2), [["What the ship"], [
    "carried",
  ]]);
});

Deno.test("maxLines cuts wrapped text inside its colour", () => {
  const columns = { a: { width: 5, maxLines: 1 } };
  includes(table([{ a: "\x1b[31mgreat auk\x1b[39m" }], { columns }), "\x1b[31mgrea…\x1b[0m");
});

Deno.test("bad structure is refused by name", () => {
  throws(() => table(CALLS, { groupBy: "sae" }), /group by "sae".*"sea"/);
  throws(() => table(CALLS, { groupBy: "sea", count: { first: 1 } }), /groupBy with count/);
  throws(() => table(CALLS, { columns: { t: { span: () => 0 } } }), /row 1, column "t".*span/);
  throws(
    () => table(CALLS, { columns: { t: { minWidth: 5, maxWidth: 4 } } }),
    /minWidth.*maxWidth/,
  );
  throws(() => table(CALLS, { columns: [{ columns: ["t"] }] }), /columns\[0\]\.title/);
});

Deno.test("a group's value is said again in a new section and in each log entry", async () => {
  const rows = Array.from({ length: 30 }, (_, n) => ({ g: "Bergen", n: 10 ** (n >> 2) }));
  const options = { ...PLAIN, groupBy: { key: "g", adjacent: true } };
  const text = await joined(renderTable(rows.values(), { ...options, lookahead: { rows: 1 } }));
  const parts = text.split(/(?=┌)/);
  const { log } = console;
  console.log = (entry) => parts.push(entry + "\n");
  await logTable(rows, { ...options, maxEntryBytes: 500 }).finally(() => console.log = log);
  ok(parts.length > 5);
  for (const part of parts) equal(firstColumn(part).filter(Boolean), ["Bergen"]);
});

Deno.test("on a terminal, paint fills a row and a stripe runs through a merged cell", async () => {
  const rows = [{ a: "x", b: 1 }, { a: "x", b: 2 }, { a: "x", b: null }];
  const backgrounds = async (options, y) =>
    (await screenOf(table(rows, options)))[y].slice(0, 9).map(({ background }) => background);
  const paint = (row) => row.b === null && "red_background";
  equal(await backgrounds({ paint }, 5), [-1, 1, 1, 1, -1, 1, 1, 1, -1]);
  const striped = { style: "light_alt", columns: { a: { merge: true } } };
  equal(await backgrounds(striped, 5), await backgrounds({ style: "light_alt" }, 5));
  equal((await backgrounds(striped, 5))[2], 4);
});

const WIDE = Array.from({ length: 60 }, (_, id) => (
  { id, ...Object.fromEntries([..."abcdef"].map((key) => [key, `value-${key}`])) }
));

Deno.test("bands take 50 rows at a time, and number rows whose first column is wide", () => {
  const ids = cellsOf(table(WIDE, { layout: "bands", width: 40 })).map(([id]) => id).join(" ");
  match(ids, /^id 0 [\d ]+ 49 id 0 [\d ]+ 49 id 50 [\d ]+ 59 id 50 [\d ]+ 59$/);
  const named = WIDE.slice(0, 2).map((row) => ({ ...row, id: "a rather long name" }));
  equal(firstColumn(table(named, { layout: "bands", width: 40 })).slice(0, 3), ["1", "2", "#"]);
});

Deno.test("bands break one rare word rather than split the table", () => {
  const rows = WIDE.map(({ id, a }) => ({ id, a, b: id === 7 ? "x".repeat(24) : "short" }));
  equal(table(rows, { layout: "bands", width: 32 }).match(/┌/g).length, 1);
});

Deno.test("a silent source gets records, without the fields that a row lacks", async () => {
  const source = tap();
  const options = { ...PLAIN, layout: "bands", width: 40, lookahead: { idleMs: 1 } };
  const reader = renderTable(source.rows, options).getReader();
  source.controller.enqueue({ ...WIDE[0], b: null });
  let text = "";
  while (!text.includes("value-f")) text += (await reader.read()).value;
  equal(cellsOf(text).map(([label]) => label), ["id", "a", "c", "d", "e", "f"]);
  await reader.cancel();
});

Deno.test("the command groups, and refuses flags that do not combine", async () => {
  const input = "g,n\nx,1\ny,2\nx,3\n";
  const { stdout } = await command(["--group-by", "g", "--footer", "n:sum"], input);
  equal(cellsOf(stdout).filter(({ length }) => length > 0).join(" "), "g,n x,1 ,3 ,4 y,2 ,2 ,6");
  const { code, stderr } = await command(["--ends", "1", "-n", "2"], input);
  equal([code, stderr], [2, "Cannot combine --ends with --count\n"]);
  match((await command(["--group-by", "z"], input)).stderr, /--group-by to "z"/);
  excludes((await command(["--group-by", "g", "-c", "n"], input)).stdout, "x");
});

Deno.test("HTML has spans, scopes and a tbody for each group, and Markdown flat headings", () => {
  const columns = ["sea", { title: "Call", columns: ["port", { key: "t", footer: "sum" }] }];
  const html = table(CALLS, { columns, groupBy: "sea", output: "html" });
  includes(html, '<th scope="colgroup" colspan="2">Call</th>');
  equal([/<tbody>/g, /scope="rowgroup"/g, /<tfoot>/g].map((tag) => html.match(tag).length), [
    2,
    2,
    1,
  ]);
  match(table(CALLS, { columns, output: "markdown" }), /^\| sea +\| Call \/ port \| Call \/ t \|/);
});
