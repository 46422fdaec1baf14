import { renderTable } from "../../mod.ts";
import { equal, includes, rejects, throws } from "../support/assert.ts";
import { cellsOf, flatCellsOf, flatTable, joined, PLAIN, table } from "../support/tables.ts";

Deno.test("columns as an object adjusts and hides, and keeps the order of the rows", () => {
  const rows = [{ a: 1, hash: 2 }, { b: 3, hash: 4 }];
  const columns = { b: { title: "Bee" }, hash: false, a: true, absent: { align: "right" } };
  equal(flatTable(rows, { columns, sort: "hash" }), "a|Bee/1|/|3");
  equal(flatTable([], { columns }), "Bee|a|absent");
  throws(() => table(rows, { columns: { a: { titel: "x" } } }), /did you mean "title"/);

  const users = [{ home: { town: "Cork", code: 7 }, n: 1 }];
  const paths = { "home.code": false, "home.town": {} };
  equal(flatTable(users, { columns: paths }), 'home|home.town|n/{"town":"Cork"}|Cork|1');
  equal(users[0].home.code, 7);
});

Deno.test("a dotted path reads a nested field, unless the row has that very key", () => {
  const rows = [
    { a: { b: 1 } },
    { "a.b": 2, a: { b: 0 } },
    { "a.b": undefined, a: { b: 0 } },
    new Map([["a", new Map([["b", 3]])]]),
    { a: null },
    { a: "text" },
  ];
  equal(flatTable(rows, { columns: ["a.b"] }), "a.b/1/2//3//");
  equal(
    flatTable([{ a: [{ "x.y": 1 }] }], { columns: ["a.0.x.y", "a.constructor"] }),
    "a.0.x.y|a.constructor/1|",
  );
  equal(flatTable([{ a: null }], { sort: "a.b" }), "a/");
  throws(() => table([{ a: { b: 1 } }], { sort: "a.c" }), /Cannot sort by "a.c"/);
});

Deno.test("keys that vary become columns in first-seen order", () => {
  const text = table([{ x: 1 }, { y: 2 }, { x: 3 }]);
  equal(cellsOf(text), [["x", "y"], ["1", ""], ["", "2"], ["3", ""]]);
  includes(table([{ x: 1 }, { y: 2 }], { missing: "none" }), "│    1 │ none │");
});

Deno.test("no rows and no columns give no table", () => {
  equal(table([], { maxColumnWidth: 5 }), "");
});

Deno.test("keys named like prototype members are only read where they are data", () => {
  const rows = [JSON.parse('{"constructor":"c","__proto__":"p"}'), {}];
  equal(cellsOf(table(rows)), [["constructor", "__proto__"], ["c", "p"], ["", ""]]);
});

Deno.test("a list of headings is used as given, and names the columns of arrays", () => {
  const header = ["part_no", "Qty"];
  const rows = [["nut", 9], ["bolt", 4, "extra"]];
  equal(flatTable(rows, { header }), "part_no|Qty|2/nut|9|/bolt|4|extra");
  equal(flatTable(rows, { header, columns: ["Qty", 0], sort: "Qty" }), "Qty↑|part_no/4|bolt/9|nut");
  equal(
    flatTable(rows, { header, columns: { Qty: { footer: "sum" }, 0: false, 2: false } }),
    "Qty/9/4/13",
  );
  equal(flatTable([], { header }), "part_no|Qty");
  equal(flatTable([{ a: 1, b: 2, c: 3 }], { header, columns: ["c", "a"] }), "part_no|Qty/3|1");
});

Deno.test("the first row may hold the headings, whatever the source", async () => {
  const rows = [["Part", 2024], ["nut", 9], ["bolt", 4]];
  const expected = new Map([
    [{}, "Part|2024/nut|9/bolt|4"],
    [{ count: 0 }, "Part|2024"],
    [{ count: 1 }, "Part|2024/nut|9"],
    [{ count: -9 }, "Part|2024/nut|9/bolt|4"],
    [{ sort: "2024", columns: ["Part"] }, "Part/bolt/nut"],
  ]);
  for (const [options, text] of expected) {
    for (const source of [rows, rows.values(), () => rows.values(), ReadableStream.from(rows)]) {
      const lines = renderTable(source, { ...PLAIN, header: "first-row", ...options });
      equal(flatCellsOf(await joined(lines)), text);
    }
  }
});

Deno.test("a name that array rows cannot have points to header", () => {
  for (const rows of [[["bolt", 4]], () => [["bolt", 4]].values()]) {
    for (const options of [{ columns: ["Part"] }, { columns: { Part: false } }, { sort: "Part" }]) {
      throws(() => table(rows, options), /"Part": the rows are arrays.*header/);
    }
  }
  throws(() => table([[1]], { header: ["Part"], columns: ["Prat"] }), /did you mean "Part"/);
  equal(flatTable([[1], { a: 2 }], { columns: ["length", "a"] }), "length|a/1|/|2");
});

Deno.test("rows that each bring a key are refused before any is drawn, and a stream soon after", async () => {
  const rows = Array.from({ length: 12_000 }, (_, n) => ({ route: "/", ["q" + n]: 1 }));
  const refusal = (key) => ({ name: "RangeError", message: new RegExp(`such as "${key}"; list`) });
  throws(() => table(rows, { sort: "route" }), refusal("q3162"));
  const lines = [];
  const drawn = async (source) => {
    for await (const line of renderTable(source, { count: 5000 })) lines.push(line);
  };
  await rejects(drawn(rows), refusal("q3162"));
  equal(lines, []);
  await rejects(drawn(rows.values()), refusal("q1000"));
  equal(cellsOf(table(rows, { columns: ["route"] })).length, 12_001);
});

Deno.test("a stream whose few rows bring thousands of keys is not refused", async () => {
  const wide = Object.fromEntries(Array.from({ length: 1500 }, (_, n) => ["q" + n, 1]));
  const options = { ...PLAIN, lookahead: { rows: 1 } };
  equal(cellsOf(await joined(renderTable([{ a: 1 }, wide].values(), options))).at(-1).length, 1501);
});
