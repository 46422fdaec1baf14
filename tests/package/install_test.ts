// The package as a new user gets it, from outside the checkout.
import { cpSync } from "node:fs";
import ts from "typescript";
import config from "../../deno.json" with { type: "json" };
import { formatTable } from "../../mod.ts";
import { equal, ok } from "../support/assert.ts";
import { inFolder, isInstalled, ROOT, run, shell } from "../support/process.ts";
import { startRegistry } from "./registry.ts";

const CSV = "ship,tonnes\n白鷺丸,12\n";
const TABLE = formatTable([{ ship: "白鷺丸", tonnes: 12 }], { color: false });

const programFor = (specifier) => `
  import { printTable } from "${specifier}";
  import { titlecase } from "${specifier}/classic";
  import { fill } from "${specifier}/line";
  await printTable(new Set([{ ship: "白鷺丸", tonnes: 12 }]));
  console.log(fill("~-3ts|", [titlecase("ok")]));
`;

async function succeed(...args) {
  const { code, stdout, stderr } = await run(...args);
  equal(code, 0, stderr);
  return stdout;
}

Deno.test("the published package runs as a command and imports from jsr:", () =>
  inFolder({ "user.ts": programFor(`jsr:${config.name}`), "a.csv": CSV }, async (cwd) => {
    Deno.mkdirSync(`${cwd}/store`);
    const registry = startRegistry(`${cwd}/store`, config);
    const env = { JSR_URL: registry.url, NO_PROXY: "127.0.0.1" };
    const deno = ["run", "-q", "--no-prompt", `--reload=${registry.url}`];
    try {
      await succeed("deno", ["publish", "--allow-dirty", "--no-provenance", "--token", "test"], {
        env,
      });
      const topLevel = new Set(Object.keys(registry.manifest).map((path) => path.split("/")[1]));
      equal([...topLevel].sort(), ["LICENSE", "README.md", "deno.json", "mod.ts", "src"]);

      equal(
        await succeed("deno", [...deno, `jsr:${config.name}`], { env, cwd, input: CSV }),
        TABLE,
      );
      equal(
        await succeed("deno", [...deno, "-R", `jsr:${config.name}`, "a.csv"], { env, cwd }),
        TABLE,
      );
      equal(await succeed("deno", [...deno, "--check", "user.ts"], { env, cwd }), TABLE + "Ok |\n");
    } finally {
      await registry.stop();
    }
  }));

function errorsUnder(target, file) {
  const flags = ["--strict", "--target", target, "--module", "nodenext"];
  const program = ts.createProgram([file], { ...ts.parseCommandLine(flags).options, types: [] });
  return program.getSourceFiles().filter((each) => !program.isSourceFileDefaultLibrary(each))
    .flatMap((each) => program.getSemanticDiagnostics(each)).map(({ messageText }) => messageText);
}

const ENDLESS = `
  import { printTable } from "${config.name}";
  await printTable((function* () { for (;;) yield 1; })());
`;

const EXITS = `
  import { logTable, printTable } from "${config.name}";
  printTable(Array(20000).fill("row"));
  logTable(Array(20000).fill("row"));
  process.exit(0);
`;

Deno.test("the packed tarball imports under Node, and ends quietly on a closed pipe there", {
  ignore: !isInstalled("npm"),
}, () =>
  inFolder(
    {
      "user.mjs": programFor(config.name),
      "endless.mjs": ENDLESS,
      "exits.mjs": EXITS,
      "plain.mts": `import { formatTable } from "${config.name}"; formatTable([{ a: 1 }]);`,
      "using.mts":
        `import { LiveTable } from "${config.name}"; await using _ = new LiveTable({ key: 0 });`,
      "package.json": "{}",
    },
    async (cwd) => {
      await succeed("deno", ["pack", "--allow-dirty", "-o", `${cwd}/package.tgz`]);
      await succeed("npm", ["install", "--prefer-offline", "--no-audit", "./package.tgz"], { cwd });
      equal(await succeed("node", ["user.mjs"], { cwd }), TABLE + "Ok |\n");
      const piped = await shell("node endless.mjs | head -1; echo ${PIPESTATUS[0]}", { cwd });
      equal(piped, { code: 0, stdout: "╭───────╮\n0\n", stderr: "" });
      const { stdout } = await shell("node exits.mjs | (sleep 0.5; cat)", { cwd });
      equal(stdout.match(/row/g).length, 40_000);
      ok(Deno.statSync(`${cwd}/node_modules/${config.name}/mod.d.ts`).isFile);
      equal(errorsUnder("es2022", `${cwd}/plain.mts`), []);
      equal(errorsUnder("esnext", `${cwd}/using.mts`), []);
    },
  ));

Deno.test(
  "the command installs from a clone",
  { ignore: !isInstalled("git") },
  () =>
    inFolder({ "a.csv": CSV }, async (cwd) => {
      // A repository of the working tree, so that changes not yet committed are what is tested.
      for (const name of [...config.publish.include, "deno.lock"]) {
        cpSync(ROOT + name, `${cwd}/origin/${name}`, { recursive: true });
      }
      const { code, stdout, stderr } = await shell(
        `
      set -e
      git -C origin init -q
      git -C origin add .
      git -C origin -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test
      git clone -q "file://$PWD/origin" clone
      cd clone
      "$DENO" install -q -g -R --config deno.json --name ansi-table --root ../tools mod.ts >&2
      cd ..
      PATH="$(dirname "$DENO"):$PATH" tools/bin/ansi-table a.csv
    `,
        { cwd },
      );
      equal({ code, stdout }, { code: 0, stdout: TABLE }, stderr);
    }),
);
