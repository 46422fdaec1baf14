import { didYouMean, invalid } from "../../text/messages.ts";
import { DAY_MS, MINUTE_MS } from "./lengths.ts";

/** Asking `Intl` takes microseconds, so this many of its answers are kept. */
const MAX_KEPT_OFFSETS = 8192;

/** Says how far the clocks of some place are ahead of UTC. */
export interface TimeZone {
  /** Both the instant and the offset are in milliseconds. */
  offsetAt(ms: number): number;
}

export function fixedZone(offsetMs: number): TimeZone {
  return { offsetAt: () => offsetMs };
}

/** Checks a zone that the user gave under this name: an IANA name, `local` or an offset. */
export function expectTimeZone(name: string, value: unknown): TimeZone {
  const isText = typeof value === "string";
  const zone = isText ? zoneNamed(value) : undefined;
  if (zone) return zone;
  const zones = Intl.supportedValuesOf("timeZone");
  const city = zones.find((each) => each.toLowerCase().endsWith(`/${String(value).toLowerCase()}`));
  const hint = didYouMean(city ?? value, zones);
  const expected = "UTC, local, an offset such as +02:00, or an IANA name such as Europe/Oslo";
  throw new (isText ? RangeError : TypeError)(invalid(name, value, expected, hint));
}

/**
 * Gives the instant at which the zone's clocks show a time. Of a time that comes twice as they go
 * back, it is the first.
 */
export function instantOfClock(zone: TimeZone, clockMs: number): number {
  const [before, after] = [zone.offsetAt(clockMs - DAY_MS), zone.offsetAt(clockMs + DAY_MS)];
  const isAfter = zone.offsetAt(clockMs - before) !== before &&
    zone.offsetAt(clockMs - after) === after;
  return clockMs - (isAfter ? after : before);
}

/** Writes an offset as `+01:00`. */
export function offsetText(offsetMs: number): string {
  return (offsetMs < 0 ? "-" : "+") + new Date(Math.abs(offsetMs)).toISOString().slice(11, 16);
}

function zoneNamed(name: string): TimeZone | undefined {
  if (/^(utc|z)$/i.test(name)) return fixedZone(0);
  if (/^[-+]([01]\d|2[0-3])(:?[0-5]\d)?$/.test(name)) return fixedZone(offsetIn(name));
  try {
    const timeZone = name === "local" ? undefined : name;
    return changingZone(new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }));
  } catch {
    return undefined;
  }
}

function changingZone(format: Intl.DateTimeFormat): TimeZone {
  const kept = new Map<number, number>();
  const offsetAtStartOf = (unit: number, ms: number): number => {
    const start = Math.floor(ms / unit) * unit;
    let offset = kept.get(start);
    if (offset === undefined) {
      if (kept.size === MAX_KEPT_OFFSETS) kept.clear();
      kept.set(start, offset = offsetIn(format.format(start)));
    }
    return offset;
  };
  return {
    offsetAt(ms) {
      // Clocks change at a whole minute, and never twice in a day.
      const atMidnight = offsetAtStartOf(DAY_MS, ms);
      const isSteady = atMidnight === offsetAtStartOf(DAY_MS, ms + DAY_MS);
      return isSteady ? atMidnight : offsetAtStartOf(MINUTE_MS, ms);
    },
  };
}

/** Reads the offset at the end of a text such as `3/9/2024, GMT+05:30`. A bare `GMT` is 0. */
function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([-+−])(\d\d)(?::?(\d\d))?(?::(\d\d))?$/.exec(text) ?? [];
  const ms = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return sign === "+" || ms === 0 ? ms : -ms;
}
