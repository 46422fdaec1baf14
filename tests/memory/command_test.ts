import { equal, match } from "../support/assert.ts";
import { command, SMALL_HEAP } from "../support/process.ts";

/** A refusal must come before a crash with the collector that users have, which runs alongside. */
const USUAL_SMALL_HEAP = { flags: ["--v8-flags=--max-old-space-size=64"] };

const MANY_ROWS = new TextEncoder().encode(
  "n,text\n" + Array.from({ length: 1e6 }, (_, n) => `${n},row ${n}\n`).join(""),
);

Deno.test("what does not fit the heap is refused, with the way out", async () => {
  const remedies = [
    [["-s", "text"], /sort.*--count/],
    [["--lookahead", "all"], /--lookahead/],
    [["-n", "-900000"], /--count/],
    [["--skip-last", "999990"], /smaller --skip-last/],
    [["--peek", "--ends", "900000"], /smaller --ends/],
  ];
  for (const [args, remedy] of remedies) {
    const { code, stdout, stderr } = await command(args, MANY_ROWS, USUAL_SMALL_HEAP);
    equal({ code, stdout }, { code: 1, stdout: "" });
    match(stderr, remedy);
  }
  match((await command(["-s", "n:desc", "-n", "1"], MANY_ROWS, SMALL_HEAP)).stdout, /row 999999/);
});

Deno.test("too many groups or live keys are refused, with the way out", async () => {
  const refusals = [
    [
      ["--group-by", "text", "--footer", "n:sum"],
      /^Too m(any groups|uch to hold).*(adjacent|--count)/,
    ],
    [["--live", "text"], /^Too many keys.*fewer values/],
  ];
  for (const [args, refusal] of refusals) {
    const { code, stderr } = await command(args, MANY_ROWS, USUAL_SMALL_HEAP);
    equal(code, 1);
    match(stderr, refusal);
  }
});

Deno.test("a tally that outgrows the heap gives way, and says how", async () => {
  const outcomes = [
    [["--tally", "text", "--stats", "n:mean,n:max"], /│ \(others\) /, /no room for more groups/],
    [["--stats", "text:median"], /│ 1000000 │ +│/, /no memory/],
    [["--stats", "text:distinct"], /│ +(99\d{4}|100\d{4}) │\n└/, /estimates within 1%/],
    [["--describe"], /│ text +│ text/, /estimates within 1%/],
  ];
  for (const [args, table, notice] of outcomes) {
    const { code, stdout, stderr } = await command(args, MANY_ROWS, USUAL_SMALL_HEAP);
    equal(code, 0, stderr);
    match(stdout.slice(-500), table);
    match(stderr, notice);
  }
});

Deno.test("a look-ahead of large rows ends before it fills the heap", async () => {
  const input = "a,b\n" + `1,${"x".repeat(20_000)}\n`.repeat(6000);
  const { code, stdout } = await command(["--overflow", "clip"], input, SMALL_HEAP);
  equal([code, stdout.split("\n").length], [0, 6005]);
});

Deno.test("a top N holds its rows, and not the chunks that they came in", async () => {
  const row = (n) => `${n % 300},${"x".repeat(200)}\n`;
  const input = "n,text\n" + Array.from({ length: 450_000 }, (_, n) => row(n)).join("");
  const { code, stdout } = await command(
    ["-s", "n", "-n", "1500", "--overflow", "clip"],
    input,
    SMALL_HEAP,
  );
  equal([code, stdout.split("\n").length], [0, 1505]);
});

Deno.test("a Markdown cell that is full of escapes takes little more memory than its text", async () => {
  const input = `| a |\n|---|\n| ${"\\|\\*".repeat(500_000)} |\n`;
  const { code, stdout } = await command(["--overflow", "clip"], input, SMALL_HEAP);
  equal(code, 0);
  match(stdout, /│ (\|\*)+\| │/);
});
