import { equal, excludes, includes } from "../../support/assert.ts";
import { runMain } from "../../support/main.ts";

const ACCESS = '192.0.2.7 - - [09/Mar/2024:10:15:32 +0100] "GET / HTTP/1.1" 200 5\n'.repeat(2);
const stderrOf = async (text, ...flags) => (await runMain(flags, text)).stderr;

Deno.test("without --log, a notice names it for the logs that only it takes apart", async () => {
  const logs = {
    [ACCESS]: "an access log",
    ["Mar  9 10:15:32 web1 sshd[7]: in\n".repeat(2)]: "syslog",
    ["<34>1 2024-03-09T10:15:32Z web1 su - - - in\n".repeat(2)]: "syslog",
    "Attaching to db, web\n\x1b[36mweb-1  | \x1b[0mup, at last\ndb-1   | ready\n":
      "a log with a prefix",
    'web | {"a":1}\ndb  | a=1 b=2\n': "a log with a prefix",
    ["[pod/web/app] up\n".repeat(2)]: "a log with a prefix",
    "connected, streaming logs...\n[2024-03-09 10:15:32.12] up, at last\n": "a log with a time",
  };
  for (const [text, name] of Object.entries(logs)) {
    includes(await stderrOf(text), `looks like ${name}`);
  }
});

Deno.test("a table, a log that is read well and a flag that splits get no such notice", async () => {
  const texts = [
    "host  | up | n\nweb-1 | a  | 1\nweb-2 | b  | 2\n",
    '{"msg":"a"}\n',
    "at,n\n2024-03-09 10:15:32,1\n",
  ];
  for (const text of texts) equal(await stderrOf(text), "");
  excludes(await stderrOf(ACCESS, "-d", "space"), "--log");
});

Deno.test("the error for a key names --log if that finds the key, and only then", async () => {
  const cases = [
    [ACCESS, "Status", "route"],
    ['{"ts":1,"msg":"a"}\n', "template", "level"],
    ["web-1 | up\nweb-1 | route=/a n=1\n", "route", "status"],
    ["2024-03-09 10:15:32,123 INFO up\n".repeat(2), "level", "source"],
  ];
  for (const [text, found, other] of cases) {
    includes(await stderrOf(text, "--tally", found), "no such column; --log finds it");
    equal((await runMain(["--log", "--tally", found], text)).code, 0);
    excludes(await stderrOf(text, "--tally", other), "--log finds it");
  }
});
