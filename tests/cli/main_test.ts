import config from "../../deno.json" with { type: "json" };
import { FLAGS } from "../../src/cli/flags.ts";
import { equal, includes, ok } from "../support/assert.ts";
import { runMain } from "../support/main.ts";
import { command, inFolder, run, runScript, shell } from "../support/process.ts";
import { STYLE_NAMES } from "../support/tables.ts";

Deno.test("--help has every flag and examples, and --version the package's version", async () => {
  const { stdout } = await command(["--help"], "");
  for (const part of [...Object.keys(FLAGS).map((name) => `--${name} `), "Examples:"]) {
    includes(stdout, part);
  }
  ok(stdout.split("\n").every((line) => line.length <= 80));
  equal((await command(["-V"], "")).stdout, `ansi-table ${config.version}\n`);
});

Deno.test("--styles shows a sample of each", async () => {
  const { stdout } = await command(["--styles"], "");
  equal(
    stdout.split("\n").filter((line) => /^[a-z_]+$/.test(line)),
    STYLE_NAMES.toSpliced(2, 0, "borderless"),
  );
});

Deno.test("a closed pipe ends an endless table quietly", async () => {
  for (const color of ["never", "always"]) {
    const script =
      `(echo n; yes 1) | ansi-table -t test --color ${color} | head -1; echo \${PIPESTATUS[1]}`;
    equal(await shell(script), { code: 0, stdout: "┌───┐\n0\n", stderr: "" });
  }
});

Deno.test("importing the module does not load the command", () =>
  inFolder({ "errors.ts": 'throw new Error("the command was loaded");' }, async (folder) => {
    const cli = new URL("../../src/cli/main.ts", import.meta.url).href;
    const map = { imports: { [cli]: `${folder}/errors.ts` } };
    Deno.writeTextFileSync(`${folder}/map.json`, JSON.stringify(map));
    const flags = ["--no-config", "--import-map", `${folder}/map.json`];
    equal(await runScript('import "./mod.ts";', { flags }), { code: 0, stdout: "", stderr: "" });
    includes(
      (await run("deno", ["run", "-q", ...flags, "mod.ts"])).stderr,
      "the command was loaded",
    );
  }));

Deno.test("-h fits 45 lines of 80 cells, and each example in it is a valid command line", async () => {
  const lines = (await runMain(["-h"], "")).stdout.trimEnd().split("\n");
  ok(lines.length <= 45 && lines.every((line) => line.length <= 80), lines.join("\n"));
  const examples = lines.filter((line) => /^ +(.*\| )?ansi-table /.test(line));
  ok(examples.length > 5);
  for (const example of examples) {
    const args = example.split("ansi-table ")[1].replace(/^\w+\.\w+ /, "").replaceAll("'", "");
    equal((await runMain(args.split(" "), "")).code, 0, example);
  }
});
