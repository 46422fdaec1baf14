import { LiveTable } from "../../../mod.ts";
import { equal, includes, match, ok } from "../../support/assert.ts";
import { emulator, onTerminal, terminalTest, withTerminal } from "../../support/pty.ts";
import { table } from "../../support/tables.ts";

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

/** For each method that may print: arguments that make it print, and all that it then prints. */
const PRINTED = {
  assert: [[false, "said"], /^Assertion failed: said\n$/],
  clear: [[], /^$/],
  count: [["said"], /^said: 1\n$/],
  countReset: [["unknown"], /^Count for 'unknown' does not exist\n$/],
  debug: [["said"], /^said\n$/],
  dir: [[{ said: 1 }], /^{ said: 1 }\n$/],
  dirxml: [[{ said: 1 }], /^{ said: 1 }\n$/],
  error: [["said"], /^said\n$/],
  group: [["said"], /^said\n$/],
  groupCollapsed: [["said"], /^said\n$/],
  info: [["said"], /^said\n$/],
  log: [["said"], /^said\n$/],
  table: [[["said"]], /^┌.*\n.*Values.*\n.*\n.*"said".*\n└.*\n$/],
  time: [["running"], /^Timer 'running' already exists\n$/],
  timeLog: [["running"], /^running: [\d.]+ms\n$/],
  timeEnd: [["running"], /^running: [\d.]+ms\n$/],
  trace: [["said"], /^Trace: said\n +at [^┌│]+$/],
  warn: [["said"], /^said\n$/],
};

/**
 * Gives the screen just after each of those calls. Each call has a table of its own, since a table
 * stays away for a while after several lines, and a method that made no room would then pass.
 */
async function screensAfterCalls() {
  const { bytes } = await onTerminal(`
    const mark = (text) => Deno.stdout.writeSync(new TextEncoder().encode(text));
    console.time("running");
    for (const [method, [args]] of ${JSON.stringify(Object.entries(PRINTED))}) {
      mark("<start>");
      await using live = new LiveTable({ ...options, key: "id" });
      live.set({ id: "live" });
      console[method](...args);
      mark("<end>");
      console.groupEnd();
    }`);
  return Promise.all(
    bytes.split("<start>").slice(1).map(async (part) => {
      const terminal = emulator();
      await terminal.write(part.split("<end>")[0]);
      return terminal.text;
    }),
  );
}

terminalTest("other tables and every method of the console stay above it", async () => {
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

  const screens = await screensAfterCalls();
  Object.entries(PRINTED).forEach(([method, [, printed]], at) => {
    const message = `after console.${method}:\n${screens[at]}`;
    ok(screens[at]?.endsWith(tables.at(-1)), message);
    match(screens[at].slice(0, -tables.at(-1).length), printed, message);
  });
});
