// Cells coloured and formatted by @std/fmt:
//
//   deno run examples/std/downloads.ts
import { format as formatBytes } from "@std/fmt/bytes";
import { green, red } from "@std/fmt/colors";
import { format as formatDuration } from "@std/fmt/duration";
import { printTable } from "@x/ansi-table";

const downloads = [
  { file: "charts.zip", size: 48_200_000, ms: 61_000, isDone: true },
  { file: "tides.csv", size: 1300, ms: 40, isDone: false },
];

await printTable(downloads, {
  columns: [
    "file",
    { key: "size", format: (size) => formatBytes(size), footer: "sum" },
    {
      key: "ms",
      title: "Took",
      align: "right",
      format: (ms) => formatDuration(ms, { ignoreZero: true }),
    },
    { title: "Result", value: ({ isDone }) => isDone ? green("done") : red("failed") },
  ],
});
