import type { MakeRoom } from "../stdout.ts";

/** These methods of the console may print. */
const METHODS = [
  "assert",
  "clear",
  "count",
  "countReset",
  "debug",
  "dir",
  "dirxml",
  "error",
  "group",
  "groupCollapsed",
  "info",
  "log",
  "table",
  "time",
  "timeEnd",
  "timeLog",
  "trace",
  "warn",
];

/** The console while a live table runs. */
export interface PatchedConsole {
  /** Prints any unfinished line that is held back from Bun's `console.write`, and ends it. */
  endLine(): void;
  /**
   * Restores the console's methods. One that another library has wrapped since cannot be taken out,
   * so it stays and just passes calls on.
   */
  undo(): void;
}

type Method = (...args: unknown[]) => unknown;

/** Patches each printing method of the console to run through `makeRoom`, above the live table. */
export function patchConsole(makeRoom: MakeRoom): PatchedConsole {
  const target = console as unknown as Record<string, unknown>;
  const undos: (() => unknown)[] = [];
  let isActive = true;
  const patch = (name: string, around: (original: Method, args: unknown[]) => unknown): void => {
    const method = target[name];
    if (typeof method !== "function") return;
    const original: Method = (...args) => method.apply(target, args);
    const patched: Method = (...args) => isActive ? around(original, args) : original(...args);
    // On a frozen console this fails silently. Its output then shifts the table until a full
    // redraw.
    Reflect.set(target, name, patched);
    undos.push(() => target[name] === patched && Reflect.set(target, name, method));
  };

  // Bun's `console.write` can leave a line unfinished, which the table would overwrite. So the text
  // after the last line break is held back until its line ends.
  let openLine = "";
  let write: Method;
  const writeHeld = (length: number, ending = ""): void => {
    if (length === 0) return;
    const text = openLine.slice(0, length) + ending;
    openLine = openLine.slice(length);
    makeRoom(() => write(text));
  };
  const decoder = new TextDecoder();
  patch("write", (original, args) => {
    const text = args.map((arg) =>
      typeof arg === "string" ? arg : decoder.decode(arg as Uint8Array, { stream: true })
    ).join("");
    write = original;
    openLine += text;
    if (text.includes("\n")) writeHeld(openLine.lastIndexOf("\n") + 1);
    return new TextEncoder().encode(text).length;
  });
  for (const name of METHODS) {
    patch(name, (original, args) =>
      makeRoom(() => {
        writeHeld(openLine.length);
        return original(...args);
      }));
  }

  return {
    endLine: () => writeHeld(openLine.length, "\n"),
    undo() {
      isActive = false;
      for (const undo of undos) undo();
    },
  };
}
