import { LiveTable } from "../../mod.ts";
import { equal, excludes, includes, match, ok, throws } from "../support/assert.ts";
import { canMakeTerminal, COMMAND, runScript } from "../support/process.ts";
import { fc, forAll, oneOf } from "../support/properties.ts";
import { emulator, framesIn, onTerminal, SIZE } from "../support/pty.ts";
import { cellsOf, PLAIN, table } from "../support/tables.ts";

const test = (name, step) => Deno.test({ name, ignore: !canMakeTerminal() }, step);

/** Runs a step while Deno's output and the console go to a terminal of `SIZE`, and gives the bytes. */
async function withTerminal(step) {
  const [{ stdout, consoleSize }, { log }, decoder] = [Deno, console, new TextDecoder()];
  let bytes = "";
  const write = (text) => bytes += text.replaceAll("\n", "\r\n");
  stdout.isTerminal = () => true;
  stdout.writeSync = (chunk) => (write(decoder.decode(chunk)), chunk.length);
  Deno.consoleSize = () => SIZE;
  console.log = (text) => write(`${text}\n`);
  try {
    await step();
  } finally {
    delete stdout.isTerminal;
    delete stdout.writeSync;
    Deno.consoleSize = consoleSize;
    console.log = log;
  }
  return bytes;
}

Deno.test("after any changes and lines, each line is there once, and then the last state", () => {
  const step = fc.tuple(
    oneOf(["set", "set", "update", "delete", "log"]),
    fc.nat(14),
    oneOf(["", "up", "two\nlines", "x ".repeat(40)]),
  );
  const choices = oneOf([{}, { sort: "s" }, { groupBy: { key: "s", heading: true } }, {
    layout: "records",
  }]);
  return forAll(
    [fc.array(step, { maxLength: 40, size: "max" }), choices],
    async (steps, choice) => {
      const options = { ...PLAIN, ...choice, width: SIZE.columns };
      const rows = new Map();
      let logged = "";
      const bytes = await withTerminal(async () => {
        const live = new LiveTable({ ...options, key: "id", refreshMs: 0 });
        steps.forEach(([action, id, s], number) => {
          if (action === "log") {
            console.log(`line ${number}`);
            logged += `line ${number}\n`;
          } else if (action === "delete") equal(live.delete(id), rows.delete(id));
          else if (action === "set" || rows.has(id)) {
            if (action === "set") live.set({ id, s });
            else live.update(id, { s });
            rows.set(id, { id, s });
          }
          // A frame is followed by a rest, which would leave most changes undrawn.
          for (const end = performance.now() + 0.5; performance.now() < end;);
        });
        await live.close();
      });
      const terminal = emulator();
      await terminal.write(bytes);
      const expected = logged + table([...rows.values()], { ...options, color: false });
      equal(terminal.text.trimEnd(), expected.trimEnd());
      excludes(bytes, "\x1bE");
    },
    60,
  );
});

Deno.test("a change that cannot be made is a clear error", () =>
  withTerminal(async () => {
    throws(() => new LiveTable({}), /Invalid key/);
    const live = new LiveTable({ key: "job" });
    throws(() => new LiveTable({ key: "job" }), /another one runs/);
    live.set({ job: "a" });
    throws(() => live.update("b", {}), /whose "job" is "b": there is none/);
    throws(() => live.update("a", { job: "b" }), /Cannot change the key/);
    await Promise.all([live.close(), live.close()]);
    for (const method of ["set", "update", "delete"]) {
      throws(() => live[method]("a", {}), /is closed/);
    }
  }));

Deno.test("update takes any kind of row, and leaves the one that was set as it is", async () => {
  class Job {
    #id = "c";
    get id() {
      return this.#id;
    }
  }
  const first = Object.freeze({ id: "a", n: 1 });
  const bytes = await withTerminal(async () => {
    const live = new LiveTable({ ...PLAIN, key: "id" });
    for (const row of [first, new Map([["id", "b"]]), new Job()]) live.set(row);
    for (const id of "abc") live.update(id, { n: 2 });
    await live.close();
  });
  equal(cellsOf(bytes.replaceAll("\r", "")).slice(-3), [["a", "2"], ["b", "2"], ["c", "2"]]);
});

Deno.test("the console is given back, also after a failure, but a later patch stays", () =>
  withTerminal(async () => {
    const { log, warn } = console;
    const format = () => {
      throw new Error("no format");
    };
    const failing = new LiveTable({ key: "id", columns: { id: { format } } });
    ok(console.log !== log);
    const later = console.warn = () => {};
    failing.set({ id: 1 });
    equal([console.log, console.warn], [log, later]);
    console.warn = warn;
    includes(await failing.close().catch(({ message }) => message), "no format");
    const shy = new LiveTable({ key: "id", patchConsole: false });
    equal(console.log, log);
    await shy.close();
  }));

Deno.test("an open table does not keep the program alive, and is left when it exits", async () => {
  const start = 'import { LiveTable } from "./mod.ts"; new LiveTable({ key: "id", style: "test"';
  equal(cellsOf((await runScript(`${start} }).set({ id: 1 });`)).stdout), [["Id"], ["1"]]);
  match((await runScript(`${start}, paint: () => "rde" }).set({ id: 1 });`)).stderr, /"rde"/);
});

test("other tables and every method of the console stay above it", async () => {
  const { screen } = await onTerminal(`
    await using live = new LiveTable({ ...options, key: "id" });
    live.set({ id: "live" });
    console.group("group"); console.warn("inside"); console.groupEnd(); console.count();
    printTable([{ a: 1 }], options);
    await printTable([{ a: 2 }].values(), options);
    logTable([{ a: 3 }], options);`);
  const tables = [{ a: 1 }, { a: 2 }, { a: 3 }, { id: "live" }].map((row) => table([row]));
  match(screen, /^group\n +inside\ndefault: 1\n┌/);
  ok(screen.endsWith("default: 1\n" + tables.join("")), screen);
});

test("a flood of lines is no flood of frames", async () => {
  const { screen, bytes } = await onTerminal(`
    await using live = new LiveTable({ ...options, key: "id" });
    const start = performance.now();
    for (let n = 0; n < 5000; n++) { live.set({ id: 1, n }); console.log(n); }
    console.log("ms", Math.ceil(performance.now() - start));`);
  ok(bytes.match(/┌/g).length <= 8 + Number(/ms (\d+)/.exec(screen)[1]) / 25);
  ok(framesIn(bytes).length > 0 && screen.endsWith(table([{ id: 1, n: 4999 }])));
});

test("a dumb terminal gets no codes", async () => {
  const line = `echo '{"k":1}' | TERM=dumb "$DENO" run -q -E -c "${
    COMMAND.replace("mod.ts", "deno.json")
  }" "${COMMAND}" --live k`;
  const { bytes } = await onTerminal("", line);
  includes(bytes, "│ 1 │");
  excludes(bytes, "\x1b");
});
