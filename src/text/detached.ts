/** V8 keeps a slice of at least this length as a view of its text, and copies a shorter one. */
export const MIN_VIEW_LENGTH = 13;

/**
 * Copies a text. V8 keeps a slice as a view, which would hold the whole source string in memory.
 */
export function detached(text: string): string {
  return text.length < MIN_VIEW_LENGTH ? text : [text.slice(0, 1), text.slice(1)].join("");
}

/** The optimizer leaves out the reading of a character unless that is stored somewhere. */
const LAST_READ = new Uint16Array(1);

/**
 * Makes one piece of a text that was joined with `+`. It then holds none of its parts in memory,
 * and is quicker to copy. V8 does that when a character is read.
 */
export function flattened(joined: string): string {
  LAST_READ[0] = joined.charCodeAt(0);
  return joined;
}
