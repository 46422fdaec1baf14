// How logs write their times. Each pattern names its fields, and a test reads the sample beside it.

const YEAR = String.raw`(?<year>(?:19|2\d)\d\d)`;
const MONTH = String.raw`(?<month>0[1-9]|1[0-2])`;
const DAY = String.raw`(?<day>[0-3]\d)`;
const SHORT_MONTH = String.raw`(?<month>0?[1-9]|1[0-2])`;
const SHORT_DAY = String.raw`(?<day>[0-3]?\d)`;
const WEEKDAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? )?";

export const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const MONTH_NAME = `(?<monthName>${MONTH_NAMES.join("|")})`;

/** The names of zones that have one meaning, with their offsets. Any other stays a word. */
export const ZONE_OFFSETS: Readonly<Record<string, string>> = {
  UTC: "Z",
  GMT: "Z",
  CET: "+01:00",
  CEST: "+02:00",
  EET: "+02:00",
  EEST: "+03:00",
  MSK: "+03:00",
  JST: "+09:00",
  KST: "+09:00",
  EDT: "-04:00",
  EST: "-05:00",
  CDT: "-05:00",
  MDT: "-06:00",
  MST: "-07:00",
  PDT: "-07:00",
  PST: "-08:00",
};
const ZONE_NAME = `(?<zone>${Object.keys(ZONE_OFFSETS).join("|")})`;

const HOUR = String.raw`(?<hour>[01]?\d|2[0-3])`;
const FRACTION = String.raw`(?:[.,](?<fraction>\d{1,12})|:(?<milliseconds>\d{1,3}))?`;
const HALF = "(?: ?(?<half>[AaPp])[Mm])?";
const CLOCK = String.raw`${HOUR}:(?<minute>[0-5]?\d):(?<second>[0-5]?\d|60)${FRACTION}${HALF}`;
const TWO_DIGIT_CLOCK = (mark: string): string =>
  String.raw`(?<hour>[01]\d|2[0-3])${mark}(?<minute>[0-5]\d)${mark}(?<second>[0-5]\d)${FRACTION}`;
/** After a space, two digits are an offset only at the end or before a level: not in `-10 left`. */
const OFFSET = String.raw`(?<offset>Z|[-+](?:0\d|1[0-4])` +
  String.raw`(?::?[0-5]\d|(?<! ...)|(?=$| \[?[A-Z]{3})))`;
const ZONE = `(?: ?${OFFSET})?(?: ${ZONE_NAME})?`;

/**
 * A time is read by the first spelling that matches. Each sample is 9 March 2024 at 10:15:32, as far
 * as it says. One that is `first` could be any number, and counts only at the start of its line.
 */
export const TIME_SPELLINGS: readonly (readonly [sample: string, pattern: string, "first"?])[] = [
  [
    "2024-03-09T10:15:32.123+01:00",
    `${YEAR}[-/.]${SHORT_MONTH}[-/.]${SHORT_DAY}(?:[T_,-]|,? +| - )${CLOCK}${ZONE}`,
  ],
  ["Sat Mar  9 10:15:32 UTC 2024", `${WEEKDAY}${MONTH_NAME} +${SHORT_DAY} ${CLOCK}${ZONE} ${YEAR}`],
  ["Mar  9 10:15:32", `${WEEKDAY}${MONTH_NAME}(?: +|-)${SHORT_DAY} ${CLOCK}`],
  ["Mar 9, 2024 10:15:32 AM", `${WEEKDAY}${MONTH_NAME} +${SHORT_DAY},? ${YEAR},? ${CLOCK}${ZONE}`],
  [
    "09/Mar/2024:10:15:32 +0100",
    `${WEEKDAY}${SHORT_DAY}[-/ ]${MONTH_NAME}[-/ ]${YEAR}[: ]${CLOCK}${ZONE}`,
  ],
  ["2024-Mar-09 10:15:32", `${YEAR}[-/ ]${MONTH_NAME}[-/ ]${DAY} ${CLOCK}${ZONE}`],
  ["2024-03-09-10.15.32.123456", `${YEAR}-${MONTH}-${DAY}[-_ ]${TWO_DIGIT_CLOCK("[-.]")}`],
  ["20240309-10:15:32:123", `${YEAR}${MONTH}${DAY}[-T ]${CLOCK}${ZONE}`],
  ["20240309T101532Z", `${YEAR}${MONTH}${DAY}[-T_. ]${TWO_DIGIT_CLOCK("")}${ZONE}`],
  ["240309 101532", String.raw`(?<year>\d\d)${MONTH}${DAY} +${TWO_DIGIT_CLOCK(":?")}`, "first"],
  [
    "03/09/2024, 10:15:32 AM",
    String.raw`(?<digits>\d\d?[-/.]\d\d?[-/.](?:\d\d){1,2})(?:,? +| - |:)${CLOCK}${ZONE}`,
  ],
  ["03-09 10:15:32.123", `${MONTH}[-/.]${DAY} ${CLOCK}`],
  ["W0309 10:15:32.123456", `(?<letter>[DIWEF])${YEAR}?${MONTH}${DAY} ${CLOCK}`],
  ["2024-03-09 10:15", String.raw`${YEAR}-${MONTH}-${DAY}[T ]${HOUR}:(?<minute>[0-5]\d)${ZONE}`],
  ["10:15:32.123", `${TWO_DIGIT_CLOCK(":")}${HALF}${ZONE}`],
  ["10:15AM", String.raw`${HOUR}:(?<minute>[0-5]\d)(?::(?<second>[0-5]\d))? ?(?<half>[AP])M`],
  ["1709979332.123", String.raw`(?<count>1\d{9}(?:\.\d{1,9}|\d{3})?)`, "first"],
];
