import { gzipSync } from "node:zlib";
import { formatTable, STYLES } from "../../mod.ts";
import { equal, excludes, includes, match, ok } from "../support/assert.ts";
import { cleanly, latin1, read, testCases, utf8 } from "../support/input.ts";
import { command, inFolder, shell } from "../support/process.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { cellsOf, sectionsOf } from "../support/tables.ts";

const lines = (...all) => all.join("\n") + "\n";
const flat = ({ cells }) => cells.map((row) => row.join("|")).join("/");

testCases("Drawn", {
  "psql, with a bar in a value and a row count": [
    lines(" id | note ", "----+------", "  1 | a|b", "(1 row)"),
    "id|note/1|a|b",
  ],
  "psql's marks for a line break and a wrap, but not a plus in a value": [
    lines(" a  |  b  ", "----+-----", " x +| C++", " y .| ", ".z  | "),
    "a|b/x\nyz|C++",
  ],
  "a row of nulls": [lines(" a | b ", "---+---", "   | ", " 1 | 2"), "a|b/|/1|2"],
  "Org's rule": [lines("| a | b |", "|---+---|", "| 1 | 2 |"), "a|b/1|2"],
  "a second table of the same width": [
    lines(...["a", "b"].flatMap((name) => ["+---+", `| ${name} |`, "+---+", "| 1 |", "+---+"])),
    "a/1",
  ],
  "psql with one column": [lines(" n ", "---", " 5", "(1 row)"), "n/5"],
  "psql's records": [
    lines("-[ RECORD 1 ]", "id | 1", "-[ RECORD 2 ]", "id | 2"),
    "field|value/id|1/id|2",
  ],
  "MySQL, with a row of dashes": [
    lines(
      "+---+---+",
      "| a | b |",
      "+---+---+",
      "| - | - |",
      "+---+---+",
      "1 row in set (0.01 sec)",
    ),
    "a|b/-|-",
  ],
  "DuckDB, without its types and its count": [
    lines(
      "┌───────┬─────────┐",
      "│   i   │    s    │",
      "│ int64 │ varchar │",
      "├───────┼─────────┤",
      "│     0 │ x       │",
      "├───────┴─────────┤",
      "│ 1 rows          │",
      "└─────────────────┘",
    ),
    "i|s/0|x",
  ],
  "a tool that counts a wide character as one cell": [
    lines("+-----+---+", "| a   | b |", "+-----+---+", "| 東|京 | 1 |"),
    "a|b/東|京|1",
  ],
  "Markdown without outer pipes": [
    lines("a | b", ":-- | --:", "x \\| y | 1", "z | 2"),
    "a|b/x | y|1/z|2",
  ],
});

testCases("logfmt", {
  "quotes, escapes and bare keys": [
    lines('a=1 msg="say \\"hi\\"\\n" ok', "a=2 msg="),
    'a|msg|ok/1|say "hi"\n|true/2||',
  ],
  "plain text, even with a pair in it": [
    lines("a=1 b=2", "Listening on port=80", "  at main.go:7"),
    "a|b|value/1|2|/||Listening on port=80/||  at main.go:7",
  ],
  "a comma in every line": [lines('a=1 msg="x, y"', 'a=2 msg="z, w"'), "a|msg/1|x, y/2|z, w"],
  "a bare key first": [lines("ok a=1 b=2"), "ok|a|b/true|1|2"],
  "settings are no log": [lines("A=1", "B=2"), "A=1/B=2"],
});

testCases("Headers", {
  "years": [lines("land\t2020\t2021", "NO\t5\t6"), "land|2020|2021/NO|5|6"],
  "a summary right below": [
    lines("NAME   AGE", "web     12", "db       3", "2 pods listed."),
    "NAME|AGE/web|12/db|3",
  ],
  "rules around lined-up columns": [
    lines("=== ===", "A   B", "=== ===", "1   2", "=== ==="),
    "A|B/1|2",
  ],
  "a series": [lines("gene\t0\t6\t12", "p53\t5\t2\t9"), "gene|0|6|12/p53|5|2|9"],
  "a header that comes again": [
    lines("r  free", "1   200", "r  free", "2   300"),
    "r|free/1|200/2|300",
  ],
  "two columns that are empty at first": [
    lines(
      "CMD  FD DEVICE SIZE/OFF NAME",
      ...Array(60).fill("a   cwd                 x"),
      "b   txt  254,0     1798 y",
    ),
    `CMD|FD|DEVICE|SIZE/OFF|NAME/${"a|cwd|||x/".repeat(60)}b|txt|254,0|1798|y`,
  ],
});

Deno.test("what we draw without wrapping, we read back cell for cell", () => {
  const cell = oneOf([
    "",
    "x",
    "Sea Hawk",
    "12.5",
    "a|b",
    "a │ b",
    "白鷺丸",
    "✅ ok",
    "C++",
    "-",
    "*a*",
    "b\\",
    "end.",
    "1, 2",
  ]);
  const styles = Object.keys(STYLES).filter((style) => style !== "game");
  const rowsOf = fc.integer({ min: 2, max: 4 }).chain((length) =>
    fc.array(
      fc.array(cell, { minLength: length, maxLength: length }).filter((row) => row.some(Boolean)),
      { minLength: 1 },
    )
  );
  return forAll(
    [rowsOf, oneOf(styles), fc.boolean(), fc.boolean()],
    async (rows, style, color, rowRules) => {
      const header = rows[0].map((_, at) => `Col ${at}`);
      const text = formatTable(rows, { style, color, header, rowRules });
      equal((await read(text)).cells, [header, ...rows], text);
    },
    800,
  );
});

Deno.test("a first line of data is a row, and that is said", async () => {
  const listings = [
    ["2.1G\tMy Videos\n900M\tmusic\n", "1|2/2.1G|My Videos/900M|music"],
    ["2.1G\t.\n", "1|2/2.1G|."],
    ["2024\tphotos\n16\tsrc\n", "1|2/2024|photos/16|src"],
    ["25 notes.txt\n", "1|2/25|notes.txt"],
    [
      "a on / type t (rw,x)\nbcd on /run type u (ro,y)\n",
      "1|2|3|4|5|6/a|on|/|type|t|(rw,x)/bcd|on|/run|type|u|(ro,y)",
    ],
  ];
  for (const [text, cells] of listings) {
    const result = await read(text);
    equal(flat(result), cells);
    match(result.notices.join(), /looks like data/);
  }
});

Deno.test("a header in doubt keeps its text", async () => {
  const { stdout, stderr } = await command([], "ann_b  admin\nbob    user\ncy     user\n");
  equal(cellsOf(stdout)[0], ["ann_b", "admin"]);
  includes(stderr, "--no-header");
});

Deno.test("what follows a table is the next table, more rows, or its caption", async () => {
  const first = ["Open ports (servers only)", "Proto  Port  State", "tcp      80  LISTEN"];
  const second = ["Open local sockets", "Proto  Type    Refs  Path", "unix   STREAM     2  /run/a"];
  const result = await read(
    lines(...first, "", "udp      53  IDLE", ...second, "", "2 tables listed."),
  );
  equal([result.title, flat(result)], [first[0], "Proto|Port|State/tcp|80|LISTEN/udp|53|IDLE"]);
  equal(result.later.map((table) => [table.title, flat(table), table.caption]), [[
    second[0],
    "Proto|Type|Refs|Path/unix|STREAM|2|/run/a",
    "2 tables listed.",
  ]]);
});

Deno.test("a legend is a caption, and is not chopped into rows", async () => {
  const legend = [
    "LOAD   = Reflects whether the unit was loaded.",
    "ACTIVE = The high-level state, in general.",
    "1 unit listed. Pass --all to see more.",
  ];
  const result = await read(
    lines(
      "  UNIT          LOAD   ACTIVE DESCRIPTION",
      "  cron.service  loaded active Regular jobs",
      "",
      ...legend,
    ),
  );
  equal([result.cells.length, result.caption, result.notices], [2, legend.join("\n"), []]);
});

Deno.test("a file gives its later tables as a pipe does, under any flags", () =>
  inFolder({
    "a.txt": lines(
      "cpu   user",
      "all   0.14",
      "",
      "dev    tps  user",
      "sda   0.20     3",
      "sdb   0.10     1",
    ),
  }, async (cwd) => {
    for (const flags of ["", "-s user", "-s cpu"]) {
      const [file, pipe] = await Promise.all(
        ["a.txt", "< a.txt"].map((input) => shell(`ansi-table -t test ${flags} ${input}`, { cwd })),
      );
      equal([file.code, file.stdout, sectionsOf(file.stdout).length], [0, pipe.stdout, 2]);
      equal(file.stderr.includes("later table"), flags === "-s cpu");
    }
  }));

Deno.test("an input that is cut short gives the rows before, and one error", async () => {
  const inputs = [
    "+---+---+\n| a | b |\n+---+---+\n| 1 | 2 |\n| 3 | ",
    "| a | b |\n|---|---|\n| 1 | 2 |\n| 3",
    " a | b \n---+---\n 1 | 2\n 3+| 4\n",
    'a=1 b=2\na=3 b="cut',
  ];
  for (const text of inputs) {
    const result = await read(text);
    equal(flat(result), "a|b/1|2");
    match(result.error.message, /^stdin:\d: .*cut short/);
  }
});

Deno.test("logfmt is read as a log long after its banner", async () => {
  equal(
    flat(
      await read([
        lines(...Array(60).fill("Starting up now")),
        ...Array(20_000).fill("still starting up now, and taking its time about it all\n"),
        "a=1 b=2\n",
      ]),
    ).slice(-4),
    "|1|2",
  );
});

Deno.test("--rest gathers what -c leaves out, and is advised for a sparse log", async () => {
  const log = lines(...Array.from({ length: 8 }, (_, n) => `msg=m${n} key${n}="a b"`));
  includes((await command([], log)).stderr, "-c msg --rest");
  const { stdout, stderr } = await command(
    ["-c", "msg", "--rest", "--exclude", "key1", "-n", "2"],
    log,
  );
  equal([cellsOf(stdout), stderr], [[["msg", "…"], ["m0", 'key0="a b"'], ["m1", ""]], ""]);
  equal((await command(["--rest"], log)).code, 2);
});

Deno.test("gzip may be padded with zeros, also between archives", async () => {
  const [first, second, empty] = ["a\n1\n", "2\n", ""].map((text) => gzipSync(text));
  for (const count of [1, 3, 512, 70_000]) {
    const zeros = new Uint8Array(count);
    equal(await cleanly([Uint8Array.from([...first, ...zeros])]), "a/1");
    equal(await cleanly([first, zeros, second, zeros, empty, zeros]), "a/1/2");
  }
  ok((await read([first.subarray(0, -6), new Uint8Array(512)])).error);
});

Deno.test("JSON in Shift-JIS blames the encoding", async () => {
  const bytes = latin1('[{"a":"\x95\x5c\x8e\xa6"}]');
  const { message } = (await read(bytes)).error;
  includes(message, "--encoding");
  excludes(message, "escape");
  equal(await cleanly(bytes, { encoding: "shift_jis" }), "a/表示");
  includes((await read(utf8('[{"a":"é\\q"}]'))).error.message, "escape");
});

Deno.test("figures below a blank line are rows, even if they line up badly", async () => {
  const { cells, caption } = await read(
    lines("year  low  high", "1990    1     2", "", "1991   1.25  2.125"),
  );
  equal([cells.at(-1), caption], [["1991", "1.25", "2.125"], ""]);
});

Deno.test("a drawn row with endless bars is refused", async () => {
  match(
    (await read(lines("| a | b |", "|---|---|", "|".repeat(1_100_000)))).error.message,
    /10,000 columns/,
  );
});

Deno.test("a line below a listing is its caption, though it has figures", async () => {
  const row = "ann      pts/0   10.0.0.5   Mon Oct  2 10:55   still logged in";
  const { cells, caption } = await read(
    lines(row, row.replace("ann", "bob"), "", "wtmp begins Fri Sep  1 00:00:01 2023"),
  );
  equal([cells.length, caption], [3, "wtmp begins Fri Sep  1 00:00:01 2023"]);
});
