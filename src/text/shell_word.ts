/** An argument as it must be typed in a shell, for a hint that is to be pasted. */
export function shellWord(text: string): string {
  return /^[\w.:,/@%+=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** Escapes the commas in a column's name, so that a flag that takes a list reads one name. */
export function withCommasEscaped(name: string): string {
  return name.replaceAll(",", "\\,");
}
