// Draws random sets of options, reads each table back as a reader would, and compares with a model.
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { formatTable, renderTable } from "../mod.ts";
import { equal, ok } from "./support/assert.ts";
import { htmlCellsOf } from "./support/html.ts";
import { assertJoined } from "./support/junctions.ts";
import { fc, forAll, oneOf } from "./support/properties.ts";
import { assertAligned, cellsOf, joined, sectionsOf } from "./support/tables.ts";

/** Every value says where it belongs: `id7` and `note7` are of row 7, whose `n` is 2 to the 7th. */
const rowsOf = fc.array(
  fc.tuple(oneOf(["Ga", "Gb", null]), oneOf(["Hx", "Hy"]), oneOf(["m1", "m2"])),
  {
    minLength: 1,
    maxLength: 9,
  },
).map((picks) =>
  picks.map(([g, h, m], at) => ({ id: `id${at}`, g, h, m, note: `note${at}`, n: 2 ** at }))
);

const level = (key, ...subtotals) =>
  fc.record({ key: fc.constant(key), heading: fc.boolean(), subtotal: oneOf(subtotals) });

const optionsOf = fc.record({
  keys: fc.shuffledSubarray(["id", "g", "h", "m", "note"], { minLength: 0 }),
  groupBy: fc.oneof(
    fc.tuple(level("g", true)),
    fc.tuple(level("g", true), level("h", true, false)),
  ),
  adjacent: fc.boolean(),
  output: oneOf(["terminal", "terminal", "markdown", "html"]),
  layout: oneOf(["auto", "records", "bands", "transposed"]),
  width: oneOf([undefined, 40, 46, 60]),
  index: fc.boolean(),
  rowRules: fc.boolean(),
  repeat: oneOf([undefined, 2]),
});

/** The subtotals that the table must have, each as its name and its sum. */
function subtotalsOf(rows, [outer, ...inner], adjacent) {
  if (!outer) return [];
  const groups = [];
  for (const row of rows) {
    const candidates = adjacent ? groups.slice(-1) : groups;
    const group = candidates.find(([first]) => first[outer.key] === row[outer.key]);
    if (group) group.push(row);
    else groups.push([row]);
  }
  return groups.flatMap((group) => [
    ...subtotalsOf(group, inner, adjacent),
    ...outer.subtotal ? [[`${group[0][outer.key] ?? "(none)"} total`, sumOf(group)]] : [],
  ]);
}

const sumOf = (rows) => rows.reduce((sum, { n }) => sum + n, 0);
const isGroup = (text) => /^(G.|H.|\(none\))$/.test(text);
const isHeadingRow = ([first, ...rest]) => isGroup(first) && rest.every((cell) => cell === "");

/** Only a name has two words, and so can take a second line. */
function unwrapped(lines) {
  return lines.reduce((rows, cells) => {
    if (!cells.includes("total")) return [...rows, cells];
    return rows.with(-1, rows.at(-1).map((cell, at) => `${cell} ${cells[at]}`.trim()));
  }, []);
}

/** Each box or `<table>` as a list of rows of cells. */
function gridsIn(text, output) {
  if (output === "terminal") return sectionsOf(text).map(cellsOf).map(unwrapped);
  const html = output === "html"
    ? text
    : micromark(text, { extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  return html.split(/(?=<table)/).map(htmlCellsOf);
}

/** What a reader sees of each row: its `[heading, text]` pairs, and the group headings above it. */
function recordsIn(text, { output, layout }) {
  const records = [];
  const open = {};
  const start = () => records[records.push({ fields: [], ...open }) - 1];
  for (const grid of gridsIn(text, output)) {
    const names = grid[0];
    let block;
    for (const cells of layout === "auto" || layout === "bands" ? grid.slice(1) : grid) {
      if (cells === names && output === "markdown") continue;
      if (isHeadingRow(cells)) open[cells[0][0] === "H" ? "h" : "g"] = cells[0];
      else if (layout === "transposed") {
        block ??= cells.slice(1).map(start);
        block.forEach(({ fields }, at) => fields.push([cells[0], cells[at + 1]]));
      } else if (layout === "records") {
        if (records.length === 0 || /^n\b/.test(records.at(-1).fields.at(-1)[0])) {
          if (cells.join("") === "" || cells[0] === "Field") continue;
          start();
        }
        records.at(-1).fields.push(cells);
      } else if (String(cells) !== String(names)) {
        start().fields.push(...cells.map((cell, at) => [names[at], cell]));
      }
    }
  }
  return records;
}

Deno.test("each value is under its heading, and each subtotal can be traced to its group", () =>
  forAll([rowsOf, optionsOf, fc.boolean()], async (rows, chosen, isStream) => {
    const { keys, groupBy, adjacent, repeat, ...rest } = chosen;
    const options = {
      ...rest,
      width: rest.layout === "auto" ? undefined : rest.width,
      columns: [...keys.map((key) => ({ key, merge: key === "m" })), { key: "n", footer: "sum" }],
      groupBy: groupBy.map((each) => ({ ...each, adjacent })),
      header: { titleCase: false, repeat },
      style: "test",
      color: false,
    };
    const text = isStream
      ? await joined(renderTable(rows.values(), options))
      : formatTable(rows, options);
    assertAligned(text);
    if (rest.output === "terminal") assertJoined(text);
    const totals = [];
    const seen = [];
    const above = {};
    for (const record of recordsIn(text, rest)) {
      const shown = Object.fromEntries(
        record.fields.map(([name, cell]) => [name.replace(" (sum)", ""), cell]),
      );
      const name = record.fields.map(([, cell]) => cell).find((cell) => /total$/i.test(cell));
      if (name) totals.push([name, Number(shown.n)]);
      if (name || shown.n === undefined) continue;
      const row = rows[Math.log2(shown.n)];
      ok(row, `a total without a name:\n${text}`);
      seen.push(row.n);
      for (const key of keys.filter((key) => key in shown)) {
        const isGrouped = groupBy.some((each) => each.key === key);
        const mayGoOn = isGrouped ||
          (key === "m" && groupBy.every((each) => above.row?.[each.key] === row[each.key]));
        if (shown[key] === "" && mayGoOn) equal(above.row?.[key], row[key], text);
        else equal(shown[key], row[key] ?? "(none)", text);
      }
      for (const { key } of groupBy.filter(({ heading }) => heading)) {
        equal(record[key], row[key] ?? "(none)", text);
      }
      above.row = row;
    }
    equal(seen.sort((a, b) => a - b), rows.map(({ n }) => n), text);
    const expected = subtotalsOf(rows, groupBy, adjacent);
    equal(totals, [...expected, ["Total", sumOf(rows)]], text);
  }, 1500));

Deno.test("in Markdown, a span leaves the value that a blank would take from the row above", () => {
  const rows = [{ v: "a", zone: "North" }, { v: "shut", zone: "South" }, { v: "c", zone: "South" }];
  const spanning = { key: "v", span: (v) => v === "shut" ? 2 : 1 };
  for (
    const options of [{ columns: [spanning, "zone"], groupBy: "zone" }, {
      columns: [spanning, { key: "zone", merge: true }],
    }]
  ) {
    const text = formatTable(rows, { ...options, output: "markdown" });
    equal(gridsIn(text, "markdown")[0].slice(1), [["a", "North"], ["shut", "South"], ["c", ""]]);
  }
});
