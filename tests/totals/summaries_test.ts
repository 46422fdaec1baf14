import { formatTable, renderTable } from "../../mod.ts";
import { equal, excludes, match, ok, throws } from "../support/assert.ts";
import { runMain } from "../support/main.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { INVOICE } from "../support/rows.ts";
import { assertAligned, assertFits, cellsOf, joined, PLAIN, table } from "../support/tables.ts";

const sum = (rows, key) => rows.reduce((total, row) => total + row[key], 0);
const VAT = { label: "VAT", values: { amount: (rows) => sum(rows, "amount") / 4 } };

Deno.test("summary rows stand below the footer, and are formatted as a sum is", () => {
  const columns = {
    qty: { footer: "sum" },
    amount: { format: { style: "currency", currency: "USD" } },
  };
  equal(cellsOf(table(INVOICE, { columns, summary: ["max", VAT] })).slice(3), [
    ["", "3", ""],
    ["Max", "2", "$30.00"],
    ["VAT", "$10.00"],
  ]);
});

Deno.test("a label gets a column if the first has a figure", () => {
  equal(cellsOf(table([{ n: 1 }, { n: 2 }], { summary: ["sum"] })).at(-1), ["Sum", "3"]);
  const summary = [{ label: "Kinds", values: { item: "count" } }];
  equal(cellsOf(table(INVOICE, { columns: ["item"], summary })).at(-1), ["Kinds", "2"]);
});

Deno.test("a function gets all rows as they were, from a stream and under both ends", async () => {
  function* reused() {
    const row = { item: "x", amount: 0 };
    for (; row.amount < 8; row.amount++) yield row;
  }
  for (const options of [{ lookahead: { rows: 1 } }, { count: { first: 1, last: 1 } }]) {
    const text = await joined(renderTable(reused(), { ...PLAIN, ...options, summary: [VAT] }));
    equal(cellsOf(text).at(-1), ["VAT", "7"]);
  }
});

Deno.test("each group has its own rate, and the value of an outer group is said again", () => {
  const rows = [["x", "a", 1, 10], ["x", "a", 1, 90], ["x", "b", 50, 100]]
    .map(([league, team, won, played]) => ({ league, team, won, played }));
  const values = { won: (all) => sum(all, "won") / sum(all, "played") };
  const groupBy = [{ key: "league", subtotal: false }, "team"];
  const text = table(rows, { groupBy, summary: [{ label: "rate", perGroup: true, values }] });
  equal(cellsOf(text).slice(3).map((cells) => cells.slice(0, 2)), [
    ["a rate", "0.02"],
    ["x", "b"],
    ["b rate", "0.5"],
    ["rate", "0.26"],
  ]);
  const columns = ["league", "won", "team"];
  const unspanned = table(rows, { columns, groupBy, summary: [{ perGroup: true, values }] });
  equal(cellsOf(unspanned)[4], ["x", "50", "b"]);
});

Deno.test("every layout shows each figure of a summary, and fits", () =>
  forAll(
    [fc.integer({ min: 16, max: 50 }), oneOf(["auto", "records", "bands", "transposed"])],
    (width, layout) => {
      const summary = [{ label: "Q", values: { qty: () => 777 } }, {
        label: "A",
        values: { amount: () => 888 },
      }];
      const text = table(INVOICE, { width, layout, summary });
      equal([text.match(/777/g).length, text.match(/888/g).length], [1, 1]);
      assertFits(text, width);
      if (layout === "auto") assertAligned(text);
    },
    80,
  ));

Deno.test("labels and results stay text in a column of markup, and HTML has one tfoot", () => {
  const columns = { item: { markup: true }, qty: { markup: true } };
  const summary = [{ label: "<b>*a*", values: { qty: () => "<i>*b*" } }, "sum"];
  for (const layout of ["auto", "records", "transposed"]) {
    const html = formatTable(INVOICE, { columns, summary, layout, output: "html" });
    ok(!/<[bi]>/.test(html) && html.includes("&lt;b&gt;") && html.includes("&lt;i&gt;"), html);
    equal(html.split("<tfoot>").length - 1, layout === "transposed" ? 0 : 1);
    excludes(formatTable(INVOICE, { columns, summary, layout, output: "markdown" }), "*a*");
  }
});

Deno.test("a bad summary is refused, and a function that throws is named", () => {
  throws(() => table(INVOICE, { summary: ["mode"] }), /summary\[0\]/);
  throws(() => table(INVOICE, { summary: [{ values: { qty: 5 } }] }), /summary\[0\]\.values\.qty/);
  throws(() => table(INVOICE, { summary: [{ values: { qyt: "sum" } }] }), /"qyt": no such column/);
  const summary = [{ label: "VAT", values: { qty: () => null.x } }];
  throws(() => table(INVOICE, { summary }), /summary row "VAT", column "qty"/);
});

Deno.test("--summary covers numbers and quantities, and says what it passed over", async () => {
  const csv = "k,n,size,note\nx,1,1 kB,a\ny,3,3 kB,b\nz,2 (est.),2 kB,7\n";
  const { stdout, stderr } = await runMain(["--summary", "max"], csv);
  equal(cellsOf(stdout).at(-1), ["Max", "3", "3 kB", ""]);
  match(stderr, /^Column "n": .*"2 \(est\.\)".*\n$/);
});

Deno.test("a column stays for its summary, and for a value among the rows that are left out", async () => {
  const due = [{ label: "Due", values: { amount: () => 5 } }];
  equal(cellsOf(table([{ a: "x", amount: null }], { hideEmpty: true, summary: due })).at(-1), [
    "Due",
    "5",
  ]);
  equal(cellsOf(table(INVOICE, { layout: "table", width: 19, summary: due }))[0], [
    "item",
    "amount",
  ]);
  const { stdout } = await runMain(
    ["--ends", "1", "--hide-empty"],
    "id,err,x\n1,,\n2,boom,\n3,,\n",
  );
  equal(cellsOf(stdout)[0], ["id", "err"]);
});

Deno.test("a summary names a column by its heading as well as by its key", () => {
  const summary = [{ label: "All", values: { Pieces: "sum" } }];
  const columns = ["item", { key: "qty", title: "Pieces" }];
  equal(cellsOf(table(INVOICE, { columns, summary })).at(-1), ["All", "3"]);
  const header = ["Item", "Pieces"];
  equal(cellsOf(table([["a", 1], ["b", 2]], { header, summary })).at(-1), ["All", "3"]);
  // The figure stands in the first column, so the label needs one of its own.
  equal(cellsOf(table(INVOICE, { columns: columns.slice(1), summary })).at(-1), ["All", "3"]);
});

Deno.test("in records, a summary's label heads its figures, which have the plain headings", () => {
  const options = { layout: "records", columns: ["item", { key: "qty", footer: "sum" }] };
  equal(cellsOf(table(INVOICE, { ...options, summary: ["max"] })).slice(-3), [
    ["qty (sum)", "3"],
    ["", "Max"],
    ["qty", "2"],
  ]);
  const summary = [{ label: "Most", perGroup: true, values: { qty: "max" } }];
  const lines = cellsOf(
    table(INVOICE.slice(0, 1), { layout: "records", groupBy: "item", summary }),
  );
  equal(lines.filter(([, value]) => value.endsWith("Most")), [
    ["", `${INVOICE[0].item} Most`],
    ["", "Most"],
  ]);
});
