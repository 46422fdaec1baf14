// The command on large files, beside Miller and SQLite.
import { writeExport, writeRows } from "./data.ts";
import { DENO, PUBLISHED, SOURCE } from "./forms.ts";
import { rounded } from "./statistics.ts";
import { compare } from "./timing.ts";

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
    const forms = [PUBLISHED, SOURCE].map((form) => [...DENO, form, ...ours]);
    const [own, source, ...others] = await compare([...forms, ...installed], rounds);
    const [best] = others.sort((a, b) => a.ms - b.ms);
    results.push({
      "Work": task,
      "Source ms": rounded(source.ms),
      "Published ms": rounded(own.ms),
      "Published MB": own.peakMb,
      "Faster peer": best && (best.program === "mlr" ? "Miller" : "SQLite"),
      "Its ms": best && rounded(best.ms),
      "Its MB": best?.peakMb,
      "× published": best && (best.ms / own.ms).toFixed(2),
    });
  }
  return results;
}

export function versionOf(program: string): string | undefined {
  try {
    const { stdout } = new Deno.Command(program, { args: ["--version"] }).outputSync();
    return /\d+(\.\d+)+/.exec(new TextDecoder().decode(stdout))?.[0];
  } catch {
    return undefined;
  }
}
