import { assertEndings, endingProgram } from "../support/endings.ts";
import { equal, match } from "../support/assert.ts";
import { COMMAND, inFolder, runScript, shell } from "../support/process.ts";

Deno.test("a program that fails leaves its last table, and a handled error changes nothing", () =>
  inFolder(
    { "a.ts": endingProgram(COMMAND) },
    (cwd) => assertEndings((line) => shell(line, { cwd }), '"$DENO" run -q --no-prompt a.ts'),
  ));

for (const options of [{}, { sort: "id", groupBy: "id" }]) {
  Deno.test(`too many keys are refused, and the others drawn: ${JSON.stringify(options)}`, async () => {
    const { code, stdout, stderr } = await runScript(
      `import { LiveTable } from "./mod.ts";
      await using live = new LiveTable({ ...${JSON.stringify(options)}, key: "id" });
      for (let id = 1;; id++) live.set({ id, state: "running" });`,
      { flags: ["--v8-flags=--max-old-space-size=64"] },
    );
    equal(code, 1, stderr);
    const [, count] = /Too many keys to hold in memory after (\d+): delete/.exec(stderr);
    match(stdout.slice(-200), new RegExp(`│ ${count} │ running │\n╰`));
  });
}
