import { eastAsianWidth } from "./east_asian_width.ts";

/** The two low bits of a code point's traits hold its width on its own. */
export const WIDTH = 0b11;
/** A code point with this trait joins the character before it, and has no say in what follows. */
export const EXTENDER = 1 << 2;
/** A code point with this trait needs cluster rules that are left to `Intl.Segmenter`. */
export const COMPLEX = 1 << 3;
/** A code point with this trait joins whatever stands before it, padding included. */
export const ATTACHES = 1 << 4;
export const PICTOGRAPH = 1 << 5;
/** A code point with this trait is drawn as an emoji when the emoji selector follows. */
export const EMOJI = 1 << 6;
export const EMOJI_BY_DEFAULT = 1 << 7;
export const TAKES_SKIN_TONE = 1 << 8;
export const SKIN_TONE = 1 << 9;
export const FLAG_HALF = 1 << 10;
/** A code point with this trait starts a Hangul syllable, which is drawn as one block. */
export const SYLLABLE_BLOCK = 1 << 11;
/** A sign, such as the Arabic number sign, that spans the characters after it. */
export const SPANNING = 1 << 12;
const KNOWN = 1 << 13;

export const JOINER = 0x200d;

// Patterns are kept as text because resolving their properties would slow every start-up.
const SPANNING_SIGNS = "[\\u0600-\\u0605\\u06dd\\u0890\\u0891\\u08e2\\u{110bd}\\u{110cd}]";
const JAMO = "\\u1100-\\u11ff\\ua960-\\ua97c\\ud7b0-\\ud7c6\\ud7cb-\\ud7fb\\u{16d63}-\\u{16d6a}";
const INVISIBLE = `[[\\p{DI}\\p{Cc}\\p{Cf}\\p{Mn}\\p{Me}]--${SPANNING_SIGNS}]`;
const EXTENDERS = "[[\\p{Gr_Ext}&&[\\p{sc=Zinh}\\p{sc=Thai}\\p{sc=Hebr}\\p{sc=Arab}]]" +
  "\\p{EMod}\\u200d\\u{e0020}-\\u{e007f}]";
const ATTACHING = "\\p{M}\\p{Gr_Ext}\\p{EMod}\\u200d\\u0e33\\u0eb3";
const PATTERNS: readonly (readonly [trait: number, pattern: string])[] = [
  [EXTENDER, EXTENDERS],
  [
    COMPLEX,
    `[[${ATTACHING}${JAMO}\\p{DI}\\p{Cf}\\p{Zl}\\p{Zp}\\u0d4e\\u{11000}-\\u{11fff}]--${EXTENDERS}]`,
  ],
  [ATTACHES, `[${ATTACHING}]`],
  [PICTOGRAPH, "\\p{ExtPict}"],
  [EMOJI, "\\p{Emoji}"],
  [EMOJI_BY_DEFAULT, "\\p{EPres}"],
  [TAKES_SKIN_TONE, "\\p{EBase}"],
  [SKIN_TONE, "\\p{EMod}"],
  [FLAG_HALF, "\\p{RI}"],
  [SYLLABLE_BLOCK, `[${JAMO}\\uac00-\\ud7a3]`],
  [SPANNING, SPANNING_SIGNS],
];

let tests: { invisible: RegExp; traits: (readonly [number, RegExp])[] } | undefined;
const table = new Uint16Array(0x110000);

/** The width and the cluster traits of a code point, worked out once and then looked up. */
export function traitsOf(codePoint: number): number {
  return table[codePoint] || (table[codePoint] = KNOWN | classify(codePoint));
}

/** How many code units a code point takes. */
export function lengthOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

function classify(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  // Most tables hold only these common characters, and so never pay for compiling the patterns.
  if (/[\d#*]/.test(character)) return 1 | EMOJI;
  if (/[ -~À-ʯ←-↓─-▟…]/.test(character)) return 1;
  if (/[\u4e00-\u9fff]/.test(character)) return 2;

  tests ??= {
    invisible: new RegExp(INVISIBLE, "v"),
    traits: PATTERNS.map(([trait, pattern]) => [trait, new RegExp(pattern, "v")]),
  };
  let traits: number = tests.invisible.test(character) ? 0 : eastAsianWidth(codePoint);
  for (const [trait, pattern] of tests.traits) {
    if (pattern.test(character)) traits |= trait;
  }
  return traits;
}
