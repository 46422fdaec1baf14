// The spellings of dates. Each pattern names its fields, and a test parses the example beside it.

const CLOCK = String.raw`(?<hour>[01]?\d|2[0-4]):(?<minute>[0-5]\d)` +
  String.raw`(?::(?<second>[0-5]\d|60)(?:[.,](?<fraction>\d+))?)?(?: ?(?<half>[ap])\.?m\.?)?`;
const ZONE = String.raw`(?: ?(?<zone>z|ut|utc|[a-z]{2,4}t|msk|wib|(?<= )[a-z]))?` +
  String.raw`(?: ?(?<offset>[-+]\d\d)(?::?(?<offsetMinutes>\d\d))?(?: \([^()]*\)| [a-z]{3,5})?)?`;
/** A web server's log puts a colon between the year and the time: `31/Jan/2024:09:00:00`. */
const TIME = String.raw`(?:(?:T|,? (?:at )?|(?<=\d{4}):)${CLOCK}${ZONE})?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`;
const MONTH = String.raw`(?<month>[a-z]{3,9})\.?`;

export const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?`;

/** A date is read by the first pattern that matches it. */
export const SPELLINGS: readonly (readonly [example: string, pattern: string])[] = [
  [
    "2024-01-31",
    String.raw`(?<year>\d{4})[-/.](?<month>\d\d?|[a-z]{3,9})[-/.](?<day>\d\d?)${TIME}`,
  ],
  [
    "31 Jan 2024",
    String.raw`(?:${DAY}[-/ ])?${MONTH},?[-/ ](?<year>\d{4}|(?<=\d.*)\d\d)${TIME}`,
  ],
  ["Jan 31, 2024", String.raw`${MONTH}[-/ ]${DAY},?[-/ ](?<year>\d{4}|\d\d)${TIME}`],
  // With points, a two-digit year needs a two-digit day and month, as in `01.02.10`. Otherwise the
  // version `1.2.10` would be a date.
  [
    "31/01/2024",
    String.raw`(?<first>\d\d?)[-/.](?<next>\d\d?)(?:[-/.](?=\d{4})|[-/]|(?<=\d\d\.\d\d)\.)` +
    String.raw`(?<year>\d{4}|\d\d)${TIME}`,
  ],
  ["Jan 31 09:00:00 2024 +0100", String.raw`${MONTH} ${DAY} ${CLOCK} (?<year>\d{4})${ZONE}`],
  ["Jan 31 09:00:00 UTC 2024", String.raw`${MONTH} ${DAY} ${CLOCK}${ZONE} (?<year>\d{4})`],
  ["31 Jan 09:00:00 UTC 2024", String.raw`${DAY} ${MONTH} ${CLOCK}${ZONE} (?<year>\d{4})`],
  ["Jan 31 09:00:00", String.raw`${MONTH} ${DAY},? ${CLOCK}${ZONE}`],
  ["31 Jan 09:00", String.raw`${DAY} ${MONTH},? ${CLOCK}${ZONE}`],
  // A time alone needs its AM or PM, because a bare `1:30` is read as a duration.
  ["1:30 PM", String.raw`(?=[\d:.]+ ?[ap]\.?m)${CLOCK}${ZONE}`],
  ["1 PM", String.raw`(?<hour>0?[1-9]|1[0-2])(?:\.(?<minute>[0-5]\d))? ?(?<half>[ap])\.?m\.?`],
];
