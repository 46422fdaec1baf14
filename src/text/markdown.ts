import { rewrite } from "./text_builder.ts";

// An underscore inside a word starts no emphasis, so snake_case stays readable.
const MARKUP = /[\\`*~[\]<>&|\n]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|^\s|\s$/g;
const ADDRESS_START = /:(?=\/\/)|(?<=www)\./gi;

/** Escapes plain text so that a GFM table cell reads back as the same text. */
export function escapeMarkdownCell(text: string): string {
  const escaped = rewrite(text, MARKUP, escapeCharacter);
  // Inside an automatic link an escape would show, so such an address must not become one.
  return escaped === text ? text : rewrite(escaped, ADDRESS_START, escapeCharacter);
}

function escapeCharacter(character: string): string {
  if (character === "\n") return "<br>";
  // A parser trims cells.
  return character.trim() === "" ? `&#${character.charCodeAt(0)};` : `\\${character}`;
}

/** Escapes plain text so that it reads back as a paragraph, and not as a heading or a list. */
export function escapeMarkdownParagraph(text: string): string {
  return escapeMarkdownCell(text).replace(/^[#+-]|(?<=^\d{1,9})[.)](?= |$)/, "\\$&");
}
