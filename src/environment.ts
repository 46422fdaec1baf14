// What the runtime tells about its output. Nothing here needs a permission.
import type { Surroundings } from "./settings.ts";

/** The part of Node's and Bun's `process.stdout` that is used. */
export interface NodeStdout {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
  on(event: "error", listener: () => void): unknown;
  off(event: "error", listener: () => void): unknown;
}

interface Runtime {
  readonly Deno?: {
    readonly stdout: { isTerminal(): boolean; write(bytes: Uint8Array): Promise<number> };
    readonly env: { get(name: string): string | undefined };
    consoleSize(): { columns: number };
  };
  readonly process?: {
    readonly stdout?: NodeStdout;
    readonly env?: Readonly<Record<string, string | undefined>>;
  };
}

/** The globals that only some runtimes have. */
export const runtime = globalThis as unknown as Runtime;

/** For a table that is returned to the caller, who alone knows where it will go. */
export function anySurroundings(): Surroundings {
  return { color: colorWish() ?? true };
}

/** For a table that goes to standard output. */
export function stdoutSurroundings(): Surroundings {
  const isTerminal = runtime.Deno?.stdout.isTerminal() ?? runtime.process?.stdout?.isTTY ?? false;
  return { color: colorWish() ?? isTerminal, width: isTerminal ? terminalWidth() : undefined };
}

/** `FORCE_COLOR` wins over `NO_COLOR`, as it does in Deno and Node themselves. */
function colorWish(): boolean | undefined {
  const forced = variable("FORCE_COLOR");
  if (forced) return forced !== "0" && forced !== "false";
  return variable("NO_COLOR") ? false : undefined;
}

/** Deno lets any program read these two. */
function variable(name: "FORCE_COLOR" | "NO_COLOR"): string | undefined {
  return runtime.Deno ? runtime.Deno.env.get(name) : runtime.process?.env?.[name];
}

/** A terminal may refuse to give its size, or give it as 0×0. */
function terminalWidth(): number | undefined {
  try {
    return (runtime.Deno?.consoleSize() ?? runtime.process?.stdout)?.columns || undefined;
  } catch {
    return undefined;
  }
}
