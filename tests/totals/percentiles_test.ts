import { renderTable } from "../../mod.ts";
import { Tally } from "../../src/tally.ts";
import { equal, includes } from "../support/assert.ts";
import { footer, noticed } from "../support/columns.ts";
import { runMain } from "../support/main.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { bodyOf, cellsOf, joined, PLAIN, table } from "../support/tables.ts";

Deno.test("a percentile in a footer or a summary is that of a tally", () =>
  forAll(
    [
      fc.array(fc.integer({ min: -999, max: 999 }), { minLength: 1 }),
      oneOf(["median", "p95", "p0", "p99.9"]),
    ],
    (numbers, name) => {
      const rows = numbers.map((n) => ({ k: "a", n: n / 8 }));
      const figure = String(Tally.of(rows, { values: { n: name } }).total()[`n_${name}`]);
      const named = [{ label: "All", values: { n: name } }];
      for (
        const options of [{ columns: { n: { footer: name } } }, { summary: [name] }, {
          summary: named,
        }]
      ) {
        equal(bodyOf(rows, options).at(-1).at(-1), figure);
      }
    },
  ));

Deno.test("a median reads units, passes over words, and takes the column's format", () => {
  equal(footer("median", ["1.5s", "900ms", "20ms"]), "900ms");
  equal(footer("median", [null, "12.50", "timeout", "3", "", "100"]), "12.50");
  equal(footer("median", [1, 2000, 3e6], { format: "bytes" }), "2 kB");
  equal(footer("median", [1, 2, 3], { format: (n) => n.toFixed(1) }), "2.0");
  equal(footer("median", ["1", "2.50", "3"], { format: (text) => text.concat("!") }), "2.50!");
  equal(footer("median", [null], { format: "bytes" }), "");
  equal(noticed([0.1 + 0.2], { footer: "p95" }, { roundTotals: true }).cells.at(-1), "0.3");
  const { cells, notices } = noticed(["$1", "€2"], { footer: "median" });
  equal(cells.at(-1), "");
  includes(notices, "different units");
  const summary = [{ label: "Usual", values: { ok: "median" } }];
  equal(bodyOf([true, true, false].map((ok) => ({ k: "a", ok })), { summary }).at(-1), [
    "Usual",
    "1",
  ]);
});

const CALLS = [["a", 1], ["a", 5], ["a", 9], ["b", 2]].map(([port, n]) => ({ port, ship: "x", n }));

Deno.test("under text, median stays a label like any other", () => {
  const drawnWith = (label, options) =>
    table(CALLS, { columns: { ship: { footer: label }, n: { footer: "max" } }, ...options });
  for (const options of [{}, { groupBy: "port" }, { layout: "records" }, { output: "markdown" }]) {
    equal(drawnWith("median", options), drawnWith("labels", options).replace("labels", "median"));
  }
  equal(noticed(["x", "1 kg", "y", "2 m"], { footer: "median" }).notices.split("\n").length, 1);
  includes(noticed([1], { footer: "Median" }).notices, 'set footer: "median"');
  equal(noticed([1], { footer: "median" }).notices, "");
});

Deno.test("under numbers, it gives subtotals and names them, even if its numbers come late", async () => {
  const options = {
    columns: { n: { footer: "median" } },
    groupBy: { key: "port", subtotal: true },
  };
  const totalsOf = (text) => cellsOf(text).filter(([, ship]) => ship === "").map(String);
  equal(totalsOf(table(CALLS, options)), ["a median,,5", "b median,,2", "Median,,2"]);
  const late = [...["c", "d"].map((port) => ({ port, ship: "x", n: null })), ...CALLS];
  for (const source of [late, () => late]) {
    equal(totalsOf(await joined(renderTable(source, { ...PLAIN, ...options })))[0], "c median,,");
  }
  equal(bodyOf(CALLS, { columns: [{ key: "n", footer: "p95" }], pretty: true }).at(-1), [
    "P95",
    "9",
  ]);
});

Deno.test("the command takes percentiles in --footer and --summary", async () => {
  const { stdout, stderr } = await runMain(
    ["--footer", "*:median", "--summary", "p90"],
    "k,n\na,1\nb,5\nc,9\n",
  );
  equal([cellsOf(stdout).slice(-2), stderr], [[["", "5"], ["P90", "9"]], ""]);
});
