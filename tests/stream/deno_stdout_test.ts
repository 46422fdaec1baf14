// On real pipes, sockets and terminals that another process has made non-blocking.
import { equal } from "../support/assert.ts";
import { inFolder, isInstalled, ROOT, run } from "../support/process.ts";
import { PLAIN, table } from "../support/tables.ts";

const SLOW_READER = `
import os, pty, socket, subprocess, sys, time, tty
kind = sys.argv[1]
if kind == "pipe": ours, theirs = os.pipe()
elif kind == "socket": ours, theirs = (each.detach() for each in socket.socketpair())
else:
    ours, theirs = pty.openpty()
    tty.setraw(theirs)
os.set_blocking(theirs, False)
child = subprocess.Popen(sys.argv[2:], stdout=theirs)
os.close(theirs)
try:
    while chunk := os.read(ours, 3000):
        sys.stdout.buffer.write(chunk)
        time.sleep(0.0005)
except OSError: pass
sys.exit(child.wait())
`;

for (const kind of ["pipe", "socket", "terminal"]) {
  Deno.test(`a non-blocking ${kind} gets each byte once, for lines of any length`, {
    ignore: !isInstalled("python3"),
  }, async () => {
    const tables = [[10, 8000], [1010, 60], [1019, 60], [1020, 60], [4092, 30], [70_000, 3]]
      .map(([length, count]) =>
        Array.from({ length: count }, (_, n) => `${n}é`.padEnd(length, "x"))
      );
    const options = { ...PLAIN, width: 1e6, maxColumnWidth: 1e6 };
    const script = `
      import { printTable } from "${ROOT}mod.ts";
      for (const rows of ${JSON.stringify(tables)}) {
        printTable(rows, ${JSON.stringify(options)});
        await printTable(() => rows, ${JSON.stringify(options)});
      }`;
    const { code, stdout, stderr } = await inFolder({ "a.ts": script }, (folder) => {
      const deno = [Deno.execPath(), "run", "-q", "-c", "deno.json", `${folder}/a.ts`];
      return run("python3", ["-c", SLOW_READER, kind, ...deno]);
    });
    const expected = tables.map((rows) => table(rows, options).repeat(2)).join("");
    equal([code, stderr, stdout.length, stdout === expected], [0, "", expected.length, true]);
  });
}
