import { formatTable, STYLES } from "../mod.ts";
import { widths } from "../src/classic.ts";
import { fill, format, itemAttrs, items, itemWidths } from "../src/line.ts";
import { lineOfType, rowTypesOf } from "../src/options/line_types.ts";
import { equal, throws } from "./support/assert.ts";
import { ESCAPES, fc, forAll, GRAPHEMES, oneOf, textFrom } from "./support/properties.ts";
import { STYLE_NAMES } from "./support/tables.ts";

const text = textFrom([...GRAPHEMES, ...ESCAPES, " ", "~n", "\x1b[2J"], 5);
const column = fc.record({
  title: text,
  cells: fc.tuple(text, text, text, text),
  align: oneOf(["left", "center", "right"]),
  highlight: fc.boolean(),
});

// Markdown is left to the next test: its renderer escapes the cells and marks the alignment.
for (const style of STYLE_NAMES.filter((name) => name !== "markdown")) {
  Deno.test(`fill(format(…), items) gives the renderer's lines in ${style}`, () =>
    forAll([fc.array(column, { minLength: 1, maxLength: 3 })], (columns) => {
      const rows = [0, 1, 2, 3].map((row) => columns.map(({ cells }) => cells[row]));
      const listed = columns.map(({ cells: _, ...options }, key) => ({ key, ...options }));
      const drawn = formatTable(rows, { style, color: true, columns: listed });
      equal(linesByHand(style, columns, rows), drawn);
    }, 15));
}

Deno.test("fill(format(…), items) gives the renderer's lines in markdown", () => {
  const columns = [{ title: "Ship", cells: ["Petrel"], align: "left" }];
  const drawn = formatTable([{ ship: "Petrel" }], { style: "markdown" });
  equal(linesByHand("markdown", columns, [["Petrel"]]), drawn);
});

function linesByHand(style, columns, rows) {
  const spec = {
    style,
    columnWidths: widths(columns.map(({ title, cells }) => [title, ...cells])),
    alignAttrs: columns.map(({ align }) => align),
    sortAttrs: columns.map(({ highlight }) => highlight ? "asc" : null),
  };
  const line = (type, cells) =>
    fill(
      format(itemWidths(cells, type, spec), itemAttrs(type, spec)),
      items(cells, lineOfType(STYLES[style], type).borders),
    );
  const rule = (type) => {
    const dash = STYLES[style][type]?.dash;
    return dash ? line(type, spec.columnWidths.map((width) => dash.repeat(width))) : "";
  };
  const types = rowTypesOf(STYLES[style]);
  return rule("top") + line("header", columns.map(({ title }) => title)) + rule("separator") +
    rows.map((cells, index) => line(types[index % types.length], cells)).join("") + rule("bottom");
}

Deno.test("format leaves out the codes when told to", () => {
  equal(format([2, 1], ["gold", ["red", "underline"]], false), "~-2ts~-1ts~n");
});

Deno.test("fill pads and clips by terminal cells, and keeps an item on its line", () => {
  equal(fill("~-3ts~-3ts|~n", ["東京", "a\nb"]), "東 a␊b|\n");
});

Deno.test("the line functions name what is wrong", () => {
  throws(() => itemAttrs("top", { style: "bare", sortAttrs: [] }), /header, separator, row/);
  throws(() => fill("~-1ts~n", []), /Invalid items.*expected 1/);
  throws(() => format([1], []), /Invalid attributes/);
  throws(() => itemWidths(["a"], "row", { style: "test", columnWidths: [] }), /columnWidths\[0\]/);
});

// The tests below make every call that io_ansi_table documents, and expect its documented result.

Deno.test("line.format: codes and widths", () => {
  equal(
    format([2, 0, 6], ["light_yellow", "normal", "light_cyan"], true),
    "\x1b[93m~-2ts\x1b[0m~-0ts\x1b[96m~-6ts\x1b[0m~n",
  );
});

Deno.test("line.itemAttrs: a header with a sorted column", () => {
  equal(itemAttrs("header", { style: "medium", sortAttrs: [null, "asc", null] }), [
    "normal",
    "gold",
    "normal",
    "normal",
    "canary",
    "normal",
    "normal",
    "gold",
    "normal",
    "normal",
    ["canary", "underline"],
    "normal",
    "normal",
    "gold",
    "normal",
    "normal",
    "canary",
    "normal",
    "normal",
    "gold",
    "normal",
  ]);
});

Deno.test("line.itemWidths: a rule", () => {
  equal(
    itemWidths(["═══════", "═════════════", "═════════"], "top", {
      style: "medium",
      alignAttrs: ["right", "center", null],
      columnWidths: [7, 13, 9],
    }),
    [0, 2, 0, 0, 7, 0, 0, 3, 0, 0, 13, 0, 0, 3, 0, 0, 9, 0, 0, 2, 0],
  );
});

Deno.test("line.itemWidths: aligned headings", () => {
  equal(
    itemWidths(["Number", "Created at", "Title"], "header", {
      style: "medium",
      alignAttrs: ["right", "center", null],
      columnWidths: [7, 13, 9],
    }),
    [0, 1, 1, 1, 6, 0, 1, 1, 1, 1, 10, 2, 1, 1, 1, 0, 5, 4, 1, 1, 0],
  );
});

Deno.test("line.items: fillers around every item", () => {
  equal(items(["Number", "Created at", "Title"], ["+-", "-+-", "-+"]), [
    "",
    "+-",
    "",
    "",
    "Number",
    "",
    "",
    "-+-",
    "",
    "",
    "Created at",
    "",
    "",
    "-+-",
    "",
    "",
    "Title",
    "",
    "",
    "-+",
    "",
  ]);
});
