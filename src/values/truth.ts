import { UPPER_A } from "../text/ascii.ts";

/** Gives 1 for `true` and 0 for `false`, also as text in any letter case, and else nothing. */
export function truthOf(value: unknown): 0 | 1 | undefined {
  if (typeof value === "boolean") return value ? 1 : 0;
  // Most values are numbers. They start with no letter, and so need not be matched.
  if (typeof value !== "string" || value.charCodeAt(0) < UPPER_A) return undefined;
  return /^true$/i.test(value) ? 1 : /^false$/i.test(value) ? 0 : undefined;
}
