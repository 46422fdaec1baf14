import { inputRules } from "../../src/cli/value_rules.ts";
import { resolveSettings } from "../../src/options/settings.ts";
import { drawToString } from "../../src/stream/draw_to_string.ts";
import { equal, match } from "../support/assert.ts";
import { runMain } from "../support/main.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { firstColumn, PLAIN } from "../support/tables.ts";

async function column(flags, values) {
  const csv = "a\n" + values.map((value) => `"${value}"\n`).join("");
  const { stdout, stderr } = await runMain(flags.split(" "), csv);
  return { cells: firstColumn(stdout), stderr };
}

async function assertOrder(values, flags = "") {
  equal(await column(`-s a${flags}`, values.toReversed()), { cells: values, stderr: "" });
}

Deno.test("grouped numbers sort by value", async () => {
  const values = ["1,142,700", "685,500", "9,854"];
  equal(await column("--sort A:desc", values.toReversed()), { cells: values, stderr: "" });
  await assertOrder(["(12)", "$5", "45%", "$1,000.50"]);
  await assertOrder(["1,250", "2,5", "1.200,5", "1.300"]);
});

Deno.test("one date settles the order of day and month for its column", async () => {
  await assertOrder(["02/01/2024", "01/02/2024", "13/02/2024"]);
  await assertOrder(["01/02/2024", "02/01/2024", "02/13/2024"]);
  await assertOrder(["9 Mar 2023", "31 Jan 2024", "1 Feb 2024"]);
});

Deno.test("an assumption is reported if the result depends on it, and a flag settles it", async () => {
  const dates = ["01/02/2024", "02/01/2024"];
  const assumed = await column("-s a", dates);
  equal(assumed.cells, dates);
  match(assumed.stderr, /^Column "a": assumed month before day.*--date-order dmy\n$/);
  match((await column("-s a", ["01.02.2024", "02.01.2024"])).stderr, /day before month/);
  await assertOrder(dates.toReversed(), " --date-order dmy");

  const sum = await column("-s a --footer a:sum", ["1.234", "20"]);
  equal(sum.cells, ["1.234", "20", "21.234"]);
  match(sum.stderr, /^Column "a": assumed that the decimal mark is a point.*--decimal comma\n$/);
  equal(await column("--footer a:sum --decimal comma", ["1.234", "20"]), {
    cells: ["1.234", "20", "1.254"],
    stderr: "",
  });
  match((await column("--footer a:max", ["1,234", "20"])).stderr, /decimal mark/);
});

Deno.test("nothing is reported where the result is the same either way", async () => {
  await assertOrder(["01/02/2023", "02/01/2024"]);
  await assertOrder(["1,234", "2,345"]);
  equal((await runMain(["-s", "a", "--footer", "a:sum"], '[{"a":1.234},{"a":20}]')).stderr, "");
});

Deno.test("placeholders sort last among numbers, and as text among text", async () => {
  equal((await column("-s a:desc", ["NA", "1", "n/a", "2"])).cells, ["2", "1", "NA", "n/a"]);
  await assertOrder(["EU", "NA", "SA"]);
});

Deno.test("a footer says what it left out or mixed", async () => {
  match((await column("--footer a:sum", ["1", "about 2"])).stderr, /leaves out 1 value.*"about 2"/);
  match((await column("--footer a:sum", ["$1", "€2"])).stderr, /different units/);
  match((await runMain(["--footer", "n:sum"], "a,n\nx,1\nTotal,1\n")).stderr, /looks like totals/);
});

Deno.test("a top N is the start of the full sort, whatever placeholders and dates come first", () => {
  const values = [
    "n/a",
    "-",
    "zebra",
    "yak",
    "5",
    "01/02/2024",
    "02/01/2024",
    "13/01/2024",
    "1 kB",
    "9 B",
  ];
  const rules = inputRules({}, () => {});
  const sorted = (rows, options) =>
    firstColumn(drawToString(rows, resolveSettings({ ...PLAIN, ...options }, {}, { rules })));
  return forAll(
    [
      fc.subarray(values, { minLength: 1 }).chain((pool) =>
        fc.array(oneOf(pool), { minLength: 1, maxLength: 20 })
      ),
      oneOf(values),
      oneOf(["asc", "desc"]),
    ],
    (start, last, order) => {
      const [rows, sort] = [[...start, last], { key: "value", order }];
      equal(sorted(rows, { sort, count: 2 }), sorted(rows, { sort }).slice(0, 2));
    },
    1000,
  );
});

Deno.test("placeholders leave numbers aligned, and sort after quantities", async () => {
  match((await runMain([], "v\n1.5\nNA\n200\n")).stdout, /│ {3}1\.5 │\n│ {4}NA │\n│ 200 {3}│/);
  equal((await column("-s a:desc", ["-", "12 kB", "1.5 GB"])).cells, ["1.5 GB", "12 kB", "-"]);
});

Deno.test("a doubt about a column's kind or units is said, and --kind settles it", async () => {
  const notices = [
    ["-s a", ["3.9", "3.10"], /assumed.*"3.10" are numbers.*--kind a:version/],
    ["--footer a:max", ["3.9", "3.10"], /--kind a:version/],
    ["-s a", ["100 m", "2 km"], /assumed.*"2 km" are text/],
    ["-s a", ["500m", "2"], /assumed.*"500m" are text/],
    ["-s a", ["1.5 GB", "12 kB", "unknown"], /because of "unknown".*--kind a:quantity/],
    ["--footer a:sum", ["1G", "500M"], /1000 times/],
    ["-s a", ["5B", "900M"], /bytes, not billions/],
    [
      "-s a --kind a:version",
      ["1.2", "latest", "next"],
      /2 values that are not a version.*"latest"/,
    ],
    ["--footer a:sum --kind a:number", ["1", "x"], /1 value that is not a number/],
    ["--number a:2", ["1,234"], /--decimal comma/],
    ["--footer a:avg", ["1"], /"avg" is shown as text.*--footer a:mean/],
    ["--footer a:Sum", ["1"], /--footer a:sum/],
  ];
  await Promise.all(
    notices.map(async ([flags, values, notice]) =>
      match((await column(flags, values)).stderr, notice)
    ),
  );
  await assertOrder(["3.9", "3.10"], " --kind a:version");
  await assertOrder(["3.10", "3.9"], " --kind a:number");
  await assertOrder(["12.25", "12.5"]);
  await assertOrder(["30s", "5m"]);
  equal((await column("--footer a:Total", ["1"])).stderr, "");
});
