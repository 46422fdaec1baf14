import { formatTable, logTable, renderTable } from "../../mod.ts";
import { equal, excludes, includes, ok, throws } from "../support/assert.ts";
import { attributeOf, elementsOf } from "../support/html.ts";
import { cellsOf, joined, linesIn, sectionsOf, table } from "../support/tables.ts";

const SHIPS = [
  { port: "Bergen", vessel: "Petrel", tonnes: 5120, teu: 300 },
  { port: "Bergen", vessel: "Skua", tonnes: 880, teu: 40 },
  { port: "Cork", vessel: "Tern", tonnes: 12, teu: 0 },
];
const SUM = { key: "tonnes", footer: "sum" };
const NAMED = { key: "port", subtotal: true };
const body = (rows, options) => cellsOf(table(rows, options)).slice(1);

Deno.test("the word is the aggregate's own, and where they differ each figure says its own", () => {
  const columns = (...footers) => ["port", ...footers.map((footer) => ({ key: "teu", footer }))];
  const ends = (...footers) =>
    body(SHIPS, { columns: columns(...footers), groupBy: NAMED }).slice(-2);
  equal(ends("max"), [["Cork max", "0"], ["Max", "300"]]);
  equal(ends("sum", "count"), [["Cork total", "0", "1"], ["Total", "340", "3"]]);
  equal(ends("min", "max")[1], ["Total", "0 (min)", "300 (max)"]);
});

Deno.test("a name takes the first free column, or one that is added for it", () => {
  const last = (columns) => body(SHIPS, { columns, groupBy: NAMED }).slice(-2);
  equal(last([SUM, "vessel"]), [["12", "Cork total"], ["6012", "Total"]]);
  equal(last([SUM]), [["Cork total", "12"], ["Total", "6012"]]);
  equal(last(["port", { key: "vessel", footer: "Total" }, SUM]), [["Cork total", "", "12"], [
    "",
    "Total",
    "6012",
  ]]);
  equal(last([{ key: "port", footer: "All" }, SUM]), [["Cork total", "12"], ["All", "6012"]]);
});

Deno.test("a group's value never becomes markup by way of its name", () => {
  const rows = [{ port: "<b>", vessel: "x", tonnes: 1 }];
  const columns = [{ key: "vessel", markup: true }, SUM];
  excludes(
    formatTable(rows, { columns, groupBy: { key: "port", heading: true }, output: "html" }),
    "<b>",
  );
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
  equal(body(SHIPS, { columns: [size, "vessel"], groupBy: "Size" }), [["large", "Petrel"], [
    "",
    "Skua",
  ], ["small", "Tern"]]);
});

Deno.test("subtotals are named once a table falls back on records or is split into bands", () => {
  const options = { columns: ["port", "vessel", "teu", SUM], groupBy: "port" };
  excludes(table(SHIPS, { ...options, layout: "bands", width: 80 }), "total");
  includes(table(SHIPS, { ...options, width: 31 }), "Bergen total");
  const [first, second] = sectionsOf(table(SHIPS, { ...options, layout: "bands", width: 33 }));
  excludes(first, "total");
  includes(second, "Cork total");
});

Deno.test("a block of bands keeps the totals of its last rows", () => {
  const rows = Array.from(
    { length: 51 },
    (_, id) => ({ id, g: id < 50 ? "A" : "B", a: "x".repeat(12), b: "y".repeat(12), n: 1 }),
  );
  const text = table(rows, {
    groupBy: "g",
    columns: { n: { footer: "sum" } },
    layout: "bands",
    width: 40,
  });
  const cells = cellsOf(sectionsOf(text).find((box) => box.includes("A total")));
  equal([cells.at(-2)[0], cells.at(-1).at(-1)], ["49", "50"]);
});

Deno.test("the layout table keeps a grouping column longest, and no footer that would be empty", () => {
  const options = { columns: ["vessel", SUM, "port"], groupBy: "port", layout: "table", width: 20 };
  equal(body(SHIPS, options), [["Petrel", "Bergen"], ["Skua", ""], ["Tern", "Cork"]]);
});

Deno.test("a span covers the final columns, from any kind of source", async () => {
  const rows = [{ item: "All the fruit" }, { item: "fig", qty: 2, fee: 3 }];
  const options = {
    columns: { item: { span: (_, row) => row.qty ? 1 : Infinity } },
    style: "test",
  };
  const expected = formatTable(rows, options);
  equal(cellsOf(expected)[1], ["All the fruit"]);
  for (const source of [() => rows, rows.values()]) {
    equal(await joined(renderTable(source, options)), expected);
  }
});

Deno.test("merge goes by what is shown, and stops at the end of a group", () => {
  const day = { key: "at", merge: true, format: (at) => at.slice(0, 5) };
  const rows = [["A", "03-09 10h"], ["A", "03-09 11h"], ["B", "03-09 12h"]].map(([g, at]) => ({
    g,
    at,
  }));
  equal(body(rows, { columns: ["g", day], groupBy: "g" }), [["A", "03-09"], ["", ""], [
    "B",
    "03-09",
  ]]);
});

Deno.test("rows are measured again when a format changes its mind", async () => {
  let calls = 0;
  const format = (text) => calls++ < 2 ? text : text.repeat(9);
  const text = await joined(
    renderTable(() => ["a", "b"], { columns: { value: { format } }, style: "test" }),
  );
  includes(text, "aaaaaaaaa");
});

Deno.test("bars keep their baseline in Markdown, and text gets a notice in place of bars", () => {
  const text = formatTable([-4, 4], {
    columns: { value: { bar: { width: 4 } } },
    output: "markdown",
  });
  equal(linesIn(text).slice(2), ["| -4 ██░░ |", "|  4 ░░██ |"]);
  const notices = [];
  equal(
    table(["x"], { columns: { value: { bar: true } }, onNotice: (each) => notices.push(each) }),
    table(["x"]),
  );
  includes(notices[0], "shows no bars");
});

Deno.test("padding gives way no further than it must, and never for a table that is whole", () => {
  const line = (width) => linesIn(table([{ a: "Petrel", b: "Bergen" }], { padding: 3, width }))[3];
  equal([27, 19].map(line), ["│   Petrel   │   Bergen   │", "│ Petrel │ Bergen │"]);
});

Deno.test("a transposed table without room takes plain lines throughout", () => {
  const text = table([{ n: 1 }, { n: "Petrel" }], { layout: "transposed", width: 9 });
  equal(text, "n\n1\n\nn\nPetrel\n");
});

Deno.test("the borderless style ends no line in a blank, in colour or not", () => {
  const rows = [{ name: "web", state: "up" }, { name: "database" }];
  equal(
    formatTable(rows, { style: "borderless", color: false }),
    "Name      State\nweb       up\ndatabase\n",
  );
  const [heading, , last] = linesIn(formatTable(rows, { style: "borderless", color: true }));
  equal([heading.startsWith("\x1b[1mName"), last], [true, "database"]);
});

Deno.test("a title and a caption are placed within the table, line by line", () => {
  const lines = linesIn(
    table(["abcdefgh"], {
      title: "a\nbcd",
      titleAlign: "right",
      caption: "far too wide for it",
      captionAlign: "center",
      margins: { left: 1 },
    }),
  );
  equal([...lines.slice(0, 2), lines.at(-1)], [
    `${" ".repeat(12)}a`,
    `${" ".repeat(10)}bcd`,
    " far too wide for it",
  ]);
});

Deno.test("attributes stay text, and a name that could run a script is refused", () => {
  const htmlAttributes = { title: '"><b>\n\x1b', hidden: true, id: false, STYLE: "color:red" };
  const [element] = elementsOf(
    formatTable([1], { output: "html", htmlAttributes, expand: true }),
    "table",
  );
  equal(element.attrs.map(({ name, value }) => [name, value]), [["title", '"><b>\n␛'], [
    "hidden",
    "",
  ], ["style", "width:100%;color:red"]]);
  for (const name of ["onclick", "OnLoad", "a b", "", 'a"']) {
    throws(
      () => formatTable([1], { htmlAttributes: { [name]: "x" } }),
      /^RangeError: .*htmlAttributes/,
    );
  }
});

Deno.test("a title over columns has its colgroup in HTML", () => {
  const html = formatTable(SHIPS, {
    output: "html",
    columns: ["port", { title: "Cargo", columns: ["tonnes", "teu"] }],
  });
  equal(elementsOf(html, "colgroup").map((group) => attributeOf(group, "span")), [undefined, "2"]);
});

Deno.test("Markdown keeps its alignment row above the heading of a group", () => {
  const options = { columns: ["teu"], groupBy: { key: "port", heading: true }, output: "markdown" };
  equal(linesIn(formatTable(SHIPS, options)).slice(1, 3), ["| ---------: |", "| **Bergen** |"]);
});
