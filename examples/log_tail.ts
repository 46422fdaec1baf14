// A live view of a log with one JSON object on each line:
//
//   tail -f app.ndjson | deno run examples/log_tail.ts
import process from "node:process";
import { createInterface } from "node:readline";
import { type Attribute, printTable } from "@x/ansi-table";

interface Entry {
  time: string;
  level: string;
  message: string;
  ms?: number;
}

const LEVEL_COLORS: Record<string, Attribute> = { warn: "yellow", error: ["bold", "red"] };

async function* entries(): AsyncGenerator<Entry> {
  for await (const line of createInterface({ input: process.stdin })) {
    if (line.trim()) yield JSON.parse(line);
  }
}

await printTable(entries(), {
  columns: [
    "time",
    { key: "level", width: 5, paint: (level) => LEVEL_COLORS[level] },
    { key: "ms", title: "Took (ms)" },
    "message",
  ],
});
