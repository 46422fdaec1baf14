import { equal, excludes, includes, match, ok } from "../support/assert.ts";
import { utf8 } from "../support/input.ts";
import {
  canMakeTerminal,
  COMMAND,
  PLAIN_FLAGS,
  readUntil,
  shell,
  start,
} from "../support/process.ts";
import { joined } from "../support/tables.ts";

const startCommand = (...args) => start("deno", ["run", "-q", COMMAND, ...PLAIN_FLAGS, ...args]);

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

Deno.test("a closed pipe ends an endless table quietly", async () => {
  for (const color of ["never", "always"]) {
    const script =
      `(echo n; yes 1) | ansi-table -t test --color ${color} | head -1; echo \${PIPESTATUS[1]}`;
    equal(await shell(script), { code: 0, stdout: "┌───┐\n0\n", stderr: "" });
  }
});

Deno.test("a mistyped sort column is reported without waiting for an endless input", async () => {
  equal((await shell("(echo name; yes x) | ansi-table -s nmae")).code, 2);
});

Deno.test("Ctrl-C leaves no colour on", async () => {
  const child = startCommand("--color", "always", "-t", "green");
  const writer = child.stdin.getWriter();
  await writer.write(utf8("a\nfirst\n"));
  await readUntil(child.stdout, "first");
  child.kill("SIGINT");
  const rest = await joined(child.stdout.pipeThrough(new TextDecoderStream()));
  ok(rest.endsWith("\x1b]8;;\x1b\\\x1b[0m"));
  equal({ ...await child.status }, { success: false, code: 130, signal: "SIGINT" });
  await Promise.all([child.stderr.cancel(), writer.close().catch(() => {})]);
});

Deno.test("a Ctrl-C that also ends the input is no success and no error", async () => {
  const interrupt = async (flags, lastBytes) => {
    const child = startCommand(...flags);
    const output = child.output();
    const writer = child.stdin.getWriter();
    await writer.write(utf8('{"a":"first"}\n'.repeat(20_000) + lastBytes));
    // The two race only when the command has caught up and waits for more.
    await new Promise((resolve) => setTimeout(resolve, 300));
    child.kill("SIGINT");
    await writer.close().catch(() => {});
    const { signal, stderr } = await output;
    return [signal, new TextDecoder().decode(stderr)];
  };
  for (const flags of [["--color", "always"], ["--live", "a"]]) {
    for (const lastBytes of ["", '{"a']) equal(await interrupt(flags, lastBytes), ["SIGINT", ""]);
  }
});

Deno.test(
  "progress shows on a terminal while a sort holds the output",
  { ignore: !canMakeTerminal() },
  async () => {
    const slow =
      `(echo n; seq 100; for i in 1 2 3 4 5 6; do sleep 0.3; echo 0; done) | $DENO run -q ${COMMAND} -s n -n 1`;
    const { stdout } = await shell(`script -qec '${slow}' /dev/null`);
    match(stdout.replaceAll("\x1b[K", "<clear>"), /Reading… .*Sorting 106 rows…\r<clear>[^\n]*╭/s);
    excludes((await shell(slow)).stderr, "Reading");
  },
);
