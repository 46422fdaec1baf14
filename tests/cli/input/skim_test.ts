import { formatTable } from "../../../mod.ts";
import { dullLineSource } from "../../../src/cli/input/csv_skim.ts";
import { equal, match } from "../../support/assert.ts";
import { commandOn } from "../../support/process.ts";
import { fc, forAll, oneOf } from "../../support/properties.ts";
import { PLAIN } from "../../support/tables.ts";
import { schemaFor } from "../../../src/prepare.ts";
import { resolveSettings } from "../../../src/settings.ts";
import { Table } from "../../../src/table.ts";

const FIELDS = [
  "",
  "1",
  "22",
  "-3",
  "100",
  "4444",
  "1.5",
  "1.25",
  "10.125",
  "1.234",
  "2,5",
  "n/a",
  "é",
  "東",
  "$5",
];

Deno.test("a line that is skimmed would not have changed the table", () =>
  forAll(
    [
      fc.array(fc.tuple(oneOf(FIELDS), oneOf(FIELDS.slice(0, 10))), { maxLength: 12 }),
      oneOf([undefined, "left", "decimal"]),
    ],
    (rows, align) => {
      const options = { ...PLAIN, columns: [{ key: 0, align }, 1] };
      const settings = resolveSettings(options, {});
      let text = "";
      const table = new Table(settings, schemaFor([], settings), { write: (line) => text += line });
      for (const row of rows) {
        const source = table.headroom() && dullLineSource(table.headroom(), ";");
        if (!source || !new RegExp(source, "vy").test(row.join(";") + "\n")) table.preview(row);
      }
      table.rewind(true);
      for (const row of rows) table.add(row);
      Array.from(table.finish());
      equal(text, formatTable(rows, options));
    },
    2000,
  ));

const FILLER = "n,name,x\n" + "1,ab,2.5\n".repeat(30_000);

Deno.test("a file is measured whole, however late its widest values come", async () => {
  const csv = FILLER + '1,"a\nb",2.125\n123456,東京都,2.5\n1,ab,2.5,extra\n';
  for (const args of [[], ["-c", "x,name"], ["--missing", "nothing"], ["--footer", "n:sum"]]) {
    const whole = await commandOn({}, [...args, "--lookahead", "all"], csv);
    equal(await commandOn({ "a.csv": csv }, [...args, "a.csv"]), whole);
  }
});

Deno.test("a fault after skimmed lines has its line number, and all rows before it", async () => {
  const { stdout, stderr } = await commandOn({ "a.csv": FILLER + '1,"open\n' }, ["a.csv"]);
  match(stderr, /^a\.csv:30002: /);
  equal(stdout.split("\n").length, 30_005);
});
