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

/**
 * Has each method of the console make room before it prints, and gives a function that undoes that.
 * If another library has put its own method over ours by then, both stay, and ours only passes calls on.
 */
export function patchConsole(makeRoom: MakeRoom): () => void {
  const target = console as unknown as Record<string, unknown>;
  let isActive = true;
  const undos = METHODS.flatMap((name) => {
    const original = target[name];
    if (typeof original !== "function") return [];
    const patched = (...args: unknown[]): unknown => {
      const print = (): unknown => original.apply(target, args);
      return isActive ? makeRoom(print) : print();
    };
    // A frozen console refuses this, and its output is then like any that cannot be seen coming.
    Reflect.set(target, name, patched);
    return () => target[name] === patched && Reflect.set(target, name, original);
  });
  return () => {
    isActive = false;
    for (const undo of undos) undo();
  };
}
