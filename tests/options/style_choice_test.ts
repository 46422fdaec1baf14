import { formatTable, STYLES } from "../../mod.ts";
import { equalDrawn, throws } from "../support/assert.ts";
import { shipsIn } from "../support/tables.ts";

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
  const refuses = (change, message) => throws(() => shipsIn({ ...plain, ...change }), message);
  refuses({ header: undefined }, /style\.header/);
  refuses({ rows: [] }, /style\.rows.*at least one/);
  refuses({ botom: plain.bottom }, /did you mean "bottom"/);
  refuses({ top: { ...plain.top, dash: "==" } }, /style\.top\.dash.*one cell wide/);
  refuses({ top: { ...plain.top, borders: ["|"] } }, /style\.top\.borders.*left, inner and right/);
  refuses({ top: { ...plain.top, borders: ["\n", "", ""] } }, /borders\[0\].*"␊"/);
  refuses({ rows: [{ ...plain.header, key: "glod" }] }, /rows\[0\]\.key.*did you mean "gold"/);
  refuses({ rows: [{ ...plain.header, key: 256 }] }, /0 to 255/);
});
