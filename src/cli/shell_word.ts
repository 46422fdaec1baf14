/** An argument as it must be typed in a shell, for a hint that is to be pasted. */
export function shellWord(text: string): string {
  return /^[\w.:,/@%+=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** Such as `--kind a:version`, with any comma in the column's name escaped. */
export function columnFlag(flag: string, column: string, setting: string): string {
  return `--${flag} ${shellWord(`${column.replaceAll(",", "\\,")}:${setting}`)}`;
}
