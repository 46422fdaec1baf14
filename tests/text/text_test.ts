import { equal, excludes, includes, throws } from "../support/assert.ts";
import { LINK } from "../support/rows.ts";
import { shown, table, tableOfCell } from "../support/tables.ts";

Deno.test("colour off removes cell colours, and so does strip", () => {
  for (const options of [{ color: false }, { ansi: "strip" }]) {
    equal(tableOfCell(`\x1b[31m${LINK}red\x1b[0m`, options), tableOfCell("red"));
  }
});

Deno.test("escape shows colour codes as text", () => {
  equal(shown(["\x1b[31mred"], { ansi: "escape" }), ["␛[31mred"]);
});

Deno.test("a depth reduces the colours in cells too", () => {
  includes(tableOfCell("\x1b[1;38;2;250;0;0mx", { color: 16 }), "\x1b[1;91mx");
  includes(tableOfCell("\x1b[48:2::250:0:0mx", { color: 256 }), "\x1b[48;5;196mx");
});

Deno.test("CRLF in a cell is one line break", () => {
  equal(shown(["x\r\ny", "p\rq"]), ["x", "y", "p␍q"]);
});

Deno.test("a tab in a cell becomes spaces up to the next stop", () => {
  equal(shown(["p\tq", "東\t\tq", "longer"]), ["p   q", "東      q", "longer"]);
});

Deno.test("indentation stays", () => {
  includes(table([{ a: "root" }, { a: "  leaf" }]), "│   leaf │");
});

Deno.test("terminal commands stay text", () => {
  equal(
    shown(["\x1b[2Jx", "\x1b]52;c;aGk=\x07", "a\x9b2J", "b\u202ec", "\x7f\u2028", "\ud83d"]),
    ["␛[2Jx", "␛]52;c;aGk=␇", "a\\u{9b}2J", "b\\u{202e}c", "␡\\u{2028}", "\ufffd"],
  );
});

Deno.test("a command cannot hide in a link, or be put together by stripping", () => {
  excludes(tableOfCell("\x1b]8;;x\x1b[2J\x07y"), "\x1b");
  excludes(tableOfCell("\x1b\x1b[0m[2J", { ansi: "strip" }), "\x1b");
});

Deno.test("keys, titles, footers, missing text, symbols and format results stay text", () => {
  const bad = "\x1b[2J";
  const text = table([{ [bad]: 1 }], {
    title: bad,
    missing: bad,
    sort: bad,
    header: { sortSymbols: { asc: bad } },
    columns: [{ key: bad, format: () => bad, footer: bad }, "b"],
  });
  excludes(text, "\x1b");
  equal(text.split("␛[2J").length - 1, 6);
});

Deno.test("error messages show controls as text", () => {
  const format = () => {
    throw new Error("\x1b[2J");
  };
  throws(() => table([{ "\x07": 1 }], { columns: [{ key: "\x07", format }] }), {
    message: 'Failed in row 1, column "␇": ␛[2J',
  });
});

Deno.test("the erase and charset codes beside a colour are dropped, and others still show", () => {
  const grep = "\x1b[01;31m\x1b[Khit\x1b[m\x1b[K";
  equal(tableOfCell(grep), tableOfCell("\x1b[01;31mhit\x1b[m"));
  for (const sgr0 of ["\x1b(B\x1b[m", "\x1b[m\x0f", "\x1b[m\x1b(B"]) {
    equal(tableOfCell(`\x1b[1mb${sgr0}`), tableOfCell("\x1b[1mb\x1b[m"));
    equal(tableOfCell(`${grep}${sgr0}`, { ansi: "strip" }), tableOfCell("hit"));
  }
  equal(shown(["a\x1b[Kb", "\x1b[m\x1b[2K"]), ["a␛[Kb", "␛[2K"]);
  equal(shown([grep], { ansi: "escape" }), ["␛[01;31m␛[Khit␛[m␛[K"]);
});
