import { expectTimeZone, instantOfClock, offsetText } from "../../../src/values/date/time_zone.ts";
import { equal, throws } from "../../support/assert.ts";

const offsetIn = (zone, time) =>
  offsetText(expectTimeZone("zone", zone).offsetAt(Date.parse(time)));

Deno.test("an offset changes at the minute at which the clocks do", () => {
  equal(offsetIn("Europe/Oslo", "2024-03-31T00:59:59Z"), "+01:00");
  equal(offsetIn("Europe/Oslo", "2024-03-31T01:00:00Z"), "+02:00");
  equal(offsetIn("America/St_Johns", "2024-01-01T00:00:00Z"), "-03:30");
  equal(offsetIn("Europe/London", "2024-01-01T00:00:00Z"), "+00:00");
  equal(offsetIn("-0530", "2024-01-01T00:00:00Z"), "-05:30");
});

Deno.test("a time on the clock is its first instant", () => {
  const oslo = expectTimeZone("zone", "Europe/Oslo");
  const at = (clock) => new Date(instantOfClock(oslo, Date.parse(`${clock}Z`))).toISOString();
  equal(at("2024-10-27T02:30"), "2024-10-27T00:30:00.000Z");
  equal(at("2024-10-27T03:30"), "2024-10-27T02:30:00.000Z");
});

Deno.test("an unknown zone is refused with the nearest, and the choices", () => {
  throws(() => expectTimeZone("zone", "oslo"), /did you mean "Europe\/Oslo".*UTC, local/);
  throws(() => expectTimeZone("zone", 2), TypeError);
});
