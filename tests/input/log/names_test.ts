import { USUAL_KEYS } from "../../../src/input/log/names.ts";
import { equal, match } from "../../support/assert.ts";
import { recordsOf } from "../../support/log_records.ts";

const EXPECTED = {
  time: /^2024-03-09T(?:10:15:32(?:\.0+)?(?:Z|\+00:00)?|11:15:32\+01:00)$/,
  level: /^warn$/,
  message: /^low tide$/,
};

for (const [role, keys] of Object.entries(USUAL_KEYS)) {
  Deno.test(`each usual key of the ${role} gives it, and is not shown twice`, async () => {
    for (const [key, sample] of keys) {
      const [record] = await recordsOf(sample);
      equal(Object.keys(record), [role], sample);
      match(record[role], EXPECTED[role], sample);
      match(sample.toLowerCase(), new RegExp(key.toLowerCase().split(".").at(-1).replace("$", "")));
    }
  });
}

Deno.test("a key that is listed in capitals counts only so", async () => {
  equal(await recordsOf('{"priority":3}'), [{ priority: "3" }]);
});
