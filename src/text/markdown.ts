// An underscore inside a word starts no emphasis, so snake_case stays readable.
const MARKUP = /[\\`*~[\]<>&|]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g;
const ADDRESS_START = /:(?=\/\/)|(?<=www)\./gi;

/** Escapes plain text so that a GFM table cell reads back as the same text. */
export function escapeMarkdownCell(text: string): string {
  const escaped = text.replace(MARKUP, "\\$&").replaceAll("\n", "<br>").replace(
    /^\s|\s$/g,
    // A parser trims cells.
    (space) => `&#${space.charCodeAt(0)};`,
  );
  // Inside an automatic link an escape would show, so such an address must not become one.
  return escaped === text ? text : escaped.replace(ADDRESS_START, "\\$&");
}

/** Escapes plain text so that it reads back as a paragraph, and not as a heading or a list. */
export function escapeMarkdownParagraph(text: string): string {
  return escapeMarkdownCell(text).replace(/^[#+-]|(?<=^\d{1,9})[.)](?= |$)/, "\\$&");
}
