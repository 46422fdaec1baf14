import { showControls } from "./controls.ts";

const MAX_QUOTED_LENGTH = 60;
/** A name may have one typo for this many characters, or at least one: `tones` for `tonnes`. */
const LENGTH_PER_TYPO = 3;
/** From this length, the start of a name counts as one typo: `ton` for `tonnes`. */
const MIN_PREFIX_LENGTH = 3;

/** Describes a value for an error message, briefly and with no control left in it. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    const short = value.length > MAX_QUOTED_LENGTH
      ? value.slice(0, MAX_QUOTED_LENGTH) + "…"
      : value;
    return `"${showControls(short.toWellFormed())}"`;
  }
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value instanceof Promise) return "a promise";
  return typeof value === "object" && value !== null ? "an object" : showControls(String(value));
}

/** A `hint`, such as that of `didYouMean`, stands right after the value. */
export function invalid(name: string, value: unknown, expected: string, hint = ""): string {
  return `Invalid ${name}: got ${quote(value)}${hint}, expected ${expected}`;
}

/** Writes `1 row` or `3 rows`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The message of whatever was thrown, safe to print. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? showControls(error.message) : quote(error);
}

/** ` (did you mean "x"?)` if one of the names is close to the given one, else nothing. */
export function didYouMean(given: unknown, names: Iterable<string>): string {
  const nearest = nearestName(given, names);
  return nearest === undefined ? "" : ` (did you mean ${quote(nearest)}?)`;
}

export function nearestName(given: unknown, names: Iterable<string>): string | undefined {
  if (typeof given !== "string" || given.length > MAX_QUOTED_LENGTH) return undefined;
  const typed = given.toLowerCase();
  let nearest: string | undefined;
  let best = Math.min(typed.length, Math.max(1, Math.floor(typed.length / LENGTH_PER_TYPO)) + 1);
  for (const name of names) {
    const known = name.slice(0, 2 * MAX_QUOTED_LENGTH).toLowerCase();
    const distance = typed.length >= MIN_PREFIX_LENGTH && known.startsWith(typed)
      ? 1
      : editDistance(typed, known);
    if (distance < best) [nearest, best] = [name, distance];
  }
  return nearest;
}

/** Counts insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(replaced, rows[i - 1][j] + 1, row[j - 1] + 1);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}
