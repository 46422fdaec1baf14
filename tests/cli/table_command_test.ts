import { equal, excludes, includes, match } from "../support/assert.ts";
import { latin1, utf16, utf8 } from "../support/input.ts";
import { runMainOn } from "../support/main.ts";
import {
  canMakeTerminal,
  COMMAND,
  command,
  commandOn,
  inFolder,
  readUntil,
  shell,
  start,
  startCommand,
} from "../support/process.ts";
import { cellsOf, firstColumn } from "../support/tables.ts";

Deno.test("an empty input is no error, whatever the flags name", async () => {
  equal(await command(["-s", "a", "-c", "b"], ""), { code: 0, stdout: "", stderr: "" });
  equal(cellsOf((await command(["-s", "a"], "a,b\n")).stdout), [["a↑", "b"]]);
});

Deno.test("bad input is status 1, after the rows before it", async () => {
  for (const args of [[], ["-s", "a"]]) {
    const { code, stdout, stderr } = await command(args, '{"a":1}\n{"a":2}\n{"a":}\n');
    equal([code, firstColumn(stdout), stdout.at(-2)], [1, ["1", "2"], "┘"]);
    match(stderr, /^stdin:3: [^\n]*\n$/);
  }
});

Deno.test("several inputs make one table, with columns matched by name", async () => {
  const files = { "a.csv": "x,y\n1,2\n", "b.tsv": utf16("\ufeffz\tx\n3\t4\n") };
  const { stdout } = await commandOn(files, ["a.csv", "-", "b.tsv"], '{"y":5}');
  equal(cellsOf(stdout), [["x", "y", "z"], ["1", "2", ""], ["", "5", ""], ["4", "", "3"]]);
});

Deno.test("a file is read twice, but its title and its notice come once", async () => {
  const file = latin1("Harbour report\n\na,b\ncaf\xe9,2\n");
  const { stdout, stderr } = await runMainOn({ "a.csv": file }, ["a.csv"]);
  match(stdout, /^Harbour report\n┌.*café/s);
  match(stderr, /^a\.csv: [^\n]*Windows-1252[^\n]*\n$/);
});

const LIVE_INPUTS = {
  "CSV": ["a,b\nfirst,1\n", "later,2\n"],
  "NDJSON": ['{"a":"first"}\n', '{"a":"later"}\n'],
  "a JSON array": ['[{"a":"first"}', ',{"a":"later"}'],
  "a JSON array of strings": ['["first",', '"later",'],
};

for (const [format, [first, later]] of Object.entries(LIVE_INPUTS)) {
  Deno.test(`rows of ${format} appear while the pipe is still open`, async () => {
    const child = startCommand();
    const writer = child.stdin.getWriter();
    await writer.write(utf8(first));
    includes(await readUntil(child.stdout, "first"), "│ first │");
    await writer.write(utf8(later));
    includes(await readUntil(child.stdout, "later"), "│ later │");
    await writer.close();
    await Promise.all([child.stdout.cancel(), child.stderr.cancel(), child.status]);
  });
}

Deno.test("--count ends the command though the pipe stays open", async () => {
  const child = startCommand("-n", "1");
  const writer = child.stdin.getWriter();
  await writer.write(utf8("a\n1\n"));
  const { code, stdout } = await child.output();
  equal([code, new TextDecoder().decode(stdout).at(-2)], [0, "┘"]);
  await writer.close().catch(() => {});
});

Deno.test("a mistyped sort column is reported without waiting for an endless input", async () => {
  equal((await shell("(echo name; yes x) | ansi-table -s nmae")).code, 2);
});

Deno.test(
  "progress shows on a terminal while a sort holds the output",
  { ignore: !canMakeTerminal() },
  async () => {
    // The first rows overfill the pipe, so the pauses start only once the command is reading.
    const rows = "echo n; seq -f %02000g 100; for i in 1 2 3 4 5 6; do sleep 0.3; echo 0; done";
    const slow = `(${rows}) | $DENO run -q ${COMMAND} -s n -n 1`;
    const [{ stdout }, piped] = await Promise.all([
      shell(`script -qec '${slow}' /dev/null`),
      shell(slow),
    ]);
    match(stdout.replaceAll("\x1b[K", "<clear>"), /Reading… .*Sorting 106 rows…\r<clear>[^\n]*╭/s);
    excludes(piped.stderr, "Reading");
  },
);

Deno.test("a file that changes between its two passes is an error", () =>
  inFolder({ "a.csv": "word\n" + "early\n".repeat(100_000) }, async (cwd) => {
    const child = start("deno", ["run", "-q", "-R", COMMAND, "a.csv"], { cwd });
    await child.stdin.close();
    // The second pass has begun, and waits for room in the pipe.
    await readUntil(child.stdout, "early");
    using file = Deno.openSync(`${cwd}/a.csv`, { write: true });
    file.seekSync(-6, Deno.SeekMode.End);
    file.writeSync(utf8("later"));
    const { code, stderr } = await child.output();
    equal(code, 1);
    includes(new TextDecoder().decode(stderr), "changed while it was being read");
  }));
