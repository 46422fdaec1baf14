// A scanned row only points into lists that its reader overwrites, so whoever keeps one must copy it.
import { Cells } from "../../src/cells/cells.ts";
import { PackedRows } from "../../src/cli/packed_rows.ts";
import { valuesOf } from "../../src/input/common/columns.ts";
import { LineScanner } from "../../src/input/delimited/scanner.ts";
import { equal, ok } from "../support/assert.ts";
import { command } from "../support/process.ts";
import { cellsOf } from "../support/tables.ts";

/** Scans one line, lets `keep` take it, scans another in its place, and gives what was kept. */
function afterNextBatch(keep) {
  const scanner = new LineScanner({ delimiter: ",", quote: '"', isLenient: false });
  scanner.open("Tern,12\n");
  const kept = keep(scanner.next());
  scanner.open("Petrel,5120\n");
  scanner.next();
  return kept;
}

Deno.test("a borrowed row changes with the next batch, and its copy does not", () => {
  equal(valuesOf(afterNextBatch((row) => row)), ["Petrel", "5120"]);
  equal(afterNextBatch(valuesOf), ["Tern", "12"]);
});

Deno.test("a packed row is a copy, whether or not all rows are kept", () => {
  for (const keepsAll of [true, false]) {
    const store = new PackedRows();
    equal(store.unpack(afterNextBatch((row) => store.pack(row, keepsAll))), ["Tern", "12"]);
  }
});

Deno.test("a copy of fleeting cells has its own text", () => {
  const copy = afterNextBatch(({ scanned, first }) => {
    const cells = new Cells(1, true);
    cells.scanned = scanned;
    cells.contents[0] = first;
    return cells.copyOf(0);
  });
  equal(copy.textAt(0), "Tern");
});

Deno.test("every way of holding rows keeps them whole over many batches", async () => {
  const rows = Array.from({ length: 9000 }, (_, n) => [`${n}`, `name ${n} ${"x".repeat(20)}`]);
  const input = ["n,name", ...rows].join("\n") + "\n";
  ok(input.length > 4 * 65_536);
  const holders = ["--lookahead=all", "-n-9000", "-sn", "--ends=4500", "--group-by=n", "--live=n"];
  for (const flag of holders) {
    equal(cellsOf((await command([flag], input)).stdout).slice(1), rows, flag);
  }
});
