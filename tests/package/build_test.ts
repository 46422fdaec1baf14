// The built package as a new user gets it, from outside the checkout.
import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import ts from "typescript";
import config from "../../deno.json" with { type: "json" };
import { formatTable } from "../../mod.ts";
import { equal, excludes, includes, match, ok } from "../support/assert.ts";
import { inFolder, isInstalled, ROOT, run, shell } from "../support/process.ts";
import { buildInto, publish, succeed } from "./published.ts";

const CSV = "ship,tonnes\n白鷺丸,12\n";
const TABLE = formatTable([{ ship: "白鷺丸", tonnes: 12 }], { color: false });
const MAX_REQUESTS = 15;
const LOG = "level=info ms=12\nlevel=warn ms=30\n";
const ALL_LATE_FLAGS = ["--log", "--where", "ms>20", "--tally", "level"];

const FOLDER = Deno.makeTempDirSync();
const BUILT = `${FOLDER}/built`;
addEventListener("unload", () => Deno.removeSync(FOLDER, { recursive: true }));
await buildInto(BUILT);
const BUILT_EXPORTS = JSON.parse(Deno.readTextFileSync(`${BUILT}/deno.json`)).exports;

const programFor = (specifier) => `
  import { printTable } from "${specifier}";
  import { titlecase } from "${specifier}/classic";
  import { fill } from "${specifier}/line";
  await printTable(new Set([{ ship: "白鷺丸", tonnes: 12 }]));
  console.log(fill("~-3ts|", [titlecase("ok")]));
`;

/** It needs parts that the source loads late: gzip, and the reader of logs. */
const readerFor = (specifier) => `
  import { printTable } from "${specifier}";
  import { readRows } from "${specifier}/read";
  const packed = new Blob(["ship=白鷺丸 tonnes=12"]).stream().pipeThrough(new CompressionStream("gzip"));
  await printTable(readRows(packed, { log: true }), { columns: ["ship", "tonnes"] });
`;

Deno.test("the published package runs as a command and imports from jsr:", () => {
  const files = {
    "user.ts": programFor(`jsr:${config.name}`),
    "reader.ts": readerFor(`jsr:${config.name}`),
    "typo.ts": `import { formatTable, LiveTable } from "jsr:${config.name}";
      await using _ = new LiveTable({ key: 0 });
      // @ts-expect-error
      formatTable([{ ship: 1 }], { sort: "shop" });`,
    "a.csv": CSV,
  };
  return inFolder(files, async (cwd) => {
    const { specifier, manifest, requests, stop, ...registry } = await publish(
      BUILT,
      `${cwd}/store`,
    );
    const env = { ...registry.env, DENO_DIR: `${cwd}/cache` };
    const deno = (args, input) => succeed("deno", args, { env, cwd, input });
    const firstRun = async (args, input) => {
      requests.length = 0;
      const stdout = await deno(["run", "-q", "--no-prompt", "--reload", ...args], input);
      ok(requests.length > 0 && requests.length <= MAX_REQUESTS, requests.join("\n"));
      return stdout;
    };
    try {
      const topLevel = new Set(Object.keys(manifest).map((path) => path.split("/")[1]));
      equal([...topLevel].sort(), ["LICENSE", "README.md", "deno.json", "dist", "mod.ts", "src"]);
      equal(await firstRun([specifier], CSV), TABLE);
      equal(await firstRun(["-R", specifier, "a.csv"]), TABLE);
      equal(await firstRun([`${specifier}/cli`], CSV), TABLE);
      includes(await firstRun([specifier, ...ALL_LATE_FLAGS], LOG), "│ warn  │     1 │");
      equal(await firstRun(["user.ts"]), TABLE + "Ok |\n");
      equal(await firstRun(["reader.ts"]), TABLE);
      await deno(["check", "-q", "user.ts", "reader.ts", "typo.ts"]);
    } finally {
      await stop();
    }
  });
});

Deno.test("each export has the names and the docs of its source", async () => {
  equal(Object.keys(BUILT_EXPORTS), Object.keys(config.exports));
  const docsOf = async (paths, cwd) =>
    (await succeed("deno", ["doc", ...Object.values(paths)], { cwd, env: { NO_COLOR: "1" } }))
      .replace(/file:\S+/g, "");
  const docs = await docsOf(BUILT_EXPORTS, BUILT);
  equal(docs, await docsOf(config.exports, ROOT));
  includes(docs, "Renders rows as one string.");

  // Importing `./cli` would run the command.
  for (const key of Object.keys(BUILT_EXPORTS).filter((key) => key !== "./cli")) {
    const namesIn = async (path) =>
      Object.entries(await import(`file://${path}`)).map(([name, value]) => [name, value.name]);
    equal(
      await namesIn(`${BUILT}/${BUILT_EXPORTS[key]}`),
      await namesIn(ROOT + config.exports[key]),
    );
  }
});

Deno.test("the docs leave out the compiler's own types", async () => {
  const { nodes } = JSON.parse(await succeed("deno", ["doc", "--json", "mod.ts"]));
  const listed = Object.values(nodes)[0].symbols.map(({ name }) => name);
  ok(listed.includes("TableOptions"));
  const marks = Deno.readTextFileSync(`${ROOT}src/options/mark_types.ts`)
    .matchAll(/^export (?:declare )?\w+ (\w+)/gm);
  const hidden = [...Array.from(marks, ([, name]) => name), "IsFew", "RowOf", "SortIn"];
  equal(hidden.filter((name) => listed.includes(name)), []);
});

Deno.test("the entries share one copy of the library", () => {
  const modules = readdirSync(`${BUILT}/dist`).filter((name) => name.endsWith(".js"));
  // The build starts the code of each source file with a comment that names the file.
  const sources = modules.flatMap((name) =>
    Deno.readTextFileSync(`${BUILT}/dist/${name}`).match(/^\/\/(#region)? \S+\.ts$/gm)
  );
  equal(sources.length, new Set(sources).size);
  for (const holder of ["styles/built_in.ts", "stream/live/console.ts"]) {
    ok(sources.some((source) => source.endsWith(holder)), holder);
  }
});

Deno.test("a stack trace names our functions", async () => {
  const built = await import(`file://${BUILT}/dist/mod.js`);
  const { stack } = await Promise.try(() => built.formatTable([], { width: "wide" })).catch((
    error,
  ) => error);
  match(stack, /at resolveSettings .*\n.*at (Module\.)?formatTable /);
});

Deno.test("the built command does what the source loads late", async () => {
  const cases = [
    [["--help"], "", "--delimiter"],
    [["--completions", "bash"], "", "complete "],
    [["--styles"], "", "medium_alt"],
    [[], '[{"vessel":"Tern"}]', "│ Tern   │"],
    [[], "level=info ms=12\nlevel=warn ms=3\n", "│ warn  │  3 │"],
    [[], "NAME   AGE\nweb    3d\ndb     12d\n", "│ db   │"],
    [[], TABLE, "│ 白鷺丸 │     12 │"],
    [[], gzipSync(CSV), "│ 白鷺丸 │     12 │"],
    [["--live", "ship"], CSV, "│ 白鷺丸 │     12 │"],
  ];
  for (const [args, input, expected] of cases) {
    const command = ["run", "-q", "--no-prompt", `${BUILT}/dist/mod.js`, ...args];
    includes(await succeed("deno", command, { input }), expected);
  }
});

Deno.test("the built command loads the log readers, the tally and the conditions only if asked", () =>
  inFolder({}, async (folder) => {
    const PARTS = {
      logs: "src/input/log/parser.ts",
      tally: "src/tally/counter.ts",
      conditions: "src/cli/where/condition.ts",
    };
    for (const name of readdirSync(`${BUILT}/dist`)) {
      const code = Deno.readTextFileSync(`${BUILT}/dist/${name}`);
      const reports = Object.entries(PARTS).filter(([, source]) => code.includes(` ${source}\n`))
        .map(([part]) => `console.error("loaded ${part}");`);
      Deno.writeTextFileSync(`${folder}/${name}`, [code, ...reports].join("\n"));
    }
    const cases = [
      [[], []],
      [["-c", "ms", "--sort", "ms", "--footer", "ms:p95"], []],
      [["--log"], ["logs"]],
      [["--where", "ms>20"], ["conditions"]],
      [["--tally", "level"], ["tally"]],
      [["--rate", "ms>20"], ["conditions", "tally"]],
      [ALL_LATE_FLAGS, ["conditions", "logs", "tally"]],
    ];
    for (const [flags, parts] of cases) {
      const command = ["run", "-q", "--no-prompt", `${folder}/mod.js`, ...flags];
      const { code, stderr } = await run("deno", command, { input: LOG });
      const loaded = Array.from(stderr.matchAll(/loaded (\w+)/g), ([, part]) => part);
      equal([code, loaded.sort()], [0, parts], `${flags.join(" ")}: ${stderr}`);
    }
  }));

Deno.test("the build refuses a folder that holds something", async () => {
  const { code, stderr } = await run("deno", ["task", "-q", "build", BUILT]);
  equal(code, 2);
  includes(stderr, "Name a new or empty folder");
});

const FORMS = {
  source: { library: `${ROOT}mod.ts`, command: `${ROOT}src/cli.ts` },
  built: { library: `${BUILT}/dist/mod.js`, command: `${BUILT}/dist/cli.js` },
};

for (const [form, { library, command }] of Object.entries(FORMS)) {
  const app = `
    import { formatTable } from "${library}";
    formatTable([1]);
    setTimeout(() => console.log("alive"), 200);
  `;
  Deno.test(`a bundle neither runs the command nor carries it: ${form}`, {
    ignore: !isInstalled("npx"),
  }, () =>
    inFolder({ "app.ts": app }, async (cwd) => {
      const flags = ["--bundle", "--format=esm", "--packages=external", "--log-level=warning"];
      const bundled = await run("npx", ["-y", "esbuild@0.28", "app.ts", ...flags], { cwd });
      excludes(bundled.stdout, "--delimiter");
      excludes(bundled.stdout, "is never closed");
      equal(bundled.stderr, "");
      Deno.writeTextFileSync(`${cwd}/mod.ts`, bundled.stdout);
      const result = await run("deno", ["run", "-q", "mod.ts", "--port", "80"], { cwd });
      equal(result, { code: 0, stdout: "alive\n", stderr: "" });
    }));

  Deno.test(`a bundle of formatTable leaves out the live table: ${form}`, () =>
    inFolder({ "app.ts": app }, async (cwd) => {
      const bundled = await succeed("deno", ["bundle", "-q", "app.ts"], { cwd });
      includes(bundled, "function formatTable");
      excludes(bundled, "the live table is closed");
    }));

  Deno.test(`the entry ./cli bundles to a command that needs no other file: ${form}`, () =>
    inFolder({ "in.json": '[{"vessel":"Tern"}]' }, async (cwd) => {
      const flags = ["-q", "--minify", "-o", "command.js"];
      equal((await run("deno", ["bundle", ...flags, command], { cwd })).stderr, "");
      const bundled = (...args) => run("deno", ["run", "-R", "command.js", ...args], { cwd });
      includes((await bundled("in.json")).stdout, "│ Tern   │");
      includes((await bundled("--help")).stdout, "--delimiter");
    }));
}

Deno.test("an app bundles to about the same size from the package as from the source", async () => {
  const uses = {
    ".": "printTable",
    "./line": "fill",
    "./classic": "titlecase",
  };
  for (const [key, name] of Object.entries(uses)) {
    const sizeFrom = (path) =>
      inFolder(
        { "app.ts": `import { ${name} } from "${path}"; console.log(${name});` },
        async (cwd) =>
          (await succeed("deno", ["bundle", "-q", "--minify", "app.ts"], { cwd })).length,
      );
    const ratio = await sizeFrom(`${BUILT}/${BUILT_EXPORTS[key]}`) /
      await sizeFrom(ROOT + config.exports[key]);
    ok(ratio < 1.05, `${key}: ${ratio}`);
  }
});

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
      "reader.mjs": readerFor(config.name),
      "reader.mts": readerFor(config.name),
      "endless.mjs": ENDLESS,
      "exits.mjs": EXITS,
      "plain.mts": `${programFor(config.name)}
        // @ts-expect-error
        printTable([{ ship: 1 }], { sort: "shop" });`,
      "using.mts":
        `import { LiveTable } from "${config.name}"; await using _ = new LiveTable({ key: 0 });`,
      "package.json": "{}",
    },
    async (cwd) => {
      const tarball = `${BUILT}/ansi-table.tgz`;
      await succeed("npm", ["install", "--prefer-offline", "--no-audit", tarball], { cwd });
      equal(await succeed("node", ["user.mjs"], { cwd }), TABLE + "Ok |\n");
      equal(await succeed("node", ["reader.mjs"], { cwd }), TABLE);
      const piped = await shell("node endless.mjs | head -1; echo ${PIPESTATUS[0]}", { cwd });
      equal(piped, { code: 0, stdout: "╭───────╮\n0\n", stderr: "" });
      const { stdout } = await shell("node exits.mjs | (sleep 0.5; cat)", { cwd });
      equal(stdout.match(/row/g).length, 40_000);
      ok(Deno.statSync(`${cwd}/node_modules/${config.name}/mod.d.ts`).isFile);
      equal(errorsUnder("es2022", `${cwd}/plain.mts`), []);
      equal(errorsUnder("es2022", `${cwd}/reader.mts`), []);
      equal(errorsUnder("esnext", `${cwd}/using.mts`), []);
    },
  ));
