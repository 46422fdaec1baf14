/** A copy of a text. V8 keeps a slice as a view, which would hold its whole chunk in memory. */
export function detached(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join("");
}
