import { equal, includes, match } from "../../support/assert.ts";
import { cleanly, lines, read, testCases } from "../../support/input.ts";
import { runMain } from "../../support/main.ts";
import { cellsOf } from "../../support/tables.ts";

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
  "sizes above plain numbers": [
    lines("model\t128GB\t256GB", "A\t799\t899"),
    "model|128GB|256GB/A|799|899",
  ],
  "the numbered columns of pandas": [
    lines("\t0\t1\t2", "0\t1\t2\t3", "1\t4\t5\t6"),
    "1|0|1|2/0|1|2|3/1|4|5|6",
  ],
  "a size of du above smaller ones is none": [lines("4.0K\ta", "512\tb"), "1|2/4.0K|a/512|b"],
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

Deno.test("a first line of data is a row, which the numbered columns show", async () => {
  const listings = [
    ["2.1G\tMy Videos\n900M\tmusic\n", "1|2/2.1G|My Videos/900M|music"],
    ["2.1G\t.\n", "1|2/2.1G|."],
    ["2024\tphotos\n16\tsrc\n", "1|2/2024|photos/16|src"],
    ["25 notes.txt\n", "1|2/25|notes.txt"],
  ];
  for (const [text, cells] of listings) {
    equal(await cleanly(text), cells);
  }
});

Deno.test("a header in doubt keeps its text", async () => {
  const { stdout, stderr } = await runMain([], "ann_b  admin\nbob    user\ncy     user\n");
  equal(cellsOf(stdout)[0], ["ann_b", "admin"]);
  includes(stderr, "--no-header");
});

Deno.test("a path in the first line is doubted only above a column that is mostly paths", async () => {
  const noticesOver = async (...fields) =>
    (await read(lines("/a/b\tkind", ...fields.map((field, at) => `${field}\tk${at}`)))).notices;
  equal(await noticesOver("/c/d", "foo"), []);
  match((await noticesOver("/c/d", "foo", "/e")).join(), /looks like data/);
});
