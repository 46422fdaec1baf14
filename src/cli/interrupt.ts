/** The shell's convention for a process that was ended by SIGINT. */
const INTERRUPTED = 130;
/** The reader of a pipe may have stopped reading, which must not keep the command alive. */
const GRACE_MS = 200;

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
    Deno.removeSignalListener("SIGINT", listener);
    setTimeout(die, GRACE_MS);
    new Promise((resolve) => resolve(tidyUp())).then(die, die);
  };
  Deno.addSignalListener("SIGINT", listener);
}

/** Before 2.9 Deno would ask for permission, and Windows has no such death. */
function maySignalItself(): boolean {
  const [major, minor] = Deno.version.deno.split(".").map(Number);
  return Deno.build.os !== "windows" &&
    (major > 2 || minor >= 9 || Deno.permissions.querySync({ name: "run" }).state === "granted");
}
