import { equal, match } from "../support/assert.ts";
import { read, utf8 } from "../support/input.ts";
import { command } from "../support/process.ts";

const MEGABYTE = utf8("x".repeat(2 ** 20));
const megabytes = (count, chunk = MEGABYTE) => Array(count).fill(chunk);
const refusal = async (input) => (await read(input)).error?.message;

Deno.test("a record may have up to 64 MB", async () => {
  equal((await read(["a,b\n1,", ...megabytes(63)])).cells[1][1].length, 63 * 2 ** 20);
  match(await refusal(["a,b\n1,", ...megabytes(65)]), /^stdin:2: .*64 MB/);
  const lines = utf8(("x".repeat(1023) + "\n").repeat(1024));
  match(await refusal(['a,b\n1,"', ...megabytes(65, lines)]), /^stdin:2: .*64 MB.*quote/);
  match(await refusal(['{"a":"', ...megabytes(65)]), /^stdin:1: .*64 MB/);
  const strings = utf8(`"${"x".repeat(2 ** 20)}",`);
  match(await refusal(['\n{"a":[', ...megabytes(66, strings)]), /^stdin:2: .*64 MB.*--path/);
});

Deno.test("a table may have up to 10,000 columns", async () => {
  const names = (count) => Array.from({ length: count }, (_, index) => `c${index}`);
  equal((await read(names(10_000).join())).cells[0].length, 10_000);
  match(await refusal(names(10_001).join()), /^stdin:1: .*10,000 columns/);
  match(await refusal("a,b\n1,2\n" + names(10_001).join() + "\n"), /^stdin:3: .*10,000 columns/);
  const object = JSON.stringify(Object.fromEntries(names(10_001).map((name) => [name, 1])));
  match(await refusal(object), /10,000 columns/);
});

Deno.test("JSON may nest 256 deep", async () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  equal(await refusal(nested(256)), undefined);
  match(await refusal(nested(257)), /deeper than the limit of 256/);
  match(await refusal('{"a":'.repeat(1e6)), /deeper than the limit of 256/);
});

const SMALL_HEAP = { flags: ["--v8-flags=--max-old-space-size=64"] };
const MANY_ROWS = "n,text\n" + Array.from({ length: 1e6 }, (_, n) => `${n},row ${n}\n`).join("");

Deno.test("a Markdown cell that is full of escapes takes little more memory than its text", async () => {
  const input = `| a |\n|---|\n| ${"\\|\\*".repeat(500_000)} |\n`;
  const { code, stdout } = await command(["--overflow", "clip"], input, SMALL_HEAP);
  equal(code, 0);
  match(stdout, /│ (\|\*)+\| │/);
});

Deno.test("what does not fit the heap is refused, with the way out", async () => {
  const remedies = [[["-s", "text"], /sort.*--count/], [["--lookahead", "all"], /--lookahead/], [[
    "-n",
    "-900000",
  ], /--count/]];
  for (const [args, remedy] of remedies) {
    const { code, stdout, stderr } = await command(args, MANY_ROWS, SMALL_HEAP);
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
    const { code, stderr } = await command(args, MANY_ROWS, SMALL_HEAP);
    equal(code, 1);
    match(stderr, refusal);
  }
});

Deno.test("a live table reads its columns by the rows that it has now", async () => {
  const input = "job,size\na,starting\nb,900 MB\na,1.5 GB\n";
  const flags = ["--sort", "size", "--footer", "size:sum"];
  const live = await command(["--live", "job", ...flags], input);
  equal(live, await command(flags, input.replace("a,starting\n", "")));
  match(live.stdout, /900 MB[^]*1\.5 GB[^]*2\.4 GB/);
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
