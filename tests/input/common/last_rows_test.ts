// Rows of totals in the input, and the flag that leaves them out.
import { equal, match } from "../../support/assert.ts";
import { runMain, runMainOn } from "../../support/main.ts";
import { shell } from "../../support/process.ts";
import { cellsOf } from "../../support/tables.ts";

const WC = "  10 a.md\n 145 b.md\n 155 total\n";
const DOUBT = /last row looks like totals.*--skip-last 1/;

Deno.test("a last row of totals is doubted only where it would change a result", async () => {
  match((await runMain(["--no-header", "--footer", "1:sum"], WC)).stderr, DOUBT);
  equal((await runMain(["--no-header"], WC)).stderr, "");
});

Deno.test("a last row without a label is doubted only if it is the sum", async () => {
  match((await runMain(["-s", "n"], "k,n\na,5\nb,4\n,9\n")).stderr, DOUBT);
  equal((await runMain(["-s", "n"], " k | n\n---+---\n a | 5\n b | 4\n   | 1\n")).stderr, "");
});

Deno.test("totals above a note are doubted with it", async () => {
  const input = "k,n\na,5\nb,4\n**Total**,9\n\nSource: x\n";
  match((await runMain(["-s", "n"], input)).stderr, /--skip-last 2/);
});

Deno.test("a rule between all rows sets none apart", async () => {
  const script = `printf 'k,n\\na,5\\nb,4\\n' | ansi-table --row-rules | ansi-table --sort n`;
  equal((await shell(script)).stderr, "");
});

Deno.test("our own footer is doubted when it is read back", async () => {
  const { stderr } = await shell(
    `printf 'a,n\\nx,1\\ny,2\\nz,3\\n' | ansi-table --footer n:sum | ansi-table --sort n`,
  );
  match(stderr, DOUBT);
});

Deno.test("--skip-last leaves out the last rows of each input", async () => {
  const files = { "a.csv": "k,n\nx,1\ntotal,1\n", "b.csv": "k,n\ny,2\nz,4\ntotal,6\n" };
  const { stdout, stderr } = await runMainOn(
    files,
    ["a.csv", "b.csv", "--skip-last", "1", "--footer", "n:sum"],
  );
  equal(cellsOf(stdout).map((row) => row.at(-1)), ["n", "1", "2", "4", "7"]);
  equal(stderr, "");
});
