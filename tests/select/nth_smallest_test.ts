import { nthSmallest } from "../../src/select/nth_smallest.ts";
import { equal } from "../support/assert.ts";
import { fc, forAll } from "../support/properties.ts";

Deno.test("it finds what a sort puts at the index", async () => {
  const lists = fc.nat(500).chain((max) => fc.array(fc.nat(max), { minLength: 40, size: "large" }));
  await forAll([lists, fc.nat()], (list, at) => {
    const index = at % list.length;
    equal(nthSmallest(Float64Array.from(list), index), Float64Array.from(list).sort()[index]);
  });
});
