// A live log, split into lines by @std/streams:
//
//   tail -f app.ndjson | deno run examples/std/log_tail.ts
import { TextLineStream } from "@std/streams/text-line-stream";
import { printTable } from "@x/ansi-table";

const entries = Deno.stdin.readable
  .pipeThrough(new TextDecoderStream())
  .pipeThrough(new TextLineStream())
  .pipeThrough(
    new TransformStream<string, unknown>({
      transform(line, controller) {
        if (line.trim()) controller.enqueue(JSON.parse(line));
      },
    }),
  );

await printTable(entries);
