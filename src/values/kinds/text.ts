import type { Kind, Order } from "../kind.ts";

/** As many base-28 digits as a double holds exactly. */
const PREFIX_LENGTH = 11;

let collator: Intl.Collator | undefined;

/** `v2` before `v10`, with case and accents second. */
export const NATURAL_ORDER: Order = {
  rank: () => 0,
  estimate: ({ text }) => letterPrefixOf(text),
  compare(a, b) {
    if (a.text === b.text) return 0;
    // The locale is named so that the order is the same on every machine.
    return (collator ??= new Intl.Collator("en", { numeric: true })).compare(a.text, b.text);
  },
};

export const NATURAL_TEXT: Kind = {
  name: "text",
  parse: (text) => ({ kind: "text", text }),
  track: (_, isAsked) => ({
    isShown: false,
    admit: () => isAsked,
    orders: () => isAsked ? [NATURAL_ORDER] : [],
  }),
};

/**
 * The first letters as a number, or `NaN` unless they are all ASCII letters and spaces. Where two
 * such numbers differ the collator would agree, and need not be asked.
 */
function letterPrefixOf(text: string): number {
  let prefix = 0;
  for (let index = 0; index < PREFIX_LENGTH; index++) {
    prefix = prefix * 28 + (index < text.length ? placeOf(text.charCodeAt(index)) : 0);
  }
  return prefix;
}

/** The end of a text is 0, a space 1, and the letters of either case follow. */
function placeOf(code: number): number {
  if (code === 0x20) return 1;
  const letter = (code | 0x20) - 0x61;
  return letter >= 0 && letter < 26 ? 2 + letter : NaN;
}
