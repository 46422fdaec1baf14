import { gzipSync } from "node:zlib";
import { inputAt } from "../../src/input/bytes/files.ts";
import { equal, match, ok, rejects } from "../support/assert.ts";
import { cleanly, latin1, read, utf8 } from "../support/input.ts";
import { command, inFolder } from "../support/process.ts";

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

Deno.test("Windows code pages are encodings", async () => {
  match((await command(["--encoding", "cp874"], latin1("a\n\xa1\n"))).stdout, /ก/);
  match((await command(["--encoding", "cp65001"], "a\né\n")).stdout, /é/);
});

Deno.test("a second pass gets the bytes of the first, or an error", () =>
  inFolder({ "a.csv": "n\n1\n" }, async (folder) => {
    const path = `${folder}/a.csv`;
    const input = inputAt(path, false);
    const pass = () => new Response(ReadableStream.from(input.bytes())).text();
    equal(await pass(), "n\n1\n");
    Deno.writeTextFileSync(path, "2\n", { append: true });
    equal(await pass(), "n\n1\n");
    Deno.writeTextFileSync(path, "n\n7\n");
    await rejects(pass, /changed while/);
    Deno.writeTextFileSync(path, "n\n");
    await rejects(pass, /cut short/);
  }));
