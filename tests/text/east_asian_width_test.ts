import { eastAsianWidth as expected } from "get-east-asian-width";
import { eastAsianWidth } from "../../src/text/east_asian_width.ts";
import { equal } from "../support/assert.ts";

Deno.test("every code point is as wide as get-east-asian-width says", () => {
  const differing = [];
  for (let point = 0; point <= 0x10ffff; point++) {
    if (eastAsianWidth(point) !== expected(point)) differing.push(point.toString(16));
  }
  equal(differing, []);
});
