import { includes, ok } from "../support/assert.ts";
import { LINK } from "../support/rows.ts";
import { table, tableOfCell } from "../support/tables.ts";
import { screenOf } from "../support/terminal.ts";

Deno.test("colour closes at a wrap", () => {
  const text = table([{ a: "\x1b[32mone two\x1b[39m", b: "x" }], { maxColumnWidth: 3 });
  includes(text, "│ \x1b[32mone\x1b[0m │ x │\n│ \x1b[32mtwo\x1b[39m │   │\n");
});

Deno.test("colour that is left open closes before the padding", () => {
  includes(table([{ abc: "\x1b[41mx" }]), "│ \x1b[41mx\x1b[0m   │");
});

Deno.test("a zero inside a colour is no reset", () => {
  includes(tableOfCell("\x1b[38;2;0;0;0mx"), "\x1b[38;2;0;0;0mx\x1b[0m");
});

Deno.test("a cut link is closed, and a wrapped one reopened", () => {
  const link = `${LINK}manual\x1b]8;;\x07`;
  includes(
    tableOfCell(link, { maxColumnWidth: 4, overflow: "ellipsis" }),
    `│ ${LINK}man…\x1b]8;;\x1b\\ │`,
  );
  includes(tableOfCell(link, { maxColumnWidth: 3 }), `│ ${LINK}ual\x1b]8;;\x07 │`);
});

Deno.test("a closing that a terminal may not take for one is followed by ours", async () => {
  includes(
    tableOfCell("\x1b]8;id=1;https://example.com\x07hi\x1b]8;id=1;\x07"),
    "hi\x1b]8;;\x1b\\ ",
  );
  const cells = [
    `\x1b[41;${"1;".repeat(40)}0mhi`,
    `\x1b[41mhi\x1b[${"1;".repeat(40)}22;49m`,
    `\x1b[41mhi\x1b[4:${"1:".repeat(40)}1;24;49m`,
    "\x1b[41mhi\x1b[38;5;49m",
    "\x1b[41mhi\x1b[38;2;49m",
    "\x1b[41mhi\x1b[4294967296m",
  ];
  for (const text of cells) {
    const screen = await screenOf(tableOfCell(text) + "after");
    ok(screen[5][0].isPlain && screen[3].findLast(({ text }) => text === "│").isPlain, text);
  }
  for (const open of ["4:3", "58;5;1"]) {
    includes(tableOfCell(`\x1b[${open}mhi\x1b[4:0;59m`), "m\x1b[0m ");
  }
});
