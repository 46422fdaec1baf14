// What the command does unasked on a terminal, and not in a pipe.
import { equal, match } from "../support/assert.ts";
import { canMakeTerminal, command } from "../support/process.ts";
import { onTerminal } from "../support/pty.ts";
import { cellsOf } from "../support/tables.ts";

const DISKS = "disk,size,use\na,2.1G,30%\nb,900M,10%\nc,12G,10%\n";
const terminalTest = (name, test) => Deno.test(name, { ignore: !canMakeTerminal() }, test);

async function screenOf(flags, input = DISKS) {
  return (await onTerminal("", `printf %s '${input}' | at ${flags}`)).screen;
}

terminalTest("totals are rounded and named, with the rows that they cover", async () => {
  const flags = "--footer size:sum --size-base 1024 -n 2";
  equal(cellsOf(await screenOf(flags)).at(-1), ["Total of 2", "3.0G", ""]);
  const plain = ["", "2.97890625G", ""];
  equal(cellsOf(await screenOf(`${flags} --totals exact --subtotals plain`)).at(-1), plain);
  equal(cellsOf((await command(flags.split(" "), DISKS)).stdout).at(-1), plain);
});

terminalTest("a name gets a column if none is free", async () => {
  equal(cellsOf(await screenOf("--footer n:max", "n\n1\n2\n")).at(-1), ["Max", "2"]);
});

terminalTest(
  "sizes align right, and percentages reach to 100 while they lie within it",
  async () => {
    match(await screenOf("--bar use"), /│ +12G │ 10% █ /);
    equal(cellsOf(await screenOf("--bar v", "v\n200%\n20%\n"))[2], ["20% █"]);
  },
);

terminalTest("a group whose column is not shown has a heading", async () => {
  match(await screenOf("-c disk --group-by use"), /30%.*a.*10%.*b/s);
});

Deno.test("--bar a:N ends the scale, unless a column has that very name", async () => {
  const { stdout } = await command(["--bar", "12:30,v:100"], "12:30,v\n3,10\n");
  equal(cellsOf(stdout)[1], ["3 ██████████", "10 █"]);
});

Deno.test("the end of a scale may have a unit, or take that of the values", async () => {
  const flags = ["--bar", "a:500,b:1s,c:16,d:4000000000"];
  const { stdout } = await command(flags, "a,b,c,d\n250ms,500ms,8GB,2GB\n");
  equal(cellsOf(stdout)[1], ["250ms █████", "500ms █████", "8GB █████", "2GB █████"]);
});

terminalTest("--peek is named after more than ten screens, and not before", async () => {
  const bytesFor = async (count) => (await onTerminal("", `(echo n; seq ${count}) | at`)).bytes;
  equal((await bytesFor(100)).includes("--peek"), false);
  equal((await bytesFor(130)).includes("--peek"), true);
});
