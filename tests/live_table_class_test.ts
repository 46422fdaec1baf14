import { LiveTable } from "../mod.ts";
import { equal, excludes, match, ok, throws } from "./support/assert.ts";
import { runScript } from "./support/process.ts";
import { fc, forAll, oneOf } from "./support/properties.ts";
import {
  emulator,
  onTerminal,
  redrawsIn,
  SIZE,
  terminalTest,
  withTerminal,
} from "./support/pty.ts";
import { cellsOf, PLAIN, table } from "./support/tables.ts";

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
          // A redraw is followed by a rest, which would leave most changes undrawn.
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

Deno.test("an open table does not keep the program alive, and is left when it exits", async () => {
  const start = 'import { LiveTable } from "./mod.ts"; new LiveTable({ key: "id", style: "test"';
  equal(cellsOf((await runScript(`${start} }).set({ id: 1 });`)).stdout), [["Id"], ["1"]]);
  match((await runScript(`${start}, paint: () => "rde" }).set({ id: 1 });`)).stderr, /"rde"/);
});

terminalTest("a flood of lines is no flood of redraws", async () => {
  const { screen, bytes } = await onTerminal(`
    await using live = new LiveTable({ ...options, key: "id" });
    const start = performance.now();
    for (let n = 0; n < 5000; n++) { live.set({ id: 1, n }); console.log(n); }
    console.log("ms", Math.ceil(performance.now() - start));`);
  ok(bytes.match(/┌/g).length <= 8 + Number(/ms (\d+)/.exec(screen)[1]) / 25);
  ok(redrawsIn(bytes).length > 0 && screen.endsWith(table([{ id: 1, n: 4999 }])));
});

terminalTest(
  "a LiveTable's title and caption change, and refresh asks its callbacks anew",
  async () => {
    const { screen, bytes } = await onTerminal(`
    let age = "young";
    const columns = ["id", { title: "age", value: () => age }];
    const table = new LiveTable({ ...options, key: "id", columns, caption: "0 done" });
    table.set({ id: 1 }); await sleep(200);
    age = "middle"; table.refresh(); await sleep(400);
    age = "old"; table.title = "Jobs"; table.caption = table.caption.replace("0", "1");
    await table.close(); table.refresh();`);
    ok(bytes.includes("middle"));
    equal(screen, table([{ id: 1, age: "old" }], { title: "Jobs", caption: "1 done" }));
  },
);

terminalTest("a LiveTable shows its empty text while it waits", async () => {
  const { bytes, screen } = await onTerminal(`
    await using table = new LiveTable({ ...options, key: "id", empty: "waiting" });
    await sleep(150); table.set({ id: 1 });`);
  ok(bytes.includes("waiting"));
  equal(screen, table([{ id: 1 }]));
});

Deno.test("replace shows its rows in place of all others, or changes nothing if it fails", async () => {
  const totalRow = { n: 0 };
  const bytes = await withTerminal(async () => {
    const live = new LiveTable({ ...PLAIN, key: "id", totalRow });
    live.replace([{ id: "a", n: 1 }, { id: "b", n: 2 }]);
    live.replace(new Set([{ id: "c", n: 3 }, { id: "b", n: 4 }]));
    const failing = [{ id: "d" }, undefined].values().map(({ id }) => ({ id }));
    throws(() => live.replace(failing), TypeError);
    throws(() => live.replace({ id: "a" }), /Invalid rows: got an object.*call set/);
    live.update("b", { n: 5 });
    totalRow.n = 8;
    await live.close();
    throws(() => live.replace([]), /Cannot replace the rows: the live table is closed/);
  });
  const terminal = emulator();
  await terminal.write(bytes);
  equal(cellsOf(terminal.text), [["id", "n"], ["c", "3"], ["b", "5"], ["Total", "8"]]);
});

Deno.test("replace draws at once, and keeps the headings that the first row gave", async () => {
  const bytes = await withTerminal(async () => {
    const live = new LiveTable({ ...PLAIN, key: 0, header: "first-row" });
    live.replace([["job"], ["old"]]);
    live.replace([["new"]]);
    await live.close();
  });
  match(bytes, /│ job │[^]*│ old │[^]*│ job │[^]*│ new │/);
});
