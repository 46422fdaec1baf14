import { logTable, renderTable } from "../../../mod.ts";
import { equal, equalDrawn, includes, ok } from "../../support/assert.ts";
import { drawnAsInput } from "../../support/figures.ts";
import { CALLS, FLEET, SUMMED } from "../../support/rows.ts";
import { asynchronously } from "../../support/sources.ts";
import {
  bodyOf,
  cellsOf,
  firstColumn,
  joined,
  linesIn,
  PLAIN,
  sectionsOf,
  table,
} from "../../support/tables.ts";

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

Deno.test("a heading takes its column's format, wraps, and is indented below another", () => {
  const rows = [{ day: 0, note: "held at anchor all night", vessel: "Petrel", tonnes: 1 }];
  const groupBy = [{ key: "day", heading: true }, { key: "note", heading: true }];
  const lines = linesIn(table(rows, { columns: { day: { format: (n) => `Day ${n}` } }, groupBy }));
  equal(lines.slice(3, 7), [
    "│ Day 0           │",
    "├─────────────────┤",
    "│   held at       │",
    "│   anchor all    │",
  ]);
});

Deno.test("rows that have only the key of a heading still show it", () => {
  includes(table([{ port: "Cork" }], { groupBy: { key: "port", heading: true } }), "Cork");
});

Deno.test("a heading is said again in a new section and in each log entry", async () => {
  const rows = ["a", "b", "a much longer name"].map((vessel) => ({ port: "Cork", vessel }));
  const options = { groupBy: { key: "port", heading: true, adjacent: true }, style: "test" };
  const sections = sectionsOf(
    await joined(renderTable(rows.values(), { ...options, lookahead: { rows: 1 } })),
  );
  const entries = [];
  const { log } = console;
  console.log = (entry) => entries.push(entry);
  await logTable(rows, { ...options, maxEntryBytes: 360 }).finally(() => console.log = log);
  for (const parts of [sections, entries]) {
    ok(parts.length > 1);
    equal(parts.map((part) => part.match(/Cork/g)?.length), parts.map(() => 1));
  }
});

Deno.test("groupBy takes the title of a computed column", () => {
  const size = { title: "Size", value: (ship) => ship.tonnes > 100 ? "large" : "small" };
  equal(bodyOf(FLEET, { columns: [size, "vessel"], groupBy: "Size" }), [["large", "Petrel"], [
    "",
    "Skua",
  ], ["small", "Tern"]]);
});

Deno.test("empty text and a missing value make one group", () => {
  const rows = [{ g: "", n: 1 }, { g: "x", n: 2 }, { g: null, n: 4 }];
  const { text } = drawnAsInput(rows, { groupBy: "g", columns: { n: { footer: "sum" } } });
  equal(cellsOf(text).map(([, n]) => n).filter(Boolean), ["n", "1", "4", "5", "2", "2", "7"]);
});

Deno.test("a subtotal's function gets the group's value, or its name if the value is missing", () => {
  const rows = [{ g: 7, n: 1 }, { g: null, n: 2 }, { n: 4 }];
  for (const [options, name] of [[{}, "(none)"], [{ missing: "?" }, "?"]]) {
    const given = new Set();
    const subtotal = (value) => (given.add(value), `All ${value}`);
    const columns = { n: { footer: "sum" } };
    const cells = bodyOf(rows, { ...options, columns, groupBy: { key: "g", subtotal } });
    equal([...given], [7, name]);
    equal(cells.filter(([g]) => g.startsWith("All")), [["All 7", "1"], [`All ${name}`, "6"]]);
  }
});

Deno.test("a group's heading and name follow a reading that a later row overturns", () => {
  const rows = ["1,234", "1,234", "5,5"].map((fee) => ({ fee, n: 1 }));
  const columns = { fee: { format: { minimumFractionDigits: 3 } }, n: { footer: "sum" } };
  const firstCells = (heading) =>
    firstColumn(table(rows, { columns, groupBy: { key: "fee", heading, subtotal: true } }));
  equal(firstCells(false).slice(0, 3), ["1.234", "", "1.234 total"]);
  equal(firstCells(true).slice(0, 4), ["1.234", "", "", "1.234 total"]);
});

Deno.test("text that differs only in its normal form is one group", () => {
  const rows = ["caf\u00e9", "tea", "cafe\u0301"].map((k) => ({ k, n: 1 }));
  const text = table(rows, { groupBy: "k", columns: { n: { footer: "sum" } } });
  equal(cellsOf(text).slice(1).map(([, n]) => n).join(""), "112113");
});
