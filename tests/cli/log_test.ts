import { equal, equalDrawn, excludes, includes, match } from "../support/assert.ts";
import { lines, utf8 } from "../support/input.ts";
import { runMain, runMainOn } from "../support/main.ts";
import { COMMAND, startCommand } from "../support/process.ts";
import { onTerminal, terminalTest } from "../support/pty.ts";
import { cellsOf } from "../support/tables.ts";

const LOG = lines(
  '{"time":"2024-03-09T23:30:00-02:00","level":"warn","pid":7,"msg":"slow","ms":90}',
  '{"time":"2024-03-10T01:00:00Z","level":"fatal","pid":7,"msg":"gone"}',
  "plain",
  "time=2024-03-10T02:00:00Z level=debug msg=up",
);
const cellsFor = async (flags, text = LOG) =>
  cellsOf((await runMain(["--log", ...flags], text)).stdout);
const columnFor = async (flags) => (await cellsFor(flags)).slice(1).map(([cell]) => cell);

Deno.test("in a pipe the columns are the time, the level, the message and the rest", async () => {
  equal(await cellsFor(["-n", "1"]), [
    ["time", "level", "message", "…"],
    ["2024-03-09T23:30:00-02:00", "warn", "slow", "pid=7 ms=90"],
  ]);
  equal(await cellsFor([], "up\n"), [["time", "level", "message"], ["", "", "up"]]);
  equal((await runMain(["--log", "-c", "any"], "")).code, 0);
});

Deno.test("the flags of columns apply to those of a log", async () => {
  equal(await cellsFor(["-n", "1", "--exclude", "time,pid"]), [["level", "message", "…"], [
    "warn",
    "slow",
    "ms=90",
  ]]);
  equal((await cellsFor(["--footer", "level:count"])).at(-1), ["", "3", "", ""]);
});

Deno.test("a field that a flag names is still not shown twice", async () => {
  const flags = ["-n", "1", "--sort", "msg:desc,template"];
  equal((await cellsFor(flags))[1], ["2024-03-10T02:00:00Z", "debug", "up"]);
  equal((await cellsFor([...flags, "-c", "time,message", "--rest"]))[1].at(-1), "level=debug");
});

Deno.test("a named key that is the message of one record is still shown in another", async () => {
  const cells = await cellsFor(["--sort", "event"], "event=a\nevent=b msg=up\n");
  equal(cells.at(-1), ["", "", "up", "event=b"]);
});

Deno.test("levels sort by their order, in a tally too, and times as times", async () => {
  equal(await columnFor(["-c", "level", "-s", "level"]), ["debug", "warn", "fatal", ""]);
  equal(await columnFor(["--tally", "level", "-s", "Level:desc"]).then((all) => all.slice(0, 3)), [
    "fatal",
    "warn",
    "debug",
  ]);
  equal(await columnFor(["-c", "message", "-s", "time"]), ["gone", "slow", "up", "plain"]);
});

Deno.test("--time-zone and --date-order reach the times", async () => {
  equal(await columnFor(["-c", "time", "-n", "1", "--time-zone", "Asia/Tokyo"]), [
    "2024-03-10T10:30:00+09:00",
  ]);
  equal(
    (await cellsFor(["--date-order", "dmy"], "09/03/2024 10:15:32 up\n"))[1][0],
    "2024-03-09T10:15:32",
  );
});

Deno.test("of several files, each is the source of its lines", async () => {
  const { stdout } = await runMainOn({ a: "up\n", b: "db-1 | up\n" }, ["--log", "a", "b"]);
  equal(cellsOf(stdout).map((cells) => cells[1]), ["source", "a", "db-1"]);
});

Deno.test("a document gets no colours for its levels", async () => {
  excludes((await runMain(["--log", "--to", "html"], LOG)).stdout, "color");
});

Deno.test("a flag that splits lines, and a bad pattern, are refused before any input", async () => {
  const refusals = [
    [["--log", "--from", "csv"], /^Cannot combine --log, .* with --from csv; leave out one/],
    [["--pattern", "(?<a>.)", "-d", ";"], /^Cannot combine --pattern, .* with --delimiter/],
    [["--pattern", "("], /^Invalid --pattern/],
  ];
  for (const [flags, message] of refusals) {
    const { code, stderr } = await runMain(flags, "");
    equal(code, 2);
    match(stderr, message);
  }
  equal((await runMain(["--log", "--from", "ndjson"], LOG)).code, 0);
});

/** Each text comes a while after the one before it. */
function viewOf(texts, flags = "") {
  const feed = texts.map((text) => `printf %s '${text}'`).join("; sleep 2; ");
  return onTerminal("", `(${feed}) | "$DENO" run -q "${COMMAND}" --log ${flags}`);
}

terminalTest("on a terminal a record takes one line, with its stack below it", async () => {
  const stack =
    "Error: no berth is free for a ship of this length\n    at moor (file:///srv/app/src/dock/berths.js:7:3)";
  const { screen, bytes } = await viewOf([lines(
    "Starting",
    '{"time":1709979332123,"level":30,"pid":7,"msg":"up","tags":["a"],"status":200}',
    JSON.stringify({
      time: 1709979333000,
      level: 50,
      msg: "failed",
      err: { type: "Error", stack },
    }),
    '192.0.2.7 - - [10/Mar/2024:00:00:01 +0000] "GET /a HTTP/1.1" 404 5',
    '{"time":"2024-03-10T02:00:00+01:00","msg":"a\\u001b[2Jb","c":"\\u001b[31md"}',
  )]);
  equalDrawn(
    screen,
    `
                         Starting

    2024-03-09 UTC
    10:15:32.123  info   up             status=200 tags=["a"] p…
    10:15:33.000  error  failed
                         Error: no berth is free for a ship of
                         this length
                           at moor (file:///…dock/berths.js:7:3)

    2024-03-10 UTC
    00:00:01      warn   GET /a HTTP/1.1  status=404 client=192…

    2024-03-10 +01:00
    02:00:00             a␛[2Jb         c="\\u001b[31md"
    `,
  );
  includes(bytes, "\x1b[31mfailed");
  excludes(bytes, "\x1b[2J");
});

terminalTest("the layout holds still, whatever comes later", async () => {
  const { screen } = await viewOf([
    "db-1 | 2024-03-09 10:15:32 up\n",
    `long-name-1 | 2024-03-09 10:15:33.123 ERROR ${"long ".repeat(9)}n=1\n`,
  ], "--pretty");
  equalDrawn(
    screen,
    `
    2024-03-09
    10:15:32  db-1           up
    10:15:33  lon…-1  error  long long long long long long long…
    `,
  );
});

terminalTest(
  "a field that a flag names comes first, and --overflow wrap cuts nothing",
  async () => {
    const text = `msg=up a=${"a".repeat(30)} b=${"b".repeat(30)} ms=5\n`;
    match((await viewOf([text], "--sort ms")).screen, /^ +up +ms=5 a=a+…\n$/);
    match((await viewOf([text], "--overflow wrap")).screen, /a{30}\n +b=b{30} ms=5\n$/);
  },
);

terminalTest("a short file is measured first, and its first lines get no later day", async () => {
  const stack = JSON.stringify({
    ts: 1709979332,
    source: "\x1b[41mx",
    msg: "no",
    stack: "no\n  at a",
  });
  const line = `printf '%s\\n' up '${stack}' > a; "$DENO" run -q -R "${COMMAND}" --log a`;
  equalDrawn(
    (await onTerminal("", line)).screen,
    `
                      up

    2024-03-09 UTC
    10:15:32  ␛[41mx  no
                        at a
    `,
  );
});

terminalTest("a flag that asks for a table gets one on a terminal too", async () => {
  match((await viewOf(["INFO up\n"], "-x")).screen, /│ Message +│ up +│/);
});

Deno.test("an object's name stands for its keys", async () => {
  equal((await cellsFor(["-c", "source"], '{"source":{"line":7}}\n'))[0], [
    "source",
    "source.line",
  ]);
});

Deno.test("a name that no pattern has is refused before a pipe ends", async () => {
  const child = startCommand("--pattern", "(?<ship>.+)", "-c", "shop");
  const writer = child.stdin.getWriter();
  await writer.write(utf8("Tern\n"));
  const { code, stderr } = await child.output();
  await writer.close().catch(() => {});
  equal(code, 2);
  includes(new TextDecoder().decode(stderr), 'did you mean "ship"');
});
