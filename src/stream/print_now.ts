import type { Sink } from "../draw/sink.ts";
import { ByteBuffer, GATHER_BYTES } from "./byte_buffer.ts";
import { isClosedPipe, writeStdoutNow } from "./stdout.ts";

/**
 * Runs a drawing to its end, and has written all of it to standard output when it returns.
 * The promise is there to carry a failure. A closed pipe is none.
 */
export async function printNow(draw: (sink: Sink) => Iterable<void>): Promise<void> {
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
