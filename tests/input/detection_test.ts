import { equal } from "../support/assert.ts";
import { cleanly, flat, lines, read, testCases } from "../support/input.ts";
import { shell } from "../support/process.ts";
import { cellsOf } from "../support/tables.ts";

testCases("Detection", {
  "a drawn table inside a quoted field belongs to that field": [
    lines("id,body", '1,"Timings:', "| run | ms |", "|---|---|", '| a | 10 |"', "2,plain"),
    "id|body/1|Timings:\n| run | ms |\n|---|---|\n| a | 10 |/2|plain",
  ],
  "a row of dashes among pipe-separated rows": [
    lines("ship|n", "Tern|10", "Skua|20", "-|-", "Auk|30"),
    "ship|n/Tern|10/Skua|20/-|-/Auk|30",
  ],
  "CSV below a line of settings": [
    lines("device=x1 rate=100", "time,value", "0,1", "1,2"),
    "time|value/0|1/1|2",
  ],
  "a list whose first value has two spaces": [
    lines("Customer name", "Ada  Lovelace", "Bob", "Cy"),
    "Customer name/Ada  Lovelace/Bob/Cy",
  ],
  "rows between bars, without a rule": [lines("|a|b|", "|1|2|", "|3|4|"), "a|b/1|2/3|4"],
});

Deno.test("a named file is read by its extension if its rows are even", async () => {
  const input = lines("a=1 b=2,note", "c=3 d=4,x", "e=5 f=6,y");
  equal(await cleanly(input, { path: "x.csv" }), "a=1 b=2|note/c=3 d=4|x/e=5 f=6|y");
});

Deno.test("a log whose first record comes long after its banner is still a log", async () => {
  // The banner is longer than the sample, so the format has been chosen before the record comes.
  const banner = "Starting up now\n".repeat(70_000);
  const { cells } = await read([banner, '{"a":1}\noops, x\n{"a":2}\n']);
  equal([cells[0], ...cells.slice(-4)], [
    ["Starting up now", "a", "value"],
    ["Starting up now", "", ""],
    ["", "1", ""],
    ["", "", "oops, x"],
    ["", "2", ""],
  ]);
});

Deno.test("a pipe that starts with prose is given time to show a record", async () => {
  const log =
    `echo Starting up; sleep 0.6; echo '{"a":1}'; sleep 0.3; echo oops, x; echo '{"a":2}'`;
  const { stdout } = await shell(`(${log}) | ansi-table -t test --lookahead all`);
  equal(cellsOf(stdout).slice(1), [["Starting up", ""], ["", "1"], ["oops, x", ""], ["", "2"]]);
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
