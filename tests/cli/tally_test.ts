import { equal, equalDrawn, includes, match } from "../support/assert.ts";
import { lines, utf8 } from "../support/input.ts";
import { runMain, runMainOn } from "../support/main.ts";
import { readUntil, startCommand } from "../support/process.ts";
import { onTerminal, redrawsIn, terminalTest } from "../support/pty.ts";
import { cellsOf } from "../support/tables.ts";

const CSV = lines("route,ms", "/a,900ms", "/b,20ms", "/b,1.5s", "/b,40ms");
const FLAGS = ["--tally", "route", "--stats", "ms:median,ms:sum"];

Deno.test("the other flags act on the tally's rows", async () => {
  const { stdout, stderr } = await runMain(
    [...FLAGS, "--sort", "count:desc", "--footer", "count:sum", "--exclude", "ms_sum"],
    CSV,
  );
  equal(stderr, "");
  equalDrawn(
    stdout,
    `
    ┌───────┬────────┬───────────┐
    │ route │ count↓ │ ms_median │
    ├───────┼────────┼───────────┤
    │ /b    │      3 │ 40ms      │
    │ /a    │      1 │ 900ms     │
    ├───────┼────────┼───────────┤
    │       │      4 │           │
    └───────┴────────┴───────────┘
    `,
  );
});

Deno.test("every format, and several files, give one tally", async () => {
  const pairs = CSV.trim().split("\n").slice(1).map((line) => line.split(","));
  const expected = await runMain(FLAGS, CSV);
  const json = pairs.map(([route, ms]) => JSON.stringify({ route, ms, other: { n: 1 } }));
  equal(await runMain(FLAGS, lines(...json)), expected);
  equal(await runMain(FLAGS, lines(...pairs.map(([r, ms]) => `route=${r} ms=${ms}`))), expected);
  const files = { "a.ndjson": lines(...json.slice(0, 2)), "b.ndjson": lines(...json.slice(2)) };
  equal(await runMainOn(files, [...FLAGS, ...Object.keys(files)]), expected);
});

Deno.test("--stats alone gives one row, and reaches into nested keys", async () => {
  const { stdout } = await runMain(["--stats", "r.n:sum"], lines('{"r":{"n":1}}', '{"r":{"n":2}}'));
  equal(cellsOf(stdout)[1], ["2", "3"]);
});

Deno.test("an unknown key or figure is refused with the right ones", async () => {
  const refusals = [
    [["--tally", "rute"], /--tally.*"rute".*"route"/],
    [["--stats", "ms:avg"], /--stats.*"mean".*median/],
    [["--tally", "route", "--sort", "ms"], /"ms".*no such column/],
    [["--tally", "route", "--live", "route"], /live anyway/],
  ];
  for (const [flags, message] of refusals) {
    const { code, stdout, stderr } = await runMain(flags, CSV);
    equal([code, stdout], [2, ""]);
    match(stderr, message);
  }
});

Deno.test("a value that is passed over gets a notice", async () => {
  const { stdout, stderr } = await runMain(["--stats", "n:sum"], lines("n", "1", "many", "2"));
  equal(cellsOf(stdout)[1], ["3", "3"]);
  includes(stderr, '"many"');
});

Deno.test("the rows before a fault are still tallied", async () => {
  const { code, stdout } = await runMain(["--tally", "k"], lines("k,n", "a,1", "a,2", 'b,"3'));
  equal([code, cellsOf(stdout)[1]], [1, ["a", "2"]]);
});

terminalTest("on a terminal, the tally of a pipe changes in place", async () => {
  const log = `(echo k=a n=1; echo k=b n=2; sleep 1.2; echo k=a n=4)`;
  const { bytes, screen } = await onTerminal("", `${log} | at --tally k --stats n:sum`);
  equal(cellsOf(screen), [["K", "Count", "N Sum"], ["a", "2", "5"], ["b", "1", "2"]]);
  equal(redrawsIn(bytes).length > 0, true);
});

Deno.test("a tally is rounded in a pipe too, unless exact totals are asked for", async () => {
  const sumWith = async (...flags) =>
    cellsOf((await runMain(["--stats", "v:sum", ...flags], lines("v", "1.4GB", "40MB"))).stdout)[1];
  equal(await sumWith(), ["2", "1.4GB"]);
  equal(await sumWith("--totals", "exact"), ["2", "1.44GB"]);
});

Deno.test("a mean under --number is rounded only once", async () => {
  for (const name of ["v_mean", "V Mean"]) {
    const flags = ["--stats", "v:mean,v:sum", "--number", `${name}:3`];
    equal(cellsOf((await runMain(flags, lines("v", "1", "1", "2"))).stdout)[1], [
      "3",
      "1.333",
      "4",
    ]);
  }
});

const HITS = lines(
  "at,route,user,status,ms",
  "2024-03-09T10:15:02Z,/a,ann,200,10",
  "2024-03-09T10:15:40Z,/a,bo,200,10",
  "2024-03-09T10:15:59Z,/a,ann,404,10",
  "2024-03-09T10:17:00Z,/b,ann,500,1000",
  "2024-03-09T10:17:01Z,/c,cy,200,50",
);

async function asked(flags, input = HITS) {
  const { stdout, stderr, code } = await runMain(flags.split(" "), input);
  return { rows: cellsOf(stdout).map((row) => row.join("|")), stderr, code };
}

Deno.test("a float of 17 digits is a figure like any other", async () => {
  const input = lines("k,d", "b,5", "a,0.30000000000000004", "c,3.2041999995708466");
  const { rows } = await asked("--tally k --stats d:max --sort d_max:desc", input);
  equal(rows.slice(1), ["b|1|5", "c|1|3.2042", "a|1|0.3"]);
});

Deno.test("a flag that asks for a figure or a period makes a tally", async () => {
  equal((await asked("--every 1m --pivot status")).rows, [
    "at|200|404|500|total",
    "2024-03-09 10:15|2|1|0|3",
    "2024-03-09 10:16|0|0|0|0",
    "2024-03-09 10:17|1|0|1|2",
  ]);
  equal((await asked("--rate status>=400")).rows, ["count|status>=400", "5|40.0%"]);
});

Deno.test("shares, rates and trends have their formats, and a true total", async () => {
  const flags =
    "--tally user --share --rate status>=400 --stats ms:mean --every 1m --trend --total-row";
  const { rows, stderr } = await asked(flags);
  equal(stderr, "");
  equal(rows, [
    "user|count|share|ms_mean|status>=400|trend per 1m",
    "ann|3|60.0%|340.0|66.7%|█ ▄",
    "bo|1|20.0%|10.0|0.0%|█",
    "cy|1|20.0%|50.0|0.0%|█",
    "Total|5|100.0%|216.0|40.0%|█ ▅",
  ]);
});

Deno.test("--top goes by the first key of --sort, and the others stay last", async () => {
  const routesOf = async (sort) =>
    (await asked(`--tally route --stats ms:max --top 2${sort}`)).rows.slice(1)
      .map((row) => row.split("|")[0]).join();
  equal(await routesOf(""), "/a,/b,(1 other)");
  equal(await routesOf(" --sort ms_max"), "/b,/c,(1 other)");
  equal(await routesOf(" --sort MS_MAX:asc"), "/c,/b,(1 other)");
  equal(await routesOf(" --sort route"), "/a,/b,(1 other)");
  equal((await asked("--tally status --top 1 --sort status")).stderr, "");
});

Deno.test("the time is found where one column plainly holds it", async () => {
  const firstOf = async (...input) => (await asked("--every year", lines(...input))).rows[0];
  equal(await firstOf("id,day", "1700000000,31 Jan 2024"), "day|count");
  equal(await firstOf('{"id":1700000000,"ts":1700000000.5}'), "ts|count");
  equal(await firstOf("born,time", "1990-01-01,2024-01-01"), "time|count");
  const two = lines("sent,paid", "2023-01-01,2024-01-01");
  match((await asked("--trend", two)).stderr, /--trend; give --time with one of "sent", "paid"/);
  equal((await asked("--every year --time PAID", two)).rows, ["paid|count", "2024|1"]);
  match((await asked("--every day", CSV)).stderr, /Cannot find.*one of "route", "ms"/);
});

Deno.test("flags that do not fit are refused with the way out", async () => {
  const refusals = {
    "--every fortnight": /--every.*5m, or one of minute, hour, day/,
    "--every day --time-zone Oslo": /did you mean "Europe\/Oslo"/,
    "--pivot user --stats ms:max --rate status>1": /keep one of ms:max, status>1/,
    "--pivot user,route": /give "route" to --tally/,
    "--pivot usr": /--pivot.*did you mean "user"/,
    "--top 3": /--sort COLUMN:desc --count N/,
    "--total-row": /--footer/,
    "--time at": /--every/,
    "--describe --tally user": /Cannot combine --describe/,
  };
  for (const [flags, message] of Object.entries(refusals)) {
    const { code, rows, stderr } = await asked(flags);
    equal([code, rows], [2, []]);
    match(stderr, message);
  }
});

Deno.test("a footer that would pass for a figure of all rows is said", async () => {
  const noticeOf = async (flags) => (await asked(`--tally route --stats ${flags}`)).stderr;
  match(await noticeOf("ms:mean --footer ms_mean:mean"), /mean below it.*--total-row/);
  match(await noticeOf("user:distinct --summary sum"), /"user_distinct": the sum/);
  equal(await noticeOf("ms:sum,ms:p95 --footer ms_sum:sum,ms_p95:max,count:mean"), "");
});

Deno.test("--describe gives a row for each column", async () => {
  const input = lines(
    '{"port":"Cork","t":10,"ok":true,"took":"900ms"}',
    '{"port":"Oslo","t":"NA","ok":true,"took":"2s","day":"2024-01-31"}',
    '{"port":"Cork","t":9,"ok":false,"took":"1m"}',
    '{"port":"NA","t":200,"ok":null}',
  );
  equal(await asked("--describe", input), {
    rows: [
      "column|kind|missing|distinct|min|median|max|commonest",
      "port|text|0|3|Cork||Oslo|Cork (2)",
      "t|number|1|3|9|10|200|",
      "ok|text|1|2|false||true|true (2)",
      "took|quantity|1|3|900ms|2s|1m|",
      "day|date|3|1|2024-01-31|2024-01-31|2024-01-31|2024-01-31 (1)",
    ],
    stderr: "",
    code: 0,
  });
});

terminalTest("on a terminal, a missing key has a name, and figures are brief", async () => {
  const log =
    `echo 'k=a t=823.417µs f=104.33412345678913'; echo 't=2.001204917s f=0.30000000000000004'`;
  const { screen } = await onTerminal("", `(${log}) | at --tally k --stats t:mean,f:p95`);
  includes(screen, "│ a      │     1 │  823µs │ 104.33 │\n│ (none) │     1 │     2s │   0.3  │");
});

terminalTest("a live tally is redrawn for one row, and its pivot gains columns", async () => {
  const log = "echo k=a n=1; sleep 1.5; echo k=b n=2; sleep 1; echo k=b n=3";
  const { bytes, screen } = await onTerminal("", `(${log}) | at --pivot k`);
  equal(cellsOf(screen), [["a", "b", "Total"], ["1", "2", "3"]]);
  match(bytes, /│ 1 │ 1 │ +2 │/);
});

Deno.test("Ctrl-C writes the tally so far, and a mistyped key is said while the log goes on", async () => {
  const child = startCommand("--tally", "k", "--stats", "nn:sum");
  const input = child.stdin.getWriter();
  await input.write(utf8("k=a n=1\nk=a n=2\n"));
  match(await readUntil(child.stderr, "\n"), /^So far: .*"nn".*did you mean "n"/);
  child.kill("SIGINT");
  equal(cellsOf(await readUntil(child.stdout, "┘"))[1], ["a", "2", "0"]);
  await Promise.all([input.close().catch(() => {}), child.stdout.cancel(), child.stderr.cancel()]);
  await child.status;
});

terminalTest("on a terminal, --describe keeps a range together, and cuts long text", async () => {
  const describe = (rows) => `printf 'a\\n${rows}' | at -f csv --describe --layout bands`;
  const long = "the longest of all the names\\n".repeat(2);
  const { screen } = await onTerminal("", `${describe("5\\n7")}; ${describe(long)}`);
  includes(screen, "│ Column │ Min │ Median │ Max │ Commonest │");
  includes(screen, "│ the longest of… (2) │");
});

Deno.test("a tally that must look for its time gives no advice on showing rows", async () => {
  const record = (n) => JSON.stringify({ at: "2024-03-09", k: "a", [`key${n}`]: n });
  equal((await asked("--every day", lines(...[1, 2, 3, 4, 5, 6, 7].map(record)))).stderr, "");
});

Deno.test("what a rate or a top leaves unsaid gets a notice", async () => {
  const { rows, stderr } = await asked("--rate s>=500", lines("k=a s=500", "k=b n=1"));
  equal(rows[1], "2|50.0%");
  match(stderr, /counts 1 row without "s".*--where 's!='/);
  match((await asked("--tally route --top 1 --sort count:asc")).stderr, /for the smallest/);
});

Deno.test("under --log, the worst level is the maximum", async () => {
  const log = lines("level=warn msg=a", "level=error msg=b", "level=info msg=c", "plain");
  equal(
    (await asked("--log --stats level:min,level:max,level:distinct", log)).rows[1],
    "4|info|error|3",
  );
});

Deno.test("under --log, a pair within a sentence is a field for a flag that names it", async () => {
  const log = lines(
    "2024-03-09T10:00:00Z INFO req took=900ms done",
    "2024-03-09T10:00:01Z INFO slow (took=2s, tries=3) but done took=5ms",
    "Mar  9 10:00:02 web1 app[7]: answered; took=20ms, as usual",
  );
  equal((await asked("--log --stats took:sum,tries:max", log)).rows[1], "3|925ms|3");
  const { stderr } = await asked("--log --pattern took=(?<time>\\S+) --stats time:max", log);
  match(stderr, /group time holds text that is no time.*another name/);
});
