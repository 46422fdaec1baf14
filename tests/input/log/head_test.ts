import { LEVEL_SHAPES } from "../../../src/input/log/level_words.ts";
import { equal, match } from "../../support/assert.ts";
import { recordsOf, testLogs } from "../../support/log_records.ts";

const T = "2024-03-09 10:15:32";
const time = "2024-03-09T10:15:32";
const warning = { time, level: "warn", message: "low tide" };

Deno.test("each shape of a level is read, after a time and without one", async () => {
  for (const [sample, shape] of LEVEL_SHAPES) {
    match(sample, shape);
    const records = await recordsOf(`${T} ${sample} low tide\n${sample}: low tide`, {
      only: ["level", "message"],
    });
    equal(records, Array(2).fill({ level: "warn", message: "low tide" }), sample);
  }
});

testLogs({
  "log4j": [`${T} WARN  [main 2] org.dock.Berth: low tide`, {
    ...warning,
    logger: "org.dock.Berth",
    context: "[main 2]",
  }],
  "logback": [
    "10:15:32.123 [main] WARN org.dock.Berth - low tide",
    { ...warning, time: "????-??-??T10:15:32.123", logger: "org.dock.Berth", context: "[main]" },
  ],
  "Spring": [`${T}  WARN 7 --- [dock] [  main] o.d.Berth   : low tide`, {
    ...warning,
    logger: "o.d.Berth",
    context: "7 [dock] [  main]",
  }],
  "a thread with brackets in it": [`${T} - WARN  [Peer[id=1]:Vote@7] - low tide`, {
    ...warning,
    context: "[Peer[id=1]:Vote@7]",
  }],
  "java.util.logging": [
    "Mar 09, 2024 10:15:32 AM org.dock.Berth moor\nWARNING: low tide",
    { ...warning, caller: "org.dock.Berth moor" },
  ],
  "Python's default": ["WARNING:dock.http:low tide", {
    level: "warn",
    message: "low tide",
    logger: "dock.http",
  }],
  "Python's usual format": [`${T} - dock.http - WARNING - low tide`, {
    ...warning,
    logger: "dock.http",
  }],
  "formats without spaces": [
    `${T},5:dock:WARNING:low tide\n${T},5:WARNING:dock:low tide\n${T};WARNING;low tide`,
    ...Array(2).fill({ ...warning, time: `${time}.5`, logger: "dock" }),
    warning,
  ],
  "Nest": [`[Nest] 7  - ${T}   LOG up`, {
    time,
    level: "info",
    message: "up",
    context: "[Nest] 7",
  }],
  "a logger before its request": [`${T} 7 WARNING dock.http [req-1 - -] low tide`, {
    ...warning,
    logger: "dock.http",
    context: "7 [req-1 - -]",
  }],
  "loguru": [`${T} | WARNING  | __main__:moor:7 - low tide`, {
    ...warning,
    logger: "__main__:moor:7",
  }],
  "@std/log": ["WARN low tide", { level: "warn", message: "low tide" }],
  "winston": ['warn: low tide {"depth":2}', { level: "warn", message: "low tide", depth: "2" }],
  "LogTape": [`${T} +00:00 [WRN] dock·http: low tide`, {
    ...warning,
    time: `${time}+00:00`,
    logger: "dock·http",
  }],
  "pino-pretty": [`[${T}] WARN (7): low tide`, { ...warning, context: "(7)" }],
  "zap's console": [
    `${T}\tWARN\tdb\tdock/berth.go:7\tlow tide\t{"depth": 2}`,
    { ...warning, caller: "dock/berth.go:7", context: "db", depth: "2" },
  ],
  "klog": [
    "W0309 10:15:32.123456       1 berth.go:7] low tide",
    { ...warning, time: "????-03-09T10:15:32.123456", caller: "berth.go:7", context: "1" },
  ],
  "env_logger": [`[${time}Z WARN  dock::http] low tide`, {
    ...warning,
    time: `${time}Z`,
    context: "dock::http",
  }],
  "Ruby": [`W, [${time} #7]  WARN -- : low tide`, { ...warning, context: "#7" }],
  "a letter before the time": [`W [${T}] low tide`, warning],
  "a level that shares the time's brackets": [`[WARN ${T} main] low tide`, {
    ...warning,
    context: "main",
  }],
  "nginx's errors": ["2024/03/09 10:15:32 [warn] 7#7: low tide", { ...warning, context: "7#7" }],
  "PostgreSQL": [`${T} UTC [7] LOG:  ready`, {
    time: `${time}Z`,
    level: "info",
    message: "ready",
    context: "[7]",
  }],
  "Android": [
    "03-09 10:15:32.123  7  9 W Dock: low tide",
    { time: "????-03-09T10:15:32.123", level: "warn", message: "Dock: low tide", context: "7 9" },
  ],
  "columns between bars": [`${T}|Dock|7|low tide`, {
    time,
    message: "low tide",
    context: "Dock 7",
  }],
  "the file's name that grep prints": [`dock.log:${T} WARN low tide`, {
    ...warning,
    context: "dock.log",
  }],
  "a level that starts the sentence stays in it": [`${T} Error reading it`, {
    time,
    level: "error",
    message: "Error reading it",
  }],
  "a crash after a time": [`${T} TypeError: no`, {
    time,
    level: "error",
    message: "TypeError: no",
  }],
});

Deno.test("words that are in doubt stay in the message", async () => {
  const messages = [
    "[Errno 2] no file",
    "ships.csv: not found",
    "done - 5 ships",
    "192.0.2.7 - joined",
    "a | b",
    "dock.go:7",
  ];
  for (const message of messages) {
    equal(await recordsOf(`${T} INFO ${message}`), [{ time, level: "info", message }]);
  }
});

Deno.test("a level's word in a sentence is no level", async () => {
  const messages = [
    "http: bad request",
    "[config] loaded",
    "it was no ERROR at all",
    "BUILD FAIL",
    "I see",
    "dock:80 error : no",
    "alert sent",
  ];
  for (const message of messages) equal(await recordsOf(`${T} ${message}`), [{ time, message }]);
  equal(await recordsOf("error rates are fine"), [{ message: "error rates are fine" }]);
});

Deno.test("a time in a sentence is not the line's", async () => {
  const messages = [
    `Started ${T} ok`,
    `sailed at ${T} sharp`,
    `next run ${T} sharp`,
    `until ${T} ok`,
    `#7 ${T}`,
    "order 1709979332 sent",
    "2024/IX/3 10:15:32 up",
    "août 19 10:15:32 up",
  ];
  for (const message of messages) equal(await recordsOf(message), [{ message }]);
});
