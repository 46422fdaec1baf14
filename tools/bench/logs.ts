// The command on logs whose records differ in their keys, beside its peers.
import { DENO, PUBLISHED } from "./forms.ts";
import { writeLogs } from "./log_data.ts";
import { agrind, duckdb, lnav, PEER_NAMES, versionOf } from "./peers.ts";
import { rounded } from "./statistics.ts";
import { compare } from "./timing.ts";

/** The long runs take ten times as long, and their noise counts for less. */
const MAX_LONG_ROUNDS = 3;

interface Task {
  readonly path: string;
  readonly flags: string;
  readonly peers: string[][];
}

/** Writes the logs, and gives each task with our flags and the peers' commands for the same. */
function tasksIn(folder: string, lineCount: number): Record<string, Task> {
  const [json, logfmt, access] = writeLogs(folder, lineCount);
  const p95 = "--tally route --stats ms:p95";
  return {
    "five columns of NDJSON": {
      path: json,
      flags: "-c time,level,msg,route,ms",
      peers: [duckdb(`select time, level, msg, route, ms from '${json}'`)],
    },
    "a tally with p95, from NDJSON": {
      path: json,
      flags: p95,
      peers: [
        agrind(json, "json | count, p95(ms) by route"),
        duckdb(`select route, count(*), quantile_disc(ms, 0.95) from '${json}' group by 1`),
      ],
    },
    "a tally with p95, from logfmt": {
      path: logfmt,
      flags: p95,
      peers: [agrind(logfmt, "logfmt | count, p95(ms) by route")],
    },
    "top ten of NDJSON": {
      path: json,
      flags: "-c route,ms -s ms:desc -n 10",
      peers: [duckdb(`select route, ms from '${json}' order by ms desc limit 10`)],
    },
    "errors in each five minutes, --log": {
      path: json,
      flags: "--log --where status>=500 --every 5m",
      peers: [
        agrind(
          json,
          "json | where status >= 500 | timeslice(parseDate(time)) 5m | count by _timeslice",
        ),
      ],
    },
    "an access log by status, --log": {
      path: access,
      flags: "--log --tally status",
      peers: [
        agrind(access, "apache | count by status"),
        lnav(access, "select sc_status, count(*) from access_log group by 1"),
      ],
    },
  };
}

/** Gives a row for each task and peer, or one for a task none of whose peers is installed. */
export async function measureLogTasks(folder: string, lineCount: number, rounds: number) {
  const installed = Object.keys(PEER_NAMES).filter(versionOf);
  const results = [];
  for (const [task, { path, flags, peers }] of Object.entries(tasksIn(folder, lineCount))) {
    const ours = (
      times: number,
    ) => [...DENO, PUBLISHED, ...Array(times).fill(path), ...flags.split(" ")];
    const commands = peers.filter(([program]) => installed.includes(program));
    const [own, ...others] = await compare([ours(1), ...commands], rounds);
    const [long] = await compare([ours(10)], Math.min(rounds, MAX_LONG_ROUNDS));
    for (const peer of others.length > 0 ? others : [undefined]) {
      results.push({
        "Work": task,
        "ms": rounded(own.ms),
        "MB": own.peakMb,
        "Peer": peer && PEER_NAMES[peer.program],
        "Its ms": peer && rounded(peer.ms),
        "Its MB": peer?.peakMb,
        "× ours": peer && (peer.ms / own.ms).toFixed(2),
        "Tenfold, × ms": (long.ms / own.ms).toFixed(1),
        "Tenfold, MB": long.peakMb,
      });
    }
  }
  return results;
}
