import { equal, includes } from "../../support/assert.ts";
import { footer, noticed } from "../../support/columns.ts";
import { cellsOf, table } from "../../support/tables.ts";

Deno.test("unlike units add up apart, and give no other figure", () => {
  const sums = {
    "$6.50 + €3": ["$5", "€3", "$1.50", "0"],
    "$1.2B + €300M": ["$1.2B", "€300M"],
    "7 kg + 900 g": ["5 kg", "900 g", "2 kg"],
    "$5 + 10%": ["$5", "10%"],
    "5 USD + 3 EUR": ["5 USD", "3 EUR"],
    "1.5 kB + 3 s": ["1 kB", "3 s", "500 B"],
    "500m + 2": ["500m", "2"],
  };
  for (const [sum, values] of Object.entries(sums)) {
    equal(footer("sum", values), sum);
    for (const figure of ["mean", "min", "max"]) {
      const { cells, notices } = noticed(values, { footer: figure });
      equal(cells.at(-1), "");
      includes(notices, `shows no ${figure}`);
    }
    const { cells, notices } = noticed(values, { bar: true });
    equal(cells, values);
    includes(notices, "shows no bars");
  }
  equal(footer("sum", ["5 kg", "900 g"], { kind: "quantity" }), "5 kg + 900 g");
  equal(footer("sum", ["$1", "€1", "£1", "¥1", "₹1"]), "");
  equal(footer("sum", ["$5", "3"]), "$8");
  equal(footer("max", ["1st", "3rd", "2nd"]), "3rd");
  includes(noticed(["$5", "€3"], {}, { sort: "a" }).notices, "different currencies");
});

Deno.test("a group whose own units are alike has its figures", () => {
  const rows = [["a", "1.5 kg"], ["a", "1.25 kg"], ["b", "900 g"]].map(([g, v]) => ({ g, v }));
  const cells = cellsOf(table(rows, { groupBy: "g", columns: { v: { footer: "max" } } }));
  const figures = cells.slice(1).map(([, v]) => v).filter((v) => v !== undefined);
  equal(figures, ["1.5 kg", "1.25 kg", "1.5 kg", "900 g", "900 g", ""]);
});

Deno.test("a zero counts toward a mean, whatever the unit of the other values", () => {
  equal(footer("mean", [0, 3, 6]), "3");
  equal(footer("mean", ["0", "3", "6"]), "3");
  equal(footer("mean", ["$3", "0", "$6"]), "$3");
  equal(footer("mean", ["3 kg", "6 kg", 0]), "3 kg");
  equal(footer("mean", ["0", "0", "3 kB"]), "1 kB");
});
