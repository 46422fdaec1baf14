import { formatTable } from "../mod.ts";
import { equal, ok } from "./support/assert.ts";
import { runScript } from "./support/process.ts";
import { cellsOf, shown, table } from "./support/tables.ts";

Deno.test("NO_COLOR turns the default colour off, but not an explicit one", async () => {
  const script = `import { formatTable } from "@x/ansi-table";
    console.log([{}, { color: true }].map((o) => formatTable([1], o).includes("\\x1b")).join());`;
  equal((await runScript(script)).stdout, "true,true\n");
  equal((await runScript(script, { env: { NO_COLOR: "1" } })).stdout, "false,true\n");
  ok(!formatTable([1], { color: false }).includes("\x1b"));
});

Deno.test("huge cells, wide rows and long tables render without overflowing the stack", () => {
  equal(shown(["x".repeat(9_900_000)]).length, 100_000);
  equal(shown(["e" + "\u0301".repeat(1_000_000)]).length, 1);
  equal(shown(["\n".repeat(200_000)]).length, 200_001);
  equal(cellsOf(table([Array(2000).fill("x")]))[1].length, 2000);
  equal(shown(Array(200_000).fill(1), { sort: "a" }).length, 200_000);
});
