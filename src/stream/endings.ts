// How each runtime tells that the program is about to end. Every function here gives another that
// stops the listening.
import { runtime, unref } from "./environment.ts";

type Stop = () => void;

/** Runs a step if the program exits. Deno does not count an uncaught error as an exit. */
export function onExit(step: () => void): Stop {
  return runtime.Deno ? onGlobal("unload", step) : onProcess("exit", step);
}

/** What to do before the runtime prints an error that nobody handled. */
export interface ErrorHooks {
  /** Is called when the error is sure to end the program. */
  end(): void;
  /** Is called when the error may yet be survived. `onExit` tells if it was not. */
  makeWay(): void;
}

/** Node needs nothing here, since it exits first and prints the error afterwards. */
export function onUnhandledError(hooks: ErrorHooks): Stop {
  const stops = runtime.Deno
    ? underDeno(hooks)
    : runtime.process?.versions?.bun
    ? underBun(hooks)
    : [];
  return () => stops.forEach((stop) => stop());
}

function underDeno({ end }: ErrorHooks): Stop[] {
  // Deno asks the listeners of `process` about a rejection only after the event has passed.
  const endUnlessRejectionIsHandled = (): void => {
    if (hasListener("unhandledRejection")) ifNextListenersThrow(end);
    else if (!hasListener("uncaughtException")) end();
  };
  return [
    onGlobal("error", (event) => ifNotPrevented(event, end)),
    onGlobal("unhandledrejection", (event) => ifNotPrevented(event, endUnlessRejectionIsHandled)),
  ];
}

/**
 * Runs a step once all listeners have passed over an event. A later listener may still handle it,
 * and no task runs between the last one and the end of the program. What does come between is
 * Deno's look at `defaultPrevented`.
 */
function ifNotPrevented(event: Event, step: () => unknown): void {
  Object.defineProperty(event, "defaultPrevented", {
    configurable: true,
    get(): boolean {
      const isPrevented = Reflect.get(Event.prototype, "defaultPrevented", event);
      if (!isPrevented && event.eventPhase === Event.NONE) step();
      return isPrevented;
    },
  });
}

/** A listener of `process` that throws its rejection again ends the program, with no event. */
function ifNextListenersThrow(step: () => void): void {
  const process = runtime.process!;
  const { emit } = process;
  process.emit = (...args) => {
    process.emit = emit;
    try {
      return emit!.apply(process, args);
    } catch (error) {
      step();
      throw error;
    }
  };
}

function underBun({ makeWay }: ErrorHooks): Stop[] {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const listen = (): Stop => onProcess("unhandledRejection", passOn);
  let stopListening = listen();
  // Bun tells of a rejection only to a listener, which handles it. So it is raised once more.
  function passOn(reason: unknown): void {
    stopListening();
    unref(timer = setTimeout(() => stopListening = listen()));
    if (hasListener("unhandledRejection")) return;
    makeWay();
    Promise.reject(reason);
  }
  return [
    // Even after an uncaught error, Bun goes on while a top-level `await` is pending.
    onProcess("uncaughtExceptionMonitor", makeWay),
    () => stopListening(),
    () => clearTimeout(timer),
  ];
}

function hasListener(event: "unhandledRejection" | "uncaughtException"): boolean {
  return Boolean(runtime.process?.listenerCount?.(event));
}

function onGlobal(event: string, listener: (event: Event) => void): Stop {
  addEventListener(event, listener);
  return () => removeEventListener(event, listener);
}

function onProcess(event: string, listener: (reason: unknown) => void): Stop {
  runtime.process?.on?.(event, listener);
  return () => void runtime.process?.off?.(event, listener);
}
