// The links that a column's `link` asks for, as against those that come within the data.
import { isLink, LINK_END } from "./escapes.ts";
import { plainOf, type Text, tintOf } from "./text.ts";
import { extentOf } from "./width.ts";

/** Starts such a link. By the id, a terminal knows the lines of a wrapped link for one. */
export const OWN_LINK_START = "\x1b]8;id=ansi-table;";

/** A known scheme, or no colon before the path, which makes the URL relative. */
const ALLOWED_URL = /^(?:https?:|mailto:|file:|[^:/?#]*(?:[/?#]|$))/i;
const MAX_URL_LENGTH = 8192;

/**
 * Gives a URL in printable ASCII without spaces, so that it can end no escape sequence. Gives
 * nothing if it is empty, too long for a terminal, or has a scheme that could run code.
 */
export function safeUrl(given: string): string | undefined {
  const url = given.trim().toWellFormed().replace(/[^!-~]+/g, encodeURIComponent);
  return url && url.length <= MAX_URL_LENGTH && ALLOWED_URL.test(url) ? url : undefined;
}

/** Makes all of a text one link, in place of any that it had. The URL must be from `safeUrl`. */
export function withLink(text: Text, url: string | undefined): Text {
  const plain = plainOf(text);
  if (!url || plain === "") return text;
  const escapes = [
    { index: 0, escape: `${OWN_LINK_START}${url}\x1b\\` },
    ...typeof text === "string" ? [] : text.escapes.filter(({ escape }) => !isLink(escape)),
    { index: plain.length, escape: LINK_END },
  ];
  return { plain, escapes, tint: tintOf(text), isSimple: false, ...extentOf(plain) };
}
