import { formatTable, renderTable } from "../../mod.ts";
import { equal, excludes, includes, match, ok, throws } from "../support/assert.ts";
import { command, commandOn, inFolder, shell } from "../support/process.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { asynchronously } from "../support/sources.ts";
import {
  cellsOf,
  firstColumn,
  joined,
  PLAIN,
  sectionsOf,
  shown,
  table,
} from "../support/tables.ts";

function noticed(values, column, options = {}) {
  const notices = [];
  const cells = shown(values, {
    columns: { a: column },
    onNotice: (text) => notices.push(text),
    ...options,
  });
  return { cells, notices: notices.join("\n") };
}

const footer = (of, values, column) => noticed(values, { footer: of, ...column }).cells.at(-1);

function assertOrder(values, kind) {
  equal(shown(values.toReversed(), { sort: "a", columns: { a: { kind } } }), values);
}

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
      commandOn({ "a.csv": csv }, ["a.csv", ...flags]),
      command(flags, csv),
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
  const { stdout, stderr } = await command(flags, "k;v\na;1,234\nb;5,5\n");
  match(stderr, /^Column "v": "5,5" came after drawing had begun.*--decimal comma\n$/);
  match(stdout, /5,5 +█{10} │\n.*\n│ +│ 6,734/);
});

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
    for (const  of of["mean", "min", "max"]) {
      const { cells, notices } = noticed(values, { footer: of });
      equal(cells.at(-1), "");
      includes(notices, `shows no ${of}`);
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

Deno.test("bits convert to bytes where both stand in a column", () => {
  equal(footer("sum", ["100 Mb/s", "20 MB/s"]), "32.5 MB/s");
  equal(footer("sum", ["1 GB", "500 mb"]), "1.5 GB");
  assertOrder(["100 Mbps", "20 MB/s", "1 Gbit/s"]);
});

Deno.test("clock durations sort by their length, and add up in their own form", () => {
  assertOrder(["-0:05", "0:45", "1:02.5", "59:10", "1:02:03", "2h", "1-00:00:00"]);
  const sums = {
    "2:15:30": ["0:45:00", "1:30:30"],
    "70:15": ["40:30", "29:45"],
    "01:01:02.50": ["00:59:00", "2:02.50"],
    "2-01:00:00": ["1-23:00:00", "02:00:00"],
  };
  for (const [sum, values] of Object.entries(sums)) equal(footer("sum", values), sum);
});

Deno.test("the dates of git, date and mail sort by their time", () => {
  assertOrder([
    "Dec 30 2023",
    "Jan  2 2024",
    "Wed Jan 3 09:00:00 2024 +0100",
    "Wed Jan  3 08:30:00 UTC 2024",
    "Wed, 3 Jan 2024 04:00:00 EST",
    "Wed, 3 Jan 2024 10:30:00 +0100 (CET)",
    "Wed 03 Jan 2024 02:00:00 AM PST",
    "Wed  3 Jan 10:30:00 GMT 2024",
    "2024-01-03 10:10:00 -0030 XYZ",
    "Wed Jan  3 02:00:00 PM +03 2024",
  ], "date");
  const zones = ["Wed Jan  3 08:30:00 CET 2024", "Wed Jul  3 08:30:00 CEST 2024"];
  includes(noticed(zones, { kind: "date" }, { sort: "a" }).notices, "time zone");
  equal(noticed(zones.slice(1), { kind: "date" }, { sort: "a" }).notices, "");
});

Deno.test("a column that is only partly dates gets a notice when it is sorted", async () => {
  match((await command(["-s", "a"], "a\n2024-01-05\nsoon\n")).stderr, /only some.*dates.*"soon"/);
  equal((await command(["-s", "a"], "a\n2024-01-05\nn/a\n")).stderr, "");
});

Deno.test("times that differ by under a millisecond keep their order", () => {
  const texts = ["00001", "00002", "0001"].map((digits) => `2024-01-03T09:00:00.0${digits}Z`);
  assertOrder(texts, "date");
  equal(shown(texts.map(Temporal.Instant.from).toReversed(), { sort: "a" }), texts);
});

Deno.test("sizeBase says what a letter alone means", () => {
  const sizes = ["1.0G", "512M", "512M"];
  includes(noticed(sizes, { footer: "sum" }).notices, "set sizeBase: 1024");
  equal(noticed(sizes, { footer: "sum", sizeBase: 1024 }), {
    cells: [...sizes, "2.0G"],
    notices: "",
  });
  equal(footer("sum", ["1G", "1010M"], { sizeBase: 1000 }), "2.01G");
  equal(footer("sum", ["$1M", "$500K"], { sizeBase: 1024 }), "$1.5M");
  throws(() => footer("sum", [], { sizeBase: 10 }), /sizeBase.*1000, 1024/);
});

Deno.test("the date format tells seconds from milliseconds, and a format leaves what it cannot write", () => {
  const time = "2023-11-14T22:13:20.000Z";
  equal(noticed([1.7e9, "1700000000000", 1.7e18, "x"], { format: "date" }).cells, [
    time,
    time,
    "1700000000000000000",
    "x",
  ]);
  for (const format of ["duration", "bytes"]) {
    equal(noticed(["1e999"], { format }).cells, ["1e999"]);
  }
});

Deno.test("a total's unit agrees with its amount", () => {
  equal(footer("sum", ["1 day", "5 days"]), "6 days");
  equal(footer("mean", ["0 days", "2 days"]), "1 day");
  equal(footer("sum", ["1 item", "2 items"]), "3 items");
});

Deno.test("a quantity does not wrap between its number and its unit", () => {
  const rows = [{ size: "1500 GB", note: "a b c d e f g h" }];
  equal(firstColumn(table(rows, { width: 18 }))[0], "1500 GB");
  equal(shown(["7 kg + 900 g"], { maxColumnWidth: 10 }), ["7 kg +", "900 g"]);
});

Deno.test("onNotice hears the command's notices, with options in place of flags", async () => {
  match(noticed([5, "oops"], { footer: "sum" }).notices, /^Column "a": .*leaves out 1.*"oops"$/);
  match(noticed([5], { footer: "avg" }).notices, /"avg" is shown as text.*footer: "mean"$/);
  excludes(noticed(["1,234", "20"], { footer: "sum" }).notices, "--");
  const notices = [];
  const options = {
    groupBy: { key: "b", adjacent: true },
    lookahead: { rows: 1 },
    onNotice: (text) => notices.push(text),
  };
  await joined(renderTable(asynchronously([{ a: 1 }, { b: 2 }]), options));
  match(notices.join(), /^So far: Cannot group by "b"/);
});

Deno.test("groups of columns that are cyclic or too deep are refused by name", () => {
  const cyclic = { title: "t", columns: [] };
  cyclic.columns.push(cyclic, cyclic);
  let deep = "a";
  for (let depth = 0; depth < 2000; depth++) deep = { title: "t", columns: [deep] };
  throws(() => table([], { columns: [cyclic] }), /columns\[0\].*holds itself/);
  throws(() => table([], { columns: [deep] }), /columns.*limit of 1,000/);
  throws(() => table([1], { width: 4e8, expand: true }), /width/);
});

Deno.test("the command does not read its own output", () =>
  inFolder({}, async (cwd) => {
    const { stdout, stderr } = await shell("seq 30000 > a; ansi-table < a >> a; wc -l < a", {
      cwd,
    });
    includes(stderr, "is also the output");
    equal(Number(stdout), 30_000);
  }));
