// A server that logs one summary of its requests each minute, and a last one when it is stopped.
// The summary covers this instance alone.
//
//   deno run -N examples/request_summary.ts
//   curl localhost:8000/ships
import { logTable } from "@x/ansi-table";
import { Tally } from "@x/ansi-table/tally";

const PAGES: Record<string, string> = { "/": "Welcome aboard\n", "/ships": "Petrel\nTern\n" };

interface Hit {
  route: string;
  status: number;
  ms: number;
  bytes: number;
}

const requests = new Tally<Hit>({
  by: ["route", "status"],
  values: { ms: ["mean", "p95"], bytes: "sum" },
  top: 20,
});

export function handler(request: Request): Response {
  const start = performance.now();
  const { pathname } = new URL(request.url);
  const isKnown = Object.hasOwn(PAGES, pathname);
  const [body, status] = isKnown ? [PAGES[pathname], 200] : ["Not found\n", 404];
  // Unknown paths share one group, so that a visitor cannot make the tally grow.
  const route = isKnown ? pathname : "(other)";
  requests.add({ route, status, ms: performance.now() - start, bytes: body.length });
  return new Response(body, { status });
}

/** Logs the requests so far, and starts to count anew. */
async function logSummary(): Promise<void> {
  // The tally is cleared before the first `await`, so that no request is lost in between.
  const [rows, totalRow] = [requests.rows(), requests.total()];
  requests.clear();
  await logTable(rows, {
    title: "Requests",
    columns: {
      ms_mean: { title: "Mean", format: "short-duration" },
      ms_p95: { title: "p95", format: "short-duration" },
      bytes_sum: { title: "Sent", format: "bytes" },
    },
    totalRow: rows.length > 0 ? totalRow : undefined,
    empty: "No requests",
    pretty: true,
  });
}

export function logEvery(periodMs: number): void {
  setInterval(logSummary, periodMs);
  // Deno Deploy stops an idle instance after as little as five seconds, long before the timer is due.
  Deno.addSignalListener("SIGINT", () => logSummary().finally(() => Deno.exit()));
}

if (import.meta.main) {
  Deno.serve(handler);
  logEvery(60_000);
}
