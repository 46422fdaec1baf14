import { KeySchema } from "../../../src/columns/key_schema.ts";
import { resolveSettings } from "../../../src/options/settings.ts";
import { LiveDrawer } from "../../../src/stream/live/live_drawer.ts";
import { RecentChanges } from "../../../src/stream/live/recent_changes.ts";
import { rowsByKey } from "../../../src/stream/live/rows.ts";
import { Screen } from "../../../src/stream/live/screen.ts";
import { equal, ok } from "../../support/assert.ts";
import { fc, forAll, oneOf } from "../../support/properties.ts";
import { emulator, SIZE } from "../../support/pty.ts";
import { cellsOf, linesIn, PLAIN, table } from "../../support/tables.ts";

function drawerOf(options) {
  const settings = resolveSettings({ ...PLAIN, ...options }, { color: false });
  return new LiveDrawer(settings, () => new KeySchema(settings, false));
}

const numbered = (length) => Array.from({ length }, (_, n) => ({ n }));

Deno.test("after any updates the screen holds the last drawing, and then a fresh drawing", () => {
  const row = fc.record({
    g: oneOf(["a", "b"]),
    n: fc.nat(5000),
    s: oneOf(["", "up", "two\nlines", "x ".repeat(40)]),
  });
  const choices = oneOf([{}, { sort: "n" }, { groupBy: "g" }, { layout: "records" }, {
    layout: "bands",
    width: 20,
  }]);
  return forAll(
    [fc.array(fc.array(row, { maxLength: 14 }), { minLength: 1 }), choices],
    async (states, choice) => {
      const options = {
        width: SIZE.columns,
        columns: { n: { footer: "sum", bar: true } },
        ...choice,
      };
      const [drawer, screen, terminal] = [drawerOf(options), new Screen(), emulator()];
      const show = async (text) => {
        await terminal.write(screen.changeTo(linesIn(text), SIZE));
        equal(terminal.text, "above\n" + text);
      };
      await terminal.write("above\r\n");
      for (const rows of states) await show(drawer.drawToFit(rows, SIZE).text);
      equal(drawer.drawFinal(states.at(-1)).text, table(states.at(-1), options));
      const { text } = drawer.drawFinal(states.at(-1));
      await terminal.write(screen.changeTo([], SIZE) + text.replaceAll("\n", "\r\n"));
      equal(terminal.text, "above\n" + text);
    },
    60,
  );
});

Deno.test("a table taller than the screen keeps its footer, and says what is left out", () => {
  const { text } = drawerOf({ columns: { n: { footer: "sum" } } }).drawToFit(numbered(100), SIZE);
  equal(cellsOf(text).flat(), ["n", "0", "1", "2", "3", "4950"]);
  equal(linesIn(text).at(-1), "96 more rows not shown");
});

Deno.test("columns do not shrink from drawing to drawing", () => {
  const drawer = drawerOf({});
  const [wide, narrow] = ["a long value", "x"].map((a) => drawer.drawToFit([{ a }], SIZE).text);
  equal(linesIn(narrow)[0], linesIn(wide)[0]);
});

Deno.test("a grouped table that is cut short names its total, which is no subtotal", () => {
  const rows = numbered(100).map((row) => ({ g: "A", ...row }));
  const { text } = drawerOf({ groupBy: "g", columns: { n: { footer: "sum" } } }).drawToFit(
    rows,
    SIZE,
  );
  equal(cellsOf(text).at(-1), ["Total", "4950"]);
});

Deno.test("a tall table shows the rows that changed last, in its order and with their groups", async () => {
  const settings = resolveSettings({ ...PLAIN, groupBy: "g", sort: { key: "n", order: "desc" } }, {
    color: false,
  });
  const schemaOf = () => new KeySchema(settings, false);
  const rows = rowsByKey(schemaOf().fieldNamed("n"), schemaOf(), () => {}, new RecentChanges());
  const drawer = new LiveDrawer(settings, schemaOf, rows.changeTimes);
  const set = (n) => rows.update({ g: n < 20 ? "low" : "high", n });
  const shown = () =>
    cellsOf(drawer.drawToFit(rows.current(), SIZE).text).map((row) => row.join(" "));
  for (let n = 0; n < 40; n++) set(n);
  equal(shown().slice(1, 3), ["high 39", " 38"]);
  await Promise.resolve();
  for (let n = 30; n < 40; n++) set(n);
  await Promise.resolve();
  [3, 25, 7].forEach(set);
  equal(shown().filter((row) => / (3|7|25)$/.test(row)), ["high 25", "low 7", "low 3"]);
});

Deno.test("columns that are left out are named once, and not for each drawing", () => {
  const notices = [];
  const drawer = drawerOf({ layout: "table", width: 20, onNotice: (text) => notices.push(text) });
  const rows = [{ port: "Bergen", vessel: "Petrel", teu: 300 }];
  drawer.drawToFit(rows, SIZE);
  drawer.drawFinal(rows);
  equal(notices, ['Left out to fit the width: "teu"']);
});

Deno.test("on a low screen the table keeps its last border, and counts what it hides", () => {
  const rows = numbered(5).map((row) => ({ k: "a", ...row }));
  const choices = [{}, { columns: { n: { footer: "sum" } } }, { summary: ["sum", "max"] }];
  for (const options of choices.flatMap((each) => [each, { ...each, title: "T", caption: "C" }])) {
    for (let height = 4; height < 12; height++) {
      const { text } = drawerOf(options).drawToFit(rows, { columns: 40, rows: height });
      const hiddenCount = Number(/(\d+) more row/.exec(text)?.[1] ?? 0);
      equal(cellsOf(text).filter(([k]) => k === "a").length + hiddenCount, 5, text);
      ok(linesIn(text).length < height && text.split("└").length === 2, text);
    }
  }
  const { text } = drawerOf(choices[1]).drawToFit(rows, { columns: 40, rows: 8 });
  equal(cellsOf(text), [["k", "n"], ["Total", "10"]]);
});

Deno.test("a row that is taller than the screen shows its start, and counts as hidden", () => {
  const rows = [{ a: "1\n2\n3\n4\n5\n6" }, { a: "x" }];
  const { text } = drawerOf({}).drawToFit(rows, { columns: 40, rows: 8 });
  equal([cellsOf(text).flat(), linesIn(text).at(-1)], [["a", "1", "2"], "2 more rows not shown"]);
});
