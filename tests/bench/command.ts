import { writeRows } from "./data.ts";
import { median, rounded } from "./statistics.ts";

const DENO = [Deno.execPath(), "run", "-q", "-R"];
const OURS = [...DENO, import.meta.resolve("../../mod.ts")];
const MILLER = ["mlr", "--opprint", "--barred"];
const POLL_MS = 10;

type Commands = Record<string, string[]>;

export async function measureFile(
  { format, rowCount, hasPeers }: { format: "csv" | "ndjson"; rowCount: number; hasPeers: boolean },
  folder: string,
  rounds: number,
) {
  const path = `${folder}/rows.${format}`;
  writeRows(path, rowCount, format);
  const peers: Commands = format === "csv"
    ? { "Miller": [...MILLER, "--icsv", "cat", path], "column (no box)": ["column", "-ts,", path] }
    : { "Miller": [...MILLER, "--ijsonl", "cat", path] };
  const installed = Object.entries(peers).filter(([, [name]]) => hasPeers && versionOf(name));
  return await compare({ "ansi-table": [...OURS, path], ...Object.fromEntries(installed) }, rounds);
}

export async function measureStartUp(folder: string, rounds: number) {
  writeRows(`${folder}/ten.csv`, 10, "csv");
  Deno.writeTextFileSync(`${folder}/empty.ts`, "");
  const results = await compare({
    "ansi-table": [...OURS, `${folder}/ten.csv`],
    "ansi-table, with flags": [...OURS, "--style", "medium", "--count", "10", `${folder}/ten.csv`],
    "deno run, an empty script": [...DENO, `${folder}/empty.ts`],
  }, rounds);
  // These end too soon for their memory to be sampled.
  return results.map(({ Command, ms }) => ({ Command, ms }));
}

export function versionOf(program: string): string | undefined {
  try {
    const { stdout } = new Deno.Command(program, { args: ["--version"] }).outputSync();
    return new TextDecoder().decode(stdout).trim();
  } catch {
    return undefined;
  }
}

async function compare(commands: Commands, rounds: number) {
  const list = Object.values(commands);
  // Watching memory disturbs a process, so it has a run of its own, which also warms the caches.
  const peaks: number[] = [];
  for (const command of list) peaks.push(await peakMbOf(command));
  const runs = list.map(() => [] as number[]);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of list.entries()) {
      const start = performance.now();
      await finish(spawn(command), command);
      runs[index].push(performance.now() - start);
    }
  }
  const times = runs.map(median);
  return Object.keys(commands).map((name, index) => ({
    "Command": name,
    "ms": rounded(times[index]),
    "× ours": (times[index] / times[0]).toFixed(1),
    "Peak MB": Math.round(peaks[index]) || null,
  }));
}

function spawn([program, ...args]: string[]) {
  return new Deno.Command(program, { args, stdin: "null", stdout: "null" }).spawn();
}

async function finish(child: Deno.ChildProcess, command: string[]) {
  if (!(await child.status).success) throw new Error(`${command.join(" ")} failed`);
}

async function peakMbOf(command: string[]) {
  const child = spawn(command);
  let peakMb = 0;
  const poll = setInterval(() => peakMb = Math.max(peakMb, highWaterMb(child.pid)), POLL_MS);
  await finish(child, command).finally(() => clearInterval(poll));
  return peakMb;
}

/** The most resident memory so far. Only Linux tells. */
function highWaterMb(pid: number): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync(`/proc/${pid}/status`))![1]) / 1024;
  } catch {
    return 0;
  }
}
