import { rewrite } from "../../text/text_builder.ts";
import { MAX_COLUMNS, MAX_FIELDS, tooManyColumns } from "../common/limits.ts";

const KEY = /[^\s"=]+/y;
const BARE_VALUE = /\S*/y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[0-7][\da-fA-F]|["\\nrt])/g;
const ESCAPED: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/** A key and its value. A key that stands alone has none. */
export type Pair = readonly [key: string, value: string | undefined];

/** What a line holds: pairs, a quoted value that is never closed, or plain text. */
export function pairsIn(line: string, number = 0): Pair[] | "unclosed" | undefined {
  if (!line.includes("=")) return undefined;
  const pairs: Pair[] = [];
  let bareCount = 0;
  for (let at = afterBlanks(line, 0); at < line.length; at = afterBlanks(line, at)) {
    const key = matchAt(KEY, line, at);
    if (!key) return undefined;
    at += key.length;
    if (line[at] !== "=") {
      // Prose may have a pair in it, but then most of its words stand alone or are no names.
      if (!/^[\p{L}_][\p{L}\d_.-]*$/u.test(key) || ++bareCount > MAX_COLUMNS) return undefined;
      pairs.push([key, undefined]);
    } else if (line[++at] !== '"') {
      const value = matchAt(BARE_VALUE, line, at)!;
      pairs.push([key, value]);
      at += value.length;
    } else {
      const end = closingQuoteAfter(line, at);
      if (end < 0) return bareCount <= pairs.length - bareCount + 1 ? "unclosed" : undefined;
      pairs.push([key, withoutEscapes(line.slice(at + 1, end))]);
      at = end + 1;
    }
    if (pairs.length > MAX_FIELDS) throw tooManyColumns(number);
  }
  // A record starts with a pair, or else has more of them than of words.
  const leastPairs = bareCount + Number(pairs[0][1] === undefined);
  return pairs.length - bareCount >= leastPairs ? pairs : undefined;
}

/** Writes a pair so that it reads back as the same. */
export function pairText(key: string, value: string): string {
  const quoted = (text: string): string =>
    text === "" || /[\s"=\p{Cc}]/u.test(text) ? JSON.stringify(text) : text;
  return `${quoted(key)}=${quoted(value)}`;
}

function matchAt(pattern: RegExp, line: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(line)?.[0];
}

function afterBlanks(line: string, at: number): number {
  while (line[at] === " " || line[at] === "\t") at++;
  return at;
}

function closingQuoteAfter(line: string, open: number): number {
  for (let at = open + 1; at < line.length; at++) {
    if (line[at] === '"') return at;
    if (line[at] === "\\") at++;
  }
  return -1;
}

/** Undoes the escapes in a quoted value. One that is not known stays, as in a Windows path. */
function withoutEscapes(text: string): string {
  if (!text.includes("\\")) return text;
  return rewrite(
    text,
    ESCAPE,
    (escape) =>
      escape.length > 2
        ? String.fromCharCode(parseInt(escape.slice(2), 16))
        : ESCAPED[escape[1]] ?? escape[1],
  );
}
