import { formatTable, renderTable } from "../../mod.ts";
import { equal, equalDrawn, excludes, includes, ok, throws } from "../support/assert.ts";
import { runMain } from "../support/main.ts";
import { onTerminal, terminalTest } from "../support/pty.ts";
import { assertFits, bodyOf, cellsOf, joined, PLAIN, table } from "../support/tables.ts";

const CALLS = [
  { port: "Bergen", ship: "Petrel", tonnes: 5120 },
  { port: "Cork", ship: "Tern", tonnes: 12 },
  { port: "Bergen", ship: "Skua", tonnes: 20 },
];
const BY_PORT = { key: "port", subtotal: true };
const namesIn = (options, rows = CALLS) =>
  bodyOf(rows, options).filter((cells) => cells.length === 2).map(([name]) => name);

Deno.test("without an aggregate in a column, the summary gives the subtotals", () => {
  equalDrawn(
    table(CALLS, { summary: ["sum", "mean"], groupBy: BY_PORT }),
    `
    ┌────────┬────────┬───────────┐
    │ port   │ ship   │    tonnes │
    ├────────┼────────┼───────────┤
    │ Bergen │ Petrel │ 5120      │
    │        │ Skua   │   20      │
    ├────────┴────────┼───────────┤
    │ Bergen total    │ 5140      │
    │ Bergen mean     │ 2570      │
    ├────────┬────────┼───────────┤
    │ Cork   │ Tern   │   12      │
    ├────────┴────────┼───────────┤
    │ Cork total      │   12      │
    │ Cork mean       │   12      │
    ├─────────────────┼───────────┤
    │ Sum             │ 5152      │
    │ Mean            │ 1717.3333 │
    └─────────────────┴───────────┘
    `,
  );
});

Deno.test("a summary stands below the groups only where subtotals are asked for and lacking", () => {
  const summary = ["count"];
  equal(namesIn({ summary, groupBy: BY_PORT }), ["Bergen count", "Cork count", "Count"]);
  equal(namesIn({ summary, groupBy: ["port", { key: "ship", subtotal: false }] }), ["Count"]);
  equal(namesIn({ summary, groupBy: ["ship", BY_PORT] }).length, 4);
  // The second footer is for a key that these rows lack, and those of another day may have.
  for (const columns of [{ tonnes: { footer: "sum" } }, { fee: { footer: "sum" } }]) {
    equal(namesIn({ summary, groupBy: BY_PORT, columns }), ["Count"]);
  }
  const once = [{ label: "VAT", perGroup: false, values: { tonnes: "sum" } }];
  equal(namesIn({ summary: once, groupBy: BY_PORT }), ["VAT"]);
});

Deno.test("the command's summary gives subtotals, unless a footer does", async () => {
  const flags = ["--group-by", "k", "--subtotals", "named", "--summary", "max"];
  includes((await runMain(flags, "k,n\na,1\n")).stdout, "a max");
  excludes((await runMain([...flags, "--footer", "n:sum"], "k,n\na,1\n")).stdout, "a max");
});

Deno.test("a subtotal's function names the group in the rows of a summary", () => {
  const summary = ["max", { label: "calls", values: { tonnes: (rows) => rows.length } }];
  const groupBy = { key: "port", subtotal: (port) => `at ${port}` };
  equal(namesIn({ summary, groupBy }).slice(0, 2), ["at Bergen max", "at Bergen calls"]);
});

Deno.test("a subtotal's function is asked once for each group", () => {
  const asked = [];
  const groupBy = { key: "port", subtotal: (port) => asked.push(port) };
  table(CALLS, { summary: ["min", "max"], groupBy });
  equal(asked, ["Bergen", "Cork"]);
});

terminalTest("--subtotals plain takes the number of rows from a summary's name", async () => {
  const { screen } = await onTerminal(
    "",
    "(echo n; seq 9) | at --summary max -n 3 --subtotals plain",
  );
  equal(cellsOf(screen).at(-1), ["Max", "3"]);
});

terminalTest("on a terminal alone, a summary says how many rows it covers", async () => {
  const command = "(echo n; seq 9) | at --summary max --footer n:sum --subtotals named";
  const { screen } = await onTerminal("", `${command} -n 3; ${command} -n 3 | cat; ${command}`);
  equal(screen.match(/Max( of \d)?/g), ["Max of 3", "Max", "Max"]);
});

Deno.test("a label wraps in a column whose values do not", () => {
  const port = "Port of Los Angeles and Long Beach";
  const id = { key: "id", wrap: false };
  const fee = { key: "fee", footer: "sum" };
  const variants = [
    { columns: [id, fee], groupBy: { key: "port", heading: true, subtotal: true } },
    { columns: [id, "fee"], summary: [{ label: port, values: { fee: "sum" } }] },
    { columns: [{ ...id, footer: port }, fee] },
  ];
  const rows = [{ id: "A 1", port, fee: 1 }];
  for (const options of variants) {
    for (const layout of ["auto", "records", "bands", "transposed"]) {
      const text = table(rows, { ...options, layout, width: 30 });
      assertFits(text, 30);
      ok(text.startsWith("┌") && text.includes("A 1"), text);
    }
    assertFits(table(rows, { ...options, width: 5 }), 5);
    for (const layout of ["auto", "records"]) {
      const html = formatTable(rows, { ...options, layout, output: "html" });
      equal(html.match(/white-space:pre">[^<]+/g), ['white-space:pre">A 1']);
    }
  }
});

Deno.test("under hideEmpty, a table with names is the table without its empty column", async () => {
  const totals = [
    { summary: [{ label: "All", values: { n: "sum" } }] },
    { columns: { n: { footer: "sum" } }, groupBy: { key: "g", heading: true, subtotal: true } },
  ];
  const looks = [{}, { layout: "records" }, { layout: "transposed" }, { output: "html" }];
  for (const texts of [{}, { k: "x" }, { k: "x", m: "y" }]) {
    const rows = ["p", "q"].map((g) => ({ spare: null, ...texts, n: 1, g }));
    for (const options of totals.flatMap((each) => looks.map((look) => ({ ...each, ...look })))) {
      const without = table(rows, { ...options, columns: { ...options.columns, spare: false } });
      for (const source of [rows, () => rows]) {
        equal(
          await joined(renderTable(source, { ...PLAIN, ...options, hideEmpty: true })),
          without,
        );
      }
    }
  }
});

Deno.test("under hideEmpty, names stand in a column that a later row fills", async () => {
  const rows = [{ note: null, n: 1, g: "p" }, { note: null, n: 2, g: "q" }];
  const groupBy = { key: "g", heading: true, subtotal: true };
  const options = { ...PLAIN, columns: { n: { footer: "sum" } }, groupBy };
  for (
    const all of [
      [...rows, { note: "late", n: 3, g: "q" }],
      rows.map((row) => ({ ...row, n: null })),
    ]
  ) {
    for (const source of [all, () => all]) {
      equal(
        await joined(renderTable(source, { ...options, hideEmpty: true })),
        table(all, options),
      );
    }
  }
});

Deno.test("a subtotal for a column that comes later takes no cell from the next row", () => {
  const rows = [{ g: "a", n: 1 }, { g: "b", n: 2 }, { g: "b", n: 3, late: 4 }];
  const columns = { n: { footer: "sum" } };
  const text = table(rows, { columns, index: true, groupBy: { key: "g", adjacent: true } });
  equal(cellsOf(text).map(([number]) => number).filter(Boolean), ["#", "1", "2", "3"]);
});

Deno.test("a column that a later group brings has a figure in the earlier subtotals", () => {
  const rows = [{ port: "Bergen" }, { port: "Cork" }, { port: "Oslo", fee: 5 }];
  const groupBy = { ...BY_PORT, adjacent: true };
  const totals = bodyOf(rows, { columns: { fee: { footer: "count" } }, groupBy })
    .filter(([name]) => name.endsWith(" total"));
  equal(totals, [["Bergen total", "0"], ["Cork total", "0"], ["Oslo total", "1"]]);
});

Deno.test("a column whose numbers come after the first group starts no second section", async () => {
  const rows = [null, null, 5].map((fee, at) => ({ port: at ? "Cork" : "Bergen by the sea", fee }));
  const options = { ...PLAIN, summary: ["mean"], groupBy: { ...BY_PORT, adjacent: true } };
  equal(await joined(renderTable(() => rows, options)), table(rows, options));
});

const FILES = [{ file: "a", lines: 10, hit: 10 }, { file: "b", lines: 40, hit: 10 }];
const totalRow = { lines: 50, hit: 20 };

Deno.test("totalRow is formatted and computed, and not sorted, counted, added up or given a bar", () => {
  const columns = [
    "file",
    { key: "lines", bar: { width: 4 }, footer: "sum" },
    { title: "Covered", value: ({ hit, lines }) => hit / lines, format: "percent" },
  ];
  const sort = { key: "lines", order: "desc" };
  equalDrawn(
    table(FILES, { columns, sort, count: 1, index: true, summary: ["max"], totalRow }),
    `
    ┌───┬───────┬─────────┬─────────┐
    │ # │ file  │ lines↓  │ Covered │
    ├───┼───────┼─────────┼─────────┤
    │ 1 │ b     │ 40 ████ │     25% │
    ├───┼───────┼─────────┼─────────┤
    │   │       │ 40      │         │
    ├───┴───────┼─────────┼─────────┤
    │ Max       │ 40      │     25% │
    ├───┬───────┼─────────┼─────────┤
    │   │ Total │ 50      │     40% │
    └───┴───────┴─────────┴─────────┘
    `,
  );
});

Deno.test("totalRow is called Total unless its first cell says otherwise", () => {
  const lastOf = (options, rows = FILES) => bodyOf(rows, options).at(-1).join("|");
  equal(lastOf({ totalRow: { file: "All", hit: 20 }, missing: "-" }), "All||20");
  equal(lastOf({ totalRow: { file: "", hit: 0 } }), "Total||0");
  equal(lastOf({ totalRow, columns: ["lines"], index: true }), "Total|50");
  equal(lastOf({ totalRow, groupBy: "file" }), "Total|50|20");
  equal(lastOf({ totalRow: [null, 3] }, [["a", 1], ["b", 2]]), "Total|3");
  equal(lastOf({ totalRow: { toJSON: () => totalRow } }), "Total|50|20");
  const rows = FILES.map((row) => ({ spare: null, ...row }));
  equal(lastOf({ totalRow, hideEmpty: true }, rows), "Total|50|20");
  equal(lastOf({ totalRow: { spare: "All" }, hideEmpty: true }, rows), "All|||");
});

Deno.test("a key that only totalRow has gets a column, even if there are no rows", () => {
  equal(cellsOf(table([{ a: "x" }], { totalRow: { b: 1 } })), [["a", "b"], ["x", ""], [
    "Total",
    "1",
  ]]);
  const options = { totalRow: { k: null, ...totalRow }, columns: { hit: {} }, empty: "None" };
  equal(cellsOf(table([], options)), [["k", "lines", "hit"], ["None"], ["Total", "50", "20"]]);
});

Deno.test("totalRow stands in every layout and output", () => {
  const options = { totalRow, columns: { hit: { footer: "max" } } };
  equal(cellsOf(table(FILES, { ...options, layout: "records" })).slice(-3), [
    ["", "Total"],
    ["lines", "50"],
    ["hit", "20"],
  ]);
  equal(cellsOf(table(FILES, { totalRow, layout: "transposed" })).map((line) => line.at(-1)), [
    "Total",
    "50",
    "20",
  ]);
  const bands = cellsOf(table(FILES, { totalRow, layout: "bands", width: 18 }));
  equal(bands.filter(([name]) => name === "Total"), [["Total", "50"], ["Total", "20"]]);
  includes(table(FILES, { totalRow, output: "markdown" }), "| Total |    50 |  20 |\n");
  includes(table(FILES, { totalRow, output: "html" }), '<tfoot>\n<tr><th scope="row"');
});

Deno.test("totalRow is read when the rows have ended, and teaches their columns nothing", async () => {
  const total = {};
  function* rows() {
    for (const n of [1, 2, 3]) {
      total.n = (total.n ?? 0) + n;
      yield { k: "a", n };
    }
  }
  const options = { ...PLAIN, totalRow: total, lookahead: { rows: 1 } };
  equal(cellsOf(await joined(renderTable(rows(), options))).at(-1), ["Total", "6"]);
  const columns = { n: { format: {} } };
  equal(bodyOf([{ n: "1,234" }], { columns, totalRow: { n: "5,5" } }), [["1,234"], ["5.5"]]);
  const notices = [];
  table([{ n: 1 }], { columns, totalRow: { n: "all 3" }, onNotice: (text) => notices.push(text) });
  equal(notices, []);
});

Deno.test("a bad totalRow is refused, and a callback that fails on it says where", () => {
  throws(() => table(FILES, { totalRow: true }), /Invalid totalRow: got true.*summary/);
  const columns = [{ title: "Name", value: ({ file }) => file ?? BigInt(0.5) }];
  throws(() => table(FILES, { columns, totalRow }), /Failed in the total row, column "Name"/);
});

Deno.test("a computed column that needs a field which totalRow lacks is missing there", () => {
  const columns = [{ title: "Name", value: ({ file }) => file.toUpperCase() }, "hit"];
  equal(bodyOf(FILES, { columns, totalRow }).at(-1), ["Total", "20"]);
  throws(() => table([totalRow], { columns }), /Failed in row 1, column "Name"/);
  const taxed = ["file", { title: "Tax", value: ({ hit, rate }) => hit * rate }];
  const rows = bodyOf([{ file: "a", hit: 1 }], { columns: taxed, totalRow });
  equal(rows, [["a", "NaN"], ["Total", ""]]);
});

Deno.test("under hideEmpty, a summary keeps no blank column for an empty first one", async () => {
  const rows = [{ k: "a", n: 1 }, { k: "b", n: 2 }];
  const groupBy = { key: "k", subtotal: true };
  for (const given of [{}, { groupBy }, { output: "markdown" }, { columns: { k: false } }]) {
    const options = { ...PLAIN, summary: ["sum"], ...given };
    const withEmpty = rows.map((row) => ({ e: null, ...row }));
    for (const source of [withEmpty, () => withEmpty]) {
      const text = await joined(renderTable(source, { ...options, hideEmpty: true }));
      equal(text, formatTable(rows, options));
    }
  }
  const lastWith = (e) =>
    bodyOf([{ e: null, n: 1 }, { e, n: 2 }], { summary: ["sum"], hideEmpty: true }).at(-1);
  equal([lastWith("x"), lastWith(5)], [["Sum", "3"], ["Sum", "5", "3"]]);
});
