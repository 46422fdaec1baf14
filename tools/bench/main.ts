// deno task bench [--tiny | --write] [command] [logs] [start] [library] [scaling]
import { cpus, totalmem } from "node:os";
import { formatTable } from "../../mod.ts";
import { measureTasks } from "./command.ts";
import { SOURCE, withPublished } from "./forms.ts";
import { measureLibrary } from "./library.ts";
import { measureLogTasks } from "./logs.ts";
import { INSTALL_PEERS, PEER_NAMES, versionOf } from "./peers.ts";
import { PEER_VERSIONS } from "./renderers.ts";
import { measureScaling } from "./scaling.ts";
import { bundleKb, measureScripts, measureStartUp } from "./start_up.ts";

const PAGE = new URL("../../docs/performance.md", import.meta.url);
const RESULTS_HEADING = "\n## Results\n";

const isTiny = Deno.args.includes("--tiny");
const writes = Deno.args.includes("--write");
const parts = Deno.args.filter((arg) => !arg.startsWith("--"));
if (writes && Deno.args.length > 1) throw new Error("--write is for a whole run");
const isWanted = (part: string) => parts.length === 0 || parts.includes(part);
const shrink = isTiny ? 10_000 : 1;
const rounds = isTiny ? 1 : 7;

let results = "";
function say(text: string): void {
  console.log(text);
  results += `\n${text.trimEnd()}\n`;
}

function report(title: string, rows: object[]): void {
  say(`### ${title}\n\n${formatTable(rows, { output: "markdown", header: { titleCase: false } })}`);
}

const programs = Object.entries(PEER_NAMES).map(([program, name]) => [name, versionOf(program)]);
const versions = Object.entries({
  Deno: Deno.version.deno,
  ...Object.fromEntries(programs),
  ...PEER_VERSIONS,
}).filter(([, version]) => version).map((entry) => entry.join(" "));
const machine = `${cpus().length} × ${cpus()[0].model.trim()}, ${
  Math.round(totalmem() / 2 ** 30)
} GiB`;
say(`On ${machine}, under ${Deno.build.os}, with ${versions.join(", ")}.`);
const missing = programs.filter(([, version]) => !version).map(([name]) => name);
if (missing.length > 0) {
  say(`Not installed, and so left out: ${missing.join(", ")}. \`${INSTALL_PEERS}\` gets them.`);
}

async function reportCommand(folder: string): Promise<void> {
  const rowCount = 500_000 / shrink;
  report(
    `The command on ${rowCount.toLocaleString("en")} × 8`,
    await measureTasks(folder, rowCount, rounds),
  );
}

async function reportLogs(folder: string): Promise<void> {
  const lineCount = 300_000 / shrink;
  report(
    `The command on logs of ${lineCount.toLocaleString("en")} varied records`,
    await measureLogTasks(folder, lineCount, rounds),
  );
}

async function reportStart(folder: string, built: string, requestCount: number): Promise<void> {
  const startRounds = isTiny ? 1 : 61;
  report("The command on ten rows", await measureStartUp(folder, built, startRounds));
  report("A whole script that prints ten rows", await measureScripts(folder, startRounds));
  const [builtKb, sourceKb] = [`${built}/dist/mod.js`, SOURCE].map((form) =>
    bundleKb(folder, form)
  );
  say(
    `A first run makes ${requestCount} requests to the registry. An app that imports only ` +
      `\`formatTable\` bundles to ${builtKb} kB, minified, or ${sourceKb} kB from source.`,
  );
}

if (["command", "logs", "start"].some(isWanted)) {
  const folder = Deno.makeTempDirSync();
  await withPublished(folder, async (built, requestCount) => {
    if (isWanted("command")) await reportCommand(folder);
    if (isWanted("logs")) await reportLogs(folder);
    if (isWanted("start")) await reportStart(folder, built, requestCount);
  }).finally(() => Deno.removeSync(folder, { recursive: true }));
}

const workloads = [
  { rowCount: isTiny ? 10 : 10_000, columnCount: 8, isMixed: false, hasFeatures: true },
  { rowCount: 10_000, columnCount: 8, isMixed: true, hasFeatures: false },
  { rowCount: 10, columnCount: 6, isMixed: false, hasFeatures: false },
];
for (const workload of isWanted("library") ? workloads.slice(0, isTiny ? 1 : undefined) : []) {
  const { rowCount, columnCount, isMixed } = workload;
  const text = isMixed ? "a fifth of the cells not ASCII" : "ASCII";
  report(
    `The library on ${rowCount.toLocaleString("en")} × ${columnCount}, ${text}`,
    measureLibrary(workload, isTiny ? 0 : 400, rounds),
  );
}

if (isWanted("scaling")) report("Scaling", await measureScaling(shrink));

if (writes) {
  const [method] = Deno.readTextFileSync(PAGE).split(RESULTS_HEADING);
  Deno.writeTextFileSync(PAGE, method + RESULTS_HEADING + results);
}
