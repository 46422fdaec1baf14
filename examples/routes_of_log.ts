// The busiest routes of an access log, where `/ships/7` and `/ships/9` count as one:
//
//   deno run examples/routes_of_log.ts < access.log
import { printTable } from "@x/ansi-table";
import { readRows } from "@x/ansi-table/read";
import { Tally } from "@x/ansi-table/tally";

const ID = /(?<=\/)(\d+|[\da-f-]{16,})(?=\/|$)/gi;

const routes = new Tally({ by: "route", top: 10, values: { failed: "mean", bytes: "sum" } });
for await (const row of readRows(Deno.stdin.readable, { log: true, onNotice: console.error })) {
  if (typeof row.path !== "string") continue;
  const route = `${row.method} ${row.path.replace(ID, ":id")}`;
  routes.add({ route, failed: row.level === "error", bytes: Number(row.bytes ?? 0) });
}

await printTable(routes.rows(), {
  totalRow: routes.total(),
  columns: {
    count: { bar: true },
    failed_mean: { title: "Failed", format: "percent" },
    bytes_sum: { title: "Sent", format: "bytes" },
  },
  empty: "No requests",
});
