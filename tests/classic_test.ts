import {
  columns,
  expand,
  format,
  formatTable,
  itemAttrs,
  items,
  itemWidths,
  keyFor,
  titlecase,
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
