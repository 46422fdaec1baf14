import { sleepBeforeRetry, writeToDeno, writeToDenoNow } from "./deno_stdout.ts";
import { type NodeStdout, runtime } from "./environment.ts";

/** Writes all of the bytes, or fails. */
export type Write = (bytes: Uint8Array) => Promise<void> | void;

/**
 * Runs a step that writes to the terminal, with any live table erased so that the two do not mix.
 */
export type MakeRoom = <Result>(step: () => Result) => Result;

let makeRoom: MakeRoom | undefined;

/**
 * Registers the running live table's `makeRoom`, through which all other tables are then written.
 */
export function shareStdout(given: MakeRoom | undefined): void {
  makeRoom = given;
}

/** Writes to the standard output of whatever runtime this is, and leaves it open. */
export function writeStdout(bytes: Uint8Array): Promise<void> | void {
  if (makeRoom) return writeStdoutNow(bytes);
  return runtime.Deno ? writeToDeno(bytes) : writeElsewhere(bytes);
}

function writeElsewhere(bytes: Uint8Array): Promise<void> | void {
  const { process } = runtime;
  if (process?.stdout) return writeToNode(process.stdout, bytes);
  console.log(new TextDecoder().decode(bytes).replace(/\n$/, ""));
}

/** Writes synchronously. Under Node a failure is reported only later, through the promise. */
export function writeStdoutNow(bytes: Uint8Array): Promise<void> | void {
  return makeRoom ? makeRoom(() => writeStdoutDirectly(bytes)) : writeStdoutDirectly(bytes);
}

/**
 * Writes at once without making room. A live table uses this, since it must not make room for
 * itself.
 */
export function writeStdoutDirectly(bytes: Uint8Array): Promise<void> | void {
  if (runtime.Deno) return writeToDenoNow(bytes);
  const { process } = runtime;
  const stdout = process?.stdout;
  // What the program wrote earlier may still be queued, and must not be overtaken.
  if (!stdout || stdout.isTTY || stdout.writableLength) return writeElsewhere(bytes);
  if (!process.versions?.bun) return withBlockingStdout(() => writeToNode(stdout, bytes));
  const fs = process.getBuiltinModule?.("node:fs");
  if (!fs || stdout.fd === undefined) return writeElsewhere(bytes);
  for (let start = 0; start < bytes.length;) {
    try {
      start += fs.writeSync(stdout.fd, bytes.subarray(start));
    } catch (error) {
      if (Object(error).code !== "EAGAIN") throw error;
      sleepBeforeRetry();
    }
  }
}

/** Runs a step during which Node blocks on a full pipe, instead of queueing what is written. */
export function withBlockingStdout<T>(step: () => T): T {
  const { stdout, platform } = runtime.Deno ? {} : runtime.process ?? {};
  // Writes to a terminal, or to a pipe on Windows, always block, so those are left alone.
  const handle = stdout?.isTTY || platform === "win32" ? undefined : stdout?._handle;
  handle?.setBlocking?.(true);
  try {
    return step();
  } finally {
    handle?.setBlocking?.(false);
  }
}

/** Whether a write failed because nobody reads any more. */
export function isClosedPipe(error: unknown): boolean {
  const { name, code } = Object(error);
  return name === "BrokenPipe" || code === "EPIPE" || code === "ERR_STREAM_DESTROYED";
}

let writesInProgress = 0;

/**
 * Listens for the `error` event that Node emits after a failed write, in addition to calling back.
 * Without a listener, that event would end the process.
 */
function ignoreEvent(): void {}

function writeToNode(stdout: NodeStdout, bytes: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    if (writesInProgress++ === 0) stdout.on("error", ignoreEvent);
    stdout.write(bytes, (error) => {
      if (error) return reject(error);
      if (--writesInProgress === 0) stdout.off("error", ignoreEvent);
      resolve();
    });
  });
}
