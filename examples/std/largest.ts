// A small tool whose flags come from @std/cli. It lists the largest files in a folder:
//
//   deno run -R examples/std/largest.ts --top 3 --style medium src
import { parseArgs } from "@std/cli/parse-args";
import { format as formatBytes } from "@std/fmt/bytes";
import { printTable, type StyleName } from "@x/ansi-table";

const { top, style, _: [folder = "."] } = parseArgs(Deno.args, {
  string: ["top", "style", "_"],
  default: { top: "10", style: "rounded" },
});

async function* files(): AsyncGenerator<{ name: string; size: number }> {
  for await (const { name, isFile } of Deno.readDir(String(folder))) {
    if (isFile) yield { name, size: (await Deno.stat(`${folder}/${name}`)).size };
  }
}

await printTable(files(), {
  columns: ["name", { key: "size", format: (size) => formatBytes(size) }],
  sort: { key: "size", order: "desc" },
  count: Number(top),
  style: style as StyleName,
});
