/**
 * Copies a text. V8 keeps a slice as a view, which would hold the whole source string in memory.
 */
export function detached(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join("");
}
