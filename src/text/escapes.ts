// deno-lint-ignore-file no-control-regex

import { rewrite } from "./text_builder.ts";

export const RESET = "\x1b[0m";
export const LINK_END = "\x1b]8;;\x1b\\";

// Lengths are capped because whatever is open is written again on each wrapped line.
const COLOR = /\x1b\[[\d;:]{0,256}m/;
const LINK = /\x1b\]8;[ -:<-~]{0,256};[^\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]{0,8192}/;
/**
 * The codes that `grep` and `tput` put beside a colour: erase to the end of the line, and select
 * the default character set. They are dropped.
 */
const BESIDE_COLOR = /(?:\x1b\[0?K|\x1b\(B|\x0f){0,2}/;
const ESCAPE = new RegExp(
  `${BESIDE_COLOR.source}(${COLOR.source})${BESIDE_COLOR.source}|${LINK.source}(?:\\x07|\\x1b\\\\)`,
  "g",
);
/** Some terminals read no more than so many parameters of one colour code. */
const MAX_PARAMETERS = 16;

/** Hands over the stretches of a text and the colour codes and OSC 8 links between them. */
export function scanEscapes(
  text: string,
  onText: (part: string) => void,
  onEscape: (escape: string) => void,
): void {
  let end = 0;
  ESCAPE.lastIndex = 0;
  for (let match; (match = ESCAPE.exec(text));) {
    if (match.index > end) onText(text.slice(end, match.index));
    end = ESCAPE.lastIndex;
    const escape = match[1] ?? match[0];
    // Some terminals do not end a link if the closing escape has an id, so the id is dropped.
    if (isLink(escape)) onEscape(isLinkEnd(escape) && escape[4] !== ";" ? LINK_END : escape);
    else if (!hasTooManyParameters(escape)) onEscape(escape);
    else for (const setting of settingsOf(escape)) onEscape(colorEscape(setting));
  }
  if (end < text.length) onText(text.slice(end));
}

/** Removes colour codes and links, and nothing else. */
export function stripEscapes(text: string): string {
  return text.includes("\x1b") ? rewrite(text, ESCAPE, () => "") : text;
}

function hasTooManyParameters(escape: string): boolean {
  return escape.length > MAX_PARAMETERS && escape.split(/[;:]/).length > MAX_PARAMETERS;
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
