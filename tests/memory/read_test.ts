import { equal } from "../support/assert.ts";
import { runScript, SMALL_HEAP } from "../support/process.ts";

const FORMATS = {
  CSV: ['"id,route,note\\n"', "`${id},/ships/number/${id},${note}\\n`", {}],
  "a JSON list": [
    '"[{}"',
    "`,${JSON.stringify({ id, route: `/ships/number/${id}`, at: { note } })}`",
    {},
  ],
  "a log": ['""', "`level=info route=/ships/number/${id} msg=${note}\\n`", { log: true }],
};

for (const [name, [start, line, options]] of Object.entries(FORMATS)) {
  Deno.test(`200 MB of ${name} pass through a 64 MB heap, though some values are kept`, async () => {
    const { stdout, stderr } = await runScript(
      `import { readRows } from "@x/ansi-table/read";
      const [encoder, note] = [new TextEncoder(), "x".repeat(400)];
      async function* chunks() {
        yield encoder.encode(${start});
        for (let id = 0;;) {
          let text = "";
          for (let n = 0; n < 100; n++, id++) text += ${line};
          yield encoder.encode(text);
        }
      }
      const kept = [];
      let count = 0;
      for await (const { route } of readRows(chunks(), ${JSON.stringify(options)})) {
        if (++count % 100 === 0 && kept.push(route) === 5000) break;
      }
      console.log(kept.length);`,
      SMALL_HEAP,
    );
    equal(stdout + stderr, "5000\n");
  });
}
