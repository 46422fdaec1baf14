import { writeStdout } from "../stream/stdout.ts";
import { LINK_END, RESET } from "../text/escapes.ts";

/** The shell's convention for a process ended by SIGINT. */
const INTERRUPTED = 130;
/** The reader of a pipe may have stopped reading, which must not keep the command alive. */
const GRACE_MS = 200;

/** Ctrl-C can cut a line off anywhere, even between a colour and its reset. */
export function resetColorsOnInterrupt(stopOutput: () => void): void {
  Deno.addSignalListener("SIGINT", () => {
    const exit = (): never => Deno.exit(INTERRUPTED);
    stopOutput();
    setTimeout(exit, GRACE_MS);
    writeStdout(new TextEncoder().encode(LINK_END + RESET)).then(exit, exit);
  });
}
