import { FLAG_GROUPS, type FlagName, FLAGS } from "./flags.ts";

/** A test keeps this equal to the version in deno.json. */
export const VERSION = "0.1.0";

const USAGE_WIDTH = 31;

const INTRODUCTION =
  `Show CSV, JSON, logs or the tables that tools print as a table, or sum them up.

Usage: ansi-table [options] [file...]
`;

/** The flags that `-h` shows. With the examples, they must fit 45 lines. */
// deno-fmt-ignore
const USUAL_FLAGS: readonly FlagName[] = [
  "log", "unwrap", "where", "columns", "sort", "count", "peek", "tally", "stats", "top", "every",
  "trend", "pivot", "describe", "pretty", "to", "footer", "records",
];

const EXAMPLES = `Examples:
  # Look at a file
  ansi-table ships.csv --peek
  ansi-table ships.csv --describe
  # Choose and sort
  ansi-table ships.csv --where 'tonnes>900' -c vessel,tonnes -s tonnes:desc
  df -h | ansi-table --sort size:desc -n 5
  # Follow a log
  docker compose logs -f | ansi-table --log --where 'level>=warn'
  # When did errors begin? Which routes are slow? What is said most?
  ansi-table app.log --log --every 5m --pivot level
  ansi-table app.log --log --tally route --stats ms:p95 --top 10 -s ms_p95
  ansi-table app.log --log --tally template --trend --top 10
  # Write a report
  ansi-table sales.csv --every month --stats net:sum --total-row --to markdown
`;

export function shortHelp(): string {
  return `${INTRODUCTION}
${USUAL_FLAGS.map(flagLine).join("")}
${EXAMPLES}
--help lists all ${Object.keys(FLAGS).length} flags.
`;
}

export function fullHelp(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([group, flags]) =>
    `${group}:\n${Object.keys(flags).map((name) => flagLine(name as FlagName)).join("")}`
  );
  return `${INTRODUCTION}
Reads standard input if there is no file, or for "-". Files need "deno run -R".
Name a column by its key or its heading, in any letter case. A figure is named
like ms_p95. A median or percentile is by nearest rank: a value that occurred.

${groups.join("\n")}
Formats, for --number:
  2, percent, percent:1         places; a fraction as a percentage
  bytes                         from a number of bytes: 1.34 kB
  duration, short-duration      from milliseconds: 1m 39s 674ms, 1m 40s
  seconds                       a short duration from seconds
  date                          from seconds, ms, µs or ns since 1970
  sparkline                     from a list such as [3,0,1]

${EXAMPLES}
Exit status: 0, 1 for bad input, 2 for bad usage.
`;
}

function flagLine(name: FlagName): string {
  const { short, value = "", help } = FLAGS[name];
  return `${`  ${short ? `-${short},` : "   "} --${name} ${value}`.padEnd(USAGE_WIDTH)} ${help}\n`;
}
