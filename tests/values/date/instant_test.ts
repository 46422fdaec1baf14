import { parseDate } from "../../../src/values/date/date_value.ts";
import { instantOf } from "../../../src/values/date/instant.ts";
import { parseIsoTime } from "../../../src/values/date/iso_time.ts";
import { NumberLiteral } from "../../../src/values/number/numerals.ts";
import { equal } from "../../support/assert.ts";
import { fc, forAll, oneOf } from "../../support/properties.ts";

const MS = Date.UTC(2025, 2, 4, 9, 0, 1, 123);

Deno.test("a count since 1970 is in the unit that its size suggests", () => {
  const counts = [1741078801.123, MS, `${MS}456`, BigInt(`${MS}456789`), "1.741078801123e9"];
  for (const count of [...counts, new NumberLiteral(`${MS}`)]) equal(instantOf(count).value, MS);
});

Deno.test("a time keeps its offset, and one without any says so", () => {
  const offsetOf = (text) => instantOf(text).offsetMs;
  equal(offsetOf("31/Jan/2024:23:59:58 -0330"), -3.5 * 3_600_000);
  equal(offsetOf("Tue, 4 Mar 2025 09:00:00 EST"), -5 * 3_600_000);
  equal(["2024-01-31", "2024-01-31 10:00:00"].map(offsetOf), [undefined, undefined]);
});

Deno.test("what is no time gives nothing", () => {
  for (const value of [null, "", "soon", NaN, 1e21, new Date(NaN), "2024-02-30T10:00:00Z", {}]) {
    equal(instantOf(value), undefined);
  }
});

Deno.test("the quick reading of ISO 8601 agrees with the patterns", async () => {
  const ends = oneOf(["", "Z", "+05:30", "-08:00", "+00:00"]);
  const fractions = oneOf(["", ".5", ",123", ".000123", ".123456789"]);
  await forAll([fc.nat(2 ** 31 - 1), oneOf(["T", " "]), fractions, ends], (at, gap, part, end) => {
    const text = new Date(at * 2000).toISOString().slice(0, 19).replace("T", gap) + part + end;
    const [quick, slow] = [parseIsoTime(text), parseDate(text)];
    for (const key of Object.keys(quick)) equal(quick[key], slow[key], `${key} of ${text}`);
  });
});
