import { Buffer } from "node:buffer";
import { formatTable, printTable } from "../mod.ts";
import { equal, excludes, includes, ok, rejects } from "./support/assert.ts";
import { canMakeTerminal, inFolder, ROOT, runScript, shell } from "./support/process.ts";
import { fc, forAll, hostileText, oneOf } from "./support/properties.ts";
import { counter, delay, failingAfter, tap } from "./support/sources.ts";
import { replace } from "./support/stand_ins.ts";
import { assertFits, PLAIN, SHIPS, STYLE_NAMES, table } from "./support/tables.ts";

const IMPORT = `import { printTable } from "${ROOT}mod.ts";`;

/** Runs a step with standard output replaced. `take` says how many bytes a write takes. */
async function withStdout(step, take = (bytes) => bytes.length) {
  const writes = [];
  const text = () => Buffer.concat(writes).toString();
  const record = (bytes, count) => (writes.push(bytes.slice(0, count)), count);
  const undo = replace(Deno.stdout, {
    isTerminal: () => false,
    write: async (bytes) => record(bytes, await take(bytes)),
    writeSync: (bytes) => record(bytes, take(bytes)),
  });
  try {
    await step(text);
  } finally {
    undo();
  }
  return { text: text(), writeCount: writes.length };
}

const print = (rows, options) => printTable(rows, { ...PLAIN, width: Infinity, ...options });

Deno.test("printTable writes the bytes of formatTable's text", () =>
  forAll(
    [fc.array(fc.tuple(hostileText, fc.double())), oneOf(STYLE_NAMES)],
    async (rows, style) => {
      equal((await withStdout(() => print(rows, { style }))).text, table(rows, { style }));
    },
  ));

Deno.test("printTable gathers its writes", async () => {
  const rows = Array(10_000).fill(SHIPS[0]);
  const { text, writeCount } = await withStdout(() => print(rows));
  equal(text, table(rows));
  ok(writeCount < rows.length / 10);
});

Deno.test("printTable does not hold all the bytes of a long table at once", async () => {
  const rows = Array(10_000).fill(SHIPS[0]);
  const sizes = [];
  await withStdout(
    () => print(rows),
    (bytes) => (sizes.push(bytes.buffer.byteLength), bytes.length),
  );
  ok(Math.max(...sizes) < table(rows).length / 4);
});

Deno.test("printTable finishes partial writes", async () => {
  for (const rows of [SHIPS, SHIPS.values()]) {
    const { text } = await withStdout(() => print(rows), (bytes) => Math.min(7, bytes.length));
    equal(text, table(SHIPS));
  }
});

Deno.test("printTable flushes when the source idles", () =>
  withStdout(async (text) => {
    const source = tap();
    const printed = print(source.rows, { lookahead: { idleMs: 1 } });
    for (const a of ["x", "y"]) {
      source.controller.enqueue({ a });
      for (let tries = 0; tries < 500 && !text().includes(a); tries++) await delay(10);
      includes(text(), `│ ${a} │`);
    }
    source.controller.close();
    await printed;
  }));

Deno.test("printTable reads no further than a stuck output allows", async () => {
  const { rows, state } = counter();
  const stuck = Promise.withResolvers();
  await withStdout(async () => {
    const printed = print(rows);
    await delay(100);
    ok(state.read < 30_000, `read ${state.read}`);
    stuck.reject(new Deno.errors.BrokenPipe());
    await printed;
  }, () => stuck.promise);
  ok(state.isClosed);
});

Deno.test("printTable rejects for a failed source after its rows, and for a failed write", async () => {
  const { text } = await withStdout(() =>
    rejects(print(failingAfter(SHIPS, new Error("gone"))), /gone/)
  );
  equal(text, table(SHIPS));
  await withStdout(
    () => rejects(print(SHIPS), /disk full/),
    () => {
      throw new Error("disk full");
    },
  );
  const format = (tonnes) => tonnes === 880 ? null.x : tonnes;
  await withStdout(async (text) => {
    const printed = print(SHIPS, { columns: [{ key: "tonnes", format }] });
    equal(text(), table(SHIPS.slice(0, 2), { columns: ["tonnes"] }));
    await rejects(printed, /row 3/);
  });
});

Deno.test("printTable needs no permission, has no colour in a pipe, and leaves it open", async () => {
  const script = `${IMPORT} await printTable([1]); await printTable([2]); console.log("end");`;
  const plain = (row) => formatTable([row], { color: false });
  equal(await runScript(script), { code: 0, stdout: plain(1) + plain(2) + "end\n", stderr: "" });
  includes((await runScript(script, { env: { FORCE_COLOR: "1" } })).stdout, "\x1b[");
  excludes((await runScript(script, { env: { FORCE_COLOR: "0" } })).stdout, "\x1b[");
});

Deno.test("printTable ends quietly on a closed pipe", () =>
  inFolder(
    { "a.ts": `${IMPORT} await printTable((function* () { for (;;) yield 1; })());` },
    async (folder) => {
      const { stdout, stderr } = await shell(
        `"$DENO" run -q -c deno.json ${folder}/a.ts | head -1; echo \${PIPESTATUS[0]}`,
      );
      equal({ stdout, stderr }, { stdout: "╭───────╮\n0\n", stderr: "" });
    },
  ));

Deno.test(
  "printTable suits the terminal that it writes to",
  { ignore: !canMakeTerminal() },
  () =>
    inFolder({ "a.ts": `${IMPORT} await printTable(["word ".repeat(12)]);` }, async (folder) => {
      const onTerminal = async (before, after = "") => {
        const line = `${before} $DENO run -q -c deno.json ${folder}/a.ts ${after}`;
        return (await shell(`script -qec '${line}' /dev/null`)).stdout.replaceAll("\r", "");
      };
      const narrow = await onTerminal("stty cols 30 rows 10;");
      includes(narrow, "\x1b[1m");
      assertFits(narrow, 30);
      excludes(await onTerminal("NO_COLOR=1"), "\x1b[1m");
      includes(await onTerminal("stty cols 0 rows 0;"), "word ".repeat(12));
      const piped = await onTerminal("stty cols 30 rows 10;", "| cat");
      includes(piped, "word ".repeat(12));
      excludes(piped, "\x1b[1m");
    }),
);

Deno.test("an array or an object is written before the call returns", async () => {
  const { stdout } = await runScript(`
    import { logTable, printTable } from "${ROOT}mod.ts";
    console.log("one");
    printTable(Array(20000).fill("two"));
    console.log("three");
    logTable({ four: 4 });
    printTable({ five: { n: 5 } });
    Deno.exit(0);
  `);
  equal(
    stdout.match(/one|two|three|four|five/g),
    ["one", ...Array(20_000).fill("two"), "three", "four", "five"],
  );
});
