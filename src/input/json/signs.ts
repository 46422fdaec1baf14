// How JSON is known from its first characters.

// Near misses, such as an unquoted key, count too: they deserve a JSON error.
const JSON_START =
  /^(\{\s*(["'}/]|\w+\s*:|$)|\[\s*([[\]{"'/]|(-?[\d.]+([eE][-+]?\d+)?|true|false|null|NaN)\s*(,|\]\s*($|[\n[{])|$)|$))/;
const COMMENTS = /^(?:\s|\/\/[^\n]*\n|\/\*[^]*?\*\/)*/;
export const JSON_OBJECTS = /^\s*(\[\s*)?\{\s*"/;

export function looksLikeJson(text: string): boolean {
  return JSON_START.test(text.slice(0, 65_536).replace(COMMENTS, "").slice(0, 4096));
}

/** Whether a line is a whole object, as those of a log are. */
export function isRecordLine(line: string): boolean {
  return /^\{\s*"/.test(line) && isJsonObject(line);
}

/** Where the object starts that takes the rest of a line, or -1. */
export function recordStartIn(line: string): number {
  let start = -1;
  for (let tries = 0; tries < 8 && (start = line.indexOf("{", start + 1)) >= 0; tries++) {
    if (isJsonObject(line.slice(start))) return start;
  }
  return -1;
}

function isJsonObject(text: string): boolean {
  if (!text.trimEnd().endsWith("}")) return false;
  try {
    return Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}
