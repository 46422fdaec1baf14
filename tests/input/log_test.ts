import { InputColumns } from "../../src/input/common/columns.ts";
import { LEVELS } from "../../src/input/log/levels.ts";
import { TIME_SPELLINGS } from "../../src/input/log/time_spellings.ts";
import { readBatches } from "../../src/input/read.ts";
import { parseDate } from "../../src/values/date/date_value.ts";
import { equal, ok } from "../support/assert.ts";
import { utf8 } from "../support/input.ts";
import { readLog, recordsOf } from "../support/log_records.ts";
import { cutAt, cutPlaces, fc, forAll, oneOf, textFrom } from "../support/properties.ts";

// deno-fmt-ignore
const PIECES = [
  ...TIME_SPELLINGS.map(([sample]) => sample), "2024-02-31 10:15:32", "31/31/31 10:15:32",
  "INFO", "warn", "[ERROR]", "E", "WARNING:", "web-1 | ", "[pod/a/b] ", "<13>", "1 ", "web1", "sshd[7]:",
  "org.dock.Berth", "a.go:7", "[main]", "TypeError: no", "Traceback (most recent call last):", "panic: ",
  '{"msg":"a","n":1}', '{"level":40,"time":1709979332123,"a":{"n":[1]}}', '{"ts":"x","n":', "}", '"',
  '{"n":2,"message":null,"source":"db","msg":"é\\n"}', "msg=up", "n=3", "level=info", "time=10:15:32",
  '192.0.2.7 - - [09/Mar/2024:10:15:32 +0100] "GET /a?b HTTP/1.1" 500 5', "東", "\x1b[31m", "\\",
  " ", " ", " ", " ", "\t", " - ", ":", "|", "[", "]", "=", "\n", "\n", "\n", "\n  ", "\r\n",
];
const anyLog = textFrom(PIECES, 25).map((text) => `up\n${text}`);
const KEYS = [
  "time",
  "source",
  "level",
  "message",
  "template",
  "n",
  "a.n",
  "msg",
  "status",
  "context",
  "pid",
];

Deno.test("no line is an error, each time is a date and each level one of the six", () =>
  forAll([anyLog], async (text) => {
    for (const { time, level } of await recordsOf(text)) {
      ok(time === undefined || parseDate(time), time);
      ok(level === undefined || LEVELS.includes(level), level);
    }
  }, 500));

Deno.test("the records are the same however the bytes are cut", () =>
  forAll([anyLog, cutPlaces], async (text, places) => {
    equal(await recordsOf(cutAt(utf8(text), places)), await recordsOf(text));
  }));

// deno-fmt-ignore
const KEYED_LINES = [
  '{"msg":"é 東","n":1.50,"a":{"n":[1, 2]}}', '{"n":1,"n":2,"level":"warn"}', '{"ts":1709979332,"n":null}',
  '{"msg":"a\\n\\"b","source":"db"}', '{"n":01}', '{"n":1} x', "{}", 'msg="é \\"b" n=', "n=1 n=2", "n=1",
  "n=1 cached", 'level=info n={"a": 1}', 'msg="open', "time=10:15:32 date=2024-03-09", "  at a",
];

Deno.test("a line is the same whether it is scanned or parsed", () => {
  const line = fc.tuple(oneOf(["", "", "web-1 | ", " "]), oneOf(KEYED_LINES));
  const only = fc.option(fc.subarray(KEYS), { nil: undefined });
  return forAll(
    [fc.array(line, { maxLength: 30, size: "max" }), oneOf(["\n", "\r\n"]), only],
    async (lines, end, only) => {
      const textWith = (lineEnd) => lines.map((parts) => parts.join("") + lineEnd).join("");
      // A line with a space at its end is left to the parsers.
      equal(await recordsOf(textWith(end), { only }), await recordsOf(textWith(" \n"), { only }));
    },
  );
});

Deno.test("a line with more keys than a table can have is a plain one", async () => {
  const keys = Array.from({ length: 10_001 }, (_, n) => `k${n}`);
  for (
    const line of [
      keys.map((key) => `${key}=1`).join(" "),
      `{${keys.map((key) => `"${key}":1`)}}`,
    ]
  ) {
    equal(await recordsOf(`${line}\n{"n":1}\n`), [{ message: line }, { n: "1" }]);
  }
});

Deno.test("a field's value does not depend on which others are wanted", () =>
  forAll([anyLog, fc.subarray(KEYS, { minLength: 1, maxLength: 2 })], async (text, only) => {
    const picked = (record) =>
      Object.fromEntries(
        Object.entries(record).filter(([key]) => only.includes(key.replace("#2", ""))),
      );
    equal(await recordsOf(text, { only }), (await recordsOf(text, { only: KEYS })).map(picked));
  }, 500));

Deno.test("no word of a line is lost", () =>
  forAll([
    fc.array(oneOf([...PIECES, "§", "§", "§"].filter((piece) => !/["\\]/.test(piece))), {
      maxLength: 12,
    }),
  ], async (pieces) => {
    const text = pieces.map((piece, at) => piece === "§" ? ` ship${at}x ` : piece).join("");
    const found = JSON.stringify(await recordsOf(`up\n${text}`));
    // A key that comes twice gives up its first value.
    if (/(\w+=)[^]*\1/.test(text)) return;
    for (const word of text.match(/ship\d+x/g) ?? []) ok(found.includes(word), found);
  }, 500));

Deno.test("a JSON document gets a notice, unless each of its records has a line", async () => {
  const texts = [
    '[{"a":1},{"a":2}]',
    '[\n  {\n    "a": 1',
    '{\n  "a": 1',
    '[\n{"a":1},\n{"a":2}\n]',
  ];
  const counts = await Promise.all(texts.map(async (text) => (await readLog(text)).notices.length));
  equal(counts, [1, 1, 1, 0]);
});

Deno.test("a long line of any one piece takes linear time", async () => {
  for (const piece of [...PIECES, "a", "1", "a.", "a:", "(", "{", "a=", "-", "@"]) {
    for (const head of ["", "2024-03-09 10:15:32 ", "ERROR a\n"]) {
      const line = head + piece.replace(/\s*\n/, " ").repeat(Math.ceil(100_000 / piece.length));
      ok((await recordsOf(`up\n${line}.`, { only: KEYS })).length > 0);
    }
  }
});

Deno.test("a record is passed on when its pipe falls silent, and a late stack keeps its level", async () => {
  const { promise: isSeen, resolve } = Promise.withResolvers();
  async function* bytes() {
    yield utf8("ERROR failed\n");
    yield utf8("  at a\n");
    await isSeen;
    yield utf8("  at b\n");
  }
  const shared = { inputColumns: new InputColumns(), notify() {} };
  const rows = [];
  for await (
    const batch of readBatches({ path: "-", bytes: bytes(), isLast: true }, { log: true }, shared)
  ) {
    if (rows.push(...batch.map((row) => row.filter(Boolean))) > 0) resolve();
  }
  equal(rows, [["error", "failed\n  at a"], ["error", "  at b"]]);
});

Deno.test("a scanner takes its own line, after a cut line and among colours too", async () => {
  const cut = await recordsOf(
    ['{"n":0}\n{"n":10}', '\n{"n":2}\n{"n":3}\n'].map((text, at) =>
      at ? text : "up\n".repeat(400) + text
    ),
  );
  equal(cut.slice(-4).map(({ n }) => n), ["0", "10", "2", "3"]);
  equal(await recordsOf("mc=1\na\x1b[0mc=2\n"), [{ mc: "1" }, { ac: "2" }]);
});

Deno.test("comments are left out of a log, and of lines for a pattern", async () => {
  equal(await recordsOf("# a\nup\n", { comment: "#" }), [{ message: "up" }]);
  equal(await readLog("# a\nup\n", { comment: "#", log: false, patterns: ["(?<x>.+)"] }), {
    records: [{ x: "up" }],
    notices: [],
  });
});

Deno.test("a reader that leaves a pipe ends its source", async () => {
  let hasEnded = false;
  async function* bytes() {
    try {
      for (;;) yield utf8("INFO up\n".repeat(200));
    } finally {
      hasEnded = true;
    }
  }
  const shared = { inputColumns: new InputColumns(), notify() {} };
  let count = 0;
  for await (
    const _ of readBatches({ path: "-", bytes: bytes(), isLast: true }, { log: true }, shared)
  ) {
    if (++count === 3) break;
  }
  ok(hasEnded);
});
