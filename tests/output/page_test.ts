import { stripVTControlCharacters } from "node:util";
import { formatTable, STYLES } from "../../mod.ts";
import { equal, equalDrawn, excludes } from "../support/assert.ts";
import { INVOICE } from "../support/rows.ts";
import { cellsOf, linesIn, SHIPS, STYLE_NAMES, table } from "../support/tables.ts";
import { columnsOf, screenOf } from "../support/terminal.ts";

const columns = [{ key: "vessel", footer: "Total" }, { key: "tonnes", footer: "sum" }];
const FULL = { columns, title: "Arrivals", rowRules: true, count: 2 };

Deno.test("a title, row rules and a footer", () => {
  equalDrawn(
    formatTable(SHIPS, { ...FULL, color: false }),
    `
    Arrivals
    ╭────────┬────────╮
    │ Vessel │ Tonnes │
    ├────────┼────────┤
    │ Petrel │ 5120   │
    ├────────┼────────┤
    │ Tern   │   12.5 │
    ├────────┼────────┤
    │ Total  │ 5132.5 │
    ╰────────┴────────╯
  `,
  );
});

Deno.test("a style without rules gets dashes where a rule is needed", () => {
  equalDrawn(
    formatTable(SHIPS, { ...FULL, style: "game", header: false }),
    `
    Arrivals
    Petrel5120
    ------------
    Tern    12.5
    ------------
    Total 5132.5
  `,
  );
});

Deno.test("every style has its parts in order, with and without a header", () => {
  for (const style of STYLE_NAMES.filter((name) => name !== "markdown")) {
    const { top, separator, bottom } = STYLES[style];
    for (const header of [true, false]) {
      const text = stripVTControlCharacters(formatTable(SHIPS, { ...FULL, style, header }));
      const head = header ? "V" + (separator ? "-" : "") : "";
      equal(
        linesIn(text).map((line) => /[A-Z]/.exec(line)?.[0] ?? "-").join(""),
        `A${top ? "-" : ""}${head}P-T-T${bottom ? "-" : ""}`,
      );
    }
  }
});

Deno.test("margins are newlines and spaces, and the bell comes last", () => {
  const options = { style: "game", margins: { top: 1, bottom: 2, left: 3 }, bell: true };
  equal(table([{ a: "x" }], options), "\n   a\n   x\n\n\n\x07");
});

Deno.test("a negative top margin makes both margins cursor moves", () => {
  const options = { style: "game", margins: { top: -2, left: 3 } };
  equal(table([{ a: "x" }], options), "\x1b[2A\x1b[3Ca\n\x1b[3Cx\n");
});

Deno.test("on a screen, two tables stand side by side", async () => {
  const text = table([{ a: "x" }]) + table([{ b: "y" }], { margins: { top: -5, left: 7 } });
  const screen = await screenOf(text);
  equal(screen[3].map(({ text }) => text || " ").join("").trimEnd(), "│ x │  │ y │");
  equal(columnsOf(screen[0], "┌"), [0, 7]);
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

Deno.test("empty shows only without rows, with or without columns", () => {
  equal(cellsOf(table([], { columns: ["a", "b"], empty: "None" })), [["a", "b"], ["None"]]);
  equal(table([], { empty: "None" }), "None\n");
  excludes(table(INVOICE, { empty: "None" }), "None");
});
