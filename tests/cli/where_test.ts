import { equal, match } from "../support/assert.ts";
import { lines, utf8 } from "../support/input.ts";
import { runMain, runMainOn } from "../support/main.ts";
import { readUntil, startCommand } from "../support/process.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { cellsOf } from "../support/tables.ts";

/** Gives the values that meet a condition on the column `a`, and the notices. */
async function chosen(condition, values, ...flags) {
  const input = lines("n\ta", ...values.map((value, n) => `${n}\t${value}`));
  const { stdout, stderr } = await runMain(
    ["--where", `a${condition}`, "-f", "tsv", ...flags],
    input,
  );
  return { kept: cellsOf(stdout).slice(1).map(([, value]) => value), stderr };
}

async function assertKeeps(condition, values, kept, ...flags) {
  equal(await chosen(condition, values, ...flags), { kept, stderr: "" });
}

Deno.test("an order goes by the kind of the condition's value", async () => {
  await assertKeeps(">500", ["99", "1,200.5", "500", "", "$600"], ["1,200.5", "$600"]);
  await assertKeeps(" >= 1.5s", ["900ms", "1.5s", "1m 5s", "0"], ["1.5s", "1m 5s"]);
  await assertKeeps(">=1G", ["512", "900M", "2G", "2000000000"], ["2G", "2000000000"]);
  await assertKeeps("<1.10.0", ["1.9", "1.10.1", "v1.2.3"], ["1.9", "v1.2.3"]);
  await assertKeeps("<=b10", ["b2", "c", "A"], ["b2", "A"]);
  await assertKeeps(">3.9", ["3.10", "3.8"], ["3.10"], "--kind", "a:version");
  await assertKeeps(">9007199254740992", ["9007199254740993", "1"], ["9007199254740993"]);
});

Deno.test("each operator on numbers agrees with JavaScript's", async () => {
  const operators = ["<", "<=", ">", ">=", "=", "!="];
  const numbers = fc.integer({ min: -30, max: 30 }).map((n) => n / 4);
  const lists = fc.array(numbers, { minLength: 1 });
  await forAll([oneOf(operators), numbers, lists], async (operator, bound, values) => {
    const meets = new Function("a", `return a ${operator === "=" ? "==" : operator} ${bound}`);
    equal((await chosen(operator + bound, values)).kept, values.filter(meets).map(String));
  }, 60);
});

Deno.test("a time without an offset goes by each row's own clock, or by --time-zone", async () => {
  const times = ["2024-03-09T10:30:00+02:00", "2024-03-09T09:30:00Z", "1709979332123"];
  await assertKeeps(">=2024-03-09T10:00", times, [times[0], times[2]]);
  await assertKeeps(">=2024-03-09T09:00Z", times, [times[1], times[2]]);
  await assertKeeps("<2024-03-09 10:00", times, [times[0]], "--time-zone", "Europe/Oslo");
  await assertKeeps("=2024-03-09", [...times, "2024-03-10"], times);
  await assertKeeps(">2024-03-09 10:00", ["Mar 9 09:00:00", "Mar 9 11:00:00"], ["Mar 9 11:00:00"]);
});

Deno.test("a later value settles how earlier ones are read, and a guess is said", async () => {
  await assertKeeps(">=2024-02-01", ["01/02/2024", "13/01/2024"], ["01/02/2024"]);
  await assertKeeps("<100", ["1,234", "500,5"], ["1,234"]);
  match((await chosen("<2024-02-01", ["01/02/2024"])).stderr, /month before day.*--date-order dmy/);
  match((await chosen(">100", ["1,234"])).stderr, /--decimal comma/);
});

Deno.test("= takes a list, and nothing after it means a missing value", async () => {
  const values = ["warn", "error", "", "a,b", "Warn"];
  await assertKeeps("=warn, error", values, ["warn", "error"]);
  await assertKeeps("!=warn,", values, ["error", "a,b", "Warn"]);
  await assertKeeps("=", values, [""]);
  await assertKeeps('=="a,b"', values, ["a,b"]);
  await assertKeeps("=a\\,b", values, ["a,b"]);
  await assertKeeps("=1.5,1s", ["1.50", "1000ms", "15"], ["1.50", "1000ms"]);
  await assertKeeps("=1234", ["01234", "1234"], ["1234"]);
});

Deno.test("~ takes a regular expression", async () => {
  await assertKeeps("~^O|k$", ["Oslo", "Cork", "Bonn", "oslo"], ["Oslo", "Cork"]);
  await assertKeeps("!~(?i)^o", ["Oslo", "", "Cork"], ["", "Cork"]);
});

Deno.test("values that cannot be compared fail, and those that are not missing are counted", async () => {
  const { kept, stderr } = await chosen("<1s", ["5ms", "timeout", "", "900", "2kB"]);
  equal(kept, ["5ms"]);
  match(stderr, /^--where 'a<1s' fails for 3 values .*"timeout"\n$/);
  match((await chosen(">$5", ["€6", "$6"])).stderr, /1 value .*"€6"/);
});

Deno.test("if no row is left, it says how many were read", async () => {
  equal(await chosen(">5", [1, 2]), {
    kept: [],
    stderr: "No row meets --where 'a>5'; 2 were read\n",
  });
  const { stderr } = await runMain(["--log", "--where", "level>=warn"], "it has failed\n");
  match(stderr, /1 was read, and none has a value for "level"/);
});

Deno.test("a bad condition is refused with the way out", async () => {
  const refusals = {
    "ms": /KEY OP VALUE.*in quotes/,
    "=5": /KEY OP VALUE/,
    "ms>": /a value after >/,
    "ms=>5": />= for =>/,
    "ms>5 and ms<9": /--where 'ms>5' --where 'ms<9'/,
    "ms=5 || ms=9": /list them/,
    "ms~(": /no regular expression.*backslash/,
    "mss>5": /--where to "mss".*did you mean "ms"/,
  };
  for (const [condition, message] of Object.entries(refusals)) {
    for (const input of ["ms\n1\n", '{"ms":1}\n']) {
      const { code, stdout, stderr } = await runMain(["--where", condition], input);
      equal([code, stdout], [2, ""]);
      match(stderr, message);
    }
  }
});

const LOG = lines(
  '{"level":"info","res":{"ms":5},"user":"ann"}',
  '{"level":"error","res":{"ms":900},"err":"boom"}',
  '{"level":"warn","res":{"ms":700}}',
);

Deno.test("rows are chosen before anything else, by keys that need not be shown", async () => {
  const shown = async (flags) =>
    cellsOf(
      (await runMainOn({ a: LOG }, ["a", "--where", "Res.ms>100", ...flags.split(" ")])).stdout,
    );
  equal(await shown("-c level -n 1"), [["level"], ["error"]]);
  equal(await shown("--exclude res --where level!=warn"), [["level", "err"], ["error", "boom"]]);
  equal(await shown("--stats res.ms:sum"), [["count", "res.ms_sum"], ["2", "1600"]]);
});

Deno.test("levels have their order under --log, and a notice says so without it", async () => {
  const withLog = (condition) => runMain(["--log", "-c", "level", "--where", condition], LOG);
  equal(cellsOf((await withLog("level>=WARNING")).stdout).flat(), ["level", "error", "warn"]);
  equal(cellsOf((await withLog("level=ERR")).stdout).flat(), ["level", "error"]);
  match((await withLog("level>loud")).stderr, /one of trace, debug/);
  match((await runMain(["--where", "level>=warn"], LOG)).stderr, /by the alphabet; under --log/);
});

Deno.test("in a live table, a row goes when its latest state fails", async () => {
  const input = lines("id,state", "a,running", "b,running", "a,done");
  const { stdout } = await runMain(["--live", "id", "--where", "state=running"], input);
  equal(cellsOf(stdout).slice(1), [["b", "running"]]);
});

Deno.test("beside dates, a year, a quarter or a month is a whole period", async () => {
  const days = ["2023-12-31", "2024-01-31", "2024-02-29 23:59", "2024-04-01"];
  await assertKeeps("<=2024-02", days, days.slice(0, 3));
  await assertKeeps(">2024-01", days, days.slice(2));
  await assertKeeps("=2024-Q1", days, days.slice(1, 3));
  await assertKeeps("<2024", days, days.slice(0, 1));
  await assertKeeps(">=2024-02", ["2024-01", "2024-02"], ["2024-02"]);
});

Deno.test("beside dates a clock is a time of day, and beside lengths of time it is one", async () => {
  const times = ["2024-03-09T10:29:59+01:00", "2024-03-08T10:30:20+01:00"];
  await assertKeeps(">=10:30", times, [times[1]]);
  await assertKeeps("=2024-03-08 10:30", times, [times[1]]);
  await assertKeeps("=2024-03-08T09:30:20Z", times, [times[1]]);
  await assertKeeps(">10:30", ["9:00", "11m"], ["11m"]);
  const clocks = ["2024-03-09 10:00", "2024-03-09 11:00"];
  await assertKeeps(">2024-03-09T09:30Z", clocks, [clocks[1]], "--time-zone", "Europe/Oslo");
  match((await chosen(">-1h", times)).stderr, /give a time like 2024-03-09T10:30/);
});

Deno.test("= goes by what a person sees, and a list that is also a value is said", async () => {
  equal((await chosen("=up", ["\x1b[32mup\x1b[0m", " up ", "down"])).kept.length, 2);
  match((await chosen("=Smith, John", ["Smith, John"])).stderr, /--where 'a="Smith, John"'/);
});

Deno.test("a later table is chosen from by its own columns, or else kept", async () => {
  const table = (names, ...rows) => [names, "---+---", ...rows, `(${rows.length} rows)`, ""];
  const input = lines(
    ...table(" a | b", " 1 | 9", " 7 | 1"),
    ...table(" b | a", " 8 | 2", " 3 | 6"),
  );
  const { stdout } = await runMain(["--where", "a>5"], input);
  equal(cellsOf(stdout).map(String), ["a,b", "7,1", "b,a", "3,6"]);
  const other = await runMain(["--where", "a>5"], input.replace(" b | a", " x | y"));
  match(other.stdout + other.stderr, /│ 8 │[^]*keeps all its rows/);
});

Deno.test("a key that a header lacks is refused while the input goes on", async () => {
  const child = startCommand("--from", "csv", "--where", "mss>1");
  const input = child.stdin.getWriter();
  await input.write(utf8("ms,n\n1,2\n3,4\n"));
  match(await readUntil(child.stderr, "\n"), /^Cannot apply --where/);
  await Promise.all([input.close().catch(() => {}), child.stdout.cancel(), child.stderr.cancel()]);
  equal((await child.status).code, 2);
});

Deno.test("a condition on a tally's own key is told what comes first", async () => {
  const { stderr } = await runMain(["--tally", "level", "--where", "count>1"], LOG);
  match(stderr, /no such column.*--where comes before the tally/);
});
