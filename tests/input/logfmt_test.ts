import { equal, match } from "../support/assert.ts";
import { flat, lines, read, testCases } from "../support/input.ts";

testCases("logfmt", {
  "a quoted key": [lines("a=1 b=2", 'a=2 "user id"=7 b=3'), "a|b|user id/1|2|/2|3|7"],
  "Go's escapes": [lines(String.raw`a="\a\U0001F600\xc3\xa9" n=2`), "a|n/\x07😀é|2"],
  "a wide space in a bare value": [lines("a=x\u3000y n=1"), "a|n/x\u3000y|1"],
  "a message without quotes": [
    lines("level=error msg=could not connect ms=100"),
    "level|msg|ms/error|could not connect|100",
  ],
  "a time before the pairs": [
    lines("2024/01/02 10:00:00 served path=/a ms=5", "2024/01/02 10:00:01 slow path=/b ms=100"),
    "value|path|ms/2024/01/02 10:00:00 served|/a|5/2024/01/02 10:00:01 slow|/b|100",
  ],
  "a line of JSON among the others": [
    lines("level=info ms=5", "level=info ms=9", '{"level":"warn","ms":7}', "level=info ms=1"),
    "level|ms/info|5/info|9/warn|7/info|1",
  ],
});

testCases("logfmt", {
  "quotes, escapes and bare keys": [
    lines('a=1 msg="say \\"hi\\"\\n" ok', "a=2 msg="),
    'a|msg|ok/1|say "hi"\n|true/2||',
  ],
  "a line with one pair is a record, and one without any is text": [
    lines("a=1 b=2", "Listening on port=80", "  at main.go:7"),
    "a|b|value|port/1|2||/||Listening on|80/||  at main.go:7|",
  ],
  "a line with one pair above those that have its key": [
    lines("INFO req took=900ms", "INFO req took=5ms route=/a", "INFO req took=1ms route=/b"),
    "value|took|route/INFO req|900ms|/INFO req|5ms|/a/INFO req|1ms|/b",
  ],
  "an equals sign in code makes no pair": [
    lines("a=1 b=2", "want x!=y", "if n==0", "  fail(text, code=5)", 'said x="no'),
    'a|b|value/1|2|/||want x!=y/||if n==0/||  fail(text, code=5)/||said x="no',
  ],
  "JSON after blanks": [
    lines(" n=1 a=x", ' {"n":2}', "n=3 a=y", '\t{"n":4}', "n=5 a=z"),
    "n|a/1|x/2|/3|y/4|/5|z",
  ],
  "a comma in every line": [lines('a=1 msg="x, y"', 'a=2 msg="z, w"'), "a|msg/1|x, y/2|z, w"],
  "a bare key first": [lines("ok a=1 b=2"), "ok|a|b/true|1|2"],
  "settings are no log": [lines("A=1", "B=2"), "1/A=1/B=2"],
});

testCases("logfmt", {
  "a character that is written as its code point": [
    lines(String.raw`a="caf\u00e9 \u6771\u00E9e" b="\ud83d\ude00" c="\\u00e9"`),
    "a|b|c/café 東ée|😀|\\u00e9",
  ],
});

Deno.test("a line whose quote is never closed is shown whole, and that is said", async () => {
  const result = await read(lines("a=1 b=2", 'a=3 b="open', "a=5 b=6"));
  equal([flat(result), result.error], ['a|b|value/1|2|/||a=3 b="open/5|6|', undefined]);
  equal(result.notices.length, 1);
  match(result.notices[0], /a quote that is never closed/);
});

Deno.test("a blank before a first line of JSON does not hide the pairs below it", async () => {
  equal(flat(await read(lines(' {"n":1}', " n=2 a=x", " n=3 a=y"))), "n|a/1|/2|x/3|y");
});

const cyan = (text) => `\x1b[36m${text}\x1b[0m`;

testCases("logfmt", {
  "colour around the keys": [
    lines(`${cyan("INFO")} up ${cyan("port")}=80`, `${cyan("WARN")} slow ${cyan("port")}=81`),
    "value|port/INFO up|80/WARN slow|81",
  ],
  "colour around the equals signs too, and around a value": [
    lines(`${cyan("a=")}1 ${cyan("b=")}${cyan("x")}`, `${cyan("a=")}2 ${cyan("b=")}"y z"`),
    "a|b/1|x/2|y z",
  ],
  "colour within quotes belongs to the value": [
    lines(`${cyan("a")}=1 ${cyan("b")}="${cyan("x")}"`),
    `a|b/1|${cyan("x")}`,
  ],
  "keys of any characters": [
    lines("n=1 ok?=true a/b[0]=x ø:t=5", "n=2 ok?=false a/b[0]=y ø:t=6"),
    "n|ok?|a/b[0]|ø:t/1|true|x|5/2|false|y|6",
  ],
  "JSON with spaces as a value": [
    lines('n=1 o={"k": "x y=1"} l=["a b",[2]] z=3'),
    'n|o|l|z/1|{"k": "x y=1"}|["a b",[2]]|3',
  ],
});

Deno.test("an indented line of pairs starts no log", async () => {
  const prose = "still starting up now, and taking its time about it all\n".repeat(20_000);
  equal((await read([prose, "    use a=1 b=2\n"])).cells[0].length, 2);
});
