import { TIME_SPELLINGS } from "../../../src/input/log/time_spellings.ts";
import { inZone, TimeReader } from "../../../src/input/log/times.ts";
import { parseDate } from "../../../src/values/date/date_value.ts";
import { expectTimeZone } from "../../../src/values/date/time_zone.ts";
import { equal, match, ok } from "../../support/assert.ts";
import { readLog } from "../../support/log_records.ts";
import { replace } from "../../support/stand_ins.ts";

const timeOf = (text, order) => new TimeReader(order, () => {}).read(text);

Deno.test("each spelling reads its own sample, as a time that the kind date reads", async () => {
  for (const [sample, pattern] of TIME_SPELLINGS) {
    match(sample, new RegExp(`^(?:${pattern})$`));
    const [{ time, message }] = (await readLog(`${sample} low tide\n`)).records;
    equal(message, "low tide", sample);
    const day = /^\d+:/.test(sample)
      ? ""
      : /^Mar +9|^03-09|^W/.test(sample)
      ? "-03-09"
      : "2024-03-09";
    match(time, new RegExp(`${day}T10:15:${/10:15(?:AM)?$/.test(sample) ? "00" : "32"}`), sample);
    ok(parseDate(time), time);
  }
});

Deno.test("a time keeps the log's fraction and offset", () => {
  const cases = {
    "2024-03-09 10:15:32,5 +0530": "2024-03-09T10:15:32.5+05:30",
    "2024-03-09T10:15:32.123456789-08": "2024-03-09T10:15:32.123456789-08:00",
    "2024-03-09 10:15:32 CET": "2024-03-09T10:15:32+01:00",
    "2024-03-09 10:15:32.5 -0300 BRT m=+0.01": "2024-03-09T10:15:32.5-03:00",
    "20240309-9:5:2:7": "2024-03-09T09:05:02.007",
    "Mar 9, 2024 12:15:32 AM": "2024-03-09T00:15:32",
    "Mar 9, 2024 1:15:32 PM": "2024-03-09T13:15:32",
    "2024-02-29T10:15:32Z": "2024-02-29T10:15:32Z",
  };
  for (const [text, time] of Object.entries(cases)) equal(timeOf(text), time);
});

Deno.test("a count since 1970 is in UTC, with all its digits", () => {
  equal(timeOf("1709979332"), "2024-03-09T10:15:32Z");
  equal(timeOf("1709979332.25"), "2024-03-09T10:15:32.25Z");
  equal(timeOf("1709979332007"), "2024-03-09T10:15:32.007Z");
  equal(timeOf("1709979332123456789"), "2024-03-09T10:15:32.123456789Z");
});

Deno.test("a duration, a day that does not exist and a time with more words are no time", () => {
  const texts = ["12", "1.5", "17099793321", "5ms", "2023-02-29T10:15:32Z", "2024-04-31 10:15:32"];
  for (const text of [...texts, "2024-03-09 25:15:32", "2024-03-09 10:15:32 or so"]) {
    equal(timeOf(text), undefined, text);
  }
});

Deno.test("a number after the time is no offset", async () => {
  const { records } = await readLog("2024-03-09 10:15:32 -10 left\n2024-03-09 10:15:32 +01 INF up");
  equal(records, [
    { time: "2024-03-09T10:15:32", message: "-10 left" },
    { time: "2024-03-09T10:15:32+01:00", level: "info", message: "up" },
  ]);
});

Deno.test("a time without a year is the latest that has begun", () => {
  const undo = replace(Date, { now: () => Date.UTC(2025, 0, 10, 23) });
  try {
    const days = ["Jan 10", "Jan 11", "Jan 12", "Dec 31", "Feb 29"];
    equal(days.map((day) => timeOf(`${day} 10:15:32`).slice(0, 10)), [
      "2025-01-10",
      "2025-01-11",
      "2024-01-12",
      "2024-12-31",
      "2024-02-29",
    ]);
  } finally {
    undo();
  }
});

Deno.test("what a time leaves unsaid is said once, and only if the time is wanted", async () => {
  const text = "Mar  9 10:15:32 up\nMar  9 10:15:33 up\n10:15:34 up\n09/03/2024 10:15:35 up\n";
  equal((await readLog(text)).notices, [
    "stdin: some times have no year, and are taken to be from the last 12 months",
    "stdin: some times have no date, and are taken to be from today",
    "stdin: 09/03/2024 is read in the order mdy; if it is not, give --date-order",
  ]);
  equal((await readLog(text, { only: ["message"] })).notices, []);
});

Deno.test("a date of digits follows the order that is given, or that an earlier one proved", async () => {
  const dayOf = (text, order) => timeOf(`${text} 10:15:32`, order).slice(0, 10);
  equal(
    [dayOf("09/03/2024", "dmy"), dayOf("09.03.2024"), dayOf("24/03/09")],
    Array(3).fill("2024-03-09"),
  );
  const { records, notices } = await readLog("29/02/2024 10:15:32 a\n01/03/2024 10:15:32 b\n");
  equal([records[1].time, notices], ["2024-03-01T10:15:32", []]);
});

Deno.test("a zone moves a time that has an offset, and leaves one that has none", () => {
  const oslo = expectTimeZone("zone", "Europe/Oslo");
  equal(inZone("2024-03-09T23:15:32.123456Z", oslo), "2024-03-10T00:15:32.123456+01:00");
  equal(inZone("2024-07-09T10:15:32-04:00", oslo), "2024-07-09T16:15:32+02:00");
  equal(inZone("2024-03-09T10:15:32.5", oslo), "2024-03-09T10:15:32.5");
  equal(inZone("2024-03-09T10:15:32+01:00", expectTimeZone("zone", "UTC")), "2024-03-09T09:15:32Z");
});
