import { equal, match } from "../support/assert.ts";
import { inSmallHeap, runScript, SMALL_HEAP } from "../support/process.ts";

for (
  const [name, options, last] of [
    ["plain", {}, "2999999"],
    ["as a sorted top ten", { sort: { key: "id", order: "desc" }, count: 10 }, "2999990"],
    ["as the last ten", { count: -10 }, "2999999"],
  ]
) {
  Deno.test(`three million rows render in a 64 MB heap, ${name}`, async () => {
    const { stdout, stderr } = await inSmallHeap(`
      function* rows() {
        for (let id = 0; id < 3e6; id++) yield { id, name: "row " + id };
      }
      let previous, last;
      for await (const line of renderTable(rows(), ${
      JSON.stringify(options)
    })) [previous, last] = [last, line];
      console.log(previous);
    `);
    match(stdout + stderr, new RegExp(`row ${last}`));
  });
}

// These inputs are small, and their tables are too large for a small heap.
const TALL = '[Array.from({ length: 200 }, (_, i) => i ? "a".repeat(30) : "x\\n".repeat(20000))]';
const LINKED = '[`\\x1b]8;;https://example.com/${"a".repeat(8000)}\\x07${"x\\n".repeat(20000)}`]';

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

for (const options of [{}, { sort: "id", groupBy: "id" }]) {
  Deno.test(`too many keys are refused, and the others drawn: ${JSON.stringify(options)}`, async () => {
    const { code, stdout, stderr } = await runScript(
      `import { LiveTable } from "./mod.ts";
      await using live = new LiveTable({ ...${JSON.stringify(options)}, key: "id" });
      for (let id = 1;; id++) live.set({ id, state: "running" });`,
      SMALL_HEAP,
    );
    equal(code, 1, stderr);
    const [, count] = /Too many keys to hold in memory after (\d+): delete/.exec(stderr);
    match(stdout.slice(-200), new RegExp(`│ ${count} │ running │\n╰`));
  });
}
