// The programs that the command is compared with. Any that is not installed is left out.

export const PEER_NAMES: Record<string, string> = {
  duckdb: "DuckDB",
  qsv: "qsv",
  csview: "csview",
  mlr: "Miller",
  agrind: "angle-grinder",
  lnav: "lnav",
};

export const INSTALL_PEERS =
  "micromamba create -c conda-forge -p DIR duckdb-cli qsv csview miller angle-grinder lnav";

export const duckdb = (query: string, mode = "-box") => ["duckdb", mode, "-c", query];
export const qsv = (path: string) => ["qsv", "table", path];
/** Without `--sniff 0`, csview takes its widths from the first rows, and later ones stick out. */
export const csview = (path: string, ...flags: string[]) => [
  "csview",
  "--sniff",
  "0",
  ...flags,
  path,
];
export const miller = (path: string, ...rest: string[]) => [
  "mlr",
  path.endsWith("csv") ? "--icsv" : "--ijsonl",
  ...rest,
  path,
];
export const agrind = (path: string, query: string) => ["agrind", "-f", path, `* | ${query}`];
export const lnav = (path: string, query: string) => ["lnav", "-n", "-c", `;${query}`, path];

/** Some builds of lnav name a commit in place of a version. */
export function versionOf(program: string): string | undefined {
  try {
    const { stdout } = new Deno.Command(program, { args: ["--version"] }).outputSync();
    return /\d+(\.\d+)+|\b[\da-f]{7}\b/.exec(new TextDecoder().decode(stdout))?.[0];
  } catch {
    return undefined;
  }
}
