// Marks outrank columns that line up, however uneven the rows are and whatever text surrounds them.
import { formatTable } from "../../../mod.ts";
import { InputError } from "../../../src/input/common/errors.ts";
import { accountOf } from "../../../src/input/detection/score.ts";
import { FORMATS } from "../../../src/input/formats.ts";
import { logfmtFormat } from "../../../src/input/logfmt/format.ts";
import { equal, match, ok } from "../../support/assert.ts";
import { headedTablesOf } from "../../support/arbitraries.ts";
import { cleanly, lines, read, testCases } from "../../support/input.ts";
import { fc, forAll, oneOf, textFrom } from "../../support/properties.ts";
import { replace } from "../../support/stand_ins.ts";

const field = oneOf(["Tern", "Las Palmas", "Sea  Hawk", "12", "7.5", "2024-01-31", "x", "on hold"]);
const tables = headedTablesOf(field);
const plainTables = headedTablesOf(oneOf(["Tern", "Las Palmas", "Auk", "on hold"]))
  .map(([head, ...rows]) => [[...head, "crew"], ...rows.map((row, y) => [...row, `${y + 7}`])]);

const ABOVE = ["db> select * from ships", "Report for March", "# Ships", "Warning: it is late."];
const BELOW = ["Query took a moment.", "See the manual for more details."];

const widthsOf = (table) => table[0].map((_, x) => Math.max(...table.map((row) => row[x].length)));
const padded = (table) => {
  const widths = widthsOf(table);
  return table.map((row) => row.map((cell, x) => cell.padEnd(widths[x])));
};
const ruleOf = (table, joint) => widthsOf(table).map((width) => "-".repeat(width)).join(joint);
const quoted = (delimiter) => (table) =>
  table.map((row) => row.map((cell) => `"${cell}"`).join(delimiter));

const DRAWN = {
  MySQL(table) {
    const [head, ...rows] = padded(table).map((row) => `| ${row.join(" | ")} |`);
    const rule = `+-${ruleOf(table, "-+-")}-+`;
    return [rule, head, rule, ...rows, rule];
  },
  psql(table) {
    const [head, ...rows] = padded(table).map((row) => ` ${row.join(" | ")}`);
    return [head, `-${ruleOf(table, "-+-")}-`, ...rows, `(${rows.length} rows)`];
  },
  Markdown(table) {
    const [head, ...rows] = padded(table).map((row) => `| ${row.join(" | ")} |`);
    return [head, `| ${ruleOf(table, " | ")} |`, ...rows];
  },
  "Markdown without outer pipes"(table) {
    const [head, ...rows] = padded(table).map((row) => row.join(" | ").trimEnd());
    return [head, ruleOf(table, " | "), ...rows];
  },
  "our own borders": ([header, ...rows]) =>
    formatTable(rows, { header, color: false }).trimEnd().split("\n"),
};

const UNDRAWN = {
  "quoted CSV": quoted(","),
  "quoted CSV with semicolons": quoted(";"),
  "plain CSV": (table) => table.map((row) => row.join(",")),
  TSV: (table) => table.map((row) => row.join("\t")),
};

for (const [name, write] of Object.entries(DRAWN)) {
  Deno.test(`text above and below ${name} changes none of its cells`, () =>
    forAll([tables, oneOf(ABOVE), oneOf(BELOW)], async (table, above, below) => {
      const text = lines(above, ...write(table), "", below);
      const { cells, title, caption } = await read(text);
      equal([cells, title, caption], [table, above, below], text);
    }, 60));
}

Deno.test("text above and below lined-up columns changes none of their cells", () =>
  forAll([plainTables, oneOf(ABOVE), oneOf(BELOW)], async (table, above, below) => {
    const text = lines(above, ...padded(table).map((row) => row.join("   ")), "", below);
    const { cells, title, caption } = await read(text);
    equal([cells, title, caption], [table, above, below], text);
  }, 60));

for (const [name, write] of Object.entries(UNDRAWN)) {
  Deno.test(`text above ${name} is its title, and text below is a row`, () =>
    forAll([plainTables, oneOf(ABOVE), oneOf(BELOW)], async (table, above, below) => {
      const text = lines(above, ...write(table), below);
      const { cells, title } = await read(text);
      equal([cells.slice(0, -1), cells.at(-1)[0], title], [table, below, above], text);
    }, 60));
}

const LOGS = {
  NDJSON: (record) => JSON.stringify(Object.fromEntries(record)),
  logfmt: (record) => record.map(([key, value]) => `${key}="${value}"`).join(" "),
};

for (const [name, write] of Object.entries(LOGS)) {
  Deno.test(`text around ${name} is rows, and its records may lack keys`, () =>
    forAll([plainTables, oneOf(ABOVE.slice(1, 2)), fc.nat()], async (table, above, place) => {
      const [head, ...rows] = table;
      const short = 1 + place % (rows.length - 1);
      const records = rows.map((row, y) =>
        row.map((cell, x) => [head[x], cell]).slice(0, y === short ? -1 : undefined)
      );
      const { cells } = await read(lines(above, ...records.map(write), BELOW[0]));
      const blanks = head.map(() => "");
      equal(cells, [
        ["value", ...head],
        [above, ...blanks],
        ...records.map((record) => ["", ...head.map((_, x) => record[x]?.[1] ?? "")]),
        [BELOW[0], ...blanks],
      ]);
    }, 60));
}

const UNEVEN = {
  "a header that is longer than the rows": ([head, ...rows]) => [[...head, "ok", "by"], ...rows],
  "a header that is one field short": (
    [head, ...rows],
  ) => [head, ...rows.map((row, y) => [`Run  ${y}`, ...row])],
  "one long row": (table) => table.map((row, y) => y === 2 ? [...row, "spare"] : row),
  "one short row": (table) => table.map((row, y) => y === 2 ? row.slice(0, -1) : row),
};
const joined = (rows) => rows.map((row) => row.join("|").replace(/\|+$/, ""));

for (const [name, unevenOf] of Object.entries(UNEVEN)) {
  Deno.test(`delimited text with ${name} keeps its fields`, () => {
    const ways = [
      [UNDRAWN["quoted CSV"], "-"],
      [UNDRAWN["quoted CSV with semicolons"], "-"],
      ...Object.values(UNDRAWN).slice(0, 3).map((write) => [write, "a.csv"]),
      [UNDRAWN.TSV, "a.tsv"],
    ];
    return forAll([plainTables, oneOf(ways)], async (table, [write, path]) => {
      const [head, ...rows] = unevenOf(table);
      const text = lines(...write([head, ...rows]));
      const { cells } = await read(text, { path });
      equal([cells[0].slice(0, head.length), joined(cells.slice(1))], [head, joined(rows)], text);
    }, 80);
  });
}

for (const name of ["Markdown", "MySQL"]) {
  Deno.test(`${name} with empty cells keeps its columns`, () =>
    forAll([tables, fc.nat(), oneOf(ABOVE)], async (full, place, above) => {
      const table = full.map((row, y) => y > 0 ? row.with((place + y) % row.length, "") : row);
      const text = lines(above, ...DRAWN[name](table));
      equal((await read(text)).cells, table, text);
    }, 60));
}

const LINED_UP = {
  "lined-up columns": (table) => padded(table).map((row) => row.join("   ")),
  "underlined columns": (table) =>
    padded(table).map((row) => row.join("  ")).toSpliced(1, 0, ruleOf(table, "  ")),
};
const COMMANDS = ["SET", "BEGIN", "db=# select 1;", "   List of relations"];

for (const [name, write] of Object.entries({ ...DRAWN, ...LINED_UP })) {
  Deno.test(`${name} below a command, saved as .csv, is not cut at the commas of amounts`, () =>
    forAll([plainTables, oneOf(COMMANDS)], async ([head, ...rows], above) => {
      const table = [[...head, "price"], ...rows.map((row, y) => [...row, `$${y + 1},200`])];
      const text = lines(above, ...write(table));
      equal((await read(text, { path: "a.csv" })).cells, table, text);
    }, 20));
}

Deno.test("a drawn table below the rows of a .csv file does not take it", async () => {
  const rows = Array.from({ length: 9 }, (_, n) => `Tern,${n}`);
  const text = lines("ship,n", ...rows, "| sum    |", "|--------|", "| $1,200 |");
  equal((await read(text, { path: "a.csv" })).cells[0], ["ship", "n"]);
});

const centred = (text, width) => text.padStart((width + text.length) >> 1).padEnd(width);
const WRITERS = Object.values({
  ...DRAWN,
  ...UNDRAWN,
  ...LINED_UP,
  "psql with its own alignment"([head, ...rows]) {
    const widths = widthsOf([head, ...rows]);
    const aligned = (cell, x) =>
      /^\d/.test(cell) ? cell.padStart(widths[x]) : cell.padEnd(widths[x]);
    const all = [
      head.map((cell, x) => centred(cell, widths[x])),
      ...rows.map((row) => row.map(aligned)),
    ];
    return all.map((row) => ` ${row.join(" | ")} `).toSpliced(
      1,
      0,
      `-${ruleOf([head, ...rows], "-+-")}-`,
    );
  },
}).concat(
  Object.values(LOGS).map((write) => ([head, ...rows]) =>
    rows.map((row) => write(row.map((cell, x) => [head[x], cell])))
  ),
);

// Detection passes over a format that fails, so each is tried here by itself.
Deno.test("no format has an internal error on any format's table among lines of text", () => {
  const words = headedTablesOf(oneOf(["anchor", "570", "2476", "$1,200", "a=1", "x"]));
  const text = fc.array(oneOf([...ABOVE, ...BELOW, ...COMMANDS, "", "(2 rows)"]), { maxLength: 2 });
  const parts = [fc.oneof(tables, words), oneOf(WRITERS), text, text];
  return forAll(parts, async (table, write, above, below) => {
    const all = [...above, ...write(table), ...below];
    const sample = { text: lines(...all), lines: [...all, ""], isWhole: true };
    for (const format of FORMATS) {
      const description = await format.describe(sample, { hasHeader: true });
      if (description) await accountOf(description, sample.lines);
    }
    const { error } = await read(sample.text);
    ok(error === undefined || error instanceof InputError, `${error} for\n${sample.text}`);
  }, 600);
});

Deno.test("a format that fails while it is only tried leaves the input to the others", async () => {
  const fail = () => {
    throw new TypeError("broken");
  };
  const failing = [
    fail,
    () => ({ format: "x", notices: [], createParser: () => ({ push: fail }) }),
  ];
  for (const describe of failing) {
    const undo = replace(FORMATS[0], { describe });
    try {
      equal(await cleanly(lines("a,b", "1,2")), "a|b/1|2");
      match((await read("a,b\n", { format: "json" })).error.message, /broken/);
    } finally {
      undo();
    }
  }
});

Deno.test("one pair after words is no evidence of logfmt, though it is read as a record", async () => {
  const all = ["a=1 b=2", "Listening on port=80"];
  const sample = { text: lines(...all), lines: all, isWhole: true };
  const description = await logfmtFormat.describe(sample, { hasHeader: true });
  equal(await accountOf(description, all), [{ role: "text", text: all[1] }]);
});

Deno.test("lines that show nothing never stop the reading", () => {
  const line = textFrom(["\u200b", "\0", "\x1a", " ", "  ", "a", "b,c", "1", "|", "\x1b[1m"], 4);
  return forAll([fc.array(line, { maxLength: 6 })], async (others) => {
    const text = lines("name  city", "Ann Lee  Oslo", ...others, "Bo  Cork");
    for (const input of [text, lines(...others) + text]) {
      equal((await read(input)).error instanceof TypeError, false, JSON.stringify(input));
    }
  });
});

Deno.test("commas that line up part the fields of a .csv file", async () => {
  const text = lines("ship , crew , note", "Tern , 3    , in port", "Auk  , 12   , at sea");
  const { cells } = await read(text, { path: "a.csv" });
  equal(cells.map((row) => row.map((cell) => cell.trim()).join("|")), [
    "ship|crew|note",
    "Tern|3|in port",
    "Auk|12|at sea",
  ]);
});

Deno.test("a .csv file that is plainly something else is read as that", async () => {
  const path = "a.csv";
  equal(await cleanly(lines('{"a":1,"b":2}', '{"a":3,"b":4}'), { path }), "a|b/1|2/3|4");
  equal(await cleanly(lines("| a | b |", "|---|---|", "| 1 | 2 |"), { path }), "a|b/1|2");
  equal(
    await cleanly(lines("NAME  AGE", "web    12", "db      3"), { path }),
    "NAME|AGE/web|12/db|3",
  );
});

testCases("Ranks", {
  "JSON in a lined-up cell has no quoted fields": [
    lines("NAME  TAGS", 'web   ["a","b","c"]', 'db    ["d","e","f"]'),
    'NAME|TAGS/web|["a","b","c"]/db|["d","e","f"]',
  ],
  "pairs within one lined-up cell": [
    lines("NAME   LABELS", "web    a=1 b=2", "db     a=3 b=4"),
    "NAME|LABELS/web|a=1 b=2/db|a=3 b=4",
  ],
  "pairs in the first lined-up cell, and in another": [
    lines("LABELS    SELECTOR", "a=1 b=2   app=web", "a=3       app=db", "a=4 b=5   app=db"),
    "LABELS|SELECTOR/a=1 b=2|app=web/a=3|app=db/a=4 b=5|app=db",
  ],
  "pairs that line up below a padded banner": [
    lines("READY  NOW", "at=abc ms=10", "at=b   ms=20", "at=c   ms=30"),
    "value|at|ms/READY  NOW||/|abc|10/|b|20/|c|30",
  ],
  "pairs that line up below a plain banner": [
    lines("Starting Now", "a=1 b=2  ms=10", "a=2 b=3  ms=20"),
    "value|a|b|ms/Starting Now|||/|1|2|10/|2|3|20",
  ],
  "pairs that happen to line up": [
    lines("at=a  ms=10  ok=y", "at=b  ms=20  ok=n", "at=c  ms=30  ok=y"),
    "at|ms|ok/a|10|y/b|20|n/c|30|y",
  ],
});
