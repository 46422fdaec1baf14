import { equal, ok } from "../support/assert.ts";
import { utf8 } from "../support/input.ts";
import { readUntil, startCommand } from "../support/process.ts";
import { joined } from "../support/tables.ts";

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
    const endings = await Promise.all(["", '{"a'].map((lastBytes) => interrupt(flags, lastBytes)));
    for (const ending of endings) equal(ending, ["SIGINT", ""]);
  }
});
