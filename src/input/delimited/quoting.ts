import { TextBuilder } from "../../text/text_builder.ts";

export const BACKSLASH = "\\";
/** Below this length `replaceAll` is quicker. On longer text it would hold all matches at once. */
const SHORT_LENGTH = 4096;

/** How fields are quoted. A quote inside one may always be doubled. */
export interface Quoting {
  /** The quote and the escape are empty if there is none. */
  readonly quote: string;
  readonly escape: string;
}

/** The first quote that is neither doubled nor escaped, or -1. */
export function closingQuote(line: string, start: number, { quote, escape }: Quoting): number {
  for (let index = start; (index = line.indexOf(quote, index)) >= 0; index++) {
    let escapes = 0;
    while (escape && index - escapes > start && line[index - escapes - 1] === escape) escapes++;
    if (escapes % 2 === 1) continue;
    if (line[index + 1] !== quote) return index;
    index++;
  }
  return -1;
}

/**
 * Undoes doubled quotes and escapes. An escape counts only before a quote, another escape or one of
 * `others`, so that the backslashes of `C:\logs` stay.
 */
export function unescaped(text: string, { quote, escape }: Quoting, others = ""): string {
  const isEscaped = escape !== "" && text.includes(escape);
  if (!isEscaped && !(quote && text.includes(quote + quote))) return text;
  if (!isEscaped && text.length < SHORT_LENGTH) return text.replaceAll(quote + quote, quote);
  const builder = new TextBuilder(Infinity);
  let start = 0;
  for (let index = 0; index < text.length - 1; index++) {
    const character = text[index];
    if (character !== quote && character !== escape) continue;
    const next = text[index + 1];
    if (
      character === quote
        ? next !== quote
        : next !== quote && next !== escape && !others.includes(next)
    ) continue;
    builder.add(text.slice(start, index));
    start = ++index;
  }
  return builder.add(text.slice(start)).toString();
}

export function afterSpaces(line: string, start: number, end: number): number {
  while (start < end && line.charCodeAt(start) === 0x20) start++;
  return start;
}

export function indexOrEnd(text: string, sought: string, start: number): number {
  const index = text.indexOf(sought, start);
  return index < 0 ? text.length : index;
}

/**
 * Rates how well a line reads with this quoting: 3 if it ends a record with the number of fields
 * wanted, 2 if it ends one with another number, 1 if a quote stays open, and 0 if text follows a
 * closing quote.
 */
export function fitOf(
  line: string,
  { delimiter, isOpen, fieldsWanted }: { delimiter: string; isOpen: boolean; fieldsWanted: number },
  quoting: Quoting,
): number {
  let count = 0;
  for (let start = 0; start <= line.length; count++) {
    let end = indexOrEnd(line, delimiter, start);
    const open = isOpen && count === 0 ? -1 : afterSpaces(line, start, end);
    if (open < 0 || line[open] === quoting.quote) {
      const close = closingQuote(line, open + 1, quoting);
      if (close < 0) return count < fieldsWanted ? 1 : 0;
      if (close >= end) end = indexOrEnd(line, delimiter, close + 1);
      if (afterSpaces(line, close + 1, end) < end) return 0;
    }
    start = end + delimiter.length;
  }
  return count === fieldsWanted ? 3 : 2;
}
