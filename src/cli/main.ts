import { UsageError } from "../input/common/errors.ts";
import { STANDARD_INPUT } from "../input/common/input_name.ts";
import { stdoutSurroundings } from "../stream/environment.ts";
import { isClosedPipe, writeStdout } from "../stream/stdout.ts";
import { messageOf } from "../text/messages.ts";
import { parseCommandLine } from "./command_line.ts";
import { FlagValues } from "./flag_values.ts";
import { yieldToInterrupt } from "./interrupt.ts";
import { requestOf } from "./request.ts";
import { Stderr } from "./stderr.ts";
import { TableCommand } from "./table_command.ts";
import { asUsage } from "./usage.ts";

/** Runs the command and exits, since a read from a silent pipe may still be pending. */
export async function main(args: readonly string[]): Promise<never> {
  const stderr = new Stderr();
  const abort = (error: unknown): never => {
    if (isClosedPipe(error)) Deno.exit(0);
    stderr.say(messageOf(error));
    stderr.giveAdvice();
    Deno.exit(error instanceof UsageError ? 2 : 1);
  };
  await run(args, stderr, abort).finally(yieldToInterrupt).catch(abort);
  stderr.endProgress();
  Deno.exit(stderr.hasFailed ? 1 : 0);
}

async function run(
  args: readonly string[],
  stderr: Stderr,
  abort: (error: unknown) => never,
): Promise<void> {
  const commandLine = parseCommandLine(args);
  const { flags, paths } = commandLine;
  if (flags.help) {
    const { fullHelp, shortHelp } = await import("./help.ts");
    return await print(args.includes("--help") ? fullHelp() : shortHelp());
  }
  if (flags.version) return await print(`ansi-table ${(await import("./help.ts")).VERSION}\n`);
  const shell = asUsage(() => new FlagValues(flags).choice("completions"));
  if (shell) return await print((await import("./completions.ts")).completionsFor(shell));
  let request = requestOf(commandLine);
  if (flags.log || flags.pattern) {
    request = (await import("./log/request.ts")).withLogReading(request, commandLine);
  }
  if (request.options.pretty) {
    request = { ...request, withDefaults: (await import("./pretty_fields.ts")).prettyField };
  }
  if (flags.styles) {
    const { styleSamples } = await import("./style_samples.ts");
    return await print(styleSamples(request.options.color ?? stdoutSurroundings().color));
  }
  if (paths.length === 0 && Deno.stdin.isTerminal()) {
    throw new UsageError('No input: name a file, pipe data in, or give "-" to type it; see -h');
  }
  // Deno opens /dev/stdin only with every permission.
  const inputs = paths.map((path) => path === "/dev/stdin" ? STANDARD_INPUT : path);
  await new TableCommand(inputs.length > 0 ? inputs : [STANDARD_INPUT], request, stderr, abort)
    .run();
}

async function print(text: string): Promise<void> {
  await writeStdout(new TextEncoder().encode(text));
}
