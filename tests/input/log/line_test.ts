import { equal } from "../../support/assert.ts";
import { recordsOf, testLogs } from "../../support/log_records.ts";

const time = "2024-03-09T10:15:32Z";
const REQUEST = '[09/Mar/2024:10:15:32 +0100] "GET /ships?id=3 HTTP/1.1"';
const request = {
  time: "2024-03-09T10:15:32+01:00",
  message: "GET /ships?id=3 HTTP/1.1",
  client: "192.0.2.7",
  method: "GET",
  path: "/ships",
  query: "id=3",
};
const oldTime = "????-03-09T10:15:32";

testLogs({
  "JSON, with nested keys and lists": [
    '{"level":50,"time":1709979332000,"req":{"id":7},"tags":["a"],"msg":"boom"}',
    {
      time: "2024-03-09T10:15:32.000Z",
      level: "error",
      message: "boom",
      "req.id": "7",
      tags: '["a"]',
    },
  ],
  "logfmt": [`ts=${time} lvl=eror msg="no \\"berth\\"" cached`, {
    time,
    level: "error",
    message: 'no "berth"',
    cached: "true",
  }],
  "of a key that comes twice, the last": [
    '{"msg":"a","n":1,"msg":"b","n":2}\nmsg=a n=1 msg=b n=2',
    ...Array(2).fill({ message: "b", n: "2" }),
  ],
  "of two usual keys, the better": ['{"event":"login","msg":"hi"}', {
    message: "hi",
    event: "login",
  }],
  "a usual key whose value does not fit stays the record's own": [
    `time=5ms ts=${time} level=audit severity=3`,
    { time, level: "error", "time#2": "5ms", "level#2": "audit" },
  ],
  "an empty message gives way": ['{"msg":"","level":null,"event":"up"}', { message: "up" }],
  "a date and a clock apart": ["date=2024-03-09 time=10:15:32", {
    time: "2024-03-09T10:15:32",
    date: "2024-03-09",
  }],
  "colours within JSON": ['{"level":"\\u001b[32minfo\\u001b[39m"}', { level: "info" }],
  "broken records are plain lines, and the next is read": [
    '{"msg":"a","n":}\n{"msg":"b"\n{"a":1} {"a":2}\nmsg="c n=1\n{"msg":"d"}',
    { message: '{"msg":"a","n":}' },
    { message: '{"msg":"b"' },
    { message: '{"a":1}', a: "2" },
    { message: 'msg="c n=1' },
    { message: "d" },
  ],
  "a record after any prefix": [
    'web app {"msg":"up"}\n(web) level=info msg=up',
    { message: "up", context: "web app" },
    { level: "info", message: "up", context: "(web)" },
  ],
  "a record within a line of text": [
    `[2024-03-09 11:00:00] INFO {"time":"${time}","level":"warn","msg":"up"}`,
    { time, level: "warn", message: "up" },
  ],
  "an object after a message does not replace it": [
    'ERROR failed {"message":"no"}',
    { level: "error", message: "failed", "message#2": "no" },
  ],
  "pairs at the end of a message": [
    'INFO moored at 3 port="Le Havre" n=2',
    { level: "info", message: "moored at 3", port: "Le Havre", n: "2" },
  ],
  "pairs in a sentence stay there": [
    "INFO got a=1, b=2\nINFO called f(x, n=2)\nINFO state: on=1\nListening on port=80\nx=5 is too large",
    ...["got a=1, b=2", "called f(x, n=2)", "state: on=1"].map((message) => ({
      level: "info",
      message,
    })),
    { message: "Listening on port=80" },
    { message: "x=5 is too large" },
  ],

  "the common log format": [`192.0.2.7 - - ${REQUEST} 304 -`, {
    ...request,
    level: "info",
    status: "304",
  }],
  "the combined log format": [
    `192.0.2.7 - ann ${REQUEST} 404 12 "https://example.org/" "a \\"b\\""`,
    {
      ...request,
      level: "warn",
      user: "ann",
      status: "404",
      bytes: "12",
      referer: "https://example.org/",
      agent: 'a "b"',
    },
  ],
  "an access log with a host and further fields": [
    `dock:80 192.0.2.7 id - ${REQUEST} 502 0 "-" "-" "192.0.2.9, 192.0.2.1" - 0.25 rt=0.5`,
    {
      ...request,
      level: "error",
      host: "dock:80",
      ident: "id",
      status: "502",
      bytes: "0",
      extra1: "192.0.2.9, 192.0.2.1",
      extra3: "0.25",
      rt: "0.5",
    },
  ],
  "a request that is none, at a time that is none": [
    '::1 - - [31/Feb/2024:10:15:32 +0100] "\\x16\\x03" 400 0',
    {
      level: "warn",
      message: "\\x16\\x03",
      "time#2": "31/Feb/2024:10:15:32 +0100",
      client: "::1",
      status: "400",
      bytes: "0",
    },
  ],

  "old syslog keeps the pairs in its message": [
    "Mar  9 10:15:32 web1 sshd(pam)[811]: refused uid=0 tty=ssh",
    {
      time: oldTime,
      message: "refused uid=0 tty=ssh",
      host: "web1",
      program: "sshd(pam)",
      pid: "811",
    },
  ],
  "syslog's level is its priority, or starts its message": [
    "<12>Mar  9 10:15:32 web1 dock: low\nMar  9 10:15:32 web1 dock: error: no\nMar  9 10:15:32 web1 user.warn dock: low",
    { time: oldTime, level: "warn", message: "low", host: "web1", program: "dock" },
    { time: oldTime, level: "error", message: "error: no", host: "web1", program: "dock" },
    {
      time: oldTime,
      level: "warn",
      message: "low",
      host: "web1",
      program: "dock",
      facility: "user",
    },
  ],
  "rsyslog, with a record as its message": [
    '2024-03-09T10:15:32.5+01:00 web1 dock: level=warning msg="low tide"',
    {
      time: "2024-03-09T10:15:32.5+01:00",
      level: "warn",
      message: "low tide",
      host: "web1",
      program: "dock",
    },
  ],
  "new syslog": [
    `<163>1 ${time} web1 dock - ID7 [ship@1 name="a\\]b"] \ufeffno berth`,
    {
      time,
      level: "error",
      message: "no berth",
      host: "web1",
      program: "dock",
      msgid: "ID7",
      data: '[ship@1 name="a\\]b"]',
    },
  ],
  "two words and a colon are not always syslog": [
    `${time} server started: ok\nMar  9 10:15:32 INFO main: ok`,
    { time, message: "server started: ok" },
    { time: oldTime, level: "info", message: "main: ok" },
  ],

  "docker compose, in colour": [
    '\x1b[2K\x1b[36mweb-1  | \x1b[0m{"msg":"up","source":"a.go:7"}\nweb-1  | \nlog  | up',
    { source: "web-1", message: "up", "source#2": "a.go:7" },
    { source: "log", message: "up" },
  ],
  "a record's own source, if it has no other": ["source=db msg=up", {
    source: "db",
    message: "up",
  }],
  "a level or a date before a bar is no source": [
    "INFO | up\n2024-03-09 | up",
    { level: "info", message: "up" },
    { message: "2024-03-09 | up" },
  ],
  "kubectl with prefixes and times": [
    ["[main] ERROR failed", "\tat Dock.moor(Dock.java:7)", `{"time":"${time}"}`]
      .map((line) => `[pod/web/app] 2024-03-09T10:15:33.000000001Z ${line}`).join("\n"),
    {
      time: "2024-03-09T10:15:33.000000001Z",
      source: "pod/web/app",
      level: "error",
      message: "failed\n\tat Dock.moor(Dock.java:7)",
      context: "[main]",
    },
    { time, source: "pod/web/app" },
  ],
  "Docker's own files": [
    ["ERROR failed", "  at a", '{"msg":"up"}']
      .map((line) => JSON.stringify({ log: `${line}\n`, stream: "stderr", time })).join("\n"),
    { time, level: "error", message: "failed\n  at a", stream: "stderr" },
    { time, message: "up", stream: "stderr" },
  ],
  "journald's message of bytes": ['{"MESSAGE":[27,91,49,109,195,169]}', { message: "é" }],
  "a record of a list": ['{"msg":"up"},', { message: "up" }],
  "an access log with proxies and another spelling of its time": [
    `192.0.2.7, 192.0.2.1 - - [${time}] "-" 400 -`,
    { time, level: "warn", message: "-", client: "192.0.2.7, 192.0.2.1", status: "400" },
  ],
  "a stamp before an access log is no host": [
    `2024-03-09T10:15:33.000000001Z 192.0.2.7 - - ${REQUEST} 200 -`,
    { ...request, level: "info", status: "200" },
  ],
  "a container's log on its node": [`${time} stderr F msg=up`, {
    time,
    message: "up",
    stream: "stderr",
  }],
  "deno deploy logs, whose levels are colours": [
    "connected, streaming logs...\n\x1b[31m[2024-03-09 10:15:32.12 (4bf92f35)] no, sorry\x1b[39m\n\x1b[33mslow\x1b[39m",
    { message: "connected, streaming logs..." },
    { time: "2024-03-09T10:15:32.12", level: "error", message: "no, sorry", context: "4bf92f35" },
    { level: "warn", message: "slow" },
  ],
});

Deno.test("a field that became another, or stayed in its sentence, answers to its name", async () => {
  const text = '{"ts":1709979332,"msg":"up 2"}\nINFO state: on=1';
  equal(await recordsOf(text, { only: ["ts", "msg", "template", "on"] }), [
    { ts: "1709979332", msg: "up 2", template: "up *" },
    { template: "state: on=*", on: "1" },
  ]);
});

Deno.test("endless keys are no error, and none is lost", async () => {
  const text = Array.from({ length: 11_000 }, (_, n) => `{"a${n}":1,"b${n}":2}`).join("\n");
  const records = await recordsOf(text);
  equal([records[0], records.at(-1)], [{ a0: "1", b0: "2" }, { "…": "a10999=1 b10999=2" }]);
});
