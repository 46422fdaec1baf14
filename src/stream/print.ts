import type { Sink } from "../output/sink.ts";
import { ByteBuffer, GATHER_BYTES } from "./byte_buffer.ts";
import { drawingOf, pumpFor, type Settings } from "./prepare.ts";
import { isClosedPipe, writeStdout, writeStdoutNow } from "./stdout.ts";
import { WriteSink } from "./write_sink.ts";

/**
 * Runs a drawing to its end, and has written all of it to standard output when it returns.
 * The promise is there to carry a failure. A closed pipe is none.
 */
async function printNow(draw: (sink: Sink) => Iterable<void>): Promise<void> {
  const buffer = new ByteBuffer();
  const sink: Sink = {
    rowWriter: buffer,
    write: (line) => buffer.addLine(line),
    get isFull() {
      return buffer.length >= GATHER_BYTES;
    },
  };
  const writes: unknown[] = [];
  const flush = (): unknown => buffer.length > 0 && writes.push(writeStdoutNow(buffer.take()));
  try {
    try {
      for (const _ of draw(sink)) if (sink.isFull) flush();
    } finally {
      flush();
      await Promise.all(writes);
    }
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  }
}

export function printRows(rows: unknown, settings: Settings): Promise<void> {
  if (Array.isArray(rows)) return printNow(drawingOf(rows, settings));
  const sink = new WriteSink(writeStdout);
  return pumpFor(rows, settings, sink).run().finally(() => sink.end());
}
