// deno-lint-ignore-file no-control-regex

export const RESET = "\x1b[0m";
export const LINK_END = "\x1b]8;;\x1b\\";

// Lengths are capped because whatever is open is written again on each wrapped line.
const COLOR = /\x1b\[[\d;:]{0,256}m/;
const LINK = /\x1b\]8;[ -:<-~]{0,256};[^\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]{0,8192}/;
const ESCAPE = new RegExp(`(${COLOR.source}|${LINK.source}(?:\\x07|\\x1b\\\\))`, "g");

/** Splits text at its colour codes and OSC 8 links, which come out at the odd indices. */
export function splitAtEscapes(text: string): string[] {
  return text.split(ESCAPE);
}

/** Removes colour codes and links, and nothing else. */
export function stripEscapes(text: string): string {
  return text.includes("\x1b") ? text.replace(ESCAPE, "") : text;
}

export function isLink(escape: string): boolean {
  return escape[1] === "]";
}

/** Whether a link escape ends the open link rather than starting one. */
export function isLinkEnd(escape: string): boolean {
  return /^\x1b\]8;[^;]*;[\x07\x1b]/.test(escape);
}

/** The settings in one colour code: `\e[1;38;5;9m` gives `["1", "38;5;9"]`. */
export function settingsOf(escape: string): string[] {
  const parameters = escape.slice(2, -1).split(";");
  const settings: string[] = [];
  for (let index = 0; index < parameters.length;) {
    const isExtendedColor = [38, 48, 58].includes(Number(parameters[index]));
    const mode = Number(parameters[index + 1]);
    const count = !isExtendedColor ? 1 : mode === 5 ? 3 : mode === 2 ? 5 : parameters.length;
    settings.push(parameters.slice(index, index += count).join(";"));
  }
  return settings;
}

export function colorEscape(setting: string | number): string {
  return `\x1b[${setting}m`;
}
