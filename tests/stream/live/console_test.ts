import { LiveTable } from "../../../mod.ts";
import { equal, includes, match, ok } from "../../support/assert.ts";
import { onTerminal, terminalTest, withTerminal } from "../../support/pty.ts";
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
});
