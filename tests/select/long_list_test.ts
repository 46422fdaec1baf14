import { LongList } from "../../src/select/long_list.ts";
import { equal } from "../support/assert.ts";

for (const Block of [Array, Float64Array, Int8Array]) {
  Deno.test(`a long list keeps its items while it grows: ${Block.name}`, () => {
    for (const step of [1, 300]) {
      const list = new LongList(Block);
      const indices = Array.from({ length: Math.floor(20_000 / step) }, (_, at) => at * step);
      for (const index of indices) list.set(index, index % 101);
      equal(indices.map((index) => list.at(index)), indices.map((index) => index % 101));
      equal(list.length, indices.at(-1) + 1);
    }
  });
}
