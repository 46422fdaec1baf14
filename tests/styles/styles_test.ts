import { formatTable, STYLES } from "../../mod.ts";
import { codesOf, toAnsiAttribute } from "../../src/styles/attributes.ts";
import { equal, equalDrawn, excludes, includes, ok, throws } from "../support/assert.ts";
import { fc, forAll } from "../support/properties.ts";
import { SHIPS, STYLE_NAMES } from "../support/tables.ts";
import { readSnapshots, snapshotOf } from "./snapshots.ts";

const snapshots = readSnapshots();
const drawn = (style, color = true) => formatTable(SHIPS, { style, color, sort: "port" });

Deno.test("there are 40 styles, each with a snapshot", () => {
  equal(STYLE_NAMES.length, 40);
  equal(Object.keys(snapshots), STYLE_NAMES);
});

for (const style of STYLE_NAMES) {
  Deno.test(`${style} matches its snapshot`, () => equal(snapshotOf(style), snapshots[style]));
}

Deno.test("older names, dashes and copies give the same style", () => {
  equal(drawn("CYAN"), drawn("cyan_border"));
  equal(drawn("GREEN_UNPADDED"), drawn("green_border_unpadded"));
  equal(drawn("green-border-padded"), drawn("green_border_padded"));
  for (const style of STYLE_NAMES) equal(drawn(structuredClone(STYLES[style])), drawn(style));
});

Deno.test("a style is made by spreading, and a built-in one cannot be changed", () => {
  const { dashed } = STYLES;
  const rows = [{ ...dashed.rows[0], borders: [">>>", ":", ""] }];
  equalDrawn(
    formatTable([{ a: "x", b: "y" }], { style: { ...dashed, top: undefined, rows } }),
    `
    |  A | B |
    +- --+---+
    >>>x : y
    +- --+---+
  `,
  );
  throws(() => dashed.header.key = "red", TypeError);
});

Deno.test("a bad style is refused with the place of the fault", () => {
  const { plain } = STYLES;
  const refuses = (change, message) => throws(() => drawn({ ...plain, ...change }), message);
  refuses({ header: undefined }, /style\.header/);
  refuses({ rows: [] }, /style\.rows.*at least one/);
  refuses({ botom: plain.bottom }, /did you mean "bottom"/);
  refuses({ top: { ...plain.top, dash: "==" } }, /style\.top\.dash.*one cell wide/);
  refuses({ top: { ...plain.top, borders: ["|"] } }, /style\.top\.borders.*left, inner and right/);
  refuses({ top: { ...plain.top, borders: ["\n", "", ""] } }, /borders\[0\].*"␊"/);
  refuses({ rows: [{ ...plain.header, key: "glod" }] }, /rows\[0\]\.key.*did you mean "gold"/);
  refuses({ rows: [{ ...plain.header, key: 256 }] }, /0 to 255/);
});

Deno.test("attributes become codes at each depth", () => {
  const codes = (attribute, depth) => codesOf(attribute, depth, "").replaceAll("\x1b", "");
  equal(codes("normal", true), "");
  equal(codes(["red", "normal", "light_blue_background"], true), "[31m[22m[104m");
  equal(codes([208, "17_background"], true), "[38;5;208m[48;5;17m");
  equal([true, 256, 16, false].map((depth) => codes("#ff0505", depth)), [
    "[38;2;255;5;5m",
    "[38;5;196m",
    "[91m",
    "",
  ]);
  equal(
    ["gold", "canary", "chartreuse", "aqua", "dark_green_background"].map(toAnsiAttribute),
    ["light_yellow", "light_green", "light_green", "light_cyan", "green_background"],
  );
});

Deno.test("no style has an extended colour at depth 16, or any code with colour off", () => {
  for (const style of STYLE_NAMES) {
    excludes(drawn(style, 16), "8;5;");
    excludes(drawn(style, false), "\x1b");
  }
  includes(drawn("medium", 256), "38;5;220");
});

Deno.test("text that was readable keeps a colour of its own at depth 16", () => {
  // Both are nearest to blue.
  const [text, background] = toAnsiAttribute(["#5050c0", "#000050_background"]);
  ok(`${text}_background` !== background);
  const hex = fc.nat(0xffffff).map((rgb) => "#" + rgb.toString(16).padStart(6, "0"));
  return forAll([hex, hex], (color, other) => {
    const [text, background] = toAnsiAttribute([color, `${other}_background`]);
    const green = (hex) => parseInt(hex.slice(3, 5), 16);
    fc.pre(Math.abs(green(color) - green(other)) > 170);
    ok(`${text}_background` !== background);
  });
});
