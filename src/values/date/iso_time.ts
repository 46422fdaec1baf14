// Nearly every time in a log is in ISO 8601, and reading that by position is much quicker than the
// patterns of `parseDate`. A test compares the two.
import { ZERO_CODE } from "../../text/ascii.ts";
import type { DateValue } from "./date_value.ts";
import { MINUTE_MS } from "./lengths.ts";

const ISO_TIME =
  /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:[.,]\d{1,9})?(?:Z|[-+]\d\d:\d\d)?$/;
const FRACTION_START = "2024-03-09T10:15:32.".length;
const OFFSET_LENGTH = "+01:00".length;

/** The day of the last time, as a number such as 20240309, and its start. Most times share it. */
const last = { day: -1, midnight: NaN };

/** Reads a time such as `2024-03-09T10:15:32.123+01:00`, and gives nothing for any other text. */
export function parseIsoTime(text: string): DateValue | undefined {
  if (!ISO_TIME.test(text)) return undefined;
  const midnight = midnightOf(digitsAt(text, 0, 4), digitsAt(text, 5, 2), digitsAt(text, 8, 2));
  if (Number.isNaN(midnight)) return undefined;
  const isUtc = text[text.length - 1] === "Z";
  const signAt = text.length - OFFSET_LENGTH;
  const sign = text[signAt] === "+" ? 1 : text[signAt] === "-" ? -1 : 0;
  const offsetMs = sign * (digitsAt(text, signAt + 1, 2) * 60 + digitsAt(text, signAt + 4, 2)) *
      MINUTE_MS || 0;
  const places = Math.max(0, (sign ? signAt : text.length - Number(isUtc)) - FRACTION_START);
  const fraction = digitsAt(text, FRACTION_START, places) * 10 ** (9 - places);
  const seconds = (digitsAt(text, 11, 2) * 60 + digitsAt(text, 14, 2)) * 60 + digitsAt(text, 17, 2);
  const value = midnight + seconds * 1000 + Math.floor(fraction / 1e6) - offsetMs;
  return {
    kind: "date",
    text,
    value,
    otherValue: value,
    proves: undefined,
    nanoseconds: fraction % 1e6,
    zone: isUtc ? "Z" : undefined,
    offsetMs: isUtc || sign ? offsetMs : undefined,
  };
}

/** Gives `NaN` for a day that does not exist. */
function midnightOf(year: number, month: number, day: number): number {
  const key = (year * 100 + month) * 100 + day;
  if (key !== last.day) {
    const date = new Date(0);
    date.setUTCFullYear(year, month - 1, day);
    last.day = key;
    last.midnight = date.getUTCMonth() === month - 1 ? date.getTime() : NaN;
  }
  return last.midnight;
}

function digitsAt(text: string, start: number, count: number): number {
  let number = 0;
  for (let at = start; at < start + count; at++) {
    number = number * 10 + text.charCodeAt(at) - ZERO_CODE;
  }
  return number;
}
