import {
  columns,
  expand,
  format,
  formatTable,
  itemAttrs,
  items,
  itemWidths,
  keyFor,
  rows,
  titlecase,
  widths,
  write,
} from "../src/classic.ts";
import { fill } from "../src/line.ts";
import { equal, equalDrawn, throws } from "./support/assert.ts";
import { runScript } from "./support/process.ts";

const HELPER = {
  rows: [["Tern", 12], ["Skua", 7]],
  headers: ["ship_id", "tonnes"],
  style: "dashed",
};

Deno.test("classic.formatTable has no outermost fillers and uses the 16 colours", async () => {
  const helper = { rows: [["x"]], headers: ["a"], keyHeaders: ["a"], style: "medium_alt" };
  const { stdout } = await runScript(
    `import { write } from "@x/ansi-table/classic";
     console.log(write(${JSON.stringify(helper)}, "data"));`,
  );
  const widths = itemWidths([1], ["x"], ["left"], [[1, 1], [1, 1, 1], [1, 1]]);
  const byHand = format(widths, itemAttrs(["key"], "medium_alt", "even_row"));
  equal(stdout, fill(byHand, items(["x"], ["║", "│", "║"])) + "\n");
});

Deno.test("classic.formatTable measures, fixes headings, clips and rings", () => {
  equal(write({ ...HELPER, headerFixes: ["ID"] }, "header"), "| Ship ID | Tonnes |\n");
  equal(write({ ...HELPER, headerFixes: { Id: "No." } }, "header"), "| Ship No. | Tonnes |\n");
  equal(write({ ...HELPER, columnWidths: [2, 1] }, "row"), "| Te | 1 |\n| Sk | 7 |\n");
  equal(formatTable({ ...HELPER, bell: true }).at(-1), "\x07");
});

Deno.test("classic.write keeps the left margin alone", () => {
  const margins = { top: -2, bottom: 1, left: 2 };
  equal(write({ ...HELPER, margins }, "bottom"), "  +---------+--------+\n");
});

Deno.test("classic.write refuses a type that the style lacks", () => {
  throws(
    () => write(HELPER, ["odd_row"]),
    /Invalid line type.*top, header, separator, row, bottom/,
  );
});

Deno.test("classic.printTable writes to standard output", async () => {
  const { stdout } = await runScript(
    `import { printTable } from "@x/ansi-table/classic";
     await printTable({ rows: [["Tern"]], headers: ["ship"] });`,
  );
  equalDrawn(
    stdout,
    `
    ┌──────┐
    │ Ship │
    ├──────┤
    │ Tern │
    └──────┘
  `,
  );
});

Deno.test("classic takes the collections that its original takes", () => {
  equal(expand([["a", ["b"]], "c"], [["<", ["["]], "~", ">"]), ["<", "[", "a", "b", "~", "c", ">"]);
  equal(expand(new Set([1, 2]), [0, 0, 0]), [0, 1, 0, 2, 0]);
  equal([3, null, ["a"]].map((value) => titlecase(value)), ["3", "", '["a"]']);
  equal(keyFor([["one", "1"], ["four", 4], ["one", "again"]], ["four", "one"]), "41");
  equal(columns([[["a", 1]], new Map([["a", 2]])].values(), ["a", "a"]), [["1", "2"], ["1", "2"]]);
});

Deno.test("a helper's fixes and alignments may be a Map, pairs or a list", () => {
  for (const headerFixes of [new Map([["Id", "No."]]), [[/Id$/, "No."]]]) {
    equal(write({ ...HELPER, headerFixes }, "header"), "| Ship No. | Tonnes |\n");
  }
  for (
    const alignAttrs of [[null, "right"], new Map([["tonnes", "right"]]), [["tonnes", "right"]]]
  ) {
    equal(write({ ...HELPER, alignAttrs }, "row"), "| Tern    |     12 |\n| Skua    |      7 |\n");
  }
});

Deno.test("classic refuses what it would otherwise ignore", () => {
  throws(() => formatTable({ ...HELPER, rows: [{ tonnes: 1 }] }), /rows\[0\].*list of cells/);
  throws(() => formatTable({ ...HELPER, alignAttrs: "right" }), /Invalid alignAttrs/);
  throws(() => formatTable({ ...HELPER, headerFixes: [3] }), /Invalid fix/);
  throws(() => formatTable({ ...HELPER, columnWidths: 3 }), /Invalid columnWidths/);
  throws(() => expand([], ["<", ">"]), /Invalid delimiters/);
});

// The tests below make every call that io_ansi_table documents, and expect its documented result.

const CITIES = {
  rows: [["Ottawa", "Canada", "1,142,700"], ["Zagreb", "Croatia", "  685,500"], [
    "Paris",
    "France",
    "9,854,000",
  ]],
  headers: ["city", "country", "population"],
  keyHeaders: ["country"],
  columnWidths: [6, 7, 10],
  style: "dashed",
  bell: false,
};

Deno.test("classic.expand: single delimiters", () => {
  equal(expand(["Number", "Created At", "Title"], ["<", "~", ">"]), [
    "<",
    "Number",
    "~",
    "Created At",
    "~",
    "Title",
    ">",
  ]);
});

Deno.test("classic.expand: lists of delimiters", () => {
  equal(expand(["Number", "Created At", "Title"], [["<", " "], [" ", "~", " "], [" ", ">"]]), [
    "<",
    " ",
    "Number",
    " ",
    "~",
    " ",
    "Created At",
    " ",
    "~",
    " ",
    "Title",
    " ",
    ">",
  ]);
});

Deno.test("classic.expand: widths", () => {
  equal(expand([6, 10, 5], [[1, 1], [1, 1, 1], [1, 1]]), [1, 1, 6, 1, 1, 1, 10, 1, 1, 1, 5, 1, 1]);
});

Deno.test("classic.format: codes and widths", () => {
  equal(
    format([2, 0, 6], ["light_yellow", "normal", "light_cyan"]),
    "\x1b[93m~-2ts\x1b[0m~-0ts\x1b[96m~-6ts\x1b[0m~n",
  );
});

Deno.test("classic.itemAttrs: a header at depth 16", () => {
  equal(itemAttrs(["non_key", "key", "non_key"], "medium", "header"), [
    "light_yellow",
    "normal",
    "normal",
    "light_green",
    "normal",
    "normal",
    "light_yellow",
    "normal",
    "normal",
    ["light_green", "underline"],
    "normal",
    "normal",
    "light_yellow",
    "normal",
    "normal",
    "light_green",
    "normal",
    "normal",
    "light_yellow",
  ]);
});

Deno.test("classic.itemAttrs: a row at depth 16", () => {
  equal(itemAttrs(["non_key", "key", "non_key"], "dark", "row"), [
    "light_green",
    "normal",
    "normal",
    "light_green",
    "normal",
    "normal",
    "light_green",
    "normal",
    "normal",
    "light_white",
    "normal",
    "normal",
    "light_green",
    "normal",
    "normal",
    "light_green",
    "normal",
    "normal",
    "light_green",
  ]);
});

Deno.test("classic.itemWidths: aligned headings", () => {
  equal(
    itemWidths([7, 13, 11], ["Number", "Created At", "Title"], ["right", "center", "left"], [
      [1, 1],
      [1, 1, 1],
      [1, 1],
    ]),
    [1, 1, 1, 6, 0, 1, 1, 1, 1, 10, 2, 1, 1, 1, 0, 5, 6, 1, 1],
  );
});

Deno.test("classic.items: no outermost fillers", () => {
  equal(items(["Number", "Created At", "Title"], ["<", "~", ">"]), [
    "<",
    "",
    "",
    "Number",
    "",
    "",
    "~",
    "",
    "",
    "Created At",
    "",
    "",
    "~",
    "",
    "",
    "Title",
    "",
    "",
    ">",
  ]);
});

Deno.test("classic.columns: in the order of the keys", () => {
  equal(columns([{ a: "1", b: "2", c: "3" }, { a: "4", b: "5", c: "6" }], ["c", "a"]), [
    ["3", "6"],
    ["1", "4"],
  ]);
});

Deno.test("classic.columns: mixed keys and values", () => {
  equal(
    columns([{ "2": "2.0", "3": "three", one: "1" }, { "2": "5", "3": 6, one: "4" }], [
      3,
      "one",
      "2",
    ]),
    [["three", "6"], ["1", "4"], ["2.0", "5"]],
  );
});

Deno.test("classic.rows: in the order of the keys", () => {
  equal(rows([{ a: "1", b: "2", c: "3" }, { a: "4", b: "5", c: "6" }], ["c", "a"]), [["3", "1"], [
    "6",
    "4",
  ]]);
});

Deno.test("classic.rows: mixed keys and values", () => {
  equal(
    rows([{ "2": "2.0", "3": "three", one: "1" }, { "2": "5", "3": 6, one: "4" }], [3, "one", "2"]),
    [["three", "1", "2.0"], ["6", "4", "5"]],
  );
});

Deno.test("classic.keyFor: joined fields", () => {
  equal(keyFor({ one: "1", two: "2", three: "3.0", four: 4 }, ["three", "one", "four"]), "3.014");
});

Deno.test("classic.titlecase: spaces and fixes", () => {
  equal(titlecase(" son   of a gun ", [" of ", " a "]), "Son of a Gun");
});

Deno.test("classic.titlecase: underscores and a fix", () => {
  equal(titlecase("_date___of_birth_", [" of "]), "Date of Birth");
});

Deno.test("classic.titlecase: capitals stay", () => {
  equal(titlecase(" _an_ _oDD case_ "), "An ODD Case");
});

Deno.test("classic.widths: words", () => {
  equal(widths([["cat", "wombat", "elk"], ["mongoose", "ant", "gnu"]]), [6, 8]);
});

Deno.test("classic.widths: Elixir terms as text", () => {
  equal(widths([[":cat", "{1, 2}", "007"], ["mongoose", ":ant", "3.1416"]]), [6, 8]);
});

Deno.test("classic.formatTable: margins and alignment", () => {
  equal(
    formatTable({
      ...CITIES,
      rows: [["Ottawa", "Canada", "1,142,700"], ["Zagreb", "Croatia", "685,500"], [
        "Paris",
        "France",
        "9,854,000",
      ]],
      alignAttrs: { population: "right" },
      margins: { top: 2, bottom: 2, left: 3 },
    }),
    "\n\n   +--------+---------+------------+\n" +
      "   | City   | Country | Population |\n" +
      "   +--------+---------+------------+\n" +
      "   | Ottawa | Canada  |  1,142,700 |\n" +
      "   | Zagreb | Croatia |    685,500 |\n" +
      "   | Paris  | France  |  9,854,000 |\n" +
      "   +--------+---------+------------+\n\n\n",
  );
});

Deno.test("classic.formatTable: margins and padded cells", () => {
  equal(
    formatTable({ ...CITIES, margins: { top: 2, bottom: 2, left: 3 } }),
    "\n\n   +--------+---------+------------+\n" +
      "   | City   | Country | Population |\n" +
      "   +--------+---------+------------+\n" +
      "   | Ottawa | Canada  | 1,142,700  |\n" +
      "   | Zagreb | Croatia |   685,500  |\n" +
      "   | Paris  | France  | 9,854,000  |\n" +
      "   +--------+---------+------------+\n\n\n",
  );
});

Deno.test("classic.formatTable: no margins", () => {
  equal(
    formatTable(CITIES),
    "+--------+---------+------------+\n" +
      "| City   | Country | Population |\n" +
      "+--------+---------+------------+\n" +
      "| Ottawa | Canada  | 1,142,700  |\n" +
      "| Zagreb | Croatia |   685,500  |\n" +
      "| Paris  | France  | 9,854,000  |\n" +
      "+--------+---------+------------+\n",
  );
});

Deno.test("classic.write: the top rule", () => {
  equal(write(CITIES, "top"), "+--------+---------+------------+\n");
});

Deno.test("classic.write: a list of row types", () => {
  equal(
    write(CITIES, ["row"]),
    "| Ottawa | Canada  | 1,142,700  |\n" +
      "| Zagreb | Croatia |   685,500  |\n" +
      "| Paris  | France  | 9,854,000  |\n",
  );
});

Deno.test("classic.write: all rows", () => {
  equal(
    write(CITIES, "data"),
    "| Ottawa | Canada  | 1,142,700  |\n" +
      "| Zagreb | Croatia |   685,500  |\n" +
      "| Paris  | France  | 9,854,000  |\n",
  );
});
