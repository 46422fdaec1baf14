import { equal, includes, match } from "./support/assert.ts";
import { htmlCellsOf } from "./support/html.ts";
import { utf8 } from "./support/input.ts";
import { readUntil, run, start } from "./support/process.ts";
import { cellsOf, firstColumn } from "./support/tables.ts";

Deno.test("the demo prints a table and nothing else", async () => {
  const { code, stdout, stderr } = await run("deno", ["task", "-q", "demo"]);
  equal([code, stderr, firstColumn(stdout).at(-1)], [0, "", "Total"]);
});

Deno.test("the log tail shows each entry while the log is still open", async () => {
  const child = start("deno", ["run", "-q", "examples/log_tail.ts"]);
  const log = child.stdin.getWriter();
  for (const message of ["started", "stopped"]) {
    await log.write(utf8(JSON.stringify({ time: "12:00", level: "info", ms: 5, message }) + "\n"));
    includes(await readUntil(child.stdout, message), `│ 12:00 │ info  │         5 │ ${message} │`);
  }
  await log.close();
  await readUntil(child.stdout, "╯");
  await Promise.all([child.stdout.cancel(), child.stderr.cancel()]);
  equal((await child.status).code, 0);
});

Deno.test("the server logs a table and streams one as its response", async () => {
  const child = start("deno", ["run", "-q", "-N=127.0.0.1", "-"]);
  await ReadableStream.from([utf8(`
    import { handler } from "./examples/server.ts";
    Deno.serve({ hostname: "127.0.0.1", port: 0, onListen: ({ port }) => console.log(port) }, handler);
  `)]).pipeTo(child.stdin);
  try {
    const origin = `http://127.0.0.1:${(await readUntil(child.stdout, "\n")).trim()}`;
    equal(firstColumn(await (await fetch(`${origin}/few?rows=3`)).text()), ["1", "2", "3", ""]);
    const page = await fetch(`${origin}/?rows=1`, { headers: { accept: "text/html" } });
    equal(htmlCellsOf(await page.text()), [["N", "Square"], ["1", "1"], ["", "1"]]);
    includes(await readUntil(child.stdout, "╯"), "│ GET    │ /few │");
    const { body } = await fetch(`${origin}/?rows=1000000000000`);
    await readUntil(body, "4000000 │");
    await body.cancel();
  } finally {
    child.kill();
    await Promise.all([child.stdout.cancel(), child.stderr.cancel(), child.status]);
  }
});

Deno.test("the summary of requests is one log entry for a busy period, and one for a quiet one", async () => {
  const { stdout, stderr } = await run("deno", ["run", "-q", "-N=127.0.0.1", "-"], {
    input: `
      import { handler, logEvery } from "./examples/request_summary.ts";
      const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, handler);
      const entries = [];
      const print = console.log;
      console.log = (entry) => entries.push(entry);
      let endPeriod;
      globalThis.setInterval = (callback) => endPeriod = callback;
      logEvery(60_000);
      for (const path of ["/ships", "/nowhere", "/ships"]) {
        await (await fetch(\`http://127.0.0.1:\${server.addr.port}\${path}\`)).text();
      }
      await endPeriod();
      await endPeriod();
      await server.shutdown();
      print(JSON.stringify(entries));
      Deno.exit();
    `,
  });
  const [busy, quiet, ...more] = JSON.parse(stdout);
  equal([stderr, more], ["", []]);
  const [, ships, others] = cellsOf(busy);
  equal([ships.toSpliced(3, 2), others[0]], [["/ships", "200", "2", "24 B"], "(other)"]);
  match(ships[4], /^[\d.]+[nµm]s$/);
  includes(quiet, "No requests");
});

Deno.test("the routes of a log are counted without their ids", async () => {
  const request = (path, status) =>
    `192.0.2.7 - - [09/Mar/2024:10:15:31 +0000] "GET ${path} HTTP/1.1" ${status} 500\n`;
  const input = "starting up\n" + request("/", 200) + request("/ships/7", 200) +
    request("/ships/9?full=1", 503);
  const { stdout, stderr } = await run("deno", ["run", "-q", "examples/routes_of_log.ts"], {
    input,
  });
  const [, ships, home] = cellsOf(stdout);
  equal([stderr, ships.toSpliced(1, 1), home[0]], ["", ["GET /ships/:id", "50%", "1 kB"], "GET /"]);
  match(ships[1], /^2 /);
  match(stdout, /Total +│ 3 .* 33% /);
});

Deno.test("the summary logs its last period when the server is stopped", async () => {
  const child = start("deno", ["run", "-q", "-"]);
  await ReadableStream.from([utf8(`
    import { handler, logEvery } from "./examples/request_summary.ts";
    logEvery(60_000);
    handler(new Request("http://localhost/ships"));
    console.log("ready");
  `)]).pipeTo(child.stdin);
  await readUntil(child.stdout, "ready");
  child.kill("SIGINT");
  equal(firstColumn(await readUntil(child.stdout, "╯")), ["/ships", "Total"]);
  await Promise.all([child.stdout.cancel(), child.stderr.cancel()]);
  equal((await child.status).code, 0);
});
