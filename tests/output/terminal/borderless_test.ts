import { formatTable } from "../../../mod.ts";
import { equal, equalDrawn } from "../../support/assert.ts";
import { FLEET, TONNES_SUM } from "../../support/rows.ts";
import { linesIn } from "../../support/tables.ts";

Deno.test("the borderless style ends no line in a blank, in colour or not", () => {
  const rows = [{ name: "web", state: "up" }, { name: "database" }];
  equal(
    formatTable(rows, { style: "borderless", color: false }),
    "Name      State\nweb       up\ndatabase\n",
  );
  const [heading, , last] = linesIn(formatTable(rows, { style: "borderless", color: true }));
  equal([heading.startsWith("\x1b[1mName"), last], [true, "database"]);
});

Deno.test("the codes that close a line's colour stay when its blanks go", () => {
  const rows = [{ name: "web", state: "up" }, { name: "db", state: "\x1b[32mok" }];
  const paint = (state) => state === "up" && "red";
  equal(
    linesIn(formatTable(rows, { style: "borderless", color: true, columns: { state: { paint } } })),
    [
      "\x1b[1mName\x1b[0m  \x1b[1mState\x1b[0m",
      "web   \x1b[31mup\x1b[0m",
      "db    \x1b[32mok\x1b[0m",
    ],
  );
});

Deno.test("a blank line parts the groups and the total, but not a group from its name", () => {
  const drawn = (groupBy, columns) =>
    formatTable(FLEET, { style: "borderless", color: false, groupBy, columns });
  equalDrawn(
    drawn("port", ["port", "vessel"]),
    `
    Port    Vessel
    Bergen  Petrel
            Skua

    Cork    Tern
    `,
  );
  equalDrawn(
    drawn({ key: "port", heading: true, subtotal: true }, ["vessel", TONNES_SUM]),
    `
    Vessel        Tonnes
    Bergen
    Petrel          5120
    Skua             880
    Bergen total    6000

    Cork
    Tern              12
    Cork total        12

    Total           6012
    `,
  );
});

Deno.test("a blank line stands above headings that come again", () => {
  const options = { style: "borderless", color: false, header: { repeat: 1 } };
  equal(formatTable([{ a: "x" }, { a: "y" }], options), "A\nx\n\nA\ny\n");
});
