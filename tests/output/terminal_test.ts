import { equal, ok } from "../support/assert.ts";
import { INVOICE } from "../support/rows.ts";
import { linesIn, table } from "../support/tables.ts";
import { columnsOf, screenOf } from "../support/terminal.ts";

Deno.test("centring puts the odd space on the right", () => {
  const text = table([{ abcd: "x" }], { columns: [{ key: "abcd", align: "center" }] });
  equal(linesIn(text)[3], "│  x   │");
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

Deno.test("on a terminal, paint fills a row and a stripe runs through a merged cell", async () => {
  const rows = [{ a: "x", b: 1 }, { a: "x", b: 2 }, { a: "x", b: null }];
  const backgrounds = async (options, y) =>
    (await screenOf(table(rows, options)))[y].slice(0, 9).map(({ background }) => background);
  const paint = (row) => row.b === null && "red_background";
  equal(await backgrounds({ paint }, 5), [-1, 1, 1, 1, -1, 1, 1, 1, -1]);
  const striped = { style: "light_alt", columns: { a: { merge: true } } };
  equal(await backgrounds(striped, 5), await backgrounds({ style: "light_alt" }, 5));
  equal((await backgrounds(striped, 5))[2], 4);
});

Deno.test("fill paints the padding of its own cell, and changes no text", () => {
  const columns = (fill) => ({ qty: { paint: () => "red_background", fill } });
  for (const style of ["test", "rounded", "borderless"]) {
    const [filled, plain] = [true, false].map((fill) =>
      table(INVOICE, { style, columns: columns(fill) })
    );
    // deno-lint-ignore no-control-regex
    const [codes, painted] = [/\x1b\[[\d;]*m/g, /\x1b\[41m([^\x1b]*)/g];
    equal(filled.replace(codes, ""), plain.replace(codes, ""));
    const line = linesIn(filled).find((line) => line.includes("Rope"));
    equal([...line.matchAll(painted)].map(([, text]) => text).join(""), "   2 ");
  }
});

Deno.test("cells that touch do not fuse into one grapheme", () => {
  const options = { style: "game", header: false };
  equal(table([["🇳", "🇴", "東", "京"]], options), "🇳\u200b🇴東京\n");
});
