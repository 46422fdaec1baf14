import { type NodeStdout, runtime } from "../environment.ts";

/** Writes all of the bytes, or rejects. */
export type Write = (bytes: Uint8Array) => Promise<void>;

const RETRY_MS = 5;

/** Writes to the standard output of whatever runtime this is, and leaves it open. */
export function writeStdout(bytes: Uint8Array): Promise<void> {
  const { Deno, process } = runtime;
  if (Deno) return writeAll((part) => Deno.stdout.write(part), bytes);
  if (process?.stdout) return writeToNode(process.stdout, bytes);
  return Promise.resolve(console.log(new TextDecoder().decode(bytes).replace(/\n$/, "")));
}

/** Whether a write failed because nobody reads any more. */
export function isClosedPipe(error: unknown): boolean {
  const { name, code } = Object(error);
  return name === "BrokenPipe" || code === "EPIPE" || code === "ERR_STREAM_DESTROYED";
}

/** Repeats a write that may take only some of the bytes. */
export async function writeAll(
  write: (bytes: Uint8Array) => number | Promise<number>,
  bytes: Uint8Array,
): Promise<void> {
  for (let written = 0; written < bytes.length;) {
    try {
      written += await write(bytes.subarray(written));
    } catch (error) {
      // Another process that shares the pipe may have made it non-blocking.
      if (Object(error).name !== "WouldBlock") throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

function writeToNode(stdout: NodeStdout, bytes: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    // A failure is also emitted as an event, later, and would end the process if nobody listened.
    const ignore = (): void => {};
    stdout.on("error", ignore);
    stdout.write(bytes, (error) => {
      if (error) return reject(error);
      stdout.off("error", ignore);
      resolve();
    });
  });
}
