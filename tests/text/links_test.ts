import { equal, excludes, includes, throws } from "../support/assert.ts";
import { assertAligned, table } from "../support/tables.ts";

const linked = (url, options, a = "x") =>
  table([{ a }], { columns: { a: { link: () => url } }, ...options });
const hrefOf = (url) => /href="(.*?)"/.exec(linked(url, { output: "html" }))?.[1];
const opening = (url) => `\x1b]8;id=ansi-table;${url}\x1b\\`;
const END = "\x1b]8;;\x1b\\";

Deno.test("a link is given its value and its row, and is drawn in each output", () => {
  const rows = [{ a: 1500, id: 7 }, { a: null, id: 8 }];
  const columns = [{ key: "a", format: "bytes", link: (a, { id }) => `https://x.org/${id}/${a}` }];
  const url = "https://x.org/7/1500";
  includes(table(rows, { columns }), `│ ${opening(url)}1.5 kB${END} │\n│        │`);
  includes(table(rows, { columns, output: "markdown", color: false }), `[1.5 kB](${url})`);
  includes(table(rows, { columns, output: "html", ansi: "strip" }), `<a href="${url}">1.5 kB</a>`);
  excludes(table(rows, { columns, color: false }), "\x1b");
  excludes(table([], { columns, totalRow: rows[0] }), "\x1b");
  throws(
    () => table(rows, { columns: { a: { link: "https://x.org" } } }),
    /link: got .* a function/,
  );
});

Deno.test("only the four schemes and relative URLs make a link", () => {
  const allowed = [
    "http://a",
    "HTTPS://a",
    "mailto:a@b",
    "file:///a",
    "/a:b",
    "a.md",
    "#a:b",
    "?a:b",
  ];
  equal(allowed.map(hrefOf), allowed);
  equal([new URL("https://a/"), " https://a\n"].map(hrefOf), ["https://a/", "https://a"]);
  const refused = [
    "javascript:alert(1)",
    "JaVaScRiPt:a",
    " javascript:a",
    "java\tscript:a",
    "\x01javascript:a",
    "data:text/html,a",
    "xhttp://a",
    "https://a/" + "a".repeat(9000),
    "",
    null,
    false,
  ];
  equal(refused.filter(hrefOf), []);
});

Deno.test("no URL ends its escape sequence, its attribute or its brackets", () => {
  const url = `/a\x1b\\\x07\x9c"><b>) |\né\ud800`;
  includes(linked(url), opening('/a%1B\\%07%C2%9C"><b>)%20|%0A%C3%A9%EF%BF%BD') + "x");
  includes(hrefOf(url), "&quot;&gt;&lt;b&gt;)");
  includes(
    linked(url, { output: "markdown" }, "[x]"),
    "[\\[x\\]](/a%1B%5C%07%C2%9C%22%3E%3Cb%3E\\)%20%7C",
  );
  includes(linked("javascript&colon;a", { output: "markdown" }), "(javascript\\&colon;a)");
});

Deno.test("a wrapped link has one id on every line, and leaves the borders alone", () => {
  const text = linked("/a", { width: 7 }, "one two");
  includes(text, `│ ${opening("/a")}one${END} │\n│ ${opening("/a")}two${END} │`);
  assertAligned(text);
});

Deno.test("a link in the data gives way to the column's, and cannot pass for one", () => {
  const forged = `${opening("javascript:a")}x${END}`;
  excludes(table([{ a: forged }], { output: "html" }), "href");
  includes(linked("/a", { output: "html" }, `${forged}y`), '<td><a href="/a">xy</a></td>');
});
