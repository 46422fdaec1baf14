import { KeySchema } from "../../src/columns/key_schema.ts";
import { resolveSettings } from "../../src/options/settings.ts";
import { LiveDrawer } from "../../src/stream/live/live_drawer.ts";
import { equal, includes, ok } from "../support/assert.ts";
import { fc, forAll } from "../support/properties.ts";
import { assertAligned, assertFits, cellsOf, linesIn, PLAIN, table } from "../support/tables.ts";

function liveOn(width, options) {
  let columns = width;
  const surroundings = { color: false, width, widthNow: () => columns };
  const settings = resolveSettings({ ...PLAIN, keepGrid: true, ...options }, surroundings);
  const drawer = new LiveDrawer(settings, () => new KeySchema(settings, false));
  return {
    draw: (rows, now = columns) =>
      drawer.drawToFit(rows, { columns: columns = now, rows: 40 }).text,
    drawFinal: (rows) => drawer.drawFinal(rows).text,
  };
}

const widthsOf = (text) => linesIn(text)[0].slice(1, -1).split("┬").map(({ length }) => length);

const NAMES = ["tools-x86_64-unknown-linux-gnu.zip", "notes.txt", "Holiday video 2024.mkv"];
const columns = {
  done: { format: "percent", bar: { max: 1 } },
  got: { format: "bytes", footer: "sum" },
  speed: { format: "bytes" },
  left: { format: "short-duration" },
};
const downloads = (done, speed, state = "downloading") =>
  NAMES.map((name, n) => ({
    name,
    state,
    done,
    got: done * 90 ** (n + 2),
    speed,
    left: 4e9 / speed,
  }));

Deno.test("a dashboard holds still: figures only widen, and text only narrows", () =>
  forAll(
    [
      fc.integer({ min: 60, max: 110 }),
      fc.array(fc.integer({ min: 0, max: 90 }), { size: "max", maxLength: 20 }),
    ],
    (width, powers) => {
      const { draw } = liveOn(width, { columns });
      let before;
      powers.forEach((power, step) => {
        const text = draw(downloads((step + 1) / 20, Math.round(1.26 ** power) * 100));
        assertFits(text, width);
        assertAligned(text);
        equal(cellsOf(text).map((cells) => cells[1]), [
          "state",
          ...Array(3).fill("downloading"),
          "",
        ]);
        const now = widthsOf(text);
        const moves = now.map((each, at) => Math.sign(each - (before ?? now)[at]));
        ok(moves[0] <= 0 && moves[1] === 0 && moves[2] <= 0 && !moves.slice(3).includes(-1), text);
        before = now;
      });
    },
    40,
  ));

const PATH = "/srv/www/harbour/index.html";

Deno.test("text that gave way takes its room back only after a resize", () => {
  const { draw } = liveOn(36, {});
  equal(widthsOf(draw([{ path: PATH, n: 1 }])), [29, 3]);
  equal(widthsOf(draw([{ path: PATH, n: 1234567 }])), [24, 9]);
  equal(widthsOf(draw([{ path: PATH, n: 1 }])), [24, 9]);
  equal(widthsOf(draw([{ path: PATH, n: 1 }], 37)), [29, 3]);
});

Deno.test("a name is cut unless overflow was chosen, and prose wraps", () => {
  const rows = [{ path: PATH }];
  const bodyUnder = (options, shown = rows) =>
    cellsOf(liveOn(20, options).draw(shown)).flat().slice(1);
  equal(bodyUnder({}), ["/srv/www/harbou…"]);
  equal(bodyUnder({}, [{ path: "Holiday video 2024.mkv" }]), ["Holiday video 2…"]);
  for (const options of [{ overflow: "wrap" }, { columns: { path: { overflow: "wrap" } } }]) {
    equal(bodyUnder(options), ["/srv/www/harbour", "/index.html"]);
  }
  equal(bodyUnder({ columns: { path: { ellipsis: "start" } } }), ["…bour/index.html"]);
  const note = "the mast cracked in the night and the sail tore";
  equal(bodyUnder({}, [{ note }]).join(" "), note);
  equal(cellsOf(liveOn(20, {}).drawFinal(rows)).flat().slice(1).join(""), PATH);
});

Deno.test("bars and then padding give way before a short word, in the last drawing too", () => {
  const rows = [{ job: "typecheck", state: "cancelled", n: 100 }];
  const options = { columns: { n: { bar: true } } };
  for (const method of ["draw", "drawFinal"]) {
    const lineAt = (width) => linesIn(liveOn(width, options)[method](rows))[3];
    equal(lineAt(37), "│ typecheck │ cancelled │ 100 █████ │");
    equal(lineAt(31), "│ typecheck │ cancelled │ 100 │");
    equal(lineAt(25), "│typecheck│cancelled│100│");
  }
  includes(liveOn(20, options).draw(rows), "│typec…│cance…│100│");
});

Deno.test("a bar keeps its length while its number varies, and one too short is left out", () => {
  const options = { columns: { n: { bar: { max: 1 } } } };
  const { draw } = liveOn(16, options);
  equal([12345, 5].map((n) => cellsOf(draw([{ n }]))[1][0]), ["12345 ██████", "5 ██████"]);
  equal(cellsOf(liveOn(12, options).draw([{ n: 12345 }]))[1], ["12345"]);
});

Deno.test("sizes align right while they change, and the last drawing is the usual one", () => {
  const rows = [{ got: 1230 }, { got: 999_000 }];
  const { draw, drawFinal } = liveOn(80, { columns });
  includes(draw(rows), "│ 1.23 kB │\n│  999 kB │");
  equal(drawFinal(rows), table(rows, { columns }));
});

Deno.test("columns with one name, or none, each keep their own width", () => {
  const { draw } = liveOn(80, { columns: [{ value: ({ a }) => a }, { value: () => 1 }] });
  equal([widthsOf(draw([{ a: "abcdef" }])), widthsOf(draw([{ a: "a" }]))], [[8, 3], [8, 3]]);
});

Deno.test("without keepGrid a grid is steady too, and gives way to records as usual", () => {
  const { draw } = liveOn(24, { keepGrid: false });
  const rows = (n) => [{ note: "held at the anchor", n }];
  equal([1, 12345, 1].map((n) => widthsOf(draw(rows(n)))), [[18, 3], [14, 7], [14, 7]]);
  equal(cellsOf(draw([{ note: "abcdefghijkl", n: 1234567890 }]))[1], ["n", "1234567890"]);
});

Deno.test("padding that gave way stays away, and cells are never left touching", () => {
  const { draw } = liveOn(25, {});
  const row = { job: "typecheck", state: "cancelled" };
  draw([{ ...row, n: 100 }]);
  includes(draw([row]), "│typecheck│cancelled│");
  const text = liveOn(20, { style: "game", padding: 1 }).draw([row]);
  ok(/typec\S* +cance/.test(text), text);
});
