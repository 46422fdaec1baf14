import { type NodeStdout, runtime } from "../environment.ts";

/** Writes all of a text, or rejects. */
export type Write = (text: string) => Promise<void>;

const RETRY_MS = 5;

/** Writes to the standard output of whatever runtime this is, and leaves it open. */
export function writeStdout(text: string): Promise<void> {
  if (runtime.Deno) return writeBytes(runtime.Deno.stdout, new TextEncoder().encode(text));
  if (runtime.process?.stdout) return writeToNode(runtime.process.stdout, text);
  return Promise.resolve(console.log(text.replace(/\n$/, "")));
}

/** Whether a write failed because nobody reads any more. */
export function isClosedPipe(error: unknown): boolean {
  const { name, code } = Object(error);
  return name === "BrokenPipe" || code === "EPIPE" || code === "ERR_STREAM_DESTROYED";
}

async function writeBytes(
  stdout: { write(bytes: Uint8Array): Promise<number> },
  bytes: Uint8Array,
): Promise<void> {
  for (let written = 0; written < bytes.length;) {
    try {
      written += await stdout.write(bytes.subarray(written));
    } catch (error) {
      // Another process that shares the pipe may have made it non-blocking.
      if (Object(error).name !== "WouldBlock") throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

function writeToNode(stdout: NodeStdout, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    // A failure is also emitted as an event, later, and would end the process if nobody listened.
    const ignore = (): void => {};
    stdout.on("error", ignore);
    stdout.write(text, (error) => {
      if (error) return reject(error);
      stdout.off("error", ignore);
      resolve();
    });
  });
}
