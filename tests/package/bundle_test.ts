import { equal, excludes, includes } from "../support/assert.ts";
import { inFolder, isInstalled, ROOT, run } from "../support/process.ts";

const APP = `
  import { formatTable } from "${ROOT}mod.ts";
  formatTable([1]);
  setTimeout(() => console.log("alive"), 200);
`;

Deno.test(
  "a bundle neither runs the command nor carries it",
  { ignore: !isInstalled("npx") },
  () =>
    inFolder({ "app.ts": APP }, async (cwd) => {
      const flags = ["--bundle", "--format=esm", "--packages=external", "--log-level=warning"];
      const bundled = await run("npx", ["-y", "esbuild@0.28", "app.ts", ...flags], { cwd });
      excludes(bundled.stdout, "--delimiter");
      equal(bundled.stderr, "");
      Deno.writeTextFileSync(`${cwd}/mod.ts`, bundled.stdout);
      const result = await run("deno", [
        "run",
        "-q",
        "-c",
        "deno.json",
        `${cwd}/mod.ts`,
        "--port",
        "80",
      ]);
      equal(result, { code: 0, stdout: "alive\n", stderr: "" });
    }),
);

Deno.test("the entry ./cli bundles to a command that needs no other file", () =>
  inFolder({ "in.json": '[{"vessel":"Tern"}]' }, async (cwd) => {
    const flags = ["-q", "--minify", "-c", `${ROOT}deno.json`, "-o", "command.js"];
    equal((await run("deno", ["bundle", ...flags, `${ROOT}src/cli.ts`], { cwd })).stderr, "");
    const command = (...args) => run("deno", ["run", "-R", "command.js", ...args], { cwd });
    includes((await command("in.json")).stdout, "│ Tern   │");
    includes((await command("--help")).stdout, "--delimiter");
  }));
