/** The shell's convention for a process that was ended by SIGINT. */
const INTERRUPTED = 130;
/**
 * How long to wait for any step of exiting. A last write can block for ever if the reader of the
 * pipe has stopped reading, and that must not keep the command alive.
 */
const GRACE_MS = 200;
/** A signal that does nothing unless it is listened for, and that nobody else sends the command. */
const MARKER_SIGNAL = "SIGURG";

/** Signals belong to the process, so there is one state for all of it. */
let state: "not listening" | "listening" | "interrupted" = "not listening";

/**
 * Tidies up at Ctrl-C, and then dies of the signal as `cat` would. A shell stops a loop only for a
 * command that did, and goes on after one that merely exits with 130.
 */
export function onInterrupt(tidyUp: () => unknown): void {
  const die = (): void => {
    if (maySignalItself()) Deno.kill(Deno.pid, "SIGINT");
    // The signal arrives at once, unless the command was started with it ignored.
    setTimeout(() => Deno.exit(INTERRUPTED), maySignalItself() ? GRACE_MS : 0);
  };
  const listener = (): void => {
    state = "interrupted";
    Deno.removeSignalListener("SIGINT", listener);
    setTimeout(die, GRACE_MS);
    new Promise((resolve) => resolve(tidyUp())).then(die, die);
  };
  Deno.addSignalListener("SIGINT", listener);
  state = "listening";
}

/**
 * Resolves when the command may exit with a status of its own, and never after a Ctrl-C.
 *
 * Ctrl-C also ends the other programs of a pipeline. The end of the input, or a closed output, can
 * reach the command before the signal does, and would pass for a success or for bad input.
 */
export async function yieldToInterrupt(): Promise<void> {
  if (state === "listening") await earlierSignals();
  if (state === "interrupted") await new Promise(() => {});
}

/**
 * Waits for the listeners of the signals that were already sent. Deno hands signals over from
 * another thread, so the command sends itself one more and waits until that has come through too.
 */
async function earlierSignals(): Promise<void> {
  if (maySignalItself()) {
    await new Promise<void>((resolve) => {
      // The marker never comes if the command was started with it blocked.
      setTimeout(resolve, GRACE_MS);
      Deno.addSignalListener(MARKER_SIGNAL, resolve);
      Deno.kill(Deno.pid, MARKER_SIGNAL);
    });
  }
  // Listeners that are due together run in any order, but all of them before a timer.
  await new Promise((resolve) => setTimeout(resolve));
}

/**
 * Whether the command can send itself a signal. Before 2.9, Deno asks for the `run` permission for
 * that, and on Windows a process cannot die of a signal.
 */
function maySignalItself(): boolean {
  const [major, minor] = Deno.version.deno.split(".").map(Number);
  return Deno.build.os !== "windows" &&
    (major > 2 || minor >= 9 || Deno.permissions.querySync({ name: "run" }).state === "granted");
}
