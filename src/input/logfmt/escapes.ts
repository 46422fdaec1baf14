import { rewrite } from "../../text/text_builder.ts";

/** Go writes a character that it cannot print as its bytes, so those are decoded together. */
const GO_ESCAPE =
  /(?:\\x[\da-fA-F]{2}|\\[0-3][0-7]{2}){1,1024}|\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|["'\\abfnrtv])/g;
const QUOTE_ESCAPE = /\\["\\]/g;
/** A path such as `C:\bin\app` was written without escapes, or its backslashes would be doubled. */
const WINDOWS_PATH = /^[A-Za-z]:\\[^\\]/;
const CONTROLS_BY_LETTER: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** Undoes the escapes of Go and JSON in a quoted text. One that is not known stays. */
export function withoutEscapes(text: string): string {
  if (!text.includes("\\")) return text;
  return rewrite(text, WINDOWS_PATH.test(text) ? QUOTE_ESCAPE : GO_ESCAPE, (escape) => {
    const [, letter] = escape;
    if (escape.length === 2) return CONTROLS_BY_LETTER[letter] ?? letter;
    if (letter !== "u" && letter !== "U") return textOfBytes(escape);
    const codePoint = parseInt(escape.slice(2), 16);
    return codePoint > 0x10ffff ? escape : String.fromCodePoint(codePoint);
  });
}

/** Bytes that are not UTF-8 stay as they were written. */
function textOfBytes(escapes: string): string {
  const bytes = escapes.split("\\").slice(1)
    .map((digits) => digits[0] === "x" ? parseInt(digits.slice(1), 16) : parseInt(digits, 8));
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
  return text.includes("\ufffd") ? escapes : text;
}
