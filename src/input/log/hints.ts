// Says, without `--log`, which keys that flag would find in an input.
import type { InputColumns } from "../common/columns.ts";
import { meaningOf } from "./names.ts";

const KEY = /"([^"\\]+)" ?:|([\w.@]+)=/g;

/** Gives the test for an input whose first lines look like a log with these fields. */
export function keyTestBySign(
  fields: readonly string[],
  lines: readonly string[],
): (key: string) => boolean {
  const written = Array.from(
    lines.join("\n").matchAll(KEY),
    ([, inJson, inPair]) => inJson ?? inPair,
  );
  const keys = new Set(["time", "message", "template", ...fields, ...written].map(folded));
  return (key) => keys.has(folded(key));
}

/** Gives the test for a log of records with keys, some of which may be the usual ones. */
export function keyTestByKeys(columns: InputColumns): (key: string) => boolean {
  return (key) => {
    const role = folded(key) === "template" ? "message" : folded(key);
    return [...columns.names, ...columns.passedOver].some((name) => meaningOf(name)?.role === role);
  };
}

function folded(key: string): string {
  return key.trim().toLowerCase();
}
