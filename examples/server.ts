// Logs a table for each request, and streams another as the response: as HTML to a browser, and
// as text to anything else.
//
//   deno run -N examples/server.ts
//   curl "localhost:8000/?rows=20"
import { logTable, renderTable } from "@x/ansi-table";

const PAGE_START = `<!doctype html>
<title>Squares</title>
<style>
  table { border-collapse: collapse; font: 1rem system-ui }
  th, td { border: 1px solid #ccc; padding: 0.2em 0.8em }
</style>
`;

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
  const isPage = request.headers.get("accept")?.includes("text/html") ?? false;
  // Rows are made only as fast as the client reads, and no more once it has left.
  const lines = renderTable(squares(), {
    count,
    output: isPage ? "html" : "terminal",
    color: isPage,
    title: "Squares",
    columns: { square: { footer: "sum", paint: (square) => square % 2 === 0 && "blue" } },
  });
  const start = new TransformStream<string, string>({
    start: (body) => body.enqueue(isPage ? PAGE_START : ""),
  });
  return new Response(lines.pipeThrough(start).pipeThrough(new TextEncoderStream()), {
    headers: { "content-type": `text/${isPage ? "html" : "plain"}; charset=utf-8` },
  });
}

if (import.meta.main) Deno.serve(handler);
