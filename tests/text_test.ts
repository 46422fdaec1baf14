// deno-lint-ignore-file no-control-regex
import { stripVTControlCharacters } from "node:util";
import stringWidth from "string-width";
import { formatTable } from "../mod.ts";
import { equal, ok } from "./support/assert.ts";
import {
  ESCAPES,
  fc,
  forAll,
  GRAPHEMES,
  hostileText,
  oneOf,
  textFrom,
} from "./support/properties.ts";
import { assertFits, firstColumn, linesIn, STYLE_NAMES, table } from "./support/tables.ts";
import { screenOf } from "./support/terminal.ts";

const rowsOf = (text) =>
  fc.array(fc.record({ a: text, "long key": text, c: text }), { minLength: 1, maxLength: 3 });
const options = fc.record({
  style: oneOf(STYLE_NAMES.filter((name) => name !== "markdown")),
  color: oneOf([true, false, 16, 256]),
  ansi: oneOf(["keep", "strip", "escape"]),
  overflow: oneOf(["wrap", "ellipsis", "clip"]),
  layout: oneOf(["auto", "table", "records"]),
  header: fc.boolean(),
  rowRules: fc.boolean(),
  maxColumnWidth: fc.integer({ min: 1, max: 30 }),
});

Deno.test("all lines are equally wide, in every style", () =>
  forAll(
    [rowsOf(fc.oneof(hostileText, fc.double())), options, hostileText],
    (rows, options, footer) => {
      const columns = ["a", { key: "long key", footer }, { key: "c", align: "decimal" }];
      const widths = linesIn(formatTable(rows, { ...options, columns })).map((line) =>
        stringWidth(line)
      );
      equal(new Set(widths).size, 1);
    },
    600,
  ));

Deno.test("lines fit every width, as far as a grapheme allows", () =>
  forAll(
    [
      rowsOf(hostileText.map((text) => "x" + text)),
      options,
      fc.integer({ min: 1, max: 60 }),
      hostileText,
    ],
    (rows, options, width, title) => {
      const text = formatTable(rows, { ...options, width, title });
      const segments = new Intl.Segmenter().segment(stripVTControlCharacters(text));
      assertFits(
        text,
        Math.max(width, ...Array.from(segments, ({ segment }) => stringWidth(segment))),
      );
      const framed = linesIn(stripVTControlCharacters(text)).filter((line) =>
        /^[│║┇┌╭╔┏]/.test(line)
      );
      ok(new Set(framed.map((line) => stringWidth(line))).size <= 1);
    },
    600,
  ));

Deno.test("wrapping loses no text and splits no grapheme", () =>
  forAll(
    [textFrom([...GRAPHEMES, ...ESCAPES, " ", "\n"], 30), fc.integer({ min: 1, max: 12 })],
    (a, maxColumnWidth) => {
      const clusters = (text) =>
        Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)
          .filter((cluster) => cluster.trim());
      const lines = firstColumn(table([{ a }], { maxColumnWidth }));
      equal(lines.flatMap(clusters), clusters(stripVTControlCharacters(a)));
    },
    500,
  ));

Deno.test("nothing but colours and links reaches the terminal", () =>
  forAll([rowsOf(hostileText), options], (rows, options) => {
    const rest = formatTable(rows, options).replace(
      /\x1b\[[\d;]*m|\x1b\]8;;[\w:/.]*(\x07|\x1b\\)|\n/g,
      "",
    );
    ok(!/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/u.test(rest));
  }));

Deno.test("no colour or link is open at a border", () =>
  forAll([rowsOf(hostileText), options], async (rows, options) => {
    const text = formatTable(rows, { ...options, style: "test" });
    for (const stretch of text.split(/[│\n]/)) {
      ok(!stretch.split("\x1b]8;;").at(-1).startsWith("http"), JSON.stringify(stretch));
    }
    const borders = (await screenOf(text, { cols: 120, rows: 5 })).flat()
      .filter(({ text }) => /[│─]/.test(text));
    ok(borders.length > 0 && borders.every(({ isPlain }) => isPlain));
  }, 60));
