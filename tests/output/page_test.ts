import { stripVTControlCharacters } from "node:util";
import { formatTable, STYLES } from "../../mod.ts";
import { equal, equalDrawn, ok } from "../support/assert.ts";
import { linesIn, SHIPS, STYLE_NAMES, table } from "../support/tables.ts";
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

Deno.test("centring puts the odd space on the right", () => {
  const text = table([{ abcd: "x" }], { columns: [{ key: "abcd", align: "center" }] });
  equal(linesIn(text)[3], "│  x   │");
});

Deno.test("margins are newlines and spaces, and the bell comes last", () => {
  const options = { style: "game", margins: { top: 1, bottom: 2, left: 3 }, bell: true };
  equal(table([{ a: "x" }], options), "\n   a\n   x\n\n\n\x07");
});

Deno.test("a negative top margin makes both margins cursor moves", () => {
  const options = { style: "game", margins: { top: -2, left: 3 } };
  equal(table([{ a: "x" }], options), "\x1b[2A\x1b[3Ca\n\x1b[3Cx\n");
});

Deno.test("on a screen, the borders stand in the same columns", async () => {
  const rows = ["東京", "✅ ok", "e\u0301", "\x1b[31mred and long", "a\tb\x1b[3D\r"].map((a) => ({
    a,
    b: 1,
  }));
  const text = table(rows, { maxColumnWidth: 9 });
  const screen = (await screenOf(text)).slice(0, linesIn(text).length);
  for (const row of screen) equal(columnsOf(row, "┌┬┐│├┼┤└┴┘"), [0, 12, 16]);
});

Deno.test("on a screen, a stripe's background stays behind a coloured cell", async () => {
  const rows = [{ note: "\x1b[31mr\x1b[0mw\x1b[42mg\x1b[49mw\x1b[32mgg\x1b[39m wraps" }];
  const screen = await screenOf(table(rows, { style: "light_alt", maxColumnWidth: 7 }));
  const [blue, green, red, white] = [4, 2, 1, 15];
  const cell = screen[3].slice(2, 9);
  equal(cell.map(({ background }) => background), [blue, blue, green, blue, blue, blue, blue]);
  equal(cell.slice(0, 6).map(({ color }) => color), [red, white, white, white, green, green]);
  ok(screen[4].slice(1, 10).every(({ background }) => background === blue));
});

Deno.test("on a screen, two tables stand side by side", async () => {
  const text = table([{ a: "x" }]) + table([{ b: "y" }], { margins: { top: -5, left: 7 } });
  const screen = await screenOf(text);
  equal(screen[3].map(({ text }) => text || " ").join("").trimEnd(), "│ x │  │ y │");
  equal(columnsOf(screen[0], "┌"), [0, 7]);
});
