import { equal, match } from "../../support/assert.ts";
import { lines } from "../../support/input.ts";
import { runMain } from "../../support/main.ts";

const LOGS = {
  logfmt: (text) => lines("level=info msg=a", text, "level=info msg=b", "exit status 2"),
  JSON: (text) => lines('{"level":"info","msg":"a"}', text, '{"level":"info"}', "exit status 2"),
};

for (const [name, logWith] of Object.entries(LOGS)) {
  Deno.test(`the first plain line of ${name} that becomes blank is named`, async () => {
    for (const flags of ["-c level,msg", "--tally level"]) {
      for (const text of ["panic: out of range", "panic: bad index=5", "404"]) {
        const { stderr, code } = await runMain(flags.split(" "), logWith(text));
        match(stderr, /^stdin: line 2 has none of the keys [^\n]*"(panic: |404)[^\n]*--rest.*\n$/);
        equal(code, 0);
      }
    }
  });

  Deno.test(`the ways out show a plain line of ${name}, without a notice`, async () => {
    for (const flags of ["-c level --rest", "-c level,value", "--tally level,value"]) {
      const { stdout, stderr } = await runMain(flags.split(" "), logWith("panic: out of range"));
      match(stdout, /panic: out of range/);
      equal(stderr, "");
    }
  });

  Deno.test(`plain lines of ${name} that the user left out need no notice`, async () => {
    equal((await runMain(["--exclude", "value"], logWith("panic"))).stderr, "");
  });
}

Deno.test("words before a wanted key, and records without it, need no notice", async () => {
  const log = lines("INFO up a=1 b=2", "c=1 d=2", "INFO up a=2 b=3");
  equal((await runMain(["-c", "a"], log)).stderr, "");
});

Deno.test("a long banner that becomes blank rows is named", async () => {
  const log = `still starting up${".".repeat(2000)}\n`.repeat(600) + "a=1 b=2\n";
  match((await runMain(["-c", "a"], log)).stderr, /above line 601 .*--rest/);
});
