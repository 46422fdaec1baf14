import { equal, rejects } from "../../support/assert.ts";
import { readLog, recordsOf } from "../../support/log_records.ts";

const plainly = (text, ...patterns) => readLog(text, { log: false, patterns });

Deno.test("each group is a field, the first pattern that matches holds, and the rest are counted", async () => {
  const text = "ann in\n\n\x1b[1mbo\x1b[0m out 3\nnone\nnil\n";
  equal(await plainly(text, "^(?<who>\\w+) out (?<n>\\d)", "^(?<who>\\w+) (?<how>in|out)"), {
    records: [{ who: "ann", how: "in" }, { who: "bo", n: "3" }],
    notices: ["stdin: 2 lines do not match --pattern, and are left out"],
  });
  equal((await plainly("a", "(?<x>a)")).notices, []);
});

Deno.test("the spellings of other languages are taken, and a RegExp with any flag", async () => {
  for (const pattern of ["(?P<x>é)", "(?<x>\\p{L})", "\\-(?<x>.)", "(?i)(?<x>É)", /(?<x>é)/g]) {
    equal((await plainly("-é\n-é", pattern)).records, [{ x: "é" }, { x: "é" }], String(pattern));
  }
});

Deno.test("a bad pattern is refused with the way out", async () => {
  await rejects(
    plainly("a", "(?<x>a"),
    /"\(\?<x>a" is no regular expression \(unterminated group\); write/,
  );
  await rejects(plainly("a", "(a)"), /"\(a\)" has no named group.*\(\?<name>/);
});

Deno.test("in a log it sees the message, whose first line may end before a stack", async () => {
  const text = "ERROR lost ann\n  at a\nINFO up\n";
  equal(await readLog(text, { patterns: ["^lost (?<who>\\w+)$"] }), {
    records: [{ level: "error", message: "lost ann\n  at a", who: "ann" }],
    notices: ["stdin: 1 line does not match --pattern, and is left out"],
  });
  const { notices } = await readLog(text, { patterns: ["ERROR (?<x>.)"] });
  equal(notices.map((notice) => notice.includes("sees only the message")), [true]);
});

Deno.test("groups give the common fields of a format of one's own", async () => {
  const patterns = ["^(?<source>\\w+)~(?<level>\\w+)~(?<time>\\w+)~(?<message>.*)"];
  equal(await recordsOf("db~W~1709979332~low 2\n  at a\ndb~X~soon~up", { patterns }), [
    { time: "2024-03-09T10:15:32Z", source: "db", level: "warn", message: "low 2\n  at a" },
    { source: "db", message: "up", "level#2": "X", "time#2": "soon" },
  ]);
});
