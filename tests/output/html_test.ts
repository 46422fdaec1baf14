import { formatTable, logTable, renderTable, TableStream } from "../../mod.ts";
import { equal, equalDrawn, excludes, includes, match, ok, throws } from "../support/assert.ts";
import { attributeOf, elementsOf, htmlCellsOf, link, textIn } from "../support/html.ts";
import { runMain } from "../support/main.ts";
import { forAll, textFrom } from "../support/properties.ts";
import { CALLS, FLEET } from "../support/rows.ts";
import { joined, SHIPS, table } from "../support/tables.ts";

const OPTIONS = { output: "html", color: true, header: { titleCase: false } };
const html = (rows, options) => formatTable(rows, { ...OPTIONS, ...options });

Deno.test("HTML is a bare table, a row a line", () => {
  equalDrawn(
    html(SHIPS.slice(0, 2), {
      title: "Ships",
      columns: ["vessel", { key: "tonnes", footer: "sum" }],
      width: 5,
    }),
    `
    <table>
    <caption>Ships</caption>
    <thead>
    <tr><th scope="col" style="text-align:left">vessel</th><th scope="col" style="text-align:right">tonnes</th></tr>
    </thead>
    <tbody>
    <tr><td>Petrel</td><td style="text-align:right">5120</td></tr>
    <tr><td>Tern</td><td style="text-align:right">12.5</td></tr>
    </tbody>
    <tfoot>
    <tr><td></td><td style="text-align:right">5132.5</td></tr>
    </tfoot>
    </table>
  `,
  );
});

// deno-fmt-ignore
const text = textFrom([
  ..."<>&\"' =/a東\n", "&amp;", "</td>", "</table>", "<script>", "<!--", "<img src=x onerror=y>", "]]>",
]);

Deno.test("text stays text in cells, headings, titles, footers and attributes", () =>
  forAll([text, text, text, text], (title, heading, cell, path) => {
    const url = `https://example.com/${path.replaceAll("\n", "")}`;
    const columns = [{ key: 0, title: heading, footer: `=${cell}` }, { key: 1, title: "b" }, {
      key: 2,
      title: "c",
    }];
    const output = html([[cell, link(url, `a${cell}`), null]], {
      title: `t${title}`,
      columns,
      missing: cell,
    });
    equal(htmlCellsOf(output), [[heading, "b", "c"], [cell, `a${cell}`, cell], [
      `=${cell}`,
      "",
      "",
    ]]);
    equal(elementsOf(output, "caption").map(textIn), [`t${title}`]);
    equal(elementsOf(output, "a").map(({ attrs }) => attrs), [[{ name: "href", value: url }]]);
    ok(
      elementsOf(output).every(({ tagName }) =>
        /^(t(able|head|body|foot|[rhd])|caption|a|br)$/.test(tagName)
      ),
    );
  }, 400));

Deno.test("only links to the web and to mail become links, with colour on or off", () => {
  const urls = [
    "HTTP://a.example/",
    "mailto:a@example.com",
    "javascript:x()",
    " https://a.example",
    "file:///a",
  ];
  for (const color of [true, false]) {
    const output = html(urls.map((url) => link(url, "\x1b[1mla\x1b[0mbel")), { color });
    equal(elementsOf(output, "a").map((a) => attributeOf(a, "href")), urls.slice(0, 2));
    equal(htmlCellsOf(output).slice(1).flat(), urls.map(() => "label"));
  }
  excludes(html([link(urls[0], "x")], { ansi: "strip" }), "<a");
});

Deno.test("the colours of paint and of cells become styles", () => {
  const rows = ["a\x1b[1;4;9;38;2;1;2;3mb\x1b[0m\x1b[7mc"];
  const options = { columns: { value: { paint: () => ["red", "17_background"] } } };
  equal(elementsOf(html(rows, options), "span").map((span) => attributeOf(span, "style")), [
    "color:#800000;background-color:#00005f",
    "color:#010203;background-color:#00005f;font-weight:bold;text-decoration:underline line-through",
    "color:#00005f;background-color:#800000",
  ]);
  excludes(html(rows, { ...options, color: false }), "<span");
});

Deno.test("a column of markup is left alone, apart from what would end its cell", () => {
  const rows = [{ a: '<b\ntitle="x">1</b>\n2</TD><tr>3', b: "<b>" }];
  const output = html(rows, { columns: { a: { markup: true, title: "<i>" } } });
  equal(htmlCellsOf(output), [["<i>", "b"], ["1\n2</TD><tr>3", "<b>"]]);
  includes(output, '<td><b title="x">1</b><br>2');
});

Deno.test("HTML keeps spaces, cuts only when asked, and has a records layout", () => {
  includes(html(["a  b"]), "white-space:pre-wrap");
  equal(htmlCellsOf(html(["a<b>c"], { maxColumnWidth: 3 }))[1], ["a<b>c"]);
  equal(htmlCellsOf(html(["a<b>c"], { maxColumnWidth: 3, overflow: "ellipsis" }))[1], ["a<…"]);
  const records = html([{ a: 1, b: 2 }, { a: 3 }], { layout: "records" });
  equal(elementsOf(records, "tbody").map(htmlCellsOf), [[["a", "1"], ["b", "2"]], [["a", "3"], [
    "b",
    "",
  ]]]);
});

Deno.test("on a stream, only a new key starts a new table", async () => {
  const rows = [{ a: 1 }, { a: "much wider" }, { b: 2 }];
  const lines = ReadableStream.from(rows).pipeThrough(
    new TableStream({ ...OPTIONS, lookahead: { rows: 1 } }),
  );
  equal(elementsOf(await joined(lines), "table").map(htmlCellsOf), [
    [["a"], ["1"], ["much wider"]],
    [["a", "b"], ["", "2"]],
  ]);
  equal(await joined(renderTable(() => rows, OPTIONS)), html(rows));
});

Deno.test("each entry of a long log is a whole table", async () => {
  const entries = [];
  const { log } = console;
  console.log = (entry) => entries.push(entry);
  await logTable([...Array(30).keys()], {
    ...OPTIONS,
    columns: { value: { footer: "sum" } },
    maxEntryBytes: 300,
  })
    .finally(() => console.log = log);
  ok(entries.length > 5);
  for (const entry of entries) {
    ok(
      entry.length < 300 &&
        /^<table>\n<thead>.*<(tbody|tfoot)>\n<tr>.*<\/t(body|foot)>\n<\/table>$/s.test(entry),
      entry,
    );
  }
  equal(
    entries.flatMap((entry) => htmlCellsOf(entry).slice(1)).flat(),
    [...Array(30).keys(), 435].map(String),
  );
});

Deno.test("the command writes HTML, in colour even into a pipe", async () => {
  const { stdout } = await runMain(
    ["--to", "html", "--ansi", "keep", "--markup", "b"],
    "a,b\n\x1b[1m<i>,<i>x</i>\n",
  );
  includes(stdout, '<td><span style="font-weight:bold">&lt;i&gt;</span></td><td><i>x</i></td>');
});

Deno.test("the Markdown style goes with no other output", async () => {
  throws(() => html([], { style: "markdown" }), /output "html" with the style "markdown"/);
  equal((await runMain(["--to", "html", "-t", "markdown"], "a\n")).code, 2);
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
  const html = formatTable(FLEET, {
    output: "html",
    columns: ["port", { title: "Cargo", columns: ["tonnes", "teu"] }],
  });
  equal(elementsOf(html, "colgroup").map((group) => attributeOf(group, "span")), [undefined, "2"]);
});
