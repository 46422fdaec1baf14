// A short test under the oldest Deno that is supported, under Deploy's, and under Bun.
// It downloads them from npm, so it is not part of the default run.
import { cpSync } from "node:fs";
import { basename } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { formatTable } from "../../mod.ts";
import { buildInto } from "../package/published.ts";
import { equal, match } from "../support/assert.ts";
import { assertEndings, endingProgram } from "../support/endings.ts";
import { canMakeTerminal, inFolder, run, shell } from "../support/process.ts";
import { emulator } from "../support/pty.ts";

const ROWS = [{ ship: "白鷺丸", size: "1.5 GB" }, { ship: "Tern", size: "12 kB" }];
const TABLE = formatTable(ROWS, { color: false });
const FILES = {
  "a.csv": "ship,size\n白鷺丸,1.5 GB\nTern,12 kB\n",
  "many.csv": "n,text\n" + Array.from({ length: 3e5 }, (_, n) => `${n},row ${n}\n`).join(""),
  "live.ts": `
    import { LiveTable, printTable } from "./mod.ts";
    const table = new LiveTable({ key: "ship", color: false });
    for (const row of ${JSON.stringify(ROWS)}) {
      table.set(row);
      console.error(row.size);
      await new Promise((resolve) => setTimeout(resolve, 100));
      console.log(row.ship.length);
    }
    await printTable(${JSON.stringify(ROWS)}.values(), { color: false });
  `,
  "endings.ts": endingProgram("./mod.ts"),
  "goes_on.ts": `
    import { LiveTable } from "./mod.ts";
    const table = new LiveTable({ key: "ship", color: false });
    setTimeout(() => { throw new Error("early"); });
    await new Promise((resolve) => setTimeout(resolve, 100));
    for (const row of ${JSON.stringify(ROWS)}) table.set(row);
  `,
  "write.ts": `
    import { LiveTable } from "./mod.ts";
    const table = new LiveTable({ key: "ship", color: false });
    for (const row of ${JSON.stringify(ROWS)}) table.set(row);
    for (const text of ["one\\ntw", "o", "\\nthree"]) {
      console.write(text);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  `,
  "reader.ts": `
    import { printTable } from "./mod.ts";
    import { readRows } from "./src/read.ts";
    const text = ${JSON.stringify(ROWS.map((row) => JSON.stringify(row)).join("\n"))};
    const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
    const options = { columns: ["ship", "size"], color: false };
    await printTable(readRows(new Response(text)), options);
    await printTable(readRows(packed, { log: true }), options);
    await printTable(readRows(${JSON.stringify(TABLE)}), { color: false });
    let isCancelled = false;
    const endless = new ReadableStream({
      pull: (controller) => controller.enqueue(new TextEncoder().encode("a=1 b=2\\n")),
      cancel: () => void (isCancelled = true),
    });
    for await (const _ of readRows(endless)) break;
    console.log(isCancelled);
  `,
  "user.ts": `
    import { formatTable, liveTable, logTable, printTable, renderTable } from "./mod.ts";
    const rows = ${JSON.stringify(ROWS)};
    console.log(formatTable(rows).includes("\\x1b") ? "colour" : "plain");
    for await (const line of renderTable(rows, { color: false })) console.log(line.trimEnd());
    await printTable(rows.values());
    await liveTable(rows, { key: "ship" });
    logTable(rows);
    printTable(rows);
    printTable(Array(30000).fill("row"));
    process.exit(0);
  `,
};

const BUILT = Deno.makeTempDirSync();
addEventListener("unload", () => Deno.removeSync(BUILT, { recursive: true }));
await buildInto(BUILT);

/** Runs a step with the source, and then with the built package. */
function withRuntime(name, step) {
  return inFolder(FILES, async (cwd) => {
    for (const path of ["mod.ts", "src", "dist"]) {
      cpSync(`${BUILT}/${path}`, `${cwd}/${path}`, { recursive: true });
    }
    Deno.writeTextFileSync(`${cwd}/package.json`, '{"type":"module"}');
    const flags = ["--prefer-offline", "--no-audit"];
    const installed = await run("npm", ["install", ...flags, name], { cwd });
    equal(installed.code, 0, installed.stderr);
    const sh = (line) => shell(`PATH="$PWD/node_modules/.bin:$PATH"; ${line}`, { cwd });
    await step(sh, "mod.ts");
    for (const [file, text] of Object.entries(FILES)) {
      Deno.writeTextFileSync(
        `${cwd}/${file}`,
        text.replace(/\.\/(?:src\/)?(mod|read)\.ts/g, "./dist/$1.js"),
      );
    }
    await step(sh, "dist/mod.js");
  });
}

async function assertLibrary(sh, runner) {
  const { stdout, stderr } = await sh(`${runner} user.ts | (sleep 0.5; cat)`);
  const long = formatTable(Array(30_000).fill("row"), { color: false });
  equal([stderr, stdout === "colour\n" + TABLE.repeat(5) + long], ["", true]);
  match((await sh(`NO_COLOR=1 ${runner} user.ts`)).stdout, /^plain\n/);
  equal(await sh(`${runner} reader.ts`), {
    code: 0,
    stdout: TABLE.repeat(3) + "true\n",
    stderr: "",
  });
  await assertLive(sh, `${runner} live.ts`);
  await assertEndings(sh, `${runner} endings.ts`);
}

async function assertLive(sh, line, expected = "1.5 GB\n3\n12 kB\n4\n" + TABLE.repeat(2)) {
  if (!canMakeTerminal()) return;
  const terminal = emulator();
  await terminal.write(
    (await sh(`script -qec 'stty cols 60 rows 12; TERM=xterm ${line}' /dev/null`)).stdout,
  );
  equal(terminal.text, expected);
}

for (const version of ["2.1.0", "2.5.0"]) {
  Deno.test(`Deno ${version} runs the library and the command without a prompt`, () =>
    withRuntime(`deno@${version}`, async (sh, entry) => {
      const deno = "deno run -q --no-prompt";
      match((await sh("deno --version")).stdout, new RegExp(`^deno ${version} `));
      await assertLibrary(sh, deno);
      for (const line of [`${deno} ${entry} -f csv < a.csv`, `${deno} -R ${entry} a.csv`]) {
        equal(await sh(line), { code: 0, stdout: TABLE, stderr: "" });
      }
      const sorted = await sh(`${deno} -R ${entry} many.csv -s n:desc`);
      equal([sorted.code, sorted.stderr, sorted.stdout.split("\n").length], [0, "", 300_005]);
      const small = await sh(
        `${deno} --v8-flags=--max-old-space-size=64 ${entry} -s n < <(echo n; yes 1)`,
      );
      equal(small.code, 1);
      match(small.stderr, /Too much to sort/);
    }));
}

for (const version of ["2.1.0", "2.2.0", "2.3.1", "2.4.0", "2.5.0"]) {
  Deno.test(`a script that imports every export passes the type check of Deno ${version}`, () =>
    withRuntime(`deno@${version}`, async (sh, entry) => {
      const paths = Object.values(config.exports)
        .map((path) => entry === "mod.ts" ? path : `./dist/${basename(path, ".ts")}.js`);
      const script = paths.map((path, at) => `export * as part${at} from "${path}";`).join("");
      equal(await sh(`echo '${script}' > all.ts; deno check -q all.ts`), {
        code: 0,
        stdout: "",
        stderr: "",
      });
    }));
}

Deno.test("Bun runs the library", () =>
  withRuntime("bun@1", async (sh) => {
    await assertLibrary(sh, "bun");
    equal((await sh("bun goes_on.ts")).stdout, TABLE);
    await assertLive(sh, "bun write.ts", "one\ntwo\nthree\n" + TABLE);
  }));

Deno.test("Node keeps logged lines above a live table", () =>
  withRuntime("esbuild@0.28", async (sh) => {
    await sh("esbuild live.ts --bundle --format=esm --target=node20 --outfile=live.js");
    await assertLive(sh, "node live.js");
    await sh("esbuild endings.ts --bundle --format=esm --platform=node --outfile=endings.js");
    await assertEndings(sh, "node endings.js");
  }));
