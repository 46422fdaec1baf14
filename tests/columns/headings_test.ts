import { equal } from "../support/assert.ts";
import { cellsOf, SHIPS, table } from "../support/tables.ts";

const headings = (keys, header) => cellsOf(table([], { columns: keys, header }))[0];

Deno.test("headings are split at underscores, spaces and lowerCamelCase humps", () => {
  equal(
    headings([
      "date_of_birth",
      "dateOfDeath",
      "userID",
      "rawHTMLText",
      "McDonald",
      "an oDD",
      "état",
    ], {}),
    ["Date Of Birth", "Date Of Death", "User ID", "Raw HTML Text", "McDonald", "An ODD", "État"],
  );
});

Deno.test("fixes apply in order to every match, but not to a title", () => {
  const fixes = [[" Of ", " of "], [/\bId\b/, "ID"], ["ID", "$&"], [/(\w+)!/, "<$1>"]];
  equal(
    headings(["id_of_id", "x!", { key: "a", title: "Id" }], { fixes }),
    ["$& of $&", "<X>", "Id"],
  );
});

Deno.test("sort symbols go where they are told", () => {
  const heading = (sortSymbols) =>
    cellsOf(
      table(SHIPS, { sort: { key: "vessel", order: "desc" }, header: { sortSymbols } }),
    )[0][0];
  equal(heading({}), "Vessel↓");
  equal(heading({ desc: "v", position: "leading" }), "vVessel");
  equal(heading({ position: "both" }), "↓Vessel↓");
});

Deno.test("a key that title case would garble or confuse with another is left as it is", () => {
  const units = ["pH", "kWh", "iOS", "mAh", "pCO2"];
  equal(headings([...units, "id", "xAxis"], {}), [...units, "Id", "X Axis"]);
  equal(headings(["_id", "name", "id", "a_b", "aB_", "a b"], {}), [
    "_id",
    "Name",
    "id",
    "a_b",
    "AB",
    "a b",
  ]);
  equal(headings(["id", "id"], {}), ["Id", "Id"]);
  equal(cellsOf(table([{ id: 1 }, { _id: 2 }], { header: {}, sort: "id" }))[0], ["id↑", "_id"]);
});
