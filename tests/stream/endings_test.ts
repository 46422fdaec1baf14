import { assertEndings, endingProgram } from "../support/endings.ts";
import { COMMAND, inFolder, shell } from "../support/process.ts";

Deno.test("a program that fails leaves its last table, and a handled error changes nothing", () =>
  inFolder(
    { "a.ts": endingProgram(COMMAND) },
    (cwd) => assertEndings((line) => shell(line, { cwd }), '"$DENO" run -q --no-prompt a.ts'),
  ));
