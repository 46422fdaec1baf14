import { equal, excludes, includes, match, ok } from "./support/assert.ts";
import { runScript } from "./support/process.ts";
import { emulator, onTerminal, redrawsIn, terminalTest } from "./support/pty.ts";
import { cellsOf, linesIn, table } from "./support/tables.ts";

const jobs = (ending) => `
  async function* updates() {
    yield { id: "a", n: 1 };
    await sleep(120);
    yield { id: "b", n: 22222 };
    await sleep(120);
    yield { id: "b", n: 2 };
    ${ending}
  }
  console.log("before");
  await liveTable(updates(), { ...options, key: "id" }).catch((error) => console.log(error.message));`;
const LAST = "before\n" + table([{ id: "a", n: 1 }, { id: "b", n: 2 }]);

terminalTest("the whole table stays once after the end, an error and an exit", async () => {
  const endings = [["", ""], ['throw new Error("lost");', "lost\n"], ["Deno.exit(0);", ""]];
  await Promise.all(endings.map(async ([ending, after]) => {
    const { screen } = await onTerminal(jobs(ending));
    equal(screen, LAST + after);
  }));
});

terminalTest("Ctrl-C ends the program as it would, with the cursor visible", async () => {
  const { bytes } = await onTerminal(
    jobs('Deno.kill(Deno.pid, "SIGINT"); await sleep(9000);'),
    "program; echo status $?",
  );
  includes(bytes, "status 130");
  for (const redraw of redrawsIn(bytes)) {
    ok(redraw.lastIndexOf("?25l") < redraw.lastIndexOf("?25h"));
  }
});

terminalTest("a source that never waits gets redraws, but few", async () => {
  const { screen, bytes } = await onTerminal(`
    function* updates() {
      for (let n = 0, end = performance.now() + 2500; performance.now() < end;) yield { id: 1, n: n++ };
      yield { id: 1, n: "last" };
    }
    await liveTable(updates(), { ...options, key: "id" });`);
  equal(screen, table([{ id: 1, n: "last" }]));
  ok(redrawsIn(bytes).length > 2 && redrawsIn(bytes).length < 54);
});

terminalTest("every redraw of a tall table fits, and the last is whole", async () => {
  const { screen, bytes } = await onTerminal(`
    const rows = (length) => Array.from({ length }, (_, n) => ({ n }));
    await liveTable((async function* () { for (const n of [40, 2, 30]) yield await sleep(120).then(() => rows(n)); })(), options);`);
  equal(screen, table(Array.from({ length: 30 }, (_, n) => ({ n }))));
  const terminal = emulator();
  await terminal.write(redrawsIn(bytes)[0]);
  equal(linesIn(terminal.text).slice(10), ["34 more rows not shown"]);
});

terminalTest("a resized terminal is followed, by a live table and by an endless one", async () => {
  const source = `async function* rows() {
    for (let n = 0; n < 8; n++) yield await sleep(300).then(() => ({ id: 1, text: "word ".repeat(9) + n }));
  }`;
  const line = "(sleep 1.5; stty cols 30 < /dev/tty) & program";
  await Promise.all(
    ['liveTable(rows(), { ...options, key: "id" })', "printTable(rows(), options)"].map(
      async (call) => {
        const { bytes } = await onTerminal(`${source} await ${call};`, line);
        ok(bytes.match(/┌.*?┐/g).at(-1).length <= 30, bytes);
      },
    ),
  );
});

Deno.test("off a terminal it prints each changed state once, and a second table is refused", async () => {
  const { stdout, stderr } = await runScript(`
    import { liveTable } from "./mod.ts";
    async function* states() {
      for (const n of [1, 1, 2]) {
        yield [{ n }];
        await new Promise((resolve) => setTimeout(resolve, 200));
      }
    }
    const first = liveTable(states(), { style: "test", refreshMs: 20 });
    await liveTable([]).catch((error) => console.error(error.message));
    await first;
    await liveTable([[{ n: 3 }]], { style: "test" });`);
  equal(cellsOf(stdout).flat(), ["N", "1", "N", "2", "N", "3"]);
  excludes(stdout, "\x1b");
  match(stderr, /while another one runs/);
});
