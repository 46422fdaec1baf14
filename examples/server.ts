// Logs a table for each request, and streams another as the response:
//
//   deno run -N examples/server.ts
//   curl "localhost:8000/?rows=20"
import { logTable, renderTable } from "@x/ansi-table";

function* squares(): Generator<{ n: number; square: number }> {
  for (let n = 1;; n++) yield { n, square: n * n };
}

export async function handler(request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  await logTable([{ method: request.method, path: pathname }], { title: "Request" });

  const count = Number(searchParams.get("rows") ?? 10);
  if (!Number.isInteger(count) || count < 0) {
    return new Response("rows must be a whole number\n", { status: 400 });
  }
  // Rows are made only as fast as the client reads, and no more once it has left.
  const lines = renderTable(squares(), { count, color: false });
  return new Response(lines.pipeThrough(new TextEncoderStream()), {
    headers: { "content-type": "text/plain; charset=utf-8" },
  });
}

if (import.meta.main) Deno.serve(handler);
