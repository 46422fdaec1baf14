import { equal, match } from "../../support/assert.ts";
import { read, utf8 } from "../../support/input.ts";

Deno.test("a long parent key and a key that repeats are refused, not paid for", async () => {
  const keys = (name) => Array.from({ length: 20_000 }, (_, n) => `"${name(n)}":1`).join();
  match((await read(`{"${"k".repeat(100_000)}":{${keys((n) => n)}}}`)).error.message, /8 MB/);
  match((await read(`{${keys(() => "a")}}`)).error.message, /10,000 columns/);
});

const MEGABYTE = utf8("x".repeat(2 ** 20));
const megabytes = (count, chunk = MEGABYTE) => Array(count).fill(chunk);
const refusal = async (input) => (await read(input)).error?.message;

Deno.test("a record may have up to 64 MB", async () => {
  equal((await read(["a,b\n1,", ...megabytes(63)])).cells[1][1].length, 63 * 2 ** 20);
  match(await refusal(["a,b\n1,", ...megabytes(65)]), /^stdin:2: .*64 MB/);
  const lines = utf8(("x".repeat(1023) + "\n").repeat(1024));
  match(await refusal(['a,b\n1,"', ...megabytes(65, lines)]), /^stdin:2: .*64 MB.*quote/);
  match(await refusal(['{"a":"', ...megabytes(65)]), /^stdin:1: .*64 MB/);
  const strings = utf8(`"${"x".repeat(2 ** 20)}",`);
  match(await refusal(['\n{"a":[', ...megabytes(66, strings)]), /^stdin:2: .*64 MB.*--path/);
});

Deno.test("a table may have up to 10,000 columns", async () => {
  const names = (count) => Array.from({ length: count }, (_, index) => `c${index}`);
  equal((await read(names(10_000).join())).cells[0].length, 10_000);
  match(await refusal(names(10_001).join()), /^stdin:1: .*10,000 columns/);
  match(await refusal("a,b\n1,2\n" + names(10_001).join() + "\n"), /^stdin:3: .*10,000 columns/);
  const object = JSON.stringify(Object.fromEntries(names(10_001).map((name) => [name, 1])));
  match(await refusal(object), /10,000 columns/);
});

Deno.test("JSON may nest 256 deep", async () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  equal(await refusal(nested(256)), undefined);
  match(await refusal(nested(257)), /deeper than the limit of 256/);
  match(await refusal('{"a":'.repeat(1e6)), /deeper than the limit of 256/);
});
