import { gzipSync } from "node:zlib";
import { equal, match, ok } from "../../support/assert.ts";
import { cleanly, read, utf8 } from "../../support/input.ts";

const gzip = (text) => new Uint8Array(gzipSync(utf8(text)));

Deno.test("gzip is unpacked, also in several members", async () => {
  equal(await cleanly([gzip("a,b\n1,2\n"), gzip("3,4\n")]), "a|b/1|2/3|4");
});

Deno.test("a damaged archive is an error after the rows before it", async () => {
  const whole = gzip("n\n" + Array.from({ length: 50_000 }, (_, n) => n + "\n").join(""));
  const { cells, error } = await read(whole.slice(0, whole.length / 2));
  match(error.message, /damaged or cut short/);
  ok(cells.length > 10_000);
  equal(cells.at(-1), [String(cells.length - 2)]);
});

Deno.test("gzip may be padded with zeros, also between archives", async () => {
  const [first, second, empty] = ["a\n1\n", "2\n", ""].map((text) => gzipSync(text));
  for (const count of [1, 3, 512, 70_000]) {
    const zeros = new Uint8Array(count);
    equal(await cleanly([Uint8Array.from([...first, ...zeros])]), "a/1");
    equal(await cleanly([first, zeros, second, zeros, empty, zeros]), "a/1/2");
  }
  ok((await read([first.subarray(0, -6), new Uint8Array(512)])).error);
});
