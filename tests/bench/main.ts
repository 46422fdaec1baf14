// deno task bench [--tiny] [library] [command] [scaling]
import { cpus, totalmem } from "node:os";
import { formatTable } from "../../mod.ts";
import { measureFile, measureStartUp, versionOf } from "./command.ts";
import { measureLibrary } from "./library.ts";
import { PEER_VERSIONS } from "./renderers.ts";
import { measureScaling } from "./scaling.ts";

const isTiny = Deno.args.includes("--tiny");
const parts = Deno.args.filter((arg) => arg !== "--tiny");
const isWanted = (part: string) => parts.length === 0 || parts.includes(part);
const shrink = isTiny ? 10_000 : 1;
const rounds = isTiny ? 1 : 5;

function report(title: string, rows: object[]): void {
  console.log(formatTable(rows, { style: "markdown", title, header: { titleCase: false } }));
}

const versions = [
  `Deno ${Deno.version.deno}`,
  ...Object.entries(PEER_VERSIONS).map((entry) => entry.join(" ")),
  versionOf("mlr"),
  versionOf("column"),
];
console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`);
console.log(versions.filter(Boolean).join(", ") + "\n");

const workloads = [
  { rowCount: 10, columnCount: 6, isMixed: false },
  { rowCount: 10_000, columnCount: 8, isMixed: false },
  { rowCount: 100_000, columnCount: 8, isMixed: false },
  { rowCount: 10_000, columnCount: 8, isMixed: true },
];
for (const workload of isWanted("library") ? workloads.slice(0, isTiny ? 1 : undefined) : []) {
  const { rowCount, columnCount, isMixed } = workload;
  report(
    `${rowCount} × ${columnCount}, ${isMixed ? "a fifth CJK, emoji or accented" : "ASCII"}`,
    measureLibrary(workload, isTiny ? 0 : 1000, rounds),
  );
}

if (isWanted("command")) {
  const folder = Deno.makeTempDirSync();
  try {
    report("The command on 10 rows", await measureStartUp(folder, isTiny ? 1 : 31));
    for (const [format, rows] of [["csv", 1e6], ["ndjson", 1e6], ["csv", 1e7]] as const) {
      const file = { format, rowCount: rows / shrink, hasPeers: rows === 1e6 };
      report(
        `The command on ${file.rowCount} × 8 ${format}`,
        await measureFile(file, folder, rounds),
      );
    }
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

if (isWanted("scaling")) report("Scaling", await measureScaling(shrink));
