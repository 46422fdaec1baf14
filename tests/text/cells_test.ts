import { assertAligned, cellsOf, shown, table } from "../support/tables.ts";
import { equal, excludes, includes, ok, throws } from "../support/assert.ts";
import { screenOf } from "../support/terminal.ts";

const cell = (a, options) => table([{ a }], options);
const LINK = "\x1b]8;;https://example.com\x07";

Deno.test("wide characters and emoji line up", () => {
  const values = ["✅", "東京", "👨‍👩‍👧‍👦", "🇳🇴", "❤️", "👍🏽", "Oslo"];
  equal(shown(values), values);
  assertAligned(table(values));
});

Deno.test("marks and joiners take no room", () => {
  const values = ["कुल", "e\u0301x", "x\u2060y", "abc"];
  equal(shown(values), values);
  assertAligned(table(values));
});

Deno.test("wrap keeps an emoji whole", () => {
  equal(shown(["abc⚠️"], { maxColumnWidth: 4 }), ["abc", "⚠️"]);
});

Deno.test("ellipsis keeps a surrogate pair whole", () => {
  equal(shown(["x🍎yz"], { maxColumnWidth: 3, overflow: "ellipsis" }), ["x…"]);
});

Deno.test("a long word wraps without loss", () => {
  equal(shown(["abcdefgh ij"], { maxColumnWidth: 4 }), ["abcd", "efgh", "ij"]);
});

Deno.test("wrapping prefers spaces, drops those it breaks at, and keeps blank lines", () => {
  equal(shown(["ab   cde f  \n\ng"], { maxColumnWidth: 5 }), ["ab", "cde f", "", "g"]);
});

Deno.test("clip and ellipsis cut each line of a cell", () => {
  equal(shown(["abcd\nef\n東京"], { maxColumnWidth: 3, overflow: "clip" }), ["abc", "ef", "東"]);
  equal(shown(["abcd\nefg"], { maxColumnWidth: 3, overflow: "ellipsis" }), ["ab…", "efg"]);
});

Deno.test("a column is never narrower than its widest grapheme", () => {
  includes(cell("東京", { columns: [{ key: "a", width: 1 }] }), "│ 東 │\n│ 京 │");
});

Deno.test("a cap does not pad, but a fixed width does", () => {
  includes(cell("hi", { maxColumnWidth: 40 }), "│ hi │");
  includes(cell("hi", { columns: [{ key: "a", width: 4 }] }), "│ hi   │");
});

Deno.test("colour closes at a wrap", () => {
  const text = table([{ a: "\x1b[32mone two\x1b[39m", b: "x" }], { maxColumnWidth: 3 });
  includes(text, "│ \x1b[32mone\x1b[0m │ x │\n│ \x1b[32mtwo\x1b[39m │   │\n");
});

Deno.test("colour that is left open closes before the padding", () => {
  includes(table([{ abc: "\x1b[41mx" }]), "│ \x1b[41mx\x1b[0m   │");
});

Deno.test("a zero inside a colour is no reset", () => {
  includes(cell("\x1b[38;2;0;0;0mx"), "\x1b[38;2;0;0;0mx\x1b[0m");
});

Deno.test("a cut link is closed, and a wrapped one reopened", () => {
  const link = `${LINK}manual\x1b]8;;\x07`;
  includes(
    cell(link, { maxColumnWidth: 4, overflow: "ellipsis" }),
    `│ ${LINK}man…\x1b]8;;\x1b\\ │`,
  );
  includes(cell(link, { maxColumnWidth: 3 }), `│ ${LINK}ual\x1b]8;;\x07 │`);
});

Deno.test("colour off removes cell colours, and so does strip", () => {
  for (const options of [{ color: false }, { ansi: "strip" }]) {
    equal(cell(`\x1b[31m${LINK}red\x1b[0m`, options), cell("red"));
  }
});

Deno.test("escape shows colour codes as text", () => {
  equal(shown(["\x1b[31mred"], { ansi: "escape" }), ["␛[31mred"]);
});

Deno.test("a depth reduces the colours in cells too", () => {
  includes(cell("\x1b[1;38;2;250;0;0mx", { color: 16 }), "\x1b[1;91mx");
  includes(cell("\x1b[48:2::250:0:0mx", { color: 256 }), "\x1b[48;5;196mx");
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
  excludes(cell("\x1b]8;;x\x1b[2J\x07y"), "\x1b");
  excludes(cell("\x1b\x1b[0m[2J", { ansi: "strip" }), "\x1b");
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

Deno.test("huge cells, wide rows and long tables render without overflowing the stack", () => {
  equal(shown(["x".repeat(9_900_000)]).length, 100_000);
  equal(shown(["e" + "\u0301".repeat(1_000_000)]).length, 1);
  equal(shown(["\n".repeat(200_000)]).length, 200_001);
  equal(cellsOf(table([Array(2000).fill("x")]))[1].length, 2000);
  equal(shown(Array(200_000).fill(1), { sort: "a" }).length, 200_000);
});

Deno.test("cells that touch do not fuse into one grapheme", () => {
  const options = { style: "game", header: false };
  equal(table([["🇳", "🇴", "東", "京"]], options), "🇳\u200b🇴東京\n");
});

Deno.test("the erase and charset codes beside a colour are dropped, and others still show", () => {
  const grep = "\x1b[01;31m\x1b[Khit\x1b[m\x1b[K";
  equal(cell(grep), cell("\x1b[01;31mhit\x1b[m"));
  for (const sgr0 of ["\x1b(B\x1b[m", "\x1b[m\x0f", "\x1b[m\x1b(B"]) {
    equal(cell(`\x1b[1mb${sgr0}`), cell("\x1b[1mb\x1b[m"));
    equal(cell(`${grep}${sgr0}`, { ansi: "strip" }), cell("hit"));
  }
  equal(shown(["a\x1b[Kb", "\x1b[m\x1b[2K"]), ["a␛[Kb", "␛[2K"]);
  equal(shown([grep], { ansi: "escape" }), ["␛[01;31m␛[Khit␛[m␛[K"]);
});

Deno.test("a closing that a terminal may not take for one is followed by ours", async () => {
  includes(cell("\x1b]8;id=1;https://example.com\x07hi\x1b]8;id=1;\x07"), "hi\x1b]8;;\x1b\\ ");
  const cells = [
    `\x1b[41;${"1;".repeat(40)}0mhi`,
    `\x1b[41mhi\x1b[${"1;".repeat(40)}22;49m`,
    `\x1b[41mhi\x1b[4:${"1:".repeat(40)}1;24;49m`,
    "\x1b[41mhi\x1b[38;5;49m",
    "\x1b[41mhi\x1b[38;2;49m",
    "\x1b[41mhi\x1b[4294967296m",
  ];
  for (const text of cells) {
    const screen = await screenOf(cell(text) + "after");
    ok(screen[5][0].isPlain && screen[3].findLast(({ text }) => text === "│").isPlain, text);
  }
  for (const open of ["4:3", "58;5;1"]) includes(cell(`\x1b[${open}mhi\x1b[4:0;59m`), "m\x1b[0m ");
});

Deno.test("gray and grey are light_black", () => {
  const painted = (color) => table(["x"], { columns: [{ key: "value", paint: () => color }] });
  equal(painted(["gray", "grey_background"]), painted(["light_black", "light_black_background"]));
});
