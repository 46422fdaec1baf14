import { FLAG_GROUPS, type FlagName, FLAGS } from "./flags.ts";

/** A test keeps this equal to the version in deno.json. */
export const VERSION = "0.1.0";

const USAGE_WIDTH = 31;

export function helpText(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([group, flags]) =>
    `${group}:\n${Object.keys(flags).map((name) => flagLine(name as FlagName)).join("")}`
  );
  return `Show CSV, TSV, JSON, logs or the tables that tools print as a table.

Usage: ansi-table [options] [file...]

Reads standard input if there is no file, or for "-". Files need "deno run -R".
Name a column by its key or its heading, in any letter case.

${groups.join("\n")}
Formats, for --number:
  2, percent, percent:1         places; a fraction as a percentage
  bytes                         from a number of bytes: 1.34 kB
  duration, short-duration      from milliseconds: 1m 39s 674ms, 1m 40s
  seconds                       a short duration from seconds
  date                          from seconds, ms, µs or ns since 1970
  sparkline                     from a list such as [3,0,1]

Examples:
  ansi-table ships.csv --sort tonnes:desc -n 10
  ansi-table ships.csv -c vessel,tonnes --footer tonnes:sum -t markdown
  ansi-table --unwrap < response.json
  df -h | ansi-table --sort size:desc
  tail -f app.ndjson | ansi-table

Exit status: 0, 1 for bad input, 2 for bad usage.
`;
}

function flagLine(name: FlagName): string {
  const { short, value = "", help } = FLAGS[name];
  return `${`  ${short ? `-${short},` : "   "} --${name} ${value}`.padEnd(USAGE_WIDTH)} ${help}\n`;
}
