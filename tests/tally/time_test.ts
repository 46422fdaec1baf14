import { equal, match, ok } from "../support/assert.ts";
import { fc, forAll } from "../support/properties.ts";
import { tallied } from "../support/tally.ts";

function periodsOf(times, every, options) {
  const { rows, notices } = tallied({ time: "at", every, ...options }, times.map((at) => ({ at })));
  return { counts: rows.map(({ at, count }) => `${at} ×${count}`), notices: notices.join("\n") };
}

Deno.test("each period has its own text", () => {
  const labels = {
    "10s": "2024-03-09 10:15:30",
    "5m": "2024-03-09 10:15",
    "6h": "2024-03-09 06:00",
    "day": "2024-03-09",
    "week": "2024-03-04",
    "7d": "2024-03-04",
    "month": "2024-03",
    "quarter": "2024-Q1",
    "year": "2024",
  };
  for (const [every, label] of Object.entries(labels)) {
    equal(periodsOf(["2024-03-09T10:15:32Z"], every).counts, [`${label} ×1`]);
  }
  equal(periodsOf(["1969-12-31T23:59:59Z"], "hour").counts, ["1969-12-31 23:00 ×1"]);
});

Deno.test("any form of a time is read, and rows without one come last", () => {
  const ms = Date.UTC(2024, 2, 9, 10, 15, 32);
  const times = [
    "soon",
    new Date(ms),
    ms,
    ms / 1000,
    `${ms}000`,
    "09/Mar/2024:10:15:32 +0000",
    null,
  ];
  const { counts, notices } = periodsOf(times, "minute");
  equal(counts, ["2024-03-09 10:15 ×5", "null ×2"]);
  match(notices, /2 rows are in no period, such as that of "soon"/);
  match(periodsOf([2024], "year").notices, /"2024" count seconds since 1970/);
});

Deno.test("days go by the offset of the first time, unless a zone is given", () => {
  const times = ["2024-01-31T23:30:00-05:00", "2024-02-01T04:45:00Z"];
  equal(periodsOf(times, "day").counts, ["2024-01-31 ×2"]);
  equal(periodsOf(times, "day", { timeZone: "UTC" }).counts, ["2024-02-01 ×2"]);
  equal(periodsOf(times, "hour", { timeZone: "Asia/Kolkata" }).counts, ["2024-02-01 10:00 ×2"]);
});

Deno.test("a time without an offset stays on its own clock", () => {
  const zone = { timeZone: "America/New_York" };
  equal(periodsOf(["2024-02-01"], "day", zone), { counts: ["2024-02-01 ×1"], notices: "" });
  const { counts, notices } = periodsOf(["2024-02-01 00:30"], "hour", zone);
  equal(counts, ["2024-02-01 00:00 ×1"]);
  match(notices, /have no offset/);
});

Deno.test("the hour that the clocks skip is no period, and the one they repeat is two", () => {
  const oslo = { timeZone: "Europe/Oslo" };
  const hours = (day, count) =>
    Array.from({ length: count }, (_, n) => Date.parse(`${day}T23:30Z`) + n * 3_600_000);
  equal(periodsOf([hours("2024-03-30", 4)[1], hours("2024-03-30", 4)[3]], "hour", oslo).counts, [
    "2024-03-31 01:00 ×1",
    "2024-03-31 03:00 ×0",
    "2024-03-31 04:00 ×1",
  ]);
  equal(periodsOf(hours("2024-10-26", 4), "hour", oslo).counts, [
    "2024-10-27 01:00 ×1",
    "2024-10-27 02:00 +02:00 ×1",
    "2024-10-27 02:00 +01:00 ×1",
    "2024-10-27 03:00 ×1",
  ]);
  equal(periodsOf(hours("2024-10-25", 72), "day", oslo).counts[1], "2024-10-27 ×25");
});

Deno.test("a run of over 100 empty periods is left out, and said", () => {
  const secondsApart = (count) => periodsOf([1.7e9, 1.7e9 + count], "1s");
  equal([secondsApart(101).counts.length, secondsApart(101).notices], [102, ""]);
  equal(secondsApart(102).counts.length, 2);
  match(secondsApart(102).notices, /empty periods between 2023-11-14 22:13:20 and .*22:15:02/);
});

Deno.test("with other keys, periods come first and in order, and none is empty", () => {
  const rows = [["2024-03-01", "b"], ["2024-01-01", "a"], ["2024-03-02", "a"]];
  const { rows: groups } = tallied(
    { by: "k", time: "at", every: "month" },
    rows.map(([at, k]) => ({ at, k })),
  );
  equal(groups.map(Object.values), [["2024-01", "a", 1], ["2024-03", "b", 1], ["2024-03", "a", 1]]);
});

Deno.test("a late date settles the order of day and month for the earlier ones", () => {
  const times = ["01/02/2024", "02/02/2024", "01/03/2024"];
  match(periodsOf(times, "month").notices, /month before day/);
  const proved = [...times, "13/02/2024"];
  equal(periodsOf(proved, "month"), { counts: ["2024-02 ×3", "2024-03 ×1"], notices: "" });
  const rows = proved.map((at) => ({ at }));
  equal(tallied({ time: "at", every: "month", trend: true }, rows).rows[0].trend, [3, 1]);
});

Deno.test("a log without years runs on through the new year", () => {
  equal(periodsOf(["Dec 31 23:59:00", "Jan  2 00:01:00"], "day").counts, [
    "12-31 ×1",
    "01-01 ×0",
    "01-02 ×1",
  ]);
  equal(periodsOf(["Dec 31 23:59:00"], "week").counts, ["null ×1"]);
});

const ROUND =
  "1s 2s 5s 10s 15s 30s 1m 2m 5m 10m 15m 30m 1h 2h 3h 6h 12h day week month quarter year";

Deno.test("a trend takes the shortest round period that gives at most 30 counts", async () => {
  const steps = fc.array(fc.nat(999), { minLength: 1, maxLength: 40 });
  await forAll([steps, fc.double({ min: 0, max: 8.5, noNaN: true })], (all, power) => {
    const rows = all.map((step, n) => ({ k: n % 2, at: 1.7e12 + Math.round(step * 10 ** power) }));
    const options = { by: "k", time: "at", trend: true, timeZone: "Europe/Oslo" };
    const expected = ROUND.split(" ").values().map((every) => tallied({ ...options, every }, rows))
      .find(({ rows, notices }) => rows[0].trend.length <= 30 && notices.length === 0);
    const { rows: groups, tally } = tallied(options, rows);
    equal(groups, expected.rows);
    equal(tally.total().trend.reduce((sum, count) => sum + count), rows.length);
  }, 60);
});

Deno.test("a stray time leaves a trend short", () => {
  const rows = [{ at: "0001-01-01T00:00:00Z" }, { at: 1.7e12 }];
  ok(tallied({ time: "at", trend: true }, rows).rows[0].trend.length <= 30);
});

Deno.test("a trend over a few minutes or hours keeps its finer periods", () => {
  const trendOf = (...seconds) =>
    tallied({ time: "at", trend: true }, seconds.map((at) => ({ at: 1_700_006_400 + at }))).rows[0]
      .trend;
  equal(trendOf(0, 290, 15).slice(0, 3), [1, 1, 0]);
  equal(trendOf(0, 4 * 3600, 900).slice(0, 3), [1, 1, 0]);
});
