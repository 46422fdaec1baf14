import { formatTable } from "../../mod.ts";
import { equal, excludes, includes } from "../support/assert.ts";
import { FLEET, TONNES_SUM } from "../support/rows.ts";
import { bodyOf, sectionsOf, table } from "../support/tables.ts";

const NAMED = { key: "port", subtotal: true };

Deno.test("the word is the aggregate's own, and where they differ each figure says its own", () => {
  const columns = (...footers) => ["port", ...footers.map((footer) => ({ key: "teu", footer }))];
  const ends = (...footers) =>
    bodyOf(FLEET, { columns: columns(...footers), groupBy: NAMED }).slice(-2);
  equal(ends("max"), [["Cork max", "0"], ["Max", "300"]]);
  equal(ends("sum", "count"), [["Cork total", "0", "1"], ["Total", "340", "3"]]);
  equal(ends("min", "max")[1], ["Total", "0 (min)", "300 (max)"]);
});

Deno.test("a name takes the first free column, or one that is added for it", () => {
  const last = (columns) => bodyOf(FLEET, { columns, groupBy: NAMED }).slice(-2);
  equal(last([TONNES_SUM, "vessel"]), [["12", "Cork total"], ["6012", "Total"]]);
  equal(last([TONNES_SUM]), [["Cork total", "12"], ["Total", "6012"]]);
  equal(last(["port", { key: "vessel", footer: "Total" }, TONNES_SUM]), [["Cork total", "", "12"], [
    "",
    "Total",
    "6012",
  ]]);
  equal(last([{ key: "port", footer: "All" }, TONNES_SUM]), [["Cork total", "12"], [
    "All",
    "6012",
  ]]);
});

Deno.test("a group's value never becomes markup by way of its name", () => {
  const rows = [{ port: "<b>", vessel: "x", tonnes: 1 }];
  const columns = [{ key: "vessel", markup: true }, TONNES_SUM];
  excludes(
    formatTable(rows, { columns, groupBy: { key: "port", heading: true }, output: "html" }),
    "<b>",
  );
});

Deno.test("subtotals are named once a table falls back on records or is split into bands", () => {
  const options = { columns: ["port", "vessel", "teu", TONNES_SUM], groupBy: "port" };
  excludes(table(FLEET, { ...options, layout: "bands", width: 80 }), "total");
  includes(table(FLEET, { ...options, width: 31 }), "Bergen total");
  const [first, second] = sectionsOf(table(FLEET, { ...options, layout: "bands", width: 33 }));
  excludes(first, "total");
  includes(second, "Cork total");
});
