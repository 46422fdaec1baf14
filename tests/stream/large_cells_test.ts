// Small inputs with large tables, in a small heap.
import { equal, match } from "../support/assert.ts";
import { runScript } from "../support/process.ts";

const TALL = '[Array.from({ length: 200 }, (_, i) => i ? "a".repeat(30) : "x\\n".repeat(20000))]';
const LINKED = '[`\\x1b]8;;https://example.com/${"a".repeat(8000)}\\x07${"x\\n".repeat(20000)}`]';

function inSmallHeap(code, megabytes = 64) {
  return runScript(`import { formatTable, logTable, renderTable } from "@x/ansi-table"; ${code}`, {
    flags: [`--v8-flags=--max-old-space-size=${megabytes}`],
  });
}

for (
  const [name, rows] of [["a tall cell among many", TALL], ["a long link on many lines", LINKED]]
) {
  Deno.test(`${name} is drawn line by line`, async () => {
    const { stdout, stderr } = await inSmallHeap(`
      const counts = [0, 0, 0];
      for await (const _ of renderTable(${rows}, { color: true })) counts[0]++;
      for await (const _ of renderTable(() => ${rows}, { color: true, layout: "records" })) counts[1]++;
      const { log } = console;
      console.log = () => counts[2]++;
      logTable(${rows}, { color: true, maxEntryBytes: 1e6 });
      log(counts[0] === 20005 && counts[1] > 20000 && counts[2] > 100);
    `);
    equal(stdout + stderr, "true\n");
  });

  Deno.test(`${name} is a catchable error for formatTable`, async () => {
    const call = `formatTable(${rows}, { color: true })`;
    const { stdout } = await inSmallHeap(
      `try { ${call} } catch (e) { console.log(String(e)) }`,
      300,
    );
    match(stdout, /RangeError.*limit of 100 million.*renderTable/);
  });
}

Deno.test("tabs, controls and Markdown take memory close to the text's own size", async () => {
  const { stdout, stderr } = await inSmallHeap(
    `
    const options = { maxColumnWidth: 5, overflow: "clip" };
    formatTable(["a\\t".repeat(2e6)], options);
    formatTable(["a\\0".repeat(2e6)], options);
    formatTable(["a|".repeat(2e6)], { style: "markdown" });
    try { formatTable(["\\t".repeat(2e7)], options); } catch (error) { console.log(error.message); }
  `,
    128,
  );
  match(stdout + stderr, /^Failed in row 1.*limit of 64 Mi/);
});
