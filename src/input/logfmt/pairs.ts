// Takes a line of logfmt apart. Programs put words before and among the pairs:
//
//     10:00:01 WARN level=error msg=could not connect "user id"=7 cached
//     ^^^^^^^^^^^^^                 ^^^^^^^^^^^^^^^^^             ^^^^^^
//     loose words                   one value                     a key that means true
import { BACKSLASH_CODE, EQUALS, QUOTE, SPACE, TAB } from "../../text/ascii.ts";
import { MAX_FIELDS, tooManyColumns } from "../common/limits.ts";
import { isJson } from "../json/signs.ts";
import { hasColoredKey, withoutColors } from "./colors.ts";
import { withoutEscapes } from "./escapes.ts";

/** A word such as `/search?q=x` has an equals sign, and is no pair. */
const URL_WITH_QUERY = /(^\/|:\/\/).*\?./;
/** Among words, `f(a=1)` or `page?q=x` is one of them. After a pair it has an unusual key. */
const UNUSUAL_KEY = /^\/|\?.|\([^)]*$/;
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[^"[\]{}]+|[[\]{}]/y;
const NAME = /^[\p{L}_][\p{L}\d_.-]*$/u;
const MESSAGE_KEY = /^(msg|message|err|error)$/i;
/** Only so much of a line is looked at to tell whether it is a record. */
const MAX_PROBE_LENGTH = 65_536;
/** Each value that only starts like JSON may cost a search to the end of its line. */
const MAX_JSON_FAILURES = 8;

/** A key and its value. A key that stands alone has none. */
export type Pair = readonly [key: string, value: string | undefined];

export interface LogLine {
  readonly pairs: readonly Pair[];
  /** How many of the pairs have an equals sign. */
  readonly valueCount: number;
  /** The words that belong to no pair. */
  readonly words: string;
  readonly startsWithWords: boolean;
  /** Whether the last value opens a quote that is never closed. */
  readonly isUnclosed: boolean;
}

/** A pair as it is written, and the words between it and the next. */
interface RawPair {
  readonly key: string;
  readonly value: string;
  readonly isQuoted: boolean;
  after: string;
}

export function readLine(line: string, number = 0): LogLine {
  const { before, rawPairs, isUnclosed } = splitAtPairs(line, number);
  const pairs: Pair[] = [];
  // A single lower-case word before the pairs is a key without a value: `cached a=1 b=2`. Anything
  // else there, such as `INFO` or a time, is the logger's prefix.
  const startsWithKey = /^[a-z_]+$/.test(before) && rawPairs.length > 1;
  const loose = startsWithKey || !before ? [] : [before];
  if (startsWithKey) pairs.push([before, undefined]);
  let keysLeft = rawPairs.length;
  for (const { key, value, isQuoted, after } of rawPairs) {
    if (after === " " || after === "") {
      pairs.push([key, value]);
      continue;
    }
    const words = after.trim().split(/[ \t]+/, keysLeft + 1).filter(Boolean);
    const mayGoOn = !isQuoted && /^\D/.test(value);
    const areKeys = words.length <= keysLeft && words.every((word) => NAME.test(word)) &&
      !(mayGoOn && MESSAGE_KEY.test(key));
    pairs.push([key, mayGoOn && !areKeys ? (value + after).trimEnd() : value]);
    if (areKeys) {
      for (const word of words) pairs.push([word, undefined]);
      keysLeft -= words.length;
    } else if (!mayGoOn && words.length > 0) loose.push(after.trim());
  }
  const startsWithWords = before !== "" && !startsWithKey;
  return {
    pairs,
    valueCount: rawPairs.length,
    words: loose.join(" "),
    startsWithWords,
    isUnclosed,
  };
}

/**
 * Whether a line is surely a record of logfmt. It takes two pairs, since one may be a setting, and
 * `a=1 ,b=2` is CSV. With `allowsPrefix`, words may come first, unless quotes or delimiters show
 * them to be the fields of a table, as in `7,Tern,ok a=1 b=2`.
 */
export function isRecord(given: string, allowsPrefix = false): boolean {
  if (!given.includes("=")) return false;
  const line = withoutColors(given.slice(0, MAX_PROBE_LENGTH));
  if (!allowsPrefix && !/^\s*([a-z_]+ )?([\p{L}\w@.?!-]+|"[^"]*")=/u.test(line)) return false;
  const { before, rawPairs } = splitAtPairs(line, 0);
  const leastCount = allowsPrefix && hasColoredKey(given) ? 1 : 2;
  return rawPairs.length >= leastCount && !/["\t]|[,;][^\d ]/.test(before) &&
    !rawPairs.some(({ key }) => /[,;|]/.test(key));
}

/**
 * Whether the only pair of a line that starts with words was meant as one, as in `INFO req ms=9`.
 * The code in a stack trace has equals signs too: `a!=b`, `n==0`, `fail(text, code=5)`.
 */
export function hasClearPair({ pairs: [[key, value = ""]], words, isUnclosed }: LogLine): boolean {
  const isInBrackets = words.lastIndexOf("(") > words.lastIndexOf(")") && value.includes(")");
  return NAME.test(key) && !value.startsWith("=") && !isInBrackets && !isUnclosed;
}

/** Writes a pair so that it reads back as the same. Nothing follows the `=` of a missing value. */
export function pairText(key: string, value: string | null): string {
  const quoted = (text: string, special: RegExp): string =>
    text === "" || special.test(text) ? JSON.stringify(text) : text;
  return `${quoted(key, /[\s"=?(\p{Cc}]|^\//u)}=${
    value === null ? "" : quoted(value, /[\s"=\p{Cc}]/u)
  }`;
}

/** Takes one word or one pair in each round. Words are what is left between the pairs. */
function splitAtPairs(
  line: string,
  number: number,
): { before: string; rawPairs: RawPair[]; isUnclosed: boolean } {
  const rawPairs: RawPair[] = [];
  let before = line;
  let last: RawPair | undefined;
  let lastEnd = 0;
  let hasWords = true;
  let isUnclosed = false;
  let jsonFailuresLeft = MAX_JSON_FAILURES;
  for (let at = afterBlanks(line, 0); at < line.length; at = afterBlanks(line, at)) {
    const keyClose = line.charCodeAt(at) === QUOTE ? closingQuoteAfter(line, at) : -1;
    const keyEnd = keyClose < 0 ? afterKey(line, at) : keyClose + 1;
    const key = keyBetween(line, at, keyEnd, keyClose >= 0);
    if (key === undefined || (keyClose < 0 && isWordWithEquals(key, hasWords, last))) {
      at = afterWord(line, keyEnd);
      hasWords = true;
      continue;
    }
    if (last) last.after = line.slice(lastEnd, at);
    else before = line.slice(0, at);

    const start = keyEnd + 1;
    const isQuoted = line[start] === '"';
    let value: string;
    if (isQuoted) {
      const close = closingQuoteAfter(line, start);
      isUnclosed = close < 0;
      value = withoutEscapes(line.slice(start + 1, close));
      at = isUnclosed ? line.length : close + 1;
    } else {
      value = line.slice(start, afterWord(line, start));
      if ((value[0] === "[" || value[0] === "{") && jsonFailuresLeft > 0) {
        const json = jsonAt(line, start, value);
        if (json === undefined) jsonFailuresLeft--;
        value = json ?? value;
      }
      at = start + value.length;
    }
    last = { key, value, isQuoted, after: "" };
    if (rawPairs.push(last) > MAX_FIELDS) throw tooManyColumns(number);
    lastEnd = at;
    hasWords = false;
  }
  if (last) last.after = line.slice(lastEnd);
  return { before: before.trim(), rawPairs, isUnclosed };
}

/** Gives the text from `start` to `end` as a key, if an equals sign follows it. */
function keyBetween(
  line: string,
  start: number,
  end: number,
  isQuoted: boolean,
): string | undefined {
  if (end === start || line.charCodeAt(end) !== EQUALS) return undefined;
  return isQuoted ? withoutEscapes(line.slice(start + 1, end - 1)) : line.slice(start, end);
}

/** Whether what stands before an equals sign is part of a word, and no key. */
function isWordWithEquals(text: string, isAfterWords: boolean, last: RawPair | undefined): boolean {
  if (!UNUSUAL_KEY.test(text)) return false;
  const isInMessage = last !== undefined && !last.isQuoted && MESSAGE_KEY.test(last.key);
  return isAfterWords || isInMessage || URL_WITH_QUERY.test(text);
}

/** The JSON value that starts with this word, if one does. It may hold spaces and equals signs. */
export function jsonAt(line: string, start: number, word: string): string | undefined {
  let [end, depth] = [start, 0];
  do {
    JSON_TOKEN.lastIndex = end;
    const token = JSON_TOKEN.exec(line)?.[0];
    if (!token) return undefined;
    depth += Number(token === "[" || token === "{") - Number(token === "]" || token === "}");
    end += token.length;
  } while (depth > 0);
  if (end <= start + word.length) return word;
  const text = line.slice(start, end);
  return afterWord(line, end) === end && isJson(text) ? text : undefined;
}

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB;
}

function afterBlanks(line: string, at: number): number {
  while (at < line.length && isBlank(line.charCodeAt(at))) at++;
  return at;
}

function afterWord(line: string, at: number): number {
  while (at < line.length && !isBlank(line.charCodeAt(at))) at++;
  return at;
}

function afterKey(line: string, at: number): number {
  for (; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (isBlank(code) || code === QUOTE || code === EQUALS) break;
  }
  return at;
}

function closingQuoteAfter(line: string, open: number): number {
  for (let at = open + 1; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code === QUOTE) return at;
    if (code === BACKSLASH_CODE) at++;
  }
  return -1;
}
