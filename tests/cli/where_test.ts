import { equal, match } from "../support/assert.ts";
import { lines } from "../support/input.ts";
import { runMain, runMainOn } from "../support/main.ts";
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
