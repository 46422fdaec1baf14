import { InputColumns } from "../../../src/input/common/columns.ts";
import { TextTables } from "../../../src/input/common/text_tables.ts";
import { equal } from "../../support/assert.ts";
import { flat, lines, read } from "../../support/input.ts";
import { inFolder, shell } from "../../support/process.ts";
import { sectionsOf } from "../../support/tables.ts";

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

Deno.test("figures below a blank line are rows, even if they line up badly", async () => {
  const { cells, caption } = await read(
    lines("year  low  high", "1990    1     2", "", "1991   1.25  2.125"),
  );
  equal([cells.at(-1), caption], [["1991", "1.25", "2.125"], ""]);
});

Deno.test("a line below a listing is its caption, though it has figures", async () => {
  const row = "ann      pts/0   10.0.0.5   Mon Oct  2 10:55   still logged in";
  const { cells, caption } = await read(
    lines(row, row.replace("ann", "bob"), "", "wtmp begins Fri Sep  1 00:00:01 2023"),
  );
  equal([cells.length, caption], [3, "wtmp begins Fri Sep  1 00:00:01 2023"]);
});

Deno.test("lines on which the search for a later table fails are a caption", () => {
  const reader = {
    take: () => false,
    resume: (block) => block,
    looksLikeRow: () => false,
    end() {},
  };
  const find = () => {
    throw new TypeError("broken");
  };
  const context = { inputColumns: new InputColumns(), firstLine: 1 };
  const tables = new TextTables({ titles: [], read: () => reader }, find, {}, context);
  tables.push("Done.\n");
  tables.end();
  equal([...context.inputColumns.captions.values()], ["Done."]);
});
