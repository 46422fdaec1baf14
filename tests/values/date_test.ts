import { parseDate } from "../../src/values/date/date_value.ts";
import { equal, includes, match } from "../support/assert.ts";
import { assertAscending, noticed } from "../support/columns.ts";
import { sortedInput, twoDigits } from "../support/figures.ts";
import { runMain } from "../support/main.ts";
import { fc, forAll } from "../support/properties.ts";
import { shown } from "../support/tables.ts";

Deno.test("parseDate knows the usual spellings", () => {
  const spellings = {
    "2024-01-31": [
      "2024-01-31",
      "2024/1/31",
      "31/01/2024",
      "1/31/24",
      "31.01.2024",
      "31.01.24",
      "31-Jan-24",
      "31 January 2024",
      "Jan 31, 2024",
      "Wednesday, January 31st, 2024",
    ],
    "2024-01-31T13:05Z": [
      "2024-01-31T14:05:00+01:00",
      "2024-01-31 13:05",
      "1/31/2024 1:05 PM",
      "Wed, 31 Jan 2024 13:05:00 GMT",
      "31/Jan/2024:08:05:00 -0500",
    ],
    "2024-09-01": ["Sept 2024", "September 2024"],
    "1999-12-31T00:00:00.5Z": ["12/31/99 12:00:00.5 am"],
  };
  for (const [iso, texts] of Object.entries(spellings)) {
    for (const text of texts) equal([text, parseDate(text)?.value], [text, Date.parse(iso)]);
  }
  for (const text of ["1.2.10", "31/02/2024", "13/13/2024", "Room 2024", "May 12", "10.0.0.1"]) {
    equal([text, parseDate(text)], [text, undefined]);
  }
});

Deno.test("the dates of git, date and mail sort by their time", () => {
  assertAscending([
    "Dec 30 2023",
    "Jan  2 2024",
    "Wed Jan 3 09:00:00 2024 +0100",
    "Wed Jan  3 08:30:00 UTC 2024",
    "Wed, 3 Jan 2024 04:00:00 EST",
    "Wed, 3 Jan 2024 10:30:00 +0100 (CET)",
    "Wed 03 Jan 2024 02:00:00 AM PST",
    "Wed  3 Jan 10:30:00 GMT 2024",
    "2024-01-03 10:10:00 -0030 XYZ",
    "Wed Jan  3 02:00:00 PM +03 2024",
  ], "date");
  const zones = ["Wed Jan  3 08:30:00 CET 2024", "Wed Jul  3 08:30:00 CEST 2024"];
  includes(noticed(zones, { kind: "date" }, { sort: "a" }).notices, "time zone");
  equal(noticed(zones.slice(1), { kind: "date" }, { sort: "a" }).notices, "");
});

Deno.test("a column that is only partly dates gets a notice when it is sorted", async () => {
  match((await runMain(["-s", "a"], "a\n2024-01-05\nsoon\n")).stderr, /only some.*dates.*"soon"/);
  equal((await runMain(["-s", "a"], "a\n2024-01-05\nn/a\n")).stderr, "");
});

Deno.test("times that differ by under a millisecond keep their order", () => {
  const texts = ["00001", "00002", "0001"].map((digits) => `2024-01-03T09:00:00.0${digits}Z`);
  assertAscending(texts, "date");
  equal(shown(texts.map(Temporal.Instant.from).toReversed(), { sort: "a" }), texts);
});

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const partsOf = (date) => ({
  y: date.getUTCFullYear(),
  m: date.getUTCMonth() + 1,
  d: date.getUTCDate(),
  h: date.getUTCHours(),
  min: twoDigits(date.getUTCMinutes()),
  name: MONTHS[date.getUTCMonth()],
});
const [MINUTE, DAY] = [60_000, 86_400_000];

/** Each has the step and the number of its dates, and says whether it must be read. */
const DATES = {
  "syslog": [
    MINUTE,
    250_000,
    true,
    ({ name, d, h, min }) => `${name} ${d} ${twoDigits(h)}:${min}:05`,
  ],
  "ls": [MINUTE, 250_000, true, ({ name, d, h, min }) => `${d} ${name} ${twoDigits(h)}:${min}`],
  "twelve hours": [
    MINUTE,
    1439,
    true,
    ({ h, min }) => `${h % 12 || 12}:${min} ${h < 12 ? "AM" : "PM"}`,
  ],
  "months": [31 * DAY, 40, true, ({ name, y }) => `${name} ${y}`],
  "syslog over two years": [DAY, 500, false, ({ name, d }) => `${name} ${d} 10:00:00`],
  "a short year first": [
    DAY,
    700,
    false,
    ({ y, m, d }) => `${y % 100}-${twoDigits(m)}-${twoDigits(d)}`,
  ],
  "Czech": [DAY, 700, false, ({ y, m, d }) => `${d}. ${m}. ${y}`],
  "month and year": [31 * DAY, 40, false, ({ y, m }) => `${twoDigits(m)}/${y}`],
  "Excel's months": [31 * DAY, 40, false, ({ name, y }) => `${name}-${y % 100}`],
  "whole hours": [60 * MINUTE, 23, false, ({ h }) => `${h % 12 || 12}${h < 12 ? "am" : "pm"}`],
};

for (const [name, [step, count, isRead, write]] of Object.entries(DATES)) {
  // Dates without a year that lie a year apart cannot be told from those that do not.
  const isTold = (steps) => name !== "syslog over two years" || steps.at(-1) - steps[0] < 180;
  Deno.test(`dates as in ${name} sort as Date has them${isRead ? "" : ", or are doubted"}`, () =>
    forAll([fc.uniqueArray(fc.nat(count), { minLength: 4, maxLength: 9 })], (given) => {
      const steps = isTold(given.toSorted((a, b) => a - b))
        ? given
        : given.map((at) => 280 + at % 170);
      const textAt = (at) => write(partsOf(new Date(Date.UTC(2023, 0, 1) + at * step)));
      const { cells, notices } = sortedInput(steps.map(textAt));
      if (isRead) equal(notices, []);
      if (notices.length === 0) equal(cells, steps.toSorted((a, b) => a - b).map(textAt));
    }, 40));
}

Deno.test("--date-order ymd reads a short year first, and an order that does not fit is said", () => {
  const values = ["23-12-31", "24-01-15"];
  equal(sortedInput(values.toReversed(), { dateOrder: "ymd" }), { cells: values, notices: [] });
  match(
    sortedInput(["12/31/2024", "01/02/2024"], { dateOrder: "dmy" }).notices.join(),
    /in another/,
  );
});
