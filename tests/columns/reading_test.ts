import { formatTable, renderTable } from "../../mod.ts";
import { equal, match, ok } from "../support/assert.ts";
import { noticed } from "../support/columns.ts";
import { inputColumn } from "../support/figures.ts";
import { runMain, runMainOn } from "../support/main.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { asynchronously } from "../support/sources.ts";
import { joined, PLAIN, sectionsOf, table } from "../support/tables.ts";

/** Values that read in two ways, one that proves the less usual way, and what they then are worth. */
const SCENARIOS = [
  {
    doubtful: ["1.200", "12,345", "800", "3"],
    proof: "7,50",
    worth: (text) => Number(text.replaceAll(".", "").replace(",", ".")),
  },
  {
    doubtful: ["1.5G", "512M", "2G", "64K"],
    proof: "1010M",
    worth: (text) => parseFloat(text) * 1024 ** " KMG".indexOf(text.at(-1)),
  },
  { doubtful: ["01/02/2024", "02/01/2024", "03/01/2024"], proof: "13/01/2024" },
];

const provedAnywhere = oneOf(SCENARIOS).chain((scenario) =>
  fc.tuple(fc.array(fc.tuple(oneOf(scenario.doubtful), fc.boolean()), { minLength: 2 }), fc.nat())
    .map(([picks, place]) => {
      let group = 0;
      const all = picks.toSpliced(place % (picks.length + 1), 0, [scenario.proof, false]);
      return { ...scenario, rows: all.map(([v, isNew]) => ({ g: `g${group += isNew}`, v })) };
    })
);

function assertAddsUp(text, worth) {
  // A total stands below a rule, and unlike a group's first row it has no name.
  const totals = Array.from(text.matchAll(/─.*\n│ +│ +(\S+)/g), ([, figure]) => worth(figure));
  const total = totals.pop();
  ok(Math.abs(totals.reduce((a, b) => a + b) / total - 1) < 1e-9, text);
}

Deno.test("every kind of source gives one table, wherever the proof of a reading comes", () =>
  forAll(
    [provedAnywhere, fc.boolean(), fc.boolean()],
    async ({ rows, worth }, bar, isFormatted) => {
      const format = isFormatted ? { maximumFractionDigits: 3 } : undefined;
      const v = worth ? { footer: "sum", bar, format } : { footer: "max", kind: "date" };
      const options = { ...PLAIN, groupBy: { key: "g", adjacent: true }, columns: { v } };
      const whole = formatTable(rows, options);
      equal(sectionsOf(whole).length, 1);
      equal(await joined(renderTable(() => rows, options)), whole);
      equal(await joined(renderTable(asynchronously(rows), options)), whole);
    },
  ));

Deno.test("a file and a pipe give that table too, and its subtotals add up to its total", () =>
  forAll([provedAnywhere], async ({ rows, worth }) => {
    const csv = "g;v\n" + rows.map(({ g, v }) => `${g};${v}\n`).join("");
    const flags = [
      "--group-by",
      "g:adjacent",
      "--footer",
      ...worth ? ["v:sum", "--bar", "v"] : ["v:max"],
    ];
    const [file, pipe] = await Promise.all([
      runMainOn({ "a.csv": csv }, ["a.csv", ...flags]),
      runMain(flags, csv),
    ]);
    const v = worth ? { footer: "sum", bar: true } : { footer: "max", kind: "date", align: "left" };
    equal(pipe.stdout, file.stdout);
    equal(file.stdout, table(rows, { groupBy: { key: "g", adjacent: true }, columns: { v } }));
    if (worth) assertAddsUp(file.stdout, worth);
  }, 8));

Deno.test("a source is opened a third time only for a proof that comes after many rows", async () => {
  for (const [length, wanted] of [[10, 2], [1500, 3]]) {
    const rows = [...Array(length).fill({ v: "123,456" }), { v: "5,5" }];
    const options = {
      ...PLAIN,
      columns: { v: { bar: true, format: { minimumFractionDigits: 3 } } },
    };
    let count = 0;
    equal(await joined(renderTable(() => (count++, rows), options)), formatTable(rows, options));
    equal(count, wanted);
  }
});

Deno.test("formatted cells agree with their total", () => {
  const column = { footer: "sum", format: { minimumFractionDigits: 3 } };
  equal(noticed(["1,234", "5,5", "2,25"], column).cells, ["1.234", "5.500", "2.250", "8.984"]);
});

Deno.test("a proof after drawing began holds from there on, and is said", async () => {
  const flags = ["--lookahead", "1", "--bar", "v", "--footer", "v:sum"];
  const { stdout, stderr } = await runMain(flags, "k;v\na;1,234\nb;5,5\n");
  match(stderr, /^Column "v": "5,5" came after drawing had begun.*--decimal comma\n$/);
  match(stdout, /5,5 +█{10} │\n.*\n│ +│ 6,734/);
});

Deno.test("rows that are left out still prove the reading", () => {
  const options = {
    count: { first: 1, last: 1 },
    columns: { a: { format: { maximumFractionDigits: 0 } } },
  };
  equal(inputColumn(["1.200", "7,50", "2.500"], options), {
    cells: ["1,200", "⋮", "2,500"],
    notices: [],
  });
});
