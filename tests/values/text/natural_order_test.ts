import { compareInRank } from "../../../src/values/order.ts";
import { NATURAL_ORDER } from "../../../src/values/text/natural_order.ts";
import { equal, ok } from "../../support/assert.ts";
import { fc, forAll, oneOf, textFrom } from "../../support/properties.ts";
import { shown } from "../../support/tables.ts";

const { compare } = new Intl.Collator("en", { numeric: true });
const LATIN = Array.from({ length: 0x250 }, (_, code) => String.fromCharCode(code));
const parsed = (text) => ({ kind: "text", text });

Deno.test("estimates never contradict the collator, for any two Latin characters", () => {
  const estimates = LATIN.map((text) => NATURAL_ORDER.estimate(parsed(text + "m")));
  LATIN.forEach((a, i) =>
    LATIN.forEach((b, j) =>
      estimates[i] < estimates[j] && ok(compare(a + "m", b + "m") < 0, `${i} ${j}`)
    )
  );
});

Deno.test("texts that start alike compare as the collator has them", () => {
  const text = textFrom([
    ..."aAé0019 .-_ßø٣東\u0301\u00ad",
    "Rotterdam",
    "0".repeat(70),
    "7".repeat(70),
  ], 4);
  return forAll([text, text, text], (start, a, b) => {
    const order = compareInRank(NATURAL_ORDER, parsed(start + a), parsed(start + b));
    equal(Math.sign(order) + 0, compare(start + a, start + b));
  }, 3000);
});

Deno.test("many rows sort as few do, and stay stable", async () => {
  const starts = ["https://example.com/a/", "Oslo ", "oslo ", "Tromsø 0", "x", "東京 ", "Straße "];
  const texts = fc.tuple(oneOf(starts), fc.nat(300), oneOf(["", "b", "B", ".5"])).map((all) =>
    all.join("")
  );
  const numbers = fc.oneof(
    fc.integer({ min: -50, max: 50 }),
    fc.double({ noNaN: true, min: 1e-6, max: 1e20 }),
  );
  for (const [values, order] of [[texts, compare], [numbers, (a, b) => a - b]]) {
    const rows = await fc.sample(values, { seed: 7, numRuns: 9000 });
    const sorted = (order) => shown(rows, { sort: { key: "a", order } });
    equal(sorted("asc"), rows.toSorted(order).map(String));
    equal(sorted("desc"), rows.toSorted((a, b) => order(b, a)).map(String));
  }
});
