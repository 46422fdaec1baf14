import { formatTable } from "../../../mod.ts";
import { equal, match, ok } from "../../support/assert.ts";
import { read } from "../../support/input.ts";
import { commandOn } from "../../support/process.ts";
import { fc, forAll, oneOf, textFrom } from "../../support/properties.ts";

const USUAL = [
  ["12", "-7", "100.25", "3.125", ""],
  ["1,5", "1.234", "12.5"],
  ["Le Havre 12", "ab cd ef gh", "Tromsø", "n/a"],
  ["東京", "some words ✅", "a 👍🏽", "2024-01-31"],
  ["n/a", "NA", "5"],
];
const late = textFrom([...'0019-.,$%e aZ"é東✅\t\x1b', "NaN", "US", "Infinity", "👨‍👩‍👧", "word"], 9);
const csvOf = (rows) =>
  rows.map((row) =>
    row.map((f) => /[",]/.test(f) ? `"${f.replaceAll('"', '""')}"` : f).join() + "\n"
  ).join("");

Deno.test("a skimmed pass measures as a whole one does", async () => {
  let skimmedCount = 0;
  await forAll(
    [oneOf(USUAL), fc.array(late, { minLength: 1, maxLength: 3 }), fc.boolean()],
    async (usual, others, mindsWords) => {
      const rows = Array.from(
        { length: 1100 },
        (_, n) => ["one column of words", usual[n % usual.length]],
      );
      const csv = csvOf([["a", "b"], ...rows, ...others.map((field) => ["x", field])]);
      const skim = { keeps: () => false, mindsWords };
      const [whole, skimmed] = [await read(csv), await read(csv, { skim })].map(({ cells }) =>
        cells
      );
      skimmedCount += whole.length - skimmed.length;
      // The order decides the decimal mark, and the first rows are the same in both.
      const distinct = (cells) =>
        [...new Set(cells.slice(1).map(([, b]) => b))].map((b) => ({ b }));
      for (
        const options of mindsWords
          ? [{}, { width: 6 }, { width: 12 }]
          : [{}, { layout: "records" }]
      ) {
        const [expected, actual] = [whole, skimmed].map((cells) =>
          formatTable(distinct(cells), { color: false, ansi: "escape", ...options }).split("\n")
            .slice(0, 5)
        );
        equal(actual, expected);
      }
    },
    60,
  );
  ok(skimmedCount > 1000);
});

const LONG = "id,name,t\n" +
  Array.from({ length: 5000 }, (_, n) => `${n % 90},ship number,${n / 4}\n`).join("");

Deno.test("a skimmed file gives the table of a pipe, footers and late values included", async () => {
  const csv = LONG + '7,"a longer, quoted name",-0.125\n';
  const flags = ["--footer", "t:sum,id:count", "-w", "40"];
  const [file, pipe] = await Promise.all([
    commandOn({ "a.csv": csv }, ["a.csv", ...flags]),
    commandOn({}, [...flags, "--lookahead", "all"], csv),
  ]);
  equal(file, pipe);
});

Deno.test("a fault in a skimmed file has its line, and comes after all rows before it", async () => {
  const { stdout, stderr } = await commandOn({ "a.csv": LONG + '1,"open\n' }, ["a.csv"]);
  match(stderr, /^a\.csv:5002: /);
  equal(stdout.split("\n").length, 5005);
});
