import { formatTable } from "../../../mod.ts";
import { equal } from "../../support/assert.ts";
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
