import { fileURLToPath } from "node:url";
import { makeRows, writeExport, writeRows } from "./data.ts";
import { PEER_VERSIONS } from "./renderers.ts";
import { highWaterMb, median, rounded } from "./statistics.ts";

const DENO = [Deno.execPath(), "run", "-q", "-R"];
const OURS = [...DENO, import.meta.resolve("../../mod.ts")];
const CONFIG = fileURLToPath(import.meta.resolve("../../deno.json"));
const POLL_MS = 10;

const miller = (path: string, ...verb: string[]) => [
  "mlr",
  path.endsWith("csv") ? "--icsv" : "--ijsonl",
  "--opprint",
  "--barred",
  ...verb,
  path,
];
const sqlite = (path: string, query: string) => [
  "sqlite3",
  "-box",
  ":memory:",
  `.import --csv ${path} t`,
  query,
];

/** Each task with our arguments, and the commands with which peers do the same. */
function tasksIn(folder: string): Record<string, { ours: string[]; peers: string[][] }> {
  const [plain, mixed, saved, ndjson] = ["a.csv", "u.csv", "s.csv", "a.ndjson"].map((name) =>
    `${folder}/${name}`
  );
  const showing = (path: string) => [sqlite(path, "select * from t"), miller(path, "cat")];
  const totals = "select * from t; select sum(price), max(cast(tonnes as integer)) from t";
  return {
    "plain": { ours: [plain], peers: showing(plain) },
    "-w 120": { ours: [plain, "-w", "120"], peers: showing(plain) },
    "a fifth of the cells not ASCII": { ours: [mixed], peers: showing(mixed) },
    "two footers": {
      ours: [plain, "--footer", "price:sum,tonnes:max"],
      peers: [sqlite(plain, totals)],
    },
    "sort by a number": {
      ours: [plain, "-s", "price"],
      peers: [sqlite(plain, "select * from t order by cast(price as real)")],
    },
    "sort by text such as Oslo 1234": {
      ours: [plain, "-s", "port"],
      peers: [miller(plain, "sort", "-t", "port")],
    },
    "top ten": {
      ours: [plain, "-s", "price:desc", "-n", "10"],
      peers: [miller(plain, "top", "-n", "10", "-f", "price", "-a")],
    },
    "a spreadsheet's export": { ours: [saved], peers: showing(saved) },
    "plain, from NDJSON": { ours: [ndjson], peers: [miller(ndjson, "cat")] },
  };
}

export async function measureTasks(folder: string, rowCount: number, rounds: number) {
  writeRows(`${folder}/a.csv`, rowCount, "csv");
  writeRows(`${folder}/u.csv`, rowCount, "csv", true);
  writeExport(`${folder}/s.csv`, rowCount);
  writeRows(`${folder}/a.ndjson`, rowCount, "ndjson");
  const results = [];
  for (const [task, { ours, peers }] of Object.entries(tasksIn(folder))) {
    const installed = peers.filter(([program]) => versionOf(program));
    const [own, ...others] = await compare([[...OURS, ...ours], ...installed], rounds);
    const [best] = others.sort((a, b) => a.ms - b.ms);
    results.push({
      "Work": task,
      "Our ms": rounded(own.ms),
      "Our MB": own.peakMb,
      "Faster peer": best && (best.program === "mlr" ? "Miller" : "SQLite"),
      "Its ms": best && rounded(best.ms),
      "Its MB": best?.peakMb,
      "× ours": best && (best.ms / own.ms).toFixed(2),
    });
  }
  return results;
}

export async function measureStartUp(folder: string, rounds: number) {
  writeRows(`${folder}/ten.csv`, 10, "csv");
  Deno.writeTextFileSync(`${folder}/empty.ts`, "");
  const commands = {
    "deno run, an empty script": [...DENO, `${folder}/empty.ts`],
    "ansi-table": [...OURS, `${folder}/ten.csv`],
    "ansi-table, bundled": [...DENO, bundleOf("../../src/cli.ts", folder), `${folder}/ten.csv`],
    "ansi-table, with flags": [...OURS, "--style", "medium", "--count", "10", `${folder}/ten.csv`],
  };
  const results = await compare(Object.values(commands), rounds);
  return Object.keys(commands).map((name, index) => ({
    "Command": name,
    "ms": Math.round(results[index].ms),
    "Over the empty script": Math.round(results[index].ms - results[0].ms),
  }));
}

/** Times a whole script that imports a renderer and prints ten rows. */
export async function measureScripts(folder: string, rounds: number) {
  const from = (name: keyof typeof PEER_VERSIONS) => `from "npm:${name}@${PEER_VERSIONS[name]}";`;
  const grid = "[Object.keys(rows[0]), ...rows.map(Object.values)]";
  const scripts = {
    "nothing": "",
    "printTable": `import { printTable } from "${OURS.at(-1)}"; printTable(rows);`,
    "table": `import { table } ${from("table")} console.log(table(${grid}));`,
    "console-table-printer": `import { printTable } ${
      from("console-table-printer")
    } printTable(rows);`,
    "cli-table3": `import Table ${
      from("cli-table3")
    } const table = new Table(); table.push(...${grid}); console.log(table.toString());`,
    "console.table": "console.table(rows);",
  };
  const rows = `const rows = ${JSON.stringify(makeRows(10, 6, false))};`;
  const commands = Object.values(scripts).map((script, index) => {
    Deno.writeTextFileSync(`${folder}/${index}.js`, rows + script);
    return [...DENO, "-E", "--no-lock", "-c", CONFIG, `${folder}/${index}.js`];
  });
  const [bare, ...others] = await compare(commands, rounds);
  return [bare, ...others].map(({ ms }, index) => ({
    "The script uses": Object.keys(scripts)[index],
    "ms": Math.round(ms),
    "Over a bare run": Math.round(ms - bare.ms),
  }));
}

/** The size of an app that imports only `formatTable`, minified. */
export function bundleKb(folder: string): number {
  const app = `import { formatTable } from "${OURS.at(-1)}"; console.log(formatTable([1]));`;
  Deno.writeTextFileSync(`${folder}/app.ts`, app);
  return Math.round(Deno.statSync(bundleOf(`file://${folder}/app.ts`, folder)).size / 1000);
}

function bundleOf(entry: string, folder: string): string {
  const path = `${folder}/bundle.js`;
  const args = ["bundle", "-q", "--minify", "-c", CONFIG, "-o", path, import.meta.resolve(entry)];
  const { success } = new Deno.Command(Deno.execPath(), { args }).outputSync();
  if (!success) throw new Error(`Cannot bundle ${entry}`);
  return path;
}

export function versionOf(program: string): string | undefined {
  try {
    const { stdout } = new Deno.Command(program, { args: ["--version"] }).outputSync();
    return /\d+(\.\d+)+/.exec(new TextDecoder().decode(stdout))?.[0];
  } catch {
    return undefined;
  }
}

/** Rounds take the commands in turn, so that a slow spell of the machine hits them all. */
async function compare(commands: string[][], rounds: number) {
  const runs = commands.map(() => [] as { ms: number; peakMb: number }[]);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) runs[index].push(await timed(command));
  }
  return commands.map(([program], index) => ({
    program,
    ms: median(runs[index].map(({ ms }) => ms)),
    peakMb: Math.round(median(runs[index].map(({ peakMb }) => peakMb))) || null,
  }));
}

/** The command writes into a pipe to `cat`, and takes the shell's place, so that it can be watched. */
async function timed(command: string[]) {
  const args = ["-c", 'exec "$@" > >(exec cat > /dev/null)', "bash", ...command];
  const start = performance.now();
  const child = new Deno.Command("bash", { args, stdin: "null" }).spawn();
  let peakMb = 0;
  const poll = setInterval(() => peakMb = Math.max(peakMb, highWaterMb(child.pid)), POLL_MS);
  const { success } = await child.status;
  clearInterval(poll);
  if (!success) throw new Error(`${command.join(" ")} failed`);
  return { ms: performance.now() - start, peakMb };
}
