import { inputAt } from "../../../src/input/bytes/files.ts";
import { equal, includes, match, rejects } from "../../support/assert.ts";
import { command, commandOn, inFolder, shell } from "../../support/process.ts";
import { firstColumn } from "../../support/tables.ts";

Deno.test("a file that cannot be read is named, with the remedy", async () => {
  match((await commandOn({}, ["gone.csv"])).stderr, /^gone\.csv: no such file/);
  match((await commandOn({}, ["."])).stderr, /is a folder/);
  const { code, stderr } = await command(["examples/ships.csv"], "");
  equal(code, 1);
  match(stderr, /^examples\/ships\.csv: .*deno run -R/);
});

Deno.test("a named pipe and a process substitution work as files", () =>
  inFolder({}, async (cwd) => {
    const { stdout, stderr } = await shell(
      `mkfifo pipe; printf 'a\\n1\\n' > pipe & ansi-table -t test pipe <(printf 'a\\n2\\n')`,
      { cwd },
    );
    equal([firstColumn(stdout), stderr], [["1", "2"], ""]);
  }));

Deno.test("the command does not read its own output", () =>
  inFolder({}, async (cwd) => {
    const { stdout, stderr } = await shell("seq 30000 > a; ansi-table < a >> a; wc -l < a", {
      cwd,
    });
    includes(stderr, "is also the output");
    equal(Number(stdout), 30_000);
  }));

Deno.test("a second pass gets the bytes of the first, or an error", () =>
  inFolder({ "a.csv": "n\n1\n" }, async (folder) => {
    const path = `${folder}/a.csv`;
    const input = inputAt(path, { mayRepeat: true, staysOpen: false });
    const pass = () => new Response(ReadableStream.from(input.bytes())).text();
    equal(await pass(), "n\n1\n");
    Deno.writeTextFileSync(path, "2\n", { append: true });
    equal(await pass(), "n\n1\n");
    Deno.writeTextFileSync(path, "n\n7\n");
    await rejects(pass, /changed while/);
    Deno.writeTextFileSync(path, "n\n");
    await rejects(pass, /cut short/);
  }));
