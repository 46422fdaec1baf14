import { equal } from "../support/assert.ts";
import { clustersOf, PARTS, segmentsOf } from "../support/clusters.ts";
import { forAll, textFrom } from "../support/properties.ts";

Deno.test("Graphemes breaks where Intl.Segmenter does", () =>
  forAll([textFrom(PARTS)], (text) => equal(clustersOf(text), segmentsOf(text)), 3000));

Deno.test("Graphemes is not misled by the edges of the segmenter's window", () => {
  for (const unit of ["क्षत्रि", "\u{11013}\u{11046}a", "का" + "\u0301".repeat(700)]) {
    equal(clustersOf(unit.repeat(100)), segmentsOf(unit.repeat(100)));
  }
});
