import {
  CRASHES,
  LATER_STACK_LINES,
  STACK_HEADS,
  STACK_LINES,
} from "../../../src/input/log/stacks.ts";
import { equal, match } from "../../support/assert.ts";
import { recordsOf } from "../../support/log_records.ts";

/** The level of each record, and the number of its lines. */
async function shapeOf(...lines) {
  const records = await recordsOf(lines.join("\n"));
  return records.map(({ level = "-", message }) => `${level} ${message.split("\n").length}`).join(
    ", ",
  );
}

Deno.test("each sample matches the pattern beside it", () => {
  for (
    const [sample, pattern] of [...CRASHES, ...STACK_HEADS, ...STACK_LINES, ...LATER_STACK_LINES]
  ) {
    match(sample, pattern);
  }
});

Deno.test("a line that starts a crash is a whole record with the level error", async () => {
  for (const [sample] of [...CRASHES, ...STACK_HEADS]) {
    equal((await recordsOf(`INFO up\n${sample}\n`))[1], { level: "error", message: sample });
  }
});

Deno.test("the lines of a stack go on from any record", async () => {
  for (const [sample] of STACK_LINES) {
    equal(await recordsOf(`{"msg":"up"}\n${sample}\n`), [{ message: `up\n${sample}` }]);
  }
});

Deno.test("some lines belong to a stack only below one", async () => {
  for (const [sample] of LATER_STACK_LINES) {
    equal(await shapeOf("panic: no", "", sample), "error 2", sample);
    equal(await shapeOf("INFO up", sample), "info 1, - 1", sample);
  }
});

Deno.test("an error that a logger prints below its line is a part of that record", async () => {
  const java = ["java.io.IOException: closed", "\tat Dock.moor(Dock.java:7)"];
  equal(await shapeOf("ERROR failed", ...java, ...java), "error 3, error 2");
  equal(await shapeOf("WARN again", ...java), "warn 3");
  equal(await shapeOf("ERROR failed", "panic: no"), "error 1, error 1");
});

Deno.test("a crash does not hide in a warning, or in a record with keys", async () => {
  equal(await shapeOf("WARN slow", "TypeError: no", "    at a (a.js:1:2)"), "warn 1, error 2");
  equal(await shapeOf("level=error msg=failed", "TypeError: no"), "error 1, error 1");
});

Deno.test("a traceback ends with the name of its error, unless another follows from it", async () => {
  const traceback = ["Traceback (most recent call last):", '  File "a.py", line 1', "    a = b"];
  const chain = "During handling of the above exception, another exception occurred:";
  equal(
    await shapeOf(
      ...traceback,
      "dock.NoBerth: 3",
      "",
      chain,
      "",
      ...traceback,
      "KeyboardInterrupt",
      "Bye",
    ),
    "error 9, - 1",
  );
  equal(await shapeOf(...traceback, "INFO: up"), "error 3, info 1");
});

Deno.test("the code that Deno quotes does not part an error from its stack", async () => {
  const crash = [
    "error: Uncaught TypeError: no",
    "ship.moor();",
    "     ^",
    "    at file:///a.ts:1:6",
  ];
  equal(await shapeOf(...crash, "Bye"), "error 4, - 1");
});

Deno.test("an indented record is one, except within a stack", async () => {
  equal(
    await shapeOf("INFO up", '  {"msg":"a"}', " 2024-03-09 10:15:32 WARN b"),
    "info 1, - 1, warn 1",
  );
  equal(await shapeOf("Error: no", "  code=5 retry=no", '  {"id":7}'), "error 3");
});

Deno.test("a stack stays with its source", async () => {
  const text = "web-1 | Error: no\nweb-1 |     at a (a.js:1:2)\njob-1 |   resting\n";
  equal(await recordsOf(text), [
    { source: "web-1", level: "error", message: "Error: no\n    at a (a.js:1:2)" },
    { source: "job-1", message: "resting" },
  ]);
});

Deno.test("an endless stack goes on in further records of its level", async () => {
  equal(
    await shapeOf("Error: no", ...Array(4100).fill("  at a")),
    "error 2001, error 2001, error 99",
  );
});
